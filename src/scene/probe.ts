import { along, difference, norm } from '../linear/vectors.ts'
import { denominatorAt, objectiveAt, xiAt } from '../problem/problem.ts'
import { DualFunction, type DualPoint } from '../solver/dual.ts'
import { type Model, radiusAt, stepInZ } from '../solver/model.ts'
import type { Solution } from '../solver/solution.ts'

/** Inside S_μ⁺, on its singular boundary, or the condition that fails. */
export type Standing = 'inside' | 'singular' | 'negative-sigma' | 'indefinite' | 'low-varsigma'

export interface DualReading extends DualPoint {
  standing: Standing
  /** P_μᵈ; null outside S_μ⁺. */
  value: number | null
  /** x̂; null outside S_μ⁺ and where G is singular. */
  minimiser: number[] | null
  /** Whether h(x̂) ≥ 1/μ. */
  isFeasible: boolean
}

export function isFeasible({ problem, peak }: Model, mu: number, x: number[]): boolean {
  return denominatorAt(problem, x) >= 1 / mu - 1e-9 * peak
}

export function readDual(model: Model, mu: number, point: DualPoint): DualReading {
  const { varsigma, sigma } = point
  const dual = new DualFunction(model, mu)
  const minimiser = dual.minimiserAt(varsigma, sigma)
  const outside = (standing: Standing): DualReading => ({
    varsigma,
    sigma,
    standing,
    value: null,
    minimiser: null,
    isFeasible: false,
  })
  if (!minimiser) return outside('indefinite')
  if (sigma < 0) return outside('negative-sigma')
  if (varsigma < -model.problem.lambda) return outside('low-varsigma')
  const value = dual.valueAt(varsigma, sigma)
  return { varsigma, sigma, standing: 'inside', value, minimiser, isFeasible: isFeasible(model, mu, minimiser) }
}

/** The maximiser as a reading, with the solver's own numbers. Null at μ₀. */
export function readMaximiser({ dual, x, value: minimum, tolerance }: Solution): DualReading | null {
  const { varsigma, sigma, place } = dual
  const value = minimum - dual.value > tolerance ? dual.value : minimum
  if (varsigma === null || sigma === null) return null
  const isSingular = place === 'singular'
  return {
    varsigma,
    sigma,
    value,
    standing: isSingular ? 'singular' : 'inside',
    minimiser: isSingular ? null : x,
    isFeasible: !isSingular,
  }
}

/** The bound that a dual point, found at `mu`, gives at another μ when μς and σ are kept. It is linear in 1/μ. */
export function boundAt({ varsigma, sigma }: DualPoint, value: number, mu: number, other: number): number {
  return value + (1 / other - 1 / mu) * (sigma - (mu * varsigma) ** 2 / 2)
}

/** P_μ(x) − P_μᵈ(ς,σ), split as in the identity. */
export interface Terms {
  total: number
  well: number
  constraint: number
  bowl: number
}

export function termsAt({ problem }: Model, mu: number, x: number[], point: DualPoint, value: number): Terms {
  const total = objectiveAt(problem, x, mu) - value
  const well = (mu * (xiAt(problem, x) - point.varsigma) ** 2) / 2
  const constraint = point.sigma * (denominatorAt(problem, x) - 1 / mu)
  // The remainder is ½(x − x̂)ᵀG(x − x̂), and holds on the singular boundary too, where x̂ is not unique.
  return { total, well, constraint, bowl: total - well - constraint }
}

/** x, or if it is outside h ≥ level, where the segment from the centre to x leaves that set. */
export function keptWithin(model: Model, level: number, x: number[]): number[] {
  const offset = difference(x, model.centre)
  const share = radiusAt(model, level) / norm(stepInZ(model, offset))
  return share < 1 - 1e-12 ? along(model.centre, share, offset) : x
}
