import type { Rung } from '../problem/problem.ts'
import { type Outcome, outcomeOf, type Solution } from '../solvers/ellipsoid/solution.ts'
import type { Fractions } from './fractions.ts'
import { formatDualPoint, type Names, PAPER_LETTERS } from './names.ts'
import { digitsApart, formatNumber, formatVector } from './numbers.ts'
import { tiesOf } from './programVerdict.ts'

const HEADLINES = {
  singular: 'Maximiser on the singular boundary, but no gap',
  gap: 'Duality gap',
  'single-point': 'A single feasible point',
  unproved: 'Not proved',
}

/** A solution's numbers as text, rounded alike wherever they are shown. */
export interface Figures {
  value: string
  dualValue: string
  lowerBound: string
  gap: string
  x: string
  mu: string
  dualPoint: string
  leastEigenvalue: string
}

export function figuresOf(
  solution: Solution,
  rung: Rung = 'fraction',
  mostEntries = Infinity,
  exact: Fractions = {},
): Figures {
  const { value, dual, hasGap, certified, lowerBound, tolerance } = solution
  const digits = hasGap || !certified ? digitsApart(value, certified ? dual.value : lowerBound) : 5
  const format = (number: number): string => formatNumber(number, digits, tolerance)
  const { varsigma, sigma, leastEigenvalue } = dual
  return {
    value: exact.value ?? format(value),
    // Equal values must not round to different text.
    dualValue: exact.dualValue ?? format(certified && !hasGap ? value : dual.value),
    lowerBound: format(lowerBound),
    gap: hasGap ? (exact.gap ?? formatNumber(value - dual.value)) : '0',
    x: (solution.x.length <= mostEntries && exact.x) || formatVector(solution.x, 4, mostEntries),
    mu: formatNumber(solution.mu, 4),
    dualPoint:
      varsigma === null || sigma === null
        ? 'none'
        : (rung === 'quadratic' && exact.multipliers) ||
          formatDualPoint({ used: rung === 'quadratic' ? [0] : [1, 0] }, [sigma, varsigma]),
    leastEigenvalue: leastEigenvalue === null ? 'none' : formatNumber(leastEigenvalue, 4),
  }
}

/** One plain sentence, in two parts. */
export function verdictOf(
  solution: Solution,
  rung: Rung,
  exact: Fractions = {},
  { noGap, hessian, multiplier }: Pick<Names, 'noGap' | 'hessian' | 'multiplier'> = PAPER_LETTERS,
): { outcome: Outcome; headline: string; detail: string } {
  const outcome = outcomeOf(solution)
  const { value, dualValue, lowerBound, gap } = figuresOf(solution, rung, Infinity, exact)
  const ties = tiesOf(solution.multiplicity === 'infinite' ? Infinity : solution.minimisers.length)
  // Beside a minimum of 0 any error is large, so it is measured against 1 too.
  const isRough =
    !exact.value &&
    solution.tolerance >
      1e-4 * Math.max(Math.abs(solution.value), Math.abs(solution.value) > solution.tolerance ? 1e-5 : 1)
  const caveat = isRough ? ` Rounding allows an error of ${formatNumber(solution.tolerance, 1)}.` : ''
  const details: Record<Outcome, string> = {
    perfect: `the dual reaches the minimum, ${value}${ties}.`,
    singular: `both values are ${value}${ties}.`,
    gap: `the dual stops at ${dualValue}, below the proved minimum ${value}${ties}.`,
    'single-point': `its value is ${value}, which the dual approaches as ${multiplier} → ∞.`,
    unproved: `the work limit was reached, and the minimum lies between ${lowerBound} and ${value}.`,
  }
  return {
    outcome,
    headline:
      (outcome === 'singular' && rung === 'quadratic'
        ? `The hard case, with ${hessian} singular, but no gap`
        : outcome === 'perfect'
          ? noGap
          : HEADLINES[outcome]) + (outcome === 'gap' ? ` of ${gap}` : ''),
    detail: details[outcome] + caveat,
  }
}
