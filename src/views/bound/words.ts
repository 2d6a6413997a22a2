import type { Moment } from '../../scene/moment.ts'
import { NO_BOUND } from '../../scene/sentences.ts'
import { formatNumber } from '../../words/numbers.ts'
import { figuresOf } from '../../words/verdict.ts'

/** What the bowl does, in a few words. */
export function bowlState({ probe, scene }: Moment): string {
  const { value, tolerance } = scene.fixed.solution
  if (!probe) return 'At μ₀ the bound tends to V as σ → ∞'
  if (probe.value === null) {
    return probe.standing === 'indefinite' ? 'Ξ turns over: no bound' : (NO_BOUND[probe.standing]?.brief ?? '')
  }
  const touches = value - probe.value <= 2 * tolerance
  if (probe.standing === 'singular') {
    return touches
      ? 'Ξ is flat, and touches P_μ'
      : `Ξ is flat, ${formatNumber(value - probe.value, 3)} short of the minimum`
  }
  return touches ? 'Ξ touches P_μ at its minimum' : `The bound is ${formatNumber(value - probe.value, 3)} too low`
}

export function describeBound(moment: Moment): string {
  const { value } = figuresOf(moment.scene.fixed.solution)
  const { scene, probe, setting } = moment
  const isOffLine = scene.model.n > 1 && setting.dualProbe && probe?.minimiser
  const onGap =
    scene.model.n > 1 && scene.fixed.solution.hasGap
      ? ' The slice follows the bottom of the best Ξ, which misses x*.'
      : ''
  return `${bowlState(moment)}. The minimum of P_μ is ${value}.${isOffLine ? ' The bottom of Ξ may lie off the slice.' : onGap}`
}
