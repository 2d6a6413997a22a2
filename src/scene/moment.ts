import type { DualPoint } from '../solver/dual.ts'
import type { Model } from '../solver/model.ts'
import type { LocalMinimum } from '../solver/roll.ts'
import type { Iterate } from '../solver/solve.ts'
import { rimLevel } from './extent.ts'
import { type DualReading, keptWithin, readDual, readMaximiser } from './probe.ts'
import type { Scene } from './scene.ts'
import type { Secret, Setting, Topic } from './setting.ts'

export interface Descent {
  model: Model
  path: number[][]
  end: LocalMinimum
  /** Whether it ran down P₀, and not P_μ. */
  isWhole: boolean
  isGlobal: boolean
}

/** What the rest of the screen adds to a setting. */
export interface Surroundings {
  topics: Topic[]
  hidden: Secret[]
  descent: Descent | null
}

/** A scene with the probes read against it: what every view draws, and every sentence describes. */
export interface Moment extends Omit<Surroundings, 'descent'> {
  scene: Scene
  /** Without μ, which is the scene's own: the one that was asked for may not be solved yet. */
  setting: Omit<Setting, 'mu'>
  mu: number
  /** Null at μ₀, until the user places it. */
  probe: DualReading | null
  /** The primal probe. */
  x: number[]
  /** The way that x has rolled so far. */
  trail: number[][]
  /** Where it has come to rest. `own` is set while the views are at the μ to which that dual point belongs. */
  rest: (Descent & { own: DualPoint | null }) | null
}

export function iteratesOnShow({ scene, topics }: Moment): Iterate[] {
  return topics.includes('iterates') ? scene.fixed.iterates : []
}

export function momentOf(scene: Scene, setting: Moment['setting'], around: Partial<Surroundings> = {}): Moment {
  const { topics = [], hidden = [], descent } = around
  const { model, fixed } = scene
  const { mu } = fixed.solution
  const { dualProbe, primalProbe } = setting
  const probe = dualProbe ? readDual(model, mu, dualProbe) : readMaximiser(fixed.solution)
  const x = primalProbe?.length === model.n ? keptWithin(model, rimLevel(model), primalProbe) : fixed.solution.x
  const trail =
    descent?.model === model && primalProbe ? descent.path.slice(0, descent.path.indexOf(primalProbe) + 1) : []
  const moment = { scene, setting, topics, hidden, mu, probe, x, trail, rest: null }
  if (!descent || !trail.length || descent.end.x !== primalProbe) return moment

  const isOwnMu = Math.abs(descent.end.mu - mu) <= 1e-8 * mu
  const own = isOwnMu && topics.includes('dual') ? descent.end.own : null
  return isOwnMu || descent.isWhole ? { ...moment, rest: { ...descent, own } } : moment
}
