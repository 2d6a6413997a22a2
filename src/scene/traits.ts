import { hasFraction, type Problem } from '../core/problem/problem.ts'
import { isProgram, type CoefficientProgram } from '../core/program/coefficients.ts'

/** What a problem has, and so what there is to show of it. */
export interface Traits {
  variables: number
  constraints: number
  hasWell: boolean
  hasMu: boolean
  isMaximum: boolean
  /** Whether it is one of the paper's, with matrices to edit and a solver whose steps can be shown. */
  isPaper: boolean
  /** Whether some multipliers give a bound, and whether the optimal value is finite. Both are assumed until it is solved. */
  hasDual: boolean
  hasValue: boolean
}

export const multiplierCount = ({ constraints, hasWell }: Traits): number => constraints + Number(hasWell)

export function traitsOfPaper(rung: Problem['rung'], variables: number): Traits {
  const [hasWell, hasMu] = [rung !== 'quadratic', hasFraction({ rung })]
  return { variables, constraints: 1, hasWell, hasMu, isMaximum: false, isPaper: true, hasDual: true, hasValue: true }
}

export function traitsOf(given: Problem | CoefficientProgram): Traits {
  if (!isProgram(given)) return traitsOfPaper(given.rung, given.f.length)
  const { sense, variables, constraints, well } = given
  return {
    ...traitsOfPaper(well ? 'well' : 'quadratic', variables.length),
    constraints: constraints.length,
    isMaximum: sense === 'max',
    isPaper: false,
  }
}

/** Equal for problems that have the same multipliers, so that a probe and a choice of views carry over. */
export const kindOf = ({ constraints, hasWell, hasMu }: Traits): string => `${constraints} ${hasWell} ${hasMu}`
