import { hasFraction, type Problem } from '../../core/problem/problem.ts'
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'

/** What a problem has, and so what there is to show of it. */
export interface Traits {
  variables: number
  constraints: number
  hasWell: boolean
  hasMu: boolean
  isMaximum: boolean
  /** Whether it can be given by the paper's matrices, whose solver has steps to show. */
  hasMatrices: boolean
  /** Whether some multipliers give a bound, and whether the optimal value is finite. Both are assumed until it is solved. */
  hasDual: boolean
  hasValue: boolean
}

export const multiplierCount = ({ constraints, hasWell }: Traits): number => constraints + Number(hasWell)

/** Whether the dual function of the one constraint is the ridge of a surface over (ς,σ). */
export const hasRidge = ({ constraints, hasWell }: Traits): boolean => hasWell && constraints === 1

export function traitsOfMatrices(rung: Problem['rung'], variables: number): Traits {
  const [hasWell, hasMu] = [rung !== 'quadratic', hasFraction({ rung })]
  return {
    variables,
    constraints: 1,
    hasWell,
    hasMu,
    isMaximum: false,
    hasMatrices: true,
    hasDual: true,
    hasValue: true,
  }
}

export function traitsOf({ paper, program, quadratic }: Subject): Traits {
  if (paper) return traitsOfMatrices(paper.rung, paper.f.length)
  const { sense, variables, constraints } = program as Program
  return {
    ...traitsOfMatrices(quadratic?.well ? 'well' : 'quadratic', variables.length),
    constraints: constraints.length,
    isMaximum: sense === 'max',
    hasMatrices: false,
  }
}

/** Equal for problems that have the same multipliers, so that a probe and a choice of views carry over. */
export const kindOf = ({ constraints, hasWell, hasMu }: Traits): string => `${constraints} ${hasWell} ${hasMu}`
