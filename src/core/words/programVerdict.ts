// What a program's answer comes to, in one sentence.
import { plainName } from '../expression/print.ts'
import { near, smallestWhole } from '../linear/exact.ts'
import { approximately } from '../problem/rational.ts'
import type { QuadraticProgram } from '../program/coefficients.ts'
import type { Program } from '../program/program.ts'
import type { ProgramSolution } from '../solvers/quadratic/solve.ts'
import type { Fractions } from './fractions.ts'
import { type Letters, namesOf, SENSE_WORDS } from './names.ts'
import { digitsApart, formatNumber, formatVector } from './numbers.ts'

export type ProgramOutcome =
  'perfect' | 'no-multiplier' | 'gap' | 'no-bound' | 'infeasible' | 'unbounded' | 'unattained' | 'unproved'

function programOutcome({ status, certified, hasGap, dual }: ProgramSolution): ProgramOutcome {
  if (!certified || status === 'unknown') return 'unproved'
  if (status !== 'optimal') return status
  if (hasGap) return Number.isFinite(dual.value) ? 'gap' : 'no-bound'
  return dual.multipliers ? 'perfect' : 'no-multiplier'
}

export function programFigures(
  solution: ProgramSolution,
  fractions: Fractions,
  most = Infinity,
): Required<Omit<Fractions, 'ray'>> {
  const { value, dual, hasGap, tolerance, x } = solution
  const digits = hasGap && Number.isFinite(value - dual.value) ? digitsApart(value, dual.value) : 5
  return {
    value: fractions.value ?? formatNumber(value, digits, tolerance),
    dualValue: fractions.dualValue ?? formatNumber(dual.value, digits, tolerance),
    gap: hasGap ? (fractions.gap ?? formatNumber(Math.abs(value - dual.value))) : '0',
    x: x ? (x.length <= most && fractions.x) || formatVector(x, 4, most) : 'none',
    multipliers: dual.multipliers?.length
      ? (dual.multipliers.length <= most && fractions.multipliers) || formatVector(dual.multipliers, 4, most)
      : 'none',
  }
}

/** An exercise often leaves it unsaid that its variables are not negative, and expects the local optimum. */
function localAdvice(
  { variables }: Pick<Program, 'variables'>,
  { x, value }: { x: number[]; value: number },
  optimum: string,
): string {
  const signs = variables.map((name) => `${plainName(name)} >= 0`).join(', ')
  const advice = x.every((entry) => entry >= 0) ? ` If no variable may be negative, add “keeping ${signs}”.` : ''
  return ` There is a local ${optimum} of ${formatNumber(value)} at ${formatVector(x, 4, 5)}.${advice}`
}

/** The same direction in small whole numbers, if there are any. */
function inWholeNumbers(ray: number[]): number[] {
  const size = Math.max(...ray.map(Math.abs))
  const whole = smallestWhole(ray.map((entry) => near(entry / size, 1e-12))).map(approximately)
  return whole.every((entry) => Math.abs(entry) < 1000) ? whole : ray
}

const PROOFS = {
  convexity: 'Proved by convexity',
  'branch and bound': 'Proved by interval branch and bound',
  enumeration: 'Proved by trying every point',
  duality: 'Proved by the dual’s bound',
  path: 'Proved by a feasible path',
  none: '',
}

/** The kind of proof, in a few words. It is empty if there is none. */
export const proofInWords = ({ certified, proof }: Pick<ProgramSolution, 'certified' | 'proof'>): string =>
  !certified ? '' : proof ? PROOFS[proof] : 'Proof in floating point'

/** `ties` is said after the optimum, as in “, at twin minimisers”. */
export function programVerdict(
  program: QuadraticProgram | Program,
  solution: ProgramSolution,
  fractions: Fractions,
  ties = '',
  letters?: Letters,
): { outcome: ProgramOutcome; headline: string; detail: string } {
  const { words, noGap, lagrangian, used } = namesOf(program, letters)
  const { optimum, infimum, falls, below } = words
  const { value, dualValue, gap } = programFigures(solution, fractions)
  const { status, ray, escape, dual, hasGap, local, tolerance } = solution
  const proved = solution.bound ?? dual.value
  const bracket = Number.isFinite(proved)
    ? `It is proved only that the ${optimum} is not ${below} ${formatNumber(proved, digitsApart(proved, solution.value), tolerance)}.`
    : 'No bound on it is proved.'
  const outcome = programOutcome(solution)
  const isSearched = dual.isProved === false && used.length > 0
  const theDual = isSearched ? 'In a search, the dual' : 'The dual'
  const bound = Number.isFinite(dual.value)
    ? `${theDual} ${hasGap ? 'stops at' : 'gives'} ${dualValue}.`
    : isSearched
      ? 'A search found no multipliers that give a bound.'
      : 'The dual is infeasible, so it gives no bound.'
  const contradiction = ray
    ? `the constraints, times ${fractions.ray ?? formatVector(inWholeNumbers(ray), 3)}, add up to a contradiction.`
    : 'no point meets every constraint.'
  const found = {
    optimal: `the best point found has the value ${value}, and may not be the ${optimum}.`,
    unknown: 'a search found no feasible point, but one may exist.',
    infeasible: 'a search found no feasible point.',
    unbounded: `a search suggests that the objective ${falls} without limit along a curve.`,
    unattained: `a search found values that approach ${value}, but no point that reaches it.`,
  }
  const sentences: Record<ProgramOutcome, [string, string]> = {
    perfect: used.length
      ? [noGap, `the dual reaches the ${optimum}, ${value}${ties}.`]
      : ['No constraint', `the ${optimum} is ${value}${ties}.`],
    'no-multiplier': ['No gap, but no best multiplier', `the dual only approaches the ${optimum}, ${value}${ties}.`],
    gap: [`Duality gap of ${gap}`, `the dual stops at ${dualValue}, ${below} the proved ${optimum} ${value}${ties}.`],
    'no-bound': [
      'No bound at all',
      `the ${optimum} is ${value}${ties}, but ${lagrangian} ${falls} without limit for every multiplier.`,
    ],
    infeasible: [
      'Nothing is feasible',
      `${contradiction} ${!hasGap ? `${theDual} is unbounded.` : Number.isFinite(dual.value) || isSearched ? bound : 'The dual is infeasible too.'}`,
    ],
    unbounded: [
      'Unbounded',
      `the objective ${falls} without limit along ${escape?.direction ? `the direction ${formatVector(escape.direction, 3)}` : 'a curve'}, so the dual is infeasible.${local ? localAdvice(program, local, optimum) : ''}`,
    ],
    unattained: [
      'Never reached',
      `the ${infimum} ${value} is only approached, and no feasible point reaches it. ${bound}`,
    ],
    unproved: ['Not proved', `${found[status]} ${status === 'optimal' ? bracket : ''}`.trim()],
  }
  const searched: Partial<typeof sentences> = {
    perfect: ['No gap found', `the ${optimum} is ${value}${ties}, and in a search the dual reaches it.`],
    gap: [
      `Duality gap of about ${gap}`,
      `in a search the dual stops at ${dualValue}, ${below} the proved ${optimum} ${value}${ties}.`,
    ],
    'no-bound': [
      'No bound found',
      `the ${optimum} is ${value}${ties}, but ${lagrangian} ${falls} without limit for every multiplier that was tried.`,
    ],
  }
  const [headline, detail] = (isSearched && searched[outcome]) || sentences[outcome]
  return { outcome, headline, detail }
}

export function tiesOf(count: number, sense: QuadraticProgram['sense'] = 'min'): string {
  const { optimiser } = SENSE_WORDS[sense]
  if (count < 2) return ''
  return count === Infinity ? ', at infinitely many points' : `, at ${count === 2 ? 'twin' : count} ${optimiser}s`
}
