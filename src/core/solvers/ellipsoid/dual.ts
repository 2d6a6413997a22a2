// The canonical dual in the problem's own units, at any (ς,σ).
import { factorise, solveLower, solveUpper } from '../../linear/cholesky.ts'
import { spectrum, type Spectrum } from '../../linear/spectrum.ts'
import { along, dot, scaled, transposed, zeros } from '../../linear/vectors.ts'
import { levelAt, type Problem } from '../../problem/problem.ts'
import { type Expansion, expansionFor, type Model, stepInX } from './model.ts'

export interface DualPoint {
  varsigma: number
  sigma: number
}

export function leastEigenvalue({ Q, B, H }: Problem, mu: number, { varsigma, sigma }: DualPoint): number {
  const columns = transposed(B)
  const entry = (i: number, j: number): number =>
    Q[i][j] + mu * varsigma * dot(columns[i], columns[j]) - sigma * H[i][j]
  return spectrum(Q.length, entry).values[0]
}

/** G at σ = 0, in z. Raising σ adds σ to every eigenvalue. */
export function pencilAt({ n, curvature, well }: Model, alpha: number): Spectrum {
  return spectrum(n, (i, j) => curvature[i * n + j] + (i === j ? alpha * well[i] : 0))
}

/** The σ above which G ≻ 0: the singular boundary. */
export function edgeAt(model: Model, mu: number, varsigma: number): number {
  return -pencilAt(model, mu * varsigma).values[0]
}

/** P_μᵈ for one μ, evaluated without allocating. */
export class DualFunction {
  private readonly expansion: Expansion
  private readonly level: number
  private readonly factor: number[]
  private readonly work: number[]

  constructor(
    readonly model: Model,
    readonly mu: number,
  ) {
    this.level = levelAt(model.problem, mu)
    this.expansion = expansionFor(model, this.level)
    this.factor = zeros(model.n * model.n)
    this.work = zeros(model.n)
  }

  /** −∞ unless G ≻ 0. The other two conditions of S_μ⁺ are the caller's to check. */
  valueAt(varsigma: number, sigma: number): number {
    const { model, mu, factor, work } = this
    const { n } = model
    const { q, slope, xi, xiSlope, h, hub } = this.expansion
    const alpha = mu * varsigma
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) factor[i * n + j] = model.curvature[i * n + j]
      factor[i * n + i] += alpha * model.well[i] + sigma
      work[i] = slope[i] + alpha * xiSlope[i] - sigma * hub[i]
    }
    if (!factorise(factor, n)) return -Infinity
    solveLower(factor, n, work)
    return q + alpha * (xi - varsigma / 2) + sigma * (this.level - h) - dot(work, work) / 2
  }

  /** The gradient, and the Hessian's entries ςς, ςσ and σσ; null unless G ≻ 0. */
  derivativesAt(varsigma: number, sigma: number): { gradient: number[]; hessian: number[] } | null {
    if (this.valueAt(varsigma, sigma) === -Infinity) return null
    const { model, mu, factor, work } = this
    solveUpper(factor, model.n, work)
    const z = scaled(-1, work)
    const { xi, xiSlope, h, hub } = this.expansion
    const a = z.map((entry, i) => mu * (xiSlope[i] + model.well[i] * entry))
    const w = along(hub, -1, z)
    // A quadratic changes by the step times the mean of its gradients at the two ends.
    const gradient = [
      mu * (xi - varsigma) + dot(along(a, mu, xiSlope), z) / 2,
      this.level - h - dot(along(w, 1, hub), z) / 2,
    ]
    for (const v of [a, w]) solveLower(factor, model.n, v)
    return { gradient, hessian: [-dot(a, a) - mu, dot(a, w), -dot(w, w)] }
  }

  /** x̂, the minimiser of Ξ; null unless G ≻ 0. */
  minimiserAt(varsigma: number, sigma: number): number[] | null {
    if (this.valueAt(varsigma, sigma) === -Infinity) return null
    solveUpper(this.factor, this.model.n, this.work)
    return along(this.expansion.origin, -1, stepInX(this.model, this.work))
  }
}
