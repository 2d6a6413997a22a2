import { cached } from '../../core/cached.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import type { Subject } from '../../core/program/subject.ts'
import type { Piece } from '../../core/solvers/ellipsoid/branch.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import type { Solution } from '../../core/solvers/ellipsoid/solution.ts'
import type { Iterate } from '../../core/solvers/ellipsoid/solve.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import type { Objective } from '../setup/setting.ts'
import { type Traits, traitsOf } from '../setup/traits.ts'
import type { Answer } from './oracle.ts'

/** One run of the paper's solver, with what it saw on the way. */
export interface Study {
  solution: Solution
  iterates: Iterate[]
  pieces: Piece[]
}

/** What the paper's solver adds: the whole problem solved, and solved again at one μ. */
interface EllipsoidParts {
  model: Model
  whole: Study
  fixed: Study
}

/** What the solvers of programs add. Only a quadratic one has coefficients. */
interface QuadraticParts {
  program: QuadraticProgram
  solution: ProgramSolution
}

/** A solved problem, as plain data that the worker can send. With a μ, `answer` is about that μ. */
export interface Solved extends Partial<EllipsoidParts & QuadraticParts> {
  subject: Subject
  answer: Answer
}

export type SolvedPaper = Solved & EllipsoidParts
export type SolvedProgram = Solved & QuadraticParts

export const isPaper = (solved: Solved): solved is SolvedPaper => !!solved.model

export const muIn = ({ fixed }: Solved): number => fixed?.solution.mu ?? 1

/** The answer to the whole problem, or with `fixed` to the problem at this μ. Without a μ they are one. */
export const answerTo = (solved: Solved, objective: Objective): Solution | Answer =>
  solved[objective]?.solution ?? solved.answer

export const traitsIn = cached((solved: Solved): Traits => {
  const { dual, value, status } = solved.answer
  return {
    ...traitsOf(solved.subject),
    hasDual: dual.place !== 'nowhere',
    mayBeFeasible: status !== 'infeasible',
    hasValue: Number.isFinite(value),
  }
})
