import type { Problem } from '../problem/problem.ts'
import type { Frame } from '../sampling/frame.ts'
import type { GapMap } from '../sampling/gapMap.ts'
import type { Scene, SceneRequest, Stage } from '../sampling/scene.ts'

export interface SceneJob extends SceneRequest {
  kind: 'scene'
  /** Equal for jobs about the same problem. */
  problemId: number
  /** Whether a drag is under way, so that a sketch is wanted at once and the rest only if the hand rests. */
  isLive: boolean
}

export interface GapMapJob {
  kind: 'gap-map'
  problem: Problem
  frame: Frame
}

/** A job replaces the one before it. `rest` is a job with nothing to do. */
export type Job = SceneJob | GapMapJob | { kind: 'rest' }

export interface Order {
  ticket: number
  job: Job
}

export interface Report {
  ticket: number
  /** The parts of the scene that changed since the last report. */
  patch?: Partial<Scene>
  gapMap?: GapMap
  progress?: { stage: Stage; share: number }
  isDone?: boolean
  error?: string
}
