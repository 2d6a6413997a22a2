import { sampleGapMap } from '../sampling/gapMap.ts'
import { buildScene, type Scene } from '../sampling/scene.ts'
import type { Order, Report, SceneJob } from './messages.ts'

/** How long to compute before looking for a newer order, and before reporting work in progress. */
const SLICE_MS = 10
const REPORT_MS = 250
/** How long a hand must rest before a sketch is refined. */
const REST_MS = 200
/** Up to this n the final scene comes so fast that a sketch would only cost a redraw. */
const QUICK_SIZE = 8

type News = Omit<Report, 'ticket' | 'patch'> & { scene?: Scene; pause?: number }

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** Runs the newest order in slices, and drops it as soon as another arrives. */
export function createRunner(post: (report: Report) => void): (order: Order) => Promise<void> {
  let newest = 0
  let cached: { problemId: number; scene: Scene } | null = null
  let posted: Partial<Scene> = {}

  function* sceneNews(job: SceneJob): Generator<News> {
    const previous = cached?.problemId === job.problemId ? cached.scene : null
    const wantsSketch = job.isLive || job.problem.f.length > QUICK_SIZE
    for (const step of buildScene(job, previous, wantsSketch ? [0, 1] : [1])) {
      if (step === 'sketched') yield { pause: job.isLive ? REST_MS : 0 }
      else if ('scene' in step) {
        cached = { problemId: job.problemId, scene: step.scene }
        yield step
      } else yield { progress: step }
    }
  }

  function* newsOf({ job }: Order): Generator<News> {
    if (job.kind === 'scene') yield* sceneNews(job)
    if (job.kind !== 'gap-map') return
    for (const gapMap of sampleGapMap(job.problem, job.frame)) yield gapMap ? { gapMap, pause: 0 } : {}
  }

  function report(ticket: number, { scene, gapMap, progress, isDone }: News): void {
    const changed = Object.entries(scene ?? {}).filter(([key, part]) => part !== posted[key as keyof Scene])
    posted = scene ?? posted
    post({ ticket, patch: scene && Object.fromEntries(changed), gapMap, progress, isDone })
  }

  return async (order) => {
    const ticket = (newest = order.ticket)
    // Orders that queued up behind this one get to replace it before it starts.
    await sleep(0)
    let unsent: News = {}
    let lastReport = performance.now()
    // The first slice is long enough to reach a sketch, or a fast drag would starve the views.
    let sliceEnd = lastReport + REPORT_MS
    try {
      for (const news of ticket === newest ? newsOf(order) : []) {
        Object.assign(unsent, news)
        const now = performance.now()
        if (news.pause !== undefined || now - lastReport > REPORT_MS) {
          report(ticket, unsent)
          ;[unsent, lastReport] = [{}, now]
        }
        if (news.pause === undefined && now < sliceEnd) continue
        await sleep(news.pause ?? 0)
        if (ticket !== newest) return
        sliceEnd = performance.now() + SLICE_MS
        lastReport += news.pause ?? 0
      }
      if (ticket === newest) report(ticket, { ...unsent, isDone: true })
    } catch (error) {
      post({ ticket, error: (error as Error).message, isDone: true })
    }
  }
}
