import type { Problem } from '../../core/problem/problem.ts'
import type { CoefficientProgram } from '../../core/program/coefficients.ts'
import type { Sampled } from '../../scene/sampler.ts'
import type { Solved } from '../../scene/solved.ts'

export interface Job {
  problem: Problem | CoefficientProgram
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
  /** What changed since the last report. A sample that no longer holds is undefined. */
  patch?: { solved: Partial<Solved>; samples: Record<string, Sampled | undefined> }
  progress?: Progress
  /** At `late`, only the samplers' late passes are left. */
  stage: 'working' | 'late' | 'done'
  error?: string
}
