// Sentences about the probes and the views, with live numbers.
import { objectiveAt } from '../problem/problem.ts'
import type { Standing } from '../sampling/probe.ts'
import { coverAfter, provedAfter, splitCount } from '../sampling/slabs.ts'
import { type Moment, shownStudy } from '../state/moment.ts'
import { formatNumber, formatVector } from './numbers.ts'
import { figuresOf } from './verdict.ts'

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

export function describeWell({ rest, scene }: Moment): string | null {
  if (!rest) return null
  const { well, isGlobal, own, isWhole } = rest
  const found = `x rests at ${formatNumber(well.value, 5, scene.fixed.solution.tolerance)}, ${isGlobal ? 'the global' : 'a merely local'} minimum.`
  if (!own) return found
  const point = `${isWhole ? 'μ is now its 1/h, and its' : 'Its'} own (ς,σ) = ${formatVector([own.varsigma, own.sigma], 3)}`
  return `${found} ${point} is ${well.proved ? 'the dual’s maximiser, which proves it' : 'outside S_μ⁺'}.`
}

export function describeLandscape(moment: Moment): string {
  const { scene, x, setting } = moment
  const mu = scene.landscape?.mu
  const study = shownStudy(moment)
  const { solution, pieces } = study
  const figures = figuresOf(solution, 5)
  const name = mu === undefined ? 'P₀' : 'P_μ'
  const where = scene.model.n > 2 ? ', in a plane through the minimiser,' : ''
  const ties = {
    unique: '',
    several: solution.minimisers.length === 2 ? ' and at its twin' : ' and at several other points',
    infinite: ' and at infinitely many other points',
  }[solution.multiplicity]
  const lowest = `${name}${where} is lowest, ${figures.value}, at x* = ${figures.x}${ties}.`
  if (setting.splits !== null && splitCount(pieces)) {
    const { cover } = coverAfter(pieces, setting.splits)
    const bound = provedAfter(study, setting.splits)
    return `${lowest} With ${cover.length} ${cover.length === 1 ? 'piece' : 'pieces'}, the proved bound is ${formatNumber(bound)}.`
  }
  const height = formatNumber(objectiveAt(scene.model.problem, x, mu), 5, solution.tolerance)
  const probe = describeWell(moment) ?? (setting.primalProbe ? `At x = ${formatVector(x, 3, 5)} it is ${height}.` : '')
  return `${lowest} ${probe}`.trim()
}

export function describeDomain(moment: Moment): string {
  const hasBoundary = moment.scene.surface?.boundary.length !== 0
  return `${describeProbe(moment)}${hasBoundary ? '' : ' G is positive definite wherever ς > −λ and σ > 0, so there is no singular boundary.'}`
}

export function describeSurface({ scene }: Moment): string {
  const { solution } = scene.fixed
  const { dualValue, dualPoint } = figuresOf(solution)
  const places = {
    interior: `peaks at ${dualValue}, inside S_μ⁺ at ${dualPoint}`,
    slack: `peaks at ${dualValue}, on the edge σ = 0 at ${dualPoint}: the constraint is idle`,
    singular: `peaks at ${dualValue}, on the singular boundary at ${dualPoint}`,
    unattained: `levels off, and tends to ${dualValue} as σ → ∞`,
  }
  return `The concave surface P_μᵈ ${places[solution.dual.place]}.`
}

export function describeProfile({ scene }: Moment): string {
  const [whole, fixed] = [figuresOf(scene.whole.solution), figuresOf(scene.fixed.solution)]
  return `V is least, ${whole.value}, at μ* = ${whole.mu}. At μ = ${fixed.mu}, V = ${fixed.value} and D = ${fixed.dualValue}.`
}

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
