// A program as an exercise states it: its numbers in fractions, and the names and formulas that were typed.
import { type QuadraticProgram, exactProgram, type ExactProgram, signOf } from '../program/coefficients.ts'
import { programTex } from './tex.ts'

export interface Stated {
  /** To be minimised: under `max` it has minus the objective, and `sign` is −1. */
  exact: ExactProgram
  sign: 1 | -1
  /** As TeX. A constraint `isAtLeast` if it was typed with ≥, so that raising its right-hand side tightens it. */
  objective: string
  constraints: { tex: string; isAtLeast: boolean }[]
}

export function statedOf(program: QuadraticProgram): Stated {
  const exact = exactProgram(program)
  const { objective, constraints } = programTex(program)
  return {
    exact,
    sign: signOf(program),
    objective,
    // A program's JSON keeps the typed sign only in its TeX.
    constraints: constraints.map((tex) => ({ tex, isAtLeast: /\\ge/.test(tex) })),
  }
}

/** A multiplier times this is its shadow price: the rate at which the optimum changes as the typed right-hand side rises. */
export const priceSignOf = ({ sign, constraints }: Stated, at: number): number =>
  constraints[at].isAtLeast ? sign : -sign
