import { rimLevel } from '../sampling/landscape.ts'
import { softestLine } from '../sampling/line.ts'
import { type DualReading, keptWithin, readDual, readMaximiser } from '../sampling/probe.ts'
import type { Scene } from '../sampling/scene.ts'
import { bendIn, type Section } from '../sampling/section.ts'
import type { Model } from '../solver/model.ts'
import type { Well } from '../solver/roll.ts'
import type { Setting } from './session.ts'

export interface Descent {
  model: Model
  path: number[][]
  well: Well
}

/** A scene with the probes read against it: what every view draws, and every sentence describes. */
export interface Moment {
  scene: Scene
  setting: Setting
  mu: number
  /** Null at μ₀ while the probe follows the maximiser, since there is none. */
  probe: DualReading | null
  /** The primal probe. */
  x: number[]
  /** The line of the Lower bound view. */
  line: Section
  /** The way that x has rolled so far, and the well once it is there and μ is the well's own. */
  trail: number[][]
  well: Well | null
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
  const hasArrived = trail.length > 0 && descent?.well.x === primalProbe && Math.abs(descent.well.mu - mu) <= 1e-8 * mu
  return { scene, setting, mu, probe, x, line, trail, well: hasArrived ? descent.well : null }
}
