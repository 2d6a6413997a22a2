import { solveAt } from '../../scene/oracle/solve.ts'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import type { Detail, Sampled, Sampler } from '../../scene/samples/sampler.ts'
import type { Job, Progress } from '../../session/worker/messages.ts'

/** Up to this n the final solved problem comes so fast that a sketch would only cost a redraw. */
const QUICK_SIZE = 8

export type Samplers = Record<string, Sampler<unknown, unknown>>

export interface Made {
  solved: Solved
  samples: Record<string, Sampled>
}

/** What is being done, what has been made so far, or that a pass over all the samplers is complete. */
export type Advance = { progress: Progress } | { made: Made } | { passed: Detail }

interface Kept {
  sampled: Sampled
  options: unknown
  inputs: unknown[]
  detail: Detail
}

function* during<Result>(progress: Progress, steps: Generator<unknown, Result>): Generator<Advance, Result> {
  for (;;) {
    yield { progress }
    const step = steps.next()
    if (step.done) return step.value
  }
}

const lastDetail = ({ latePasses = 0 }: Samplers[string]): Detail => 1 + latePasses

/** Solves and samples, coarse to fine, and keeps from job to job whatever still holds. */
export class Workbench {
  private last?: { problemId: number; solved: Solved }
  private readonly kept = new Map<string, Kept>()

  constructor(private readonly samplers: Samplers) {}

  *work({ subject, problemId, mu, wants, isLive }: Job): Generator<Advance> {
    const previous = this.last?.problemId === problemId ? this.last.solved : undefined
    const solved = yield* during({ doing: 'Solving', share: 0 }, solveAt(subject, mu, previous))
    this.last = { problemId, solved }
    const earlier = new Map(isLive ? this.kept : [])
    for (const [name, { inputs, options }] of this.kept) {
      if (this.samplers[name].inputs(solved, options).some((input, i) => input !== inputs[i])) this.kept.delete(name)
    }
    yield this.madeFor(solved)

    const names = Object.keys(wants)
    const last = isLive ? 1 : Math.max(1, ...names.map((name) => lastDetail(this.samplers[name])))
    for (
      let detail = isLive || traitsIn(solved).variables > (solved.model ? QUICK_SIZE : 4) ? 0 : 1;
      detail <= last;
      detail++
    ) {
      for (const [i, name] of names.entries()) {
        const progress = { doing: this.samplers[name].doing, share: 0.2 + 0.4 * (detail + i / names.length) }
        const steps = this.refine(name, solved, wants[name], detail, earlier.get(name))
        if (yield* during(progress, steps)) yield this.madeFor(solved)
      }
      yield { passed: detail }
    }
  }

  /** False when the sample needs nothing at this detail. */
  private *refine(
    name: string,
    solved: Solved,
    options: unknown,
    detail: Detail,
    earlier?: Kept,
  ): Generator<unknown, boolean> {
    const sampler = this.samplers[name]
    const old = this.kept.get(name)
    const same = JSON.stringify(old?.options) === JSON.stringify(options) ? old : undefined
    const isItsTurn = sampler.latePasses ? detail > 1 && detail <= lastDetail(sampler) : detail <= 1
    if (!isItsTurn || (same && same.detail >= detail)) return false
    let sampled: Sampled
    try {
      const [coarser, before] = [same, earlier].map((kept) => kept?.sampled.value ?? undefined)
      const value = yield* sampler.sample(solved, options, detail, coarser, before)
      sampled = { value, isFinal: detail === lastDetail(sampler) }
    } catch (error) {
      sampled = { value: null, isFinal: true, failure: (error as Error).message }
    }
    this.kept.set(name, { sampled, options, inputs: sampler.inputs(solved, options), detail })
    return true
  }

  private madeFor(solved: Solved): Advance {
    return {
      made: { solved, samples: Object.fromEntries([...this.kept].map(([name, { sampled }]) => [name, sampled])) },
    }
  }
}
