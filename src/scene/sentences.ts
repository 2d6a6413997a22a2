// Sentences about the probes that more than one view says.
import { formatNumber, formatVector } from '../words/numbers.ts'
import type { Moment } from './moment.ts'
import type { Standing } from './probe.ts'

export const NO_BOUND: Partial<Record<Standing, { brief: string; reason: string }>> = {
  indefinite: {
    brief: 'No bound: Ξ has no bottom',
    reason: 'G has a negative eigenvalue, so Ξ turns over and falls without limit. There is no bound.',
  },
  'negative-sigma': {
    brief: 'No bound: σ < 0',
    reason: 'With σ < 0 the constraint term has the wrong sign, so Ξ can rise above P_μ. There is no bound.',
  },
  'low-varsigma': {
    brief: 'Left out: ξ is never below −λ',
    reason:
      'ς stands for ξ, which is never below −λ. Moving back to ς = −λ always gives a better bound, so S_μ⁺ leaves these points out.',
  },
}

export function describeProbe({ probe, setting, scene }: Moment): string {
  if (!probe) {
    return 'At μ₀ only the centre is feasible. The dual tends to the value there as σ → ∞, and as a rule has no maximiser.'
  }
  const place = `${setting.dualProbe ? 'The probe' : 'The maximiser'} (ς,σ) = ${formatVector([probe.varsigma, probe.sigma])}`
  if (probe.value === null) return `${place} is outside S_μ⁺. ${NO_BOUND[probe.standing]?.reason}`
  const bound = `${place} gives the bound ${formatNumber(probe.value, 5, scene.fixed.solution.tolerance)}`
  if (probe.standing === 'singular') return `${bound}, on ∂S_μ⁺, where Ξ is flat along a line.`
  return `${bound}, and x̂ is ${probe.isFeasible ? 'feasible' : 'not feasible'}.`
}

export function describeRest({ rest, scene }: Moment): string | null {
  if (!rest) return null
  const { end, isGlobal, own, isWhole } = rest
  const found = `x rests at ${formatNumber(end.value, 5, scene.fixed.solution.tolerance)}, ${isGlobal ? 'the global' : 'a merely local'} minimum.`
  if (!own) return found
  const point = `${isWhole ? 'μ is now its 1/h, and its' : 'Its'} own (ς,σ) = ${formatVector([own.varsigma, own.sigma], 3)}`
  return `${found} ${point} is ${end.proved ? 'the dual’s maximiser, which proves it' : 'outside S_μ⁺'}.`
}

export const DUAL_TITLES = { xTitle: 'ς, well', yTitle: 'σ, constraint' }
