import type { Range } from '../../../core/plane/frame.ts'
import type { Sampler } from '../sampler.ts'

/** Of the problem as one to minimise. A value that is not finite breaks its curve. */
export interface Sweep {
  name: string
  at: number[]
  minimum: number[]
  dual: number[]
  isProved: boolean
}

export type SweepSampler = Sampler<Sweep | null, { name: string; range: Range }>
