// What can be done with a subject without recognising a program, which takes much more code.
import { cached } from '../cached.ts'
import type { Problem } from '../problem/problem.ts'
import type { QuadraticProgram } from './coefficients.ts'
import type { Program } from './program.ts'
import type { Subject } from './subject.ts'

export const subjectOfMatrices = cached((paper: Problem): Subject => ({ program: null, quadratic: null, paper }))

/** The most specific description that it has. */
export const dataOf = ({ paper, quadratic, program }: Subject): Problem | QuadraticProgram | Program =>
  paper ?? quadratic ?? (program as Program)
