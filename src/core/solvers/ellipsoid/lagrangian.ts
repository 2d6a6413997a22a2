import { factorise, solveLower, solveUpper } from '../../linear/cholesky.ts'
import { dot, zeros } from '../../linear/vectors.ts'
import { type Ball, fillG } from './ball.ts'

/** low ≤ normalᵀu ≤ high, with a unit normal. */
export interface Slab {
  normal: number[]
  low: number
  high: number
}

/** The dual function of a ball cut by slabs. Its argument is [α, ρ, then one τ per slab]. */
export class Lagrangian {
  /** G's Cholesky factor and Ξ's minimiser, at the point last evaluated. */
  readonly factor: number[]
  readonly minimiser: number[]

  constructor(
    readonly ball: Ball,
    readonly slabs: Slab[] = [],
  ) {
    this.factor = zeros(ball.n * ball.n)
    this.minimiser = zeros(ball.n)
  }

  /** A lower bound on the objective wherever ρ ≥ levelRange·α² and τ ≥ 0; −∞ unless G ≻ 0. */
  valueAt(point: number[]): number {
    const { ball, slabs, factor, minimiser } = this
    const { n } = ball
    const alpha = point[0]
    const rho = point[1]
    fillG(ball, alpha, rho, factor)
    for (let i = 0; i < n; i++) minimiser[i] = rho * ball.hub[i] - ball.slope[i] - alpha * ball.xiSlope[i]
    let constant = alpha * (ball.xi - (ball.leastLevel * alpha) / 2) - (rho * ball.clearance) / 2
    for (let s = 0; s < slabs.length; s++) {
      const { normal, low, high } = slabs[s]
      const tau = point[s + 2]
      constant += tau * low * high
      for (let i = 0; i < n; i++) {
        minimiser[i] += tau * (low + high) * normal[i]
        for (let j = 0; j <= i; j++) factor[i * n + j] += 2 * tau * normal[i] * normal[j]
      }
    }
    if (!factorise(factor, n)) return -Infinity
    solveLower(factor, n, minimiser)
    const value = constant - dot(minimiser, minimiser) / 2
    solveUpper(factor, n, minimiser)
    return value
  }
}
