import { cached } from '../../core/cached.ts'
import { hasFraction, type Problem } from '../../core/problem/problem.ts'
import { exactProgram } from '../../core/program/coefficients.ts'
import { isSignConstraint, type Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import { isLp } from '../../core/sensitivity/dualLp.ts'

/** What a problem has, and so what there is to show of it. */
export interface Traits {
  variables: number
  constraints: number
  hasWell: boolean
  hasMu: boolean
  isMaximum: boolean
  /** Whether it can be given by the paper's matrices, whose solver has steps to show. */
  hasMatrices: boolean
  /** Whether it was typed, and has no fraction. Any other problem is the paper's. */
  isExercise: boolean
  hasParameters: boolean
  isLinear: boolean
  /** Whether the Lagrangian, with a tangent for any square, is a quadratic in x. The problem then has coefficients, and an exact dual. */
  hasHessian: boolean
  isDiscrete: boolean
  /** Whether its coefficients stand for irrational numbers, such as √2. */
  isRounded: boolean
  /** How many of its constraints only give a variable its sign. */
  signs: number
  /** Whether some multipliers give a bound, whether some point may be feasible, and whether the optimal value is finite. All are assumed until it is solved. */
  hasDual: boolean
  mayBeFeasible: boolean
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
    isExercise: false,
    hasParameters: false,
    isLinear: false,
    hasHessian: true,
    isDiscrete: false,
    isRounded: false,
    signs: 0,
    hasDual: true,
    mayBeFeasible: true,
    hasValue: true,
  }
}

export const traitsOf = cached(({ paper, program, quadratic }: Subject): Traits => {
  const hasParameters = !!program?.parameters.length
  if (paper) {
    return {
      ...traitsOfMatrices(paper.rung, paper.f.length),
      hasParameters,
      isExercise: !!program && !hasFraction(paper),
      isRounded: !!paper.isRounded,
    }
  }
  const { sense, variables, constraints, discrete } = program as Program
  return {
    ...traitsOfMatrices(quadratic?.well ? 'well' : 'quadratic', variables.length),
    constraints: constraints.length,
    isMaximum: sense === 'max',
    hasMatrices: false,
    isExercise: true,
    hasParameters,
    isLinear: !!quadratic && isLp(exactProgram(quadratic)),
    hasHessian: !!quadratic,
    isDiscrete: discrete.length > 0,
    isRounded: !!quadratic?.isRounded,
    signs: constraints.filter(isSignConstraint).length,
  }
})

/** Equal for problems that have the same multipliers, so that a probe and a choice of views carry over. */
export const kindOf = ({ constraints, hasWell, hasMu }: Traits): string => `${constraints} ${hasWell} ${hasMu}`
