import { rimLevel } from '../sampling/landscape.ts'
import { softestLine } from '../sampling/line.ts'
import { type DualReading, keptWithin, readDual, readMaximiser } from '../sampling/probe.ts'
import type { Scene, Study } from '../sampling/scene.ts'
import { bendIn, type Section } from '../sampling/section.ts'
import type { DualPoint } from '../solver/dual.ts'
import type { Model } from '../solver/model.ts'
import type { LocalMinimum } from '../solver/roll.ts'
import { type Setting, showsDual } from './session.ts'

export interface Descent {
  model: Model
  path: number[][]
  well: LocalMinimum
  /** Whether it ran down P₀, and not P_μ. */
  isWhole: boolean
  isGlobal: boolean
}

/** A scene with the probes read against it: what every view draws, and every sentence describes. */
export interface Moment {
  scene: Scene
  setting: Setting
  mu: number
  /** Null at μ₀, until the user places it. */
  probe: DualReading | null
  /** The primal probe. */
  x: number[]
  /** The line of the Lower bound view. */
  line: Section
  /** The way that x has rolled so far. */
  trail: number[][]
  /** Where it has come to rest. `own` is set while the views are at the μ to which that dual point belongs. */
  rest: (Descent & { own: DualPoint | null }) | null
}

/** The problem that the landscape shows: (P) or (P_μ). */
export function shownStudy({ scene }: Moment): Study {
  return scene.landscape?.mu === undefined ? scene.whole : scene.fixed
}

export function momentOf(scene: Scene, setting: Setting, descent: Descent | null = null): Moment {
  const { model, fixed } = scene
  const { mu } = fixed.solution
  const { dualProbe, primalProbe } = setting
  const probe = dualProbe ? readDual(model, mu, dualProbe) : readMaximiser(fixed.solution)
  const x = primalProbe?.length === model.n ? keptWithin(model, rimLevel(model), primalProbe) : fixed.solution.x
  // Past the boundary Ξ turns over, but not along every line. If this one hides it, swing to one that shows it.
  const isHidden = probe?.standing === 'indefinite' && bendIn(scene.line, mu, probe) >= 0
  const line = isHidden ? softestLine(model, mu, probe, scene.line.origin) : scene.line
  const trail =
    descent?.model === model && primalProbe ? descent.path.slice(0, descent.path.indexOf(primalProbe) + 1) : []
  if (!descent || !trail.length || descent.well.x !== primalProbe) {
    return { scene, setting, mu, probe, x, line, trail, rest: null }
  }
  const isOwnMu = Math.abs(descent.well.mu - mu) <= 1e-8 * mu
  const rest =
    isOwnMu || descent.isWhole ? { ...descent, own: isOwnMu && showsDual(setting) ? descent.well.own : null } : null
  return { scene, setting, mu, probe, x, line, trail, rest }
}
