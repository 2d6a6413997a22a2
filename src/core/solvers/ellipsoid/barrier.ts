import { factorise, invert, logDeterminant, multiply, solveWith } from '../../linear/cholesky.ts'
import { dot, norm, unit, zeros } from '../../linear/vectors.ts'
import { type Ball, clearanceOn, xiOn } from './ball.ts'
import { localAt } from './descent.ts'
import { Lagrangian, type Slab } from './lagrangian.ts'

const MAX_STEPS = 60
/** The squared Newton decrement below which a point counts as on the path. */
const CENTRED = 0.3

/** The relaxation stands for a distribution of points about x̂, whose covariance is C = 2t·G⁻¹. */
export interface Covariance {
  /** The direction of greatest variance. */
  direction: number[]
  /** C's trace, and its variance along `direction`. */
  total: number
  widest: number
}

/** Maximises dual + t·(log det G + the logs of the slacks) by damped Newton steps, for a shrinking weight t. */
export class CentralPath {
  value: number
  /** Called after each step. */
  onStep?: () => void

  private readonly dual: Lagrangian
  private readonly size: number
  private readonly inverse: number[]
  /** For each multiplier, the gradient at x̂ of its constraint. */
  private readonly normals: number[][]
  private readonly image: number[]
  private readonly gradient: number[]
  private readonly hessian: number[]
  private readonly step: number[]
  private trial: number[]
  private barrier: number
  /** The weight in the next Hessian. Keeping the old one just after a shrink makes that step follow the path's tangent. */
  private hessianWeight: number
  private shrink = 0.1

  constructor(
    readonly ball: Ball,
    readonly slabs: Slab[],
    public point: number[],
    public weight: number,
  ) {
    const { n } = ball
    this.dual = new Lagrangian(ball, slabs)
    this.size = point.length
    this.inverse = zeros(n * n)
    this.normals = point.map(() => zeros(n))
    this.image = zeros(n)
    this.gradient = zeros(this.size)
    this.hessian = zeros(this.size ** 2)
    this.step = zeros(this.size)
    this.trial = zeros(this.size)
    this.hessianWeight = weight
    this.value = this.dual.valueAt(point)
    this.barrier = this.barrierAt(point)
  }

  /** A start well inside the dual domain of the uncut ball. */
  static uncut(ball: Ball): CentralPath {
    const { alpha, gradient } = localAt(ball, ball.hub)
    const bend = ball.bend + Math.max(0, -alpha) * ball.well[ball.n - 1]
    const weight = 0.05 / (ball.n + 1)
    return new CentralPath(
      ball,
      [],
      [alpha, bend + (ball.levelRange * alpha ** 2 + norm(gradient)) * 1.01 + 0.1],
      weight,
    )
  }

  get minimiser(): number[] {
    return this.dual.minimiser
  }

  /** From a centred point, the supremum is at most this much higher. */
  get gapBound(): number {
    return 2 * this.weight * (this.ball.n + this.size)
  }

  /** Steps until on the path, or until the value passes `enough`. False when rounding stops it short of both. */
  centre(enough = Infinity): boolean {
    for (let count = 0; count < MAX_STEPS; count++) {
      if (this.value > enough) return true
      const predicting = this.hessianWeight !== this.weight
      const decrement = this.findStep()
      this.hessianWeight = this.weight
      if (!predicting && decrement < CENTRED) {
        this.shrink = count <= 2 ? 0.02 : 0.1
        return true
      }
      if (!this.takeStep(decrement) && !predicting) return false
    }
    return false
  }

  /** Raises the weight, which draws a point that has stalled against the boundary back toward the path. */
  loosen(): void {
    this.hessianWeight = this.weight *= 1e3
  }

  /** Lowers the weight, though not much past what brings `gapBound` to `target`. */
  tighten(target: number): void {
    this.weight *= Math.max(this.shrink, Math.min(0.5, (0.9 * target) / this.gapBound))
  }

  covariance(): Covariance {
    const { inverse, image, weight } = this
    const { n } = this.ball
    invert(this.dual.factor, n, inverse)
    let trace = 0
    let widest = 0
    for (let i = 0; i < n; i++) {
      trace += inverse[i * n + i]
      if (inverse[i * n + i] > inverse[widest * n + widest]) widest = i
    }
    let direction = unit(inverse.slice(widest * n, widest * n + n))
    for (let round = 0; round < 4; round++) {
      multiply(inverse, n, direction, image)
      direction = unit(image)
    }
    return { direction, total: 2 * weight * trace, widest: this.varianceAlong(direction) }
  }

  /** Valid after `covariance`. */
  varianceAlong(direction: number[]): number {
    multiply(this.inverse, this.ball.n, direction, this.image)
    return 2 * this.weight * dot(direction, this.image)
  }

  /** NaN or −∞ outside the domain. Reads the factor of the last evaluation. */
  private barrierAt(point: number[]): number {
    let sum =
      logDeterminant(this.dual.factor, this.ball.n) + Math.log(point[1] - this.ball.levelRange * point[0] * point[0])
    for (let i = 2; i < this.size; i++) sum += Math.log(point[i])
    return sum
  }

  private takeStep(decrement: number): boolean {
    const { point, trial, step, weight } = this
    for (let length = 1; length > 1e-9; length /= 2) {
      for (let i = 0; i < this.size; i++) trial[i] = point[i] + length * step[i]
      const value = this.dual.valueAt(trial)
      if (value === -Infinity) continue
      const barrier = this.barrierAt(trial)
      if ((value - this.value) / weight + barrier - this.barrier > 0.1 * length * decrement) {
        this.point = trial
        this.trial = point
        this.value = value
        this.barrier = barrier
        this.onStep?.()
        return true
      }
    }
    this.dual.valueAt(point)
    return false
  }

  /** Fills `step` and returns its squared Newton decrement. */
  private findStep(): number {
    const { size, gradient, hessian, step } = this
    invert(this.dual.factor, this.ball.n, this.inverse)
    this.differentiateDual()
    this.addBarrierTerms()
    for (let i = 0; i < size; i++) {
      hessian[i * size + i] *= 1 + 1e-14
      step[i] = gradient[i]
    }
    if (!factorise(hessian, size)) return NaN
    solveWith(hessian, size, step)
    return dot(step, gradient) / this.weight
  }

  /**
   * The gradient, and the lower triangle of minus the Hessian. Multiplier i prices a constraint cᵢ, whose gradient at x̂ is aᵢ:
   *
   *   ∂ᵢ dual = cᵢ(x̂) − [i is α]·leastLevel·α        −∂ᵢ∂ⱼ dual = aᵢᵀG⁻¹aⱼ + [both are α]·leastLevel
   */
  private differentiateDual(): void {
    const { ball, slabs, size, normals, image, gradient, hessian, minimiser: u } = this
    const { n } = ball
    gradient[0] = xiOn(ball, u) - ball.leastLevel * this.point[0]
    gradient[1] = -clearanceOn(ball, u) / 2
    for (let i = 0; i < n; i++) {
      normals[0][i] = ball.well[i] * u[i] + ball.xiSlope[i]
      normals[1][i] = u[i] - ball.hub[i]
    }
    for (let s = 0; s < slabs.length; s++) {
      const { normal, low, high } = slabs[s]
      const position = dot(normal, u)
      gradient[s + 2] = (position - low) * (position - high)
      for (let i = 0; i < n; i++) normals[s + 2][i] = (2 * position - low - high) * normal[i]
    }
    for (let i = 0; i < size; i++) {
      multiply(this.inverse, n, normals[i], image)
      for (let j = 0; j <= i; j++) hessian[i * size + j] = dot(image, normals[j])
    }
    hessian[0] += ball.leastLevel
  }

  /**
   * Adds t times the barrier's. With Gᵢ = ∂ᵢG, which is diag(well), I or 2vvᵀ, and each slack s (ρ − levelRange·α², or a τ):
   *
   *   ∂ᵢ barrier = tr(G⁻¹Gᵢ) + Σ ∂ᵢs/s        −∂ᵢ∂ⱼ barrier = tr(G⁻¹GᵢG⁻¹Gⱼ) + Σ (∂ᵢs·∂ⱼs/s² − ∂ᵢ∂ⱼs/s)
   */
  private addBarrierTerms(): void {
    const { slabs, size, inverse, image, gradient, hessian, point, weight, hessianWeight } = this
    const { n, well, levelRange } = this.ball
    const reciprocal = 1 / (point[1] - levelRange * point[0] * point[0])
    const lean = -2 * levelRange * point[0] * reciprocal
    let byAlpha = lean
    let byRho = reciprocal
    let alphaAlpha = lean * lean + 2 * levelRange * reciprocal
    let alphaRho = lean * reciprocal
    let rhoRho = reciprocal * reciprocal
    for (let i = 0; i < n; i++) {
      byAlpha += inverse[i * n + i] * well[i]
      byRho += inverse[i * n + i]
      for (let j = 0; j < n; j++) {
        const square = inverse[i * n + j] * inverse[i * n + j]
        alphaAlpha += square * well[i] * well[j]
        alphaRho += square * well[i]
        rhoRho += square
      }
    }
    gradient[0] += weight * byAlpha
    gradient[1] += weight * byRho
    hessian[0] += hessianWeight * alphaAlpha
    hessian[size] += hessianWeight * alphaRho
    hessian[size + 1] += hessianWeight * rhoRho
    for (let s = 0; s < slabs.length; s++) {
      const row = (s + 2) * size
      const tau = point[s + 2]
      multiply(inverse, n, slabs[s].normal, image)
      gradient[s + 2] += weight * (2 * dot(image, slabs[s].normal) + 1 / tau)
      for (let i = 0; i < n; i++) hessian[row] += 2 * hessianWeight * well[i] * image[i] * image[i]
      hessian[row + 1] += 2 * hessianWeight * dot(image, image)
      for (let r = 0; r <= s; r++) hessian[row + r + 2] += 4 * hessianWeight * dot(image, slabs[r].normal) ** 2
      hessian[row + s + 2] += hessianWeight / (tau * tau)
    }
  }
}
