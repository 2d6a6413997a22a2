// What a program's answer comes to, in one sentence.
import type { QuadraticProgram } from '../program/coefficients.ts'
import type { ProgramSolution } from '../solvers/quadratic/solve.ts'
import type { Fractions } from './fractions.ts'
import { type Letters, namesOf, SENSE_WORDS } from './names.ts'
import { digitsApart, formatNumber, formatVector } from './numbers.ts'

export type ProgramOutcome =
  'perfect' | 'no-multiplier' | 'gap' | 'no-bound' | 'infeasible' | 'unbounded' | 'unattained' | 'unproved'

function programOutcome({ status, certified, hasGap, dual }: ProgramSolution): ProgramOutcome {
  if (!certified) return 'unproved'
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

/** `ties` is said after the optimum, as in “, at twin minimisers”. */
export function programVerdict(
  program: QuadraticProgram,
  solution: ProgramSolution,
  fractions: Fractions,
  ties = '',
  letters?: Letters,
): { outcome: ProgramOutcome; headline: string; detail: string } {
  const { constraints, well } = program
  const { words, noGap, lagrangian } = namesOf(program, letters)
  const { optimum, infimum, falls, below } = words
  const { value, dualValue, gap } = programFigures(solution, fractions)
  const { status, ray, escape, dual, hasGap } = solution
  const outcome = programOutcome(solution)
  const bound = Number.isFinite(dual.value)
    ? `The dual ${hasGap ? 'stops at' : 'gives'} ${dualValue}.`
    : 'The dual is infeasible, so it gives no bound.'
  const contradiction = ray
    ? `the constraints, times ${fractions.ray ?? formatVector(ray, 3)}, add up to a contradiction.`
    : 'no point meets every constraint, though no multipliers show it.'
  const found = {
    optimal: `the best point found has the value ${value}, and may not be the ${optimum}.`,
    infeasible: 'a search found no feasible point, and there may yet be one.',
    unbounded: `in a search the objective ${falls} on and on, along no straight line.`,
    unattained: `a search runs off, with values near ${value}.`,
  }
  const sentences: Record<ProgramOutcome, [string, string]> = {
    perfect:
      constraints.length || well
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
      `${contradiction} ${!hasGap ? 'The dual is unbounded.' : Number.isFinite(dual.value) ? bound : 'The dual is infeasible too.'}`,
    ],
    unbounded: [
      'Unbounded',
      `the objective ${falls} without limit along ${escape?.direction ? `the direction ${formatVector(escape.direction, 3)}` : 'a curve'}, so the dual is infeasible.`,
    ],
    unattained: ['Never reached', `the ${infimum} ${value} is only approached, far away. ${bound}`],
    unproved: ['Not proved', `${found[status]} ${bound}`],
  }
  const [headline, detail] = sentences[outcome]
  return { outcome, headline, detail }
}

export function tiesOf(count: number, sense: QuadraticProgram['sense'] = 'min'): string {
  const { optimiser } = SENSE_WORDS[sense]
  if (count < 2) return ''
  return count === Infinity ? ', at infinitely many points' : `, at ${count === 2 ? 'twin' : count} ${optimiser}s`
}
