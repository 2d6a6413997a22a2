import type { Order, Progress, Report } from '../../session/worker/messages.ts'
import { type Made, type Samplers, Workbench } from './workbench.ts'

/** How long to compute before looking for a newer order, and before reporting work in progress. */
const SLICE_MS = 10
const REPORT_MS = 250
/** How long the pointer must rest before a sketch is refined. */
const REST_MS = 200

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

function changes<Parts extends object>(now: Parts, before: Partial<Parts> = {}): Partial<Parts> {
  const keys = Object.keys({ ...before, ...now }) as (keyof Parts)[]
  return Object.fromEntries(
    keys.filter((key) => now[key] !== before[key]).map((key) => [key, now[key]]),
  ) as Partial<Parts>
}

/** Runs the newest order in short slices, and drops it as soon as another arrives. */
export function createRunner(samplers: Samplers, post: (report: Report) => void): (order: Order) => Promise<void> {
  const workbench = new Workbench(samplers)
  let newest = 0
  let posted: Made | undefined

  function report(
    ticket: number,
    stage: Report['stage'],
    { made, progress }: { made?: Made; progress?: Progress },
  ): void {
    const patch = made && {
      solved: changes(made.solved, posted?.solved),
      samples: changes(made.samples, posted?.samples),
      isWhole: !posted,
    }
    posted = made ?? posted
    post({ ticket, stage, patch, progress })
  }

  return async ({ ticket, job }) => {
    newest = ticket
    // Orders that queued up behind this one get to replace it before it starts.
    await sleep(0)
    let unsent = {}
    let stage: Report['stage'] = 'working'
    let lastReport = performance.now()
    // The first slice is long enough to reach a sketch, or a fast drag would starve the views.
    let sliceEnd = lastReport + REPORT_MS
    try {
      for (const step of job && ticket === newest ? workbench.work(job) : []) {
        Object.assign(unsent, step)
        const isPassed = 'passed' in step
        if (isPassed && step.passed >= 1) stage = 'late'
        const now = performance.now()
        if (isPassed || now - lastReport > REPORT_MS) {
          report(ticket, stage, unsent)
          ;[unsent, lastReport] = [{}, now]
        }
        if (!isPassed && now < sliceEnd) continue
        const pause = isPassed && step.passed === 0 && job?.isLive ? REST_MS : 0
        await sleep(pause)
        if (ticket !== newest) return
        sliceEnd = performance.now() + SLICE_MS
        lastReport += pause
      }
      if (ticket === newest) report(ticket, 'done', unsent)
    } catch (error) {
      post({ ticket, stage: 'done', error: (error as Error).message })
    }
  }
}
