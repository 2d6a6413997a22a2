// The dual function by substitution, and its maximum; or why the Lagrangian gives no bound.
import type Fraction from 'fraction.js'
import { sumOf } from '../../problem/print.ts'
import { exactly, type Quadric, ZERO } from '../../problem/rational.ts'
import { type DualFunction, dualFunctionOf, slopeOf, symbolicLagrangian, truthOf } from '../../symbolic/dual.ts'
import { isConstant, type Polynomial, sum, times, valueAt } from '../../symbolic/polynomial.ts'
import { derivedFrom, formTex } from '../../words/derivation.ts'
import { conditionTex, domainTex, dualFunctionTex, dualSymbols } from '../../words/dualTex.ts'
import { multipleTex, polynomialTex, quotientTex, texOf } from '../../words/symbols.ts'
import { leastOf } from '../checker/eliminate.ts'
import { lagrangianExactly } from '../checker/exact.ts'
import {
  display,
  displays,
  equalsTex,
  type Exercise,
  listed,
  math,
  namesTex,
  type Section,
  valueEqualsTex,
} from './exercise.ts'
import { squaresTex, tupleTex } from './typeset.ts'

const tex = String.raw

/** A formula longer than this, in characters of TeX, is left out. */
const LONGEST = 260

const symbolsOf = ({ names }: Exercise): string[] => dualSymbols(names, names.slope)

/** The dual function with its argument, in the symbols of the worked solution. */
const dualName = ({ names }: Exercise): string =>
  texOf(names.dual.replace(names.prices[names.prices.length - 1], names.slope))

/** A quadratic that has a least value, as typed, with its squares completed. Null if that is too long to read. */
export function completedTex(
  { names, sign }: Pick<Exercise, 'names' | 'sign'>,
  form: Quadric | null,
  variables = names.variables,
): string | null {
  const least = form && leastOf(form)
  const text =
    form &&
    least &&
    squaresTex(
      form.map((row) => row.map((entry) => entry.mul(sign))),
      least.mul(sign),
      variables.map(texOf),
    )
  return text && text.length <= 2 * LONGEST && !/\d{7}/.test(text) ? text : null
}

function quadraticParagraphs(exercise: Exercise): string[] {
  const {
    exact: { n, well, constraints },
    names,
    sign,
  } = exercise
  const { bowl, G } = derivedFrom(exercise, names, names.slope)
  const [square, slope] = [names.square, names.slope].map(texOf)
  const tangent = well && [
    tex`Write $${square}=${formTex(well.xi, names)}$. A parabola lies above its tangents, so for any number $${slope}$ we have $${multipleTex(well.weight, `${square}^2`)}\ge ${sumOf([`${slope} ${square}`, multipleTex(well.weight.mul(-4).inverse(), `${slope}^2`)])}$. With that tangent in place of the square, ${math(constraints.length ? names.lagrangian : names.P)} is ${sign > 0 ? 'at least' : 'at most'}`,
    display(`${texOf(names.bowl)}=${bowl}.`),
  ]
  const hessian = `For fixed multipliers, ${math(names.bowl)} is a quadratic in $${namesTex(names.variables)}$`
  return [
    ...(tangent ?? []),
    ...(n <= 3
      ? [`${hessian}, and its ${n > 1 ? 'Hessian' : 'second derivative'} is`, display(`${texOf(names.hessian)}=${G}.`)]
      : [`${hessian}.`]),
  ]
}

/** A direction in small whole numbers along which the Lagrangian curves down for all multipliers, and its t² coefficient there. */
function fallingDirection({ exact }: Pick<Exercise, 'exact'>): { direction: number[]; curvature: Polynomial } | null {
  const form = symbolicLagrangian(exact)
  const entries = exact.n <= 4 ? [0, 1, -1, 2, -2] : exact.n <= 6 ? [0, 1, -1] : []
  const directions = form
    .slice(1)
    .reduce<number[][]>((heads) => heads.flatMap((head) => entries.map((entry) => [...head, entry])), [[]])
  for (const direction of directions.sort((one, other) => Math.hypot(...one) - Math.hypot(...other))) {
    const curvature = sum(...direction.flatMap((a, i) => direction.map((b, j) => times((a * b) / 2, form[i][j]))))
    if (truthOf({ polynomial: curvature, relation: '≥' }, exact) === false) return { direction, curvature }
  }
  return null
}

function noBoundSection(exercise: Exercise, dual: DualFunction | null): Section {
  const { exact, names, sign, solution } = exercise
  const { words } = names
  const [symbols, falling] = [symbolsOf(exercise), fallingDirection(exercise)]
  const needs =
    dual?.conditions.filter(({ relation }) => relation === '≥' || (relation === '=' && !dual.divisors.length)) ?? []
  const step = texOf(names.step)
  const why = falling
    ? tex`Along the line $${namesTex(names.variables)}=${tupleTex(falling.direction.map((entry) => multipleTex(exactly(entry), step) || '0'))}$, the coefficient of $${step}^2$ in ${math(names.bowl)} is $${polynomialTex(times(sign, falling.curvature), symbols)}$. That is ${sign > 0 ? 'negative' : 'positive'} for all allowed multipliers, so ${math(names.bowl)} ${words.falls} without limit.`
    : dual &&
        needs.length &&
        needs.length === dual.conditions.length &&
        !needs.some(({ polynomial }) => isConstant(polynomial))
      ? `It has a ${words.optimum} only if ${listed(domainTex(exact, needs, symbols).map((one) => `$${one}$`))}. No multipliers make that true.`
      : `It has a ${words.optimum} only if its Hessian is ${sign > 0 ? 'positive' : 'negative'} semidefinite and its gradient is 0 somewhere. No allowed multipliers give both.`
  return {
    title: 'Why the Lagrangian gives no bound',
    paragraphs: [
      ...quadraticParagraphs(exercise),
      why,
      `So $${dualName(exercise)}${valueEqualsTex(exercise, -Infinity)}$ everywhere, and the dual is infeasible.${solution.x ? ` At a KKT point ${math(names.lagrangian)} is stationary, but it is not at a global ${words.optimum}.` : ''}`,
    ],
  }
}

function functionSection(exercise: Exercise, dual: DualFunction | null): Section {
  const { exact, names, sign } = exercise
  const { optimum, lower } = names.words
  const symbols = symbolsOf(exercise)
  const formula = dual && dualFunctionTex(dual, sign, symbols)
  const opening = [
    ...quadraticParagraphs(exercise),
    `The dual function $${dualName(exercise)}$ is its ${optimum} over all $${namesTex(names.variables)}$, and is ${sign > 0 ? 'a' : 'an'} ${lower} bound on ${math(names.P)}.`,
  ]
  const definite = sign > 0 ? 'positive' : 'negative'
  const isAlwaysSingular = dual?.conditions.some((condition) => truthOf(condition, exact) === false)
  if (!dual || !formula || isAlwaysSingular) {
    const how = `It is finite where the Hessian is ${definite} semidefinite and the gradient of ${math(names.bowl)} is 0 somewhere. ${isAlwaysSingular ? 'Here that needs a singular Hessian.' : 'Its formula is too long to be of use here.'}`
    return { title: 'The dual function', paragraphs: [...opening, how] }
  }
  const needs = [...new Set(dual.conditions.map((condition) => `$${conditionTex(condition, symbols)}$`))]
  const solved = dual.minimiser.flatMap((entry, j) =>
    entry ? `${texOf(names.variables[j])}=${quotientTex(entry, symbols)}` : [],
  )
  const free = names.variables.filter((_, j) => !dual.minimiser[j]).map(math)
  const domain = domainTex(exact, dual.conditions, symbols).map((one) => `$${one}$`)
  const isOpen = dual.conditions.some(({ relation }) => relation === '>')
  const infinite = `$${dualName(exercise)}${valueEqualsTex(exercise, -Infinity)}$`
  return {
    title: 'The dual function',
    paragraphs: [
      ...opening,
      `The ${optimum} exists ${needs.length ? `if ${listed(needs)}` : 'for all allowed multipliers'}.` +
        (free.length ? ` Then any value of ${listed(free)} will do, so take 0.` : '') +
        (solved.length ? ` Setting the ${exact.n > 1 ? 'gradient' : 'derivative'} to 0 gives` : ''),
      ...displays(solved),
      `Substituting this into ${math(names.bowl)} gives`,
      display(`${dualName(exercise)}=${formula}${domain.length ? ',' : '.'}`),
      ...(domain.length
        ? [
            `for ${listed(domain)}.${isOpen ? ` Where the Hessian is singular, the dual is finite only if the Hessian is ${definite} semidefinite and the gradient can still be 0.` : ''}${needs.length ? ` For other allowed multipliers, ${infinite}.` : ''}`,
          ]
        : []),
    ],
  }
}

export const slopeTex = (dual: DualFunction, at: number, symbols: string[], sign = 1): string =>
  sumOf(slopeOf(dual, at).map((part) => quotientTex({ ...part, top: times(sign, part.top) }, symbols)))

function bestSection(exercise: Exercise, dual: DualFunction | null): Section {
  const { exact, names, sign, solution, answer } = exercise
  const { multipliers, varsigma, value } = solution.dual
  const [symbols, best] = [symbolsOf(exercise), sign > 0 ? 'maximum' : 'minimum']
  const title = `The ${best} of the dual`
  const bound = `$${texOf(names.dualOptimum)}${valueEqualsTex(exercise, value, answer.dualValue)}$`
  if (!multipliers) {
    const text = Number.isFinite(value)
      ? `The dual approaches ${bound} as the multipliers grow, but no multipliers reach it.`
      : `The dual is unbounded, so ${bound}.`
    return { title, paragraphs: [text] }
  }
  const from = exact.well ? 0 : 1
  const prices = [varsigma ?? 0, ...multipliers]
  const exactPrices: Fraction[] | undefined = answer.multipliers && [answer.varsigma ?? ZERO, ...answer.multipliers]
  const place = `$${tupleTex(symbols.slice(from))}${equalsTex(prices.slice(from), exactPrices?.slice(from))}$`
  const size = 1 + Math.max(...prices.map(Math.abs))
  const isClear = (polynomial: Polynomial): boolean => Math.abs(valueAt(polynomial, prices)) > 1e-5 * size
  const isInside =
    !!dual &&
    dual.conditions.every(({ polynomial, relation }) => relation !== '=' && isClear(polynomial)) &&
    dual.divisors.every(isClear)
  const slopes =
    isInside && symbols.length - from <= 4 && dualFunctionTex(dual, sign, symbols)
      ? [...symbols.keys()].slice(from)
      : []
  const letter = texOf(names.dual.replace(/\(.*/, ''))
  const formulas = dual
    ? slopes.map((at) => tex`\frac{\partial ${letter}}{\partial ${symbols[at]}}=${slopeTex(dual, at, symbols, sign)}`)
    : []
  const falls = (at: number): boolean =>
    !!dual &&
    slopeOf(dual, at).reduce(
      (all, { top, bottom, power }) => all + valueAt(top, prices) / valueAt(bottom, prices) ** power,
      0,
    ) < -1e-7
  const atZero = slopes
    .filter((at) => at && Math.abs(prices[at]) < 1e-9 * size && falls(at))
    .map((at) => `$${symbols[at]}$`)
  const [those, are, they] =
    atZero.length > 1 ? ['derivatives', 'are', 'those multipliers'] : ['derivative', 'is', 'that multiplier']
  const stationary = !atZero.length
    ? `${slopes.length > 1 ? 'They are all' : 'It is'} 0 at ${place}.`
    : `Take ${place}. There the ${those} in ${listed(atZero)} ${are} ${sign > 0 ? 'negative' : 'positive'}, but ${they} ${are} already 0 and cannot go lower.${atZero.length < slopes.length ? ' Every other derivative is 0.' : ''}`
  const found =
    formulas.length && formulas.every(({ length }) => length <= LONGEST)
      ? [
          `The dual function is ${names.words.concave}, and its ${slopes.length > 1 ? 'partial derivatives are' : 'derivative is'}`,
          ...displays(formulas),
          `${stationary} So that is its ${best}, and ${bound}.`,
        ]
      : [
          `The dual function has its ${best} at ${place}${dual && !isInside ? ', on the boundary of its domain' : ''}, and there ${bound}.`,
        ]
  const squares =
    exactPrices &&
    completedTex(exercise, lagrangianExactly(exact, { sigma: exactPrices.slice(1), varsigma: exactPrices[0] }))
  return {
    title,
    paragraphs: [
      ...found,
      ...(squares
        ? ['As a check, put in those multipliers and complete the square:', display(`${texOf(names.bowl)}=${squares}.`)]
        : []),
    ],
  }
}

export function dualSections(exercise: Exercise): Section[] {
  const dual = dualFunctionOf(exercise.exact)
  return exercise.solution.dual.value === -Infinity
    ? [noBoundSection(exercise, dual)]
    : [functionSection(exercise, dual), bestSection(exercise, dual)]
}
