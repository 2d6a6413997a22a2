// The KKT conditions of a quadratic program, solved for each case of active constraints.
import type { KktList } from '../../kkt/find.ts'
import type { ProgramKktPoint } from '../../kkt/ofProgram.ts'
import { sumOf } from '../../problem/print.ts'
import { ONE, type Quadric } from '../../problem/rational.ts'
import { formsOf, valueOf } from '../../solvers/quadratic/forms.ts'
import { dualFunctionOf, slopeOf } from '../../symbolic/dual.ts'
import {
  constant,
  isConstant,
  type Polynomial,
  product,
  quadricAt,
  sum,
  symbol,
  times,
} from '../../symbolic/polynomial.ts'
import { multipleTex, polynomialTex, quotientTex, texOf } from '../../words/symbols.ts'
import { exactKktPoint } from '../answer.ts'
import { valueOfQuadric } from '../checker/exact.ts'
import { type Case, type CasePoint, casesOf, heldIn, heldProgram, holds } from './cases.ts'
import { slopeTex } from './dualSections.ts'
import { equalsTex, type Exercise, listed, math, namesTex, type Section, valueEqualsTex } from './exercise.ts'
import { conditionsSection, outlineOf } from './opening.ts'

const tex = String.raw

/** Up to this many cases each has its own paragraph. Past it, those that fail are grouped by the reason. */
const MOST_IN_FULL = 12
const MOST_POINTS = 12

/** The partial derivatives of the Lagrangian as typed, one for each variable. */
function stationarityTex({ exact: { q, well, constraints }, names, sign }: Exercise): string[] {
  const variables = names.variables.map(texOf)
  const point = [...variables.map((_, i) => symbol(i)), constant(ONE)]
  return variables.map((_, j) => {
    const partialOf = (form: Quadric): Polynomial => sum(...form[j].map((entry, i) => times(entry, point[i])))
    const own = sum(
      partialOf(q),
      well ? times(well.weight.mul(2), product(quadricAt(well.xi, point), partialOf(well.xi))) : sum(),
    )
    const priced = constraints.map(({ k }, i) => {
      const [slope, price] = [partialOf(k), texOf(names.prices[i])]
      if (slope.size > 1) return `${sign < 0 ? '-' : ''}${price}(${polynomialTex(slope, variables)})`
      return [...slope]
        .map(([key, value]) => multipleTex(value.mul(sign), `${price} ${key && variables[key.charCodeAt(0)]}`))
        .join('')
    })
    return sumOf([polynomialTex(times(sign, own), variables, true), ...priced])
  })
}

/** With one constraint held, x is a function of its multiplier, and the constraint becomes an equation in that alone. */
function substitution({ exact, names }: Exercise, held: number[]): string {
  const own = heldProgram(exact, held)
  const dual = held.length === 1 && !exact.well && exact.n <= 3 && dualFunctionOf(own)
  if (!dual || dual.minimiser.includes(null)) return ''
  const symbols = ['', texOf(names.prices[held[0]])]
  const parts = dual.minimiser.map((entry, j) =>
    entry ? `$${texOf(names.variables[j])}=${quotientTex(entry, symbols)}$` : '',
  )
  const divisors = [...new Set(dual.divisors.map((divisor) => `$${polynomialTex(divisor, symbols)}=0$`))].join(' or ')
  const equation = slopeOf(dual, 1)
  const outcome = equation.some(({ top, bottom }) => !isConstant(top) || !isConstant(bottom))
    ? `Then $${texOf(names.violations[held[0]])}=0$ becomes $${slopeTex(dual, 1, symbols)}=0$.`
    : equation.length
      ? `Then ${math(names.violations[held[0]])} is not 0${divisors && `, so a solution needs ${divisors}`}.`
      : `Then $${texOf(names.violations[held[0]])}=0$ always holds.`
  return `${divisors ? `Unless ${divisors}, stationarity` : 'Stationarity'} gives ${listed(parts)}. ${outcome} `
}

function pointText(
  { names }: Exercise,
  { x, multipliers, exact }: Pick<CasePoint, 'x' | 'multipliers' | 'exact'>,
  held: number[],
): string {
  const pick = <Value>(values: Value[]): Value[] => held.map((i) => values[i])
  const prices = held.length
    ? ` with $${namesTex(pick(names.prices))}${equalsTex(pick(multipliers), exact.multipliers && pick(exact.multipliers))}$`
    : ''
  return `$${namesTex(names.variables)}${equalsTex(x, exact.x)}$${prices}`
}

function verdictOn(exercise: Exercise, point: CasePoint): string {
  const { exact, names } = exercise
  const [[broken], [negative]] = [point.violated, point.negative]
  if (broken !== undefined) {
    const value = equalsTex(
      [valueOf(formsOf(exact).constraints[broken].k, point.x)],
      point.exact.x && [valueOfQuadric(exact.constraints[broken].k, point.exact.x)],
    )
    return `It is not feasible, because $${texOf(names.violations[broken])}${value}>0$.`
  }
  if (negative !== undefined) return `It fails, because $${texOf(names.prices[negative])}<0$.`
  const hasSigns = exact.constraints.some(({ isEquation }) => !isEquation)
  return `${hasSigns ? 'All the conditions hold, and' : 'There'} $${texOf(names.P)}${valueEqualsTex(exercise, point.value, point.exact.value)}$.`
}

function caseText(exercise: Exercise, { active, points, isLinear, isComplete }: Case, heading: string): string[] {
  const held = heldIn(exercise.exact, active)
  const opening = heading + substitution(exercise, held)
  if (!points.length) {
    return [opening + (isComplete ? 'The equations have no solution.' : 'A search finds no solution.')]
  }
  const lines = points.slice(0, MOST_POINTS).map((point, at) => {
    const found = `${pointText(exercise, point, held)}. ${verdictOn(exercise, point)}`
    if (point.isOneOfMany) {
      return `There are infinitely many solutions, such as ${found}${isLinear && !holds(point) ? ' Each of the others fails a condition too.' : ''}`
    }
    return `${points.length > 1 ? (at ? 'Another' : 'One') : isComplete ? 'The only solution' : 'The solution that a search finds'} is ${found}`
  })
  if (points.length === 1) return [opening + lines[0]]
  const count = points.some(({ isOneOfMany }) => isOneOfMany) ? 'these' : points.length
  const rest = points.length > lines.length ? [`The other ${points.length - lines.length} are not listed.`] : []
  const parts = [
    `${opening}${isComplete ? 'The equations have' : 'A search finds'} ${count} solutions.`,
    ...lines,
    ...rest,
  ]
  return heading && points.length < 3 ? [parts.join(' ')] : parts
}

function casesSection(exercise: Exercise, { cases, most }: { cases: Case[]; most: number }): Section {
  const { exact, names } = exercise
  const count = exact.constraints.filter(({ isEquation }) => !isEquation).length
  if (!count) return { title: 'Solving the equations', paragraphs: caseText(exercise, cases[0], '') }
  const isGrouped = (one: Case): boolean =>
    one.isComplete &&
    (cases.length > MOST_IN_FULL
      ? !one.points.some(holds) && (one.isLinear || !one.points.some(({ isOneOfMany }) => isOneOfMany))
      : cases.length > 4 && !one.points.length)
  const full = cases
    .filter((one) => !isGrouped(one))
    .flatMap((one, at) => {
      const active = one.active.map((i) => texOf(names.violations[i]))
      const zero = names.prices
        .filter((_, i) => exact.constraints[i]?.isEquation === false && !one.active.includes(i))
        .map(texOf)
      return caseText(
        exercise,
        one,
        `Case ${at + 1}: ${listed([active, zero].flatMap((part) => (part.length ? `$${part.join('=')}=0$` : [])))}. `,
      )
    })
  const reasonOf = ({ points }: Case): string => {
    if (!points.length) return 'The equations have no solution'
    if (points.some(({ isOneOfMany }) => isOneOfMany)) return 'Each solution is infeasible or has a negative multiplier'
    if (points.every(({ violated }) => violated.length)) return 'No solution is feasible'
    return 'Each feasible solution has a negative multiplier'
  }
  const grouped = cases.filter(isGrouped)
  const setText = ({ active }: Case): string =>
    active.length ? tex`$\{${active.map((i) => texOf(names.violations[i])).join(',')}\}$` : 'empty'
  const groups = [...new Set(grouped.map(reasonOf))].map(
    (reason) =>
      `${reason} when the set of active inequalities is ${listed(grouped.filter((one) => reasonOf(one) === reason).map(setText), 'or')}.`,
  )
  const enough =
    most < count
      ? ` Making more than ${most} active gives no new point, because their gradients would be dependent.`
      : ''
  return {
    title: 'The cases',
    paragraphs: [...(count > 1 ? [`Try each choice of active inequalities.${enough}`] : []), ...full, ...groups],
  }
}

function pointsSection(
  exercise: Exercise,
  { points, irregular, isComplete }: KktList<ProgramKktPoint>,
  hasCases: boolean,
): Section {
  const { exact, names, sign } = exercise
  const kindOf = ({ kind, family }: ProgramKktPoint): string =>
    (kind === 'saddle' ? 'a saddle point' : `a local ${(kind === 'minimum') === sign > 0 ? 'minimum' : 'maximum'}`) +
    (family ? `, and one of a whole ${family.shape} of KKT points with the same value` : '')
  const lines = points.slice(0, MOST_POINTS).map((point) => {
    const own = exactKktPoint(exact, point.x, point.multipliers)
    const place = pointText(exercise, { ...point, exact: own }, hasCases ? [] : [...exact.constraints.keys()])
    return `At ${place}, $${texOf(names.P)}${valueEqualsTex(exercise, point.value, own.value)}$. This is ${kindOf(point)}.`
  })
  return {
    title: 'The KKT points',
    paragraphs: [
      ...(hasCases
        ? []
        : ['There are too many cases to write out, so only the points that meet every condition are given.']),
      ...(lines.length ? lines : [isComplete ? 'There are none.' : 'None was found.']),
      ...(lines.length < points.length
        ? [`There are ${points.length - lines.length} more, and none of them is better.`]
        : []),
      ...(isComplete ? [] : ['This list comes from a search, so there may be others.']),
      ...irregular
        .slice(0, 2)
        .map(
          ({ x, value }) =>
            `The point $${namesTex(names.variables)}${equalsTex(x, undefined, 1e-7)}$ is feasible, with $${texOf(names.P)}${valueEqualsTex(exercise, value)}$, but has no multipliers. The gradients of its active constraints are dependent, so the KKT conditions can miss an optimum there.`,
        ),
    ],
  }
}

export function kktSections(exercise: Exercise, list: KktList<ProgramKktPoint>): Section[] {
  const cases = casesOf(exercise.exact, list.points)
  return [
    conditionsSection(outlineOf(exercise), stationarityTex(exercise)),
    ...(cases ? [casesSection(exercise, cases)] : []),
    pointsSection(exercise, list, !!cases),
  ]
}
