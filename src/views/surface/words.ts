import type { Moment } from '../../scene/moment.ts'
import { figuresOf } from '../../words/verdict.ts'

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
