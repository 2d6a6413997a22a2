// What the working comes to: an optimum and why it is one, a contradiction, or a way to improve without limit.
import { optimumCount, type ProgramKktPoint } from '../../kkt/ofProgram.ts'
import { combined, innerProduct, isZero, nullSpace, smallestWhole, solutionNear } from '../../linear/exact.ts'
import { distance, norm } from '../../linear/vectors.ts'
import { sumOf } from '../../problem/print.ts'
import { linearPartOf, ONE, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { type ExactProgram, isLinear } from '../../program/coefficients.ts'
import { formTex } from '../../words/derivation.ts'
import { priceSignOf } from '../../words/stated.ts'
import { multipleTex, numberTex, texOf } from '../../words/symbols.ts'
import { exactKktPoint } from '../answer.ts'
import { programProof } from '../certifyProgram.ts'
import { completedTex } from './dualSections.ts'
import {
  display,
  equalsTex,
  exactlyTex,
  type Exercise,
  listed,
  math,
  namesTex,
  type Section,
  solvable,
  valueEqualsTex,
} from './exercise.ts'
import { tupleTex } from './typeset.ts'

export function contradictionSection({ exact, names, answer, solution }: Exercise): Section {
  const title = 'The contradiction'
  const { ray } = answer
  if (!ray) {
    const text = solution.ray
      ? `With the multipliers $${namesTex(names.prices.slice(0, -1))}${equalsTex(solution.ray)}$, the constraints add up to a function that is positive everywhere. At a feasible point that sum could not be positive.`
      : solution.certified
        ? 'The constraints have no point in common, although no sum of multiples of them shows it.'
        : 'A search found no feasible point. That does not prove that there is none.'
    return { title, paragraphs: [text] }
  }
  const total: Quadric = exact.q.map((_, i) =>
    combined(
      ray,
      exact.constraints.map(({ k }) => k[i]),
    ),
  )
  const steps = [
    sumOf(ray.map((factor, i) => multipleTex(factor, texOf(names.violations[i])))),
    sumOf(ray.map((factor, i) => multipleTex(factor, `(${formTex(exact.constraints[i].k, names, 1, false)})`))),
    completedTex({ names, sign: 1 }, total) ?? formTex(total, names),
  ]
  return {
    title,
    paragraphs: [
      'Add these multiples of the constraints:',
      display(`${steps.join('=')}.`),
      'At a feasible point the left side would be at most 0. The right side is positive everywhere, so no point is feasible.',
    ],
  }
}

/** The objective in the variables that are left free by the constraints. Null unless those are all linear equations. */
function onEquations({ n, q, well, constraints }: ExactProgram): { form: Quadric; free: number[] } | null {
  if (well || !constraints.every(({ k, isEquation }) => isEquation && isLinear(k))) return null
  const lines = constraints.map(({ k }) => linearPartOf(k))
  const basis = nullSpace(
    lines.map((line) => line.slice(0, n)),
    n,
  )
  const origin = solutionNear(
    lines,
    q.slice(1).map(() => ZERO),
  )
  if (!origin || !basis.length) return null
  const columns: Row[] = [...basis.map((v) => [...v, ZERO]), [...origin, ONE]]
  return {
    form: columns.map((u) =>
      columns.map((v) =>
        innerProduct(
          u,
          q.map((row) => innerProduct(row, v)),
        ),
      ),
    ),
    free: basis.map((v) => v.findLastIndex((entry) => !isZero(entry))),
  }
}

function whyOptimal(exercise: Exercise): string[] {
  const { exact, names, solution } = exercise
  const reduced = onEquations(exact)
  const free = reduced?.free.map((j) => names.variables[j]) ?? []
  const squares = reduced && completedTex(exercise, reduced.form, free)
  if (squares) {
    const how = exact.constraints.length
      ? `Use the ${exact.constraints.length > 1 ? 'constraints' : 'constraint'} to write ${math(names.P)} in ${listed(free.map(math))} alone, and complete`
      : 'Complete'
    return [`${how} the square:`, display(`${texOf(names.P)}=${squares}.`), 'So no feasible point is better.']
  }
  const unshown =
    exact.n <= 2
      ? 'No other KKT point is better, and the solver has proved that no feasible point is, however far away.'
      : 'The solver has proved that no feasible point is better.'
  return solution.certified ? [unshown] : []
}

function escapeText(exercise: Exercise): string {
  const { exact, names, solution } = exercise
  const { value, certified, escape } = solution
  const { optimum, infimum, falls } = names.words
  const step = texOf(names.step)
  const proof = escape?.direction && certified && !solution.x ? programProof(solvable(exact), solution) : {}
  const tupleOf = (row: Row): string => tupleTex(row.map(numberTex))
  const way =
    proof.x && proof.direction
      ? `The point $${namesTex(names.variables)}=${tupleOf(proof.x)}+${step}\\cdot(${smallestWhole(proof.direction).map(numberTex).join(',\\ ')})$ is feasible for every $${step}\\ge0$. As $${step}$ grows,`
      : 'There are feasible points ever further away, along which'
  const trend = Number.isFinite(value) ? 'approaches a value that it never reaches' : `${falls} without limit`
  const result = `the ${infimum} is $${texOf(names.optimum)}${valueEqualsTex(exercise, value)}$`
  return `${way} ${math(names.P)} ${trend}. ${certified ? `So there is no ${optimum}, and ${result}.` : `A search suggests that ${result}, but that is not proved.`}`
}

/** They are the optimum's rates of change only where it has one point with one set of multipliers. */
function shadowPrices(exercise: Exercise, points: ProgramKktPoint[]): string[] {
  const { exact, constraints, solution, names } = exercise
  const [best] = points
  const isBest = best && solution.x && distance(best.x, solution.x) <= 1e-6 * (1 + norm(best.x))
  if (!constraints.length || !solution.certified || !isBest || best.isOneOfMany || optimumCount(solution, points) > 1) {
    return []
  }
  const own = exactKktPoint(exact, best.x, best.multipliers).multipliers
  const signs = constraints.map((_, i) => priceSignOf(exercise, i))
  const prices = equalsTex(
    best.multipliers.map((price, i) => signs[i] * price + 0),
    own?.map((price, i) => price.mul(signs[i])),
  ).replace(/^=|^\\approx /, '')
  const about = own ? '' : 'about '
  const which =
    constraints.length > 1
      ? `prices of the constraints are ${about}$${prices}$. Each`
      : `price of the constraint is ${about}$${prices}$. That`
  return [
    `The shadow ${which} is the rate at which the ${names.words.optimum} changes as the right-hand side of the constraint, as it was typed, rises.`,
  ]
}

export function conclusionSection(exercise: Exercise, points: ProgramKktPoint[]): Section {
  const { title, paragraphs } = outcomeSection(exercise)
  return { title, paragraphs: [...paragraphs, ...shadowPrices(exercise, points)] }
}

function outcomeSection(exercise: Exercise): Section {
  const { exact, names, solution, answer } = exercise
  const { x, value, dual, hasGap, certified, status, minimisers } = solution
  const { optimum, optimiser } = names.words
  const title = 'Conclusion'
  const best = `$${texOf(names.optimum)}${valueEqualsTex(exercise, value, answer.value)}$`
  const bound = `$${texOf(names.dualOptimum)}${valueEqualsTex(exercise, dual.value, answer.dualValue)}$`
  if (status === 'infeasible') {
    const ofDual =
      dual.value === Infinity
        ? 'The dual is unbounded, so'
        : dual.value === -Infinity
          ? 'The dual is infeasible too, so'
          : 'The dual gives only'
    return {
      title,
      paragraphs: [
        certified
          ? `The problem is infeasible, so ${best}. ${ofDual} ${bound}.`
          : 'The problem seems to be infeasible.',
      ],
    }
  }
  if (!x) return { title, paragraphs: [escapeText(exercise)] }
  const place = `$${namesTex(names.variables)}${answer.x ? exactlyTex(answer.x) : equalsTex(x)}$`
  const found = `${exact.constraints.length ? `The point ${place} is feasible, and there` : `At ${place},`} $${texOf(names.P)}${valueEqualsTex(exercise, value, answer.value)}$.`
  const result = `The ${optimum} is ${best}.${minimisers.length > 1 ? ` This is not the only ${optimiser}.` : ''}`
  if (!exact.constraints.length && !exact.well) return { title, paragraphs: [found, ...whyOptimal(exercise), result] }
  if (!hasGap) {
    const equal = `$${texOf(names.optimum)}=${texOf(names.dualOptimum)}$`
    return {
      title,
      paragraphs: [
        `${found} That equals the dual’s bound, so no feasible point is better. ${result} ${names.noGap} holds: ${equal}.`,
      ],
    }
  }
  if (!certified) {
    return {
      title,
      paragraphs: [
        `${found} It is the best point that a search found. The ${optimum} lies between that value and ${bound}.`,
      ],
    }
  }
  const exactGap = answer.value && answer.dualValue && [answer.value.sub(answer.dualValue)]
  const [high, low] = (exercise.sign > 0 ? [names.optimum, names.dualOptimum] : [names.dualOptimum, names.optimum]).map(
    texOf,
  )
  const gap = Number.isFinite(dual.value)
    ? `The duality gap is $${high}-${low}${equalsTex([value - dual.value], exactGap)}$.`
    : 'The duality gap is infinite.'
  return { title, paragraphs: [found, ...whyOptimal(exercise), `${result} ${gap}`] }
}
