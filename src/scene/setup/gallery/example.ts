import type { Problem } from '../../../core/problem/problem.ts'

export interface Example {
  /** Links name an example by its id, so ids and their data never change. */
  id: string
  lookAt: string
  problem: Problem & { name: string }
  formula?: string
  /** Where the problem is from. */
  source?: string
}
