import { cached } from '../../core/cached.ts'
import type { Point } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { bestIntercept, type Plane } from './shear.ts'

/** The line of slope −σ, as the probe sets it. */
export interface SupportingLine {
  sigma: number
  /** d(σ), where it crosses u = 0; null if this price gives no bound. */
  bound: number | null
  isEstimate?: boolean
  /** The points x at which it touches. */
  touches: number[][]
}

export const lineFor = cached(({ oracle, answer, picked, probe, setting, traits }: Moment): SupportingLine | null => {
  if (!probe) return null
  const sigma = probe.prices[picked]
  if (!setting.dualProbe) {
    return {
      sigma,
      bound: probe.value,
      isEstimate: probe.isEstimate,
      touches: answer.hasGap ? answer.touches : answer.minimisers.slice(0, 2),
    }
  }
  const isAtBest = setting.dualProbe.every((price, at) => at === picked || price === null)
  const top = isAtBest ? probe : oracle.dualAt(multipliersWith(oracle, { [picked]: sigma }))
  // With other constraints priced in, the Lagrangian's minimiser need not be in the set.
  return {
    sigma,
    bound: top.value,
    isEstimate: top.isEstimate,
    touches: top.value !== null && traits.constraints === 1 ? oracle.minimisersAt(top) : [],
  }
})

/** Where the line crosses u = 0. One that cannot rest is drawn through the best bound, so that it can still be turned. */
export const interceptOf = (moment: Moment, line: SupportingLine | null): number => line?.bound ?? bestIntercept(moment)

/** The σ that turns the line, about its intercept, toward a point. Near the axis that would be too touchy, so `lever` is the least arm. */
export function tiltedTo(moment: Moment, { place }: Plane, [u, y]: Point, lever: number): number {
  const line = lineFor(moment)
  const sigma = line?.sigma ?? 0
  const arm = (u < 0 ? -1 : 1) * Math.max(Math.abs(u), lever)
  return Math.max(
    moment.oracle.least[moment.picked],
    sigma + (place(u, interceptOf(moment, line) - sigma * u)[1] - y) / arm,
  )
}
