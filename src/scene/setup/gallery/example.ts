import type { Problem } from '../../../core/problem/problem.ts'

export interface Listed {
  /** Links name an example by its id, so ids and their data never change. */
  id: string
  name: string
  lookAt: string
  /** Where the problem is from. */
  source?: string
}

/** One that is given by its matrices. */
export interface Example extends Omit<Listed, 'name'> {
  problem: Problem & { name: string }
}
