import { isPaper, type Solved, type SolvedPaper } from '../oracle/solved.ts'

/** 0 is a quick sketch, for drags and large problems; 1 is as fine as the screen needs. */
export type Detail = number

/** Work that the worker does only while something on screen asks for it. Each is the default export of a `sample.ts`. */
export interface Sampler<Sample, Options = undefined, Kind = Solved> {
  /** What the progress bar says meanwhile. */
  doing: string
  /** What a sample depends on besides its options, compared by identity. */
  inputs: (solved: Kind, options: Options) => unknown[]
  /** Slow work makes this many passes, with details from 2 up. It starts when all else is done and no drag is under way. */
  latePasses?: number
  /** Yields often, so that it can be abandoned. `coarser` is the sample of the pass before, and in a drag `earlier` is that of the problem before. */
  sample: (
    solved: Kind,
    options: Options,
    detail: Detail,
    coarser?: Sample,
    earlier?: Sample,
  ) => Generator<unknown, Sample>
}

export interface Sampled<Sample = unknown> {
  value: Sample | null
  isFinal: boolean
  failure?: string
}

/** A sampler that needs the paper's matrices. For the moment in which it is still wanted of another problem, it gives null. */
export function forPaper<Sample, Options = undefined>(
  own: Sampler<Sample, Options, SolvedPaper>,
): Sampler<Sample | null, Options> {
  return {
    ...own,
    inputs: (solved, options) => (isPaper(solved) ? own.inputs(solved, options) : [solved]),
    *sample(solved, options, detail, coarser) {
      return isPaper(solved) ? yield* own.sample(solved, options, detail, coarser ?? undefined) : null
    },
  }
}
