import type { Subject } from '../../core/program/subject.ts'
import type { Solved } from '../../scene/oracle/solved.ts'
import type { Sampled } from '../../scene/samples/sampler.ts'

export interface Job {
  subject: Subject
  /** Equal for jobs about the same problem. */
  problemId: number
  /** Null follows μ*. */
  mu: number | null
  /** The options of each sampler that is to run, by its name. */
  wants: Record<string, unknown>
  /** Whether a drag is under way, so that a sketch is wanted at once and the rest only if the hand rests. */
  isLive: boolean
}

/** An order replaces the one before it. Without a job, the worker rests. */
export interface Order {
  ticket: number
  job: Job | null
}

export interface Progress {
  doing: string
  share: number
}

export interface Report {
  ticket: number
  /** What changed since the last report. A sample that no longer holds is undefined. A new worker's first is whole. */
  patch?: { solved: Partial<Solved>; samples: Record<string, Sampled | undefined>; isWhole: boolean }
  progress?: Progress
  /** At `late`, only the samplers' late passes are left. */
  stage: 'working' | 'late' | 'done'
  error?: string
}
