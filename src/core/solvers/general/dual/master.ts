// The linear program of the cutting planes: the highest point that is under every plane of the cloud.
// Its own multipliers weigh a mixture of points whose mean k is feasible, and the mean of P there is above every d.
import { type Inequality, lowestVertex, type Vertex } from '../../../linear/simplex.ts'
import { along, clamp, tabulate, zeros } from '../../../linear/vectors.ts'
import { isBounded } from '../task.ts'
import { type Cloud, planeAt, type Sample } from './cloud.ts'

/** The search for the best multipliers forgives less than `leastLagrangian` does, so that its answer passes there. */
export const FORGIVENESS = 1e-12

export interface Highest {
  sigma: number[]
  value: number
  /** What a radius twice as large could add. */
  gain: number
  /** How far the forgiveness can raise the value. Where the domain of d has no interior, far points make that large. */
  noise: number
  /** The near points whose planes meet there. */
  mixture: number[][]
}

const medianOf = (values: number[]): number => values.sort((one, other) => one - other)[values.length >> 1] ?? 0

export class Master {
  /** A likely size for each multiplier, and last for d. The linear program is in these units. */
  readonly scales: number[]
  private readonly cuts: (Inequality & { sample?: Sample; values: number[] })[] = []
  private basis?: number[]
  private samples = 0
  private falls = 0

  /** The multipliers that are not null in `held` keep those values. */
  constructor(
    private readonly cloud: Cloud,
    private readonly upperBound: number,
    private readonly held: (number | null)[] = [],
  ) {
    const { m } = cloud.task
    const near = cloud.samples.filter(({ isFar }) => !isFar).slice(0, 30)
    const spreads = tabulate(m + 1, (i) => {
      const middle = medianOf(near.map(({ values }) => values[i]))
      const misses = near.map(({ values }) => Math.abs(values[i] - middle))
      return medianOf(misses) || Math.max(0, ...misses) || Math.abs(middle) || 1
    })
    this.scales = spreads.map((spread, i) => (i < m ? spreads[m] / spread : spread))
  }

  private addNewCuts(): void {
    const { cloud, scales, cuts } = this
    const { m, unit } = cloud.task
    const normalOf = (values: number[], last: number): number[] =>
      tabulate(m + 1, (i) => scales[i] * (i < m ? -values[i] : last))
    for (const sample of cloud.samples.slice(this.samples)) {
      cuts.push({
        normal: normalOf(sample.values, 1),
        limit: sample.values[m] + (FORGIVENESS * sample.sizes[m]) / 20,
        sample,
        values: sample.values,
      })
    }
    for (const fall of cloud.falls.slice(this.falls)) {
      cuts.push({ normal: normalOf(fall, 0), limit: fall[m] + 1e-13 * unit, values: fall })
    }
    ;[this.samples, this.falls] = [cloud.samples.length, cloud.falls.length]
  }

  /** With the free multipliers within `radius` times their scales. */
  private solve(radius: number): Vertex & { lo: number[]; hi: number[] } {
    this.addNewCuts()
    const { cloud, scales, cuts, held } = this
    const { m, rows } = cloud.task
    const limit = (i: number, free: number): number => (held[i] ?? free * scales[i]) / scales[i]
    const vast = 1e6 * Math.max(radius, 1e6) + Math.abs(cloud.samples[0].values[m] / scales[m])
    const top = Math.min(this.upperBound / scales[m], vast)
    // A value this far down comes from a far point, and is −∞ in all but name.
    const bottom = Math.min(top, 0) - (cloud.box && isBounded(cloud.box) ? 1e24 : 1e10)
    const lo = [...tabulate(m, (i) => limit(i, rows[i].relation === '=' ? -radius : 0)), bottom]
    const hi = [...tabulate(m, (i) => limit(i, radius)), top]
    const vertex = lowestVertex([...zeros(m), -1], cuts, lo, hi, this.basis)
    this.basis = vertex.isFeasible ? vertex.basis : undefined
    return { ...vertex, lo, hi }
  }

  /** The highest value, which may be −∞, and the weighted sum of (k, P) over the planes that hold it down. */
  mixture(radius: number): { value: number; sum: number[] } {
    const { z, basis, weights, isFeasible } = this.solve(radius)
    const { m } = this.cloud.task
    const sum = basis.reduce(
      (all, index, j) => (index < 0 ? all : along(all, weights[j] * this.scales[m], this.cuts[index].values)),
      zeros(m + 1),
    )
    return { value: isFeasible ? z[m] * this.scales[m] : -Infinity, sum }
  }

  /** Null if the value is −∞. */
  highest(radius: number): Highest | null {
    const { z, basis, weights, isFeasible, lo, hi } = this.solve(radius)
    const { scales, cuts, held } = this
    const { m } = this.cloud.task
    if (!isFeasible) return null

    const sigma = tabulate(m, (i) => held[i] ?? clamp(z[i], lo[i], hi[i]) * scales[i])
    const highest: Highest = { sigma, value: z[m] * scales[m], gain: 0, noise: 0, mixture: [] }
    basis.forEach((index, j) => {
      const [weight, sample, i] = [weights[j] * scales[m], cuts[index]?.sample, (-1 - index) >> 1]
      if (index < 0 && i < m && lo[i] < hi[i] && Math.abs(z[i]) > radius / 2) highest.gain += weight * radius
      if (sample) highest.noise += weight * FORGIVENESS * (planeAt(sample, sigma, 1) - planeAt(sample, sigma, 0))
      if (sample && !sample.isFar) highest.mixture.push(sample.x)
    })
    return highest
  }
}
