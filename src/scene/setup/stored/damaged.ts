import { ProblemError } from '../../../core/problem/problem.ts'

export function damaged(): ProblemError {
  return new ProblemError('It is damaged or cut short. Ask for the whole link again.')
}
