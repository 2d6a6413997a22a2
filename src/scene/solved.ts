import { cached } from '../core/cached.ts'
import type { Problem } from '../core/problem/problem.ts'
import type { CoefficientProgram } from '../core/program/coefficients.ts'
import type { ProgramSolution } from '../core/solvers/quadratic/solve.ts'
import type { Piece } from '../core/solvers/ellipsoid/branch.ts'
import type { Model } from '../core/solvers/ellipsoid/model.ts'
import type { Solution } from '../core/solvers/ellipsoid/solution.ts'
import type { Iterate } from '../core/solvers/ellipsoid/solve.ts'
import type { PosedAnswer } from './posed.ts'
import { type Traits, traitsOf } from './traits.ts'

/** One of the paper's problems solved, with what the solver saw on the way. */
export interface Study {
  solution: Solution
  iterates: Iterate[]
  pieces: Piece[]
}

/** The whole problem solved, and solved again at one μ. `answer` is about that μ. */
export interface SolvedPaper {
  answer: PosedAnswer
  model: Model
  whole: Study
  fixed: Study
}

export interface SolvedProgram {
  answer: PosedAnswer
  program: CoefficientProgram
  solution: ProgramSolution
}

/** What every view shares. */
export type Solved = SolvedPaper | SolvedProgram

export const isPaper = (solved: Solved): solved is SolvedPaper => !!(solved as SolvedPaper).model

export const problemIn = (solved: Solved): Problem | CoefficientProgram =>
  isPaper(solved) ? solved.model.problem : solved.program

export const muIn = (solved: Solved): number => (isPaper(solved) ? solved.fixed.solution.mu : 1)

export const traitsIn = cached((solved: Solved): Traits => {
  const { dual, value } = solved.answer
  return { ...traitsOf(problemIn(solved)), hasDual: dual.place !== 'nowhere', hasValue: Number.isFinite(value) }
})
