import type { Moment } from '../../scene/moment.ts'
import type { Terms } from '../../scene/probe.ts'

export function remarkOn(moment: Moment, terms: Terms, noise: number): string {
  const { setting, scene } = moment
  if (terms.constraint < -noise) {
    return 'x is outside the ellipse h ≥ 1/μ, so the second term is negative and the bound does not cover x.'
  }
  if (terms.total <= noise) {
    return 'All three vanish, so x is a global minimiser. Move either circled point to part them.'
  }
  if (!setting.dualProbe && !setting.primalProbe && scene.fixed.solution.hasGap) {
    return 'Even the best x and the best (ς,σ) leave this much: the duality gap.'
  }
  return 'No term is negative, so P_μ(x) ≥ P_μᵈ: weak duality.'
}
