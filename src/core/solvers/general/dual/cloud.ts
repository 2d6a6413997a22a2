// Points of the kept set with their (k, P). Each gives the plane P + σ·k, which lies above d, so the least of them is an
// estimate of d from above. Every minimiser of a Lagrangian joins the cloud, and the estimate improves as it is used.
import { dot, tabulate } from '../../../linear/vectors.ts'
import { discretePointsIn } from '../search/finite.ts'
import { Incumbents } from '../search/incumbents.ts'
import { meritOf } from '../local/descent.ts'
import type { Found } from '../local/explore.ts'
import { Region } from '../local/region.ts'
import { lowPointAt, lowPointFrom, rounded } from '../local/rounding.ts'
import { farStartsIn, startIn } from '../local/starts.ts'
import { isAllowed } from '../model/graph.ts'
import { propagate } from '../proof/propagate.ts'
import { type Box, boxOf, isBounded, keptTask, lagrangianTask, type Task } from '../task.ts'

export interface Sample {
  x: number[]
  /** The priced constraints, and last the objective. */
  values: number[]
  /** The size of the terms of each. */
  sizes: number[]
  isFar: boolean
}

const [MOST_LISTED, MOST_SAMPLES] = [5000, 800]

/** L at a sample, raised by a share of its terms. */
export function planeAt({ values, sizes }: Sample, sigma: number[], share: number): number {
  const m = sigma.length
  let sum = values[m] + share * sizes[m]
  for (let i = 0; i < m; i++) sum += sigma[i] * values[i] + share * Math.abs(sigma[i]) * sizes[i]
  return sum
}

export class Cloud {
  readonly samples: Sample[] = []
  /** The change of (k, P) over the end of each path along which L fell slowly. No σ that makes it negative gives a bound. */
  readonly falls: number[][] = []
  /** Whether the samples are the whole kept set. */
  readonly isWhole: boolean
  /** Null if the kept set is empty. */
  readonly box: Box | null
  private readonly region: Region
  private readonly seeded: number

  /** `points` need not be in the kept set. */
  constructor(
    readonly task: Task,
    points: number[][] = [],
    count = 12 + 6 * task.n,
  ) {
    const kept = keptTask(task)
    const ranges = propagate(kept, task.box, Infinity, 16)
    const box = (this.box = ranges && boxOf(task, ranges))
    const listed = box ? discretePointsIn(task, box, MOST_LISTED) : []
    this.region = new Region(kept, task.box)
    this.isWhole = !!listed
    for (const x of listed ?? []) this.add(x)
    if (box && !listed) {
      for (const x of points) this.addNear(x, false)
      for (let index = 0; index < count; index++) {
        const x = startIn(task, box, index)
        // A concave Lagrangian is least at a corner.
        const corner = x.map((entry, i) => (entry - box.lo[i] < box.hi[i] - entry ? box.lo[i] : box.hi[i]))
        this.addNear(index % 3 === 2 ? corner.map((entry, i) => (Number.isFinite(entry) ? entry : x[i])) : x, false)
      }
      if (!isBounded(box)) for (const x of farStartsIn(task, box, count)) this.addNear(x, true)
    }
    this.seeded = this.samples.length
  }

  private addNear(start: number[], isFar: boolean): void {
    const x = this.region.restore(rounded(this.task, start), null, null)
    if (x && !this.region.isBlurred()) this.add(rounded(this.task, x), isFar)
  }

  /** Null if x is not in the kept set, or its terms are too large to use. */
  sampleAt(x: number[], isFar = false): Sample | null {
    const { tape, rows, objective, m } = this.task
    if (!this.region.visit(x) || !isAllowed(this.task, x)) return null
    const nodeOf = (i: number): number => (i < m ? rows[i].node : objective)
    const [values, sizes] = [tape.values, tape.sizes].map((all) => tabulate(m + 1, (i) => all[nodeOf(i)]))
    return sizes.every((size) => size < 1e140) ? { x, values, sizes, isFar } : null
  }

  add(x: number[], isFar = false): void {
    const sample = this.sampleAt(x, isFar)
    if (sample) this.samples.push(sample)
  }

  /** Adds a low point of the Lagrangian at σ, or some points of its path. */
  learn({ x, path, value }: Found, sigma: number[]): void {
    if (this.isWhole) return
    const points = path ?? [x]
    points.forEach((point, j) => j < 5 && this.add(point, j > 0))
    const [before, last] =
      path && value === -Infinity ? points.slice(-2).map((point) => this.sampleAt(point, true)) : []
    const change = before && last && last.values.map((entry, i) => entry - before.values[i])
    if (change && points.length > 2 && dot([...sigma, 1], change) > -1e9 * this.task.unit) this.falls.push(change)
  }

  /** Forgets the oldest of what was learnt, so that a long session stays quick. */
  trim(): void {
    if (this.samples.length - this.seeded > MOST_SAMPLES) this.samples.splice(this.seeded, MOST_SAMPLES / 2)
  }

  /** The sample with the lowest plane at σ, among those that pass the test. */
  lowest(sigma: number[], share: number, passes: (sample: Sample) => boolean = () => true): Sample | null {
    let [lowest, least]: [Sample | null, number] = [null, Infinity]
    for (const sample of this.samples) {
      const value = planeAt(sample, sigma, share)
      if (value < least && passes(sample)) [lowest, least] = [sample, value]
    }
    return lowest
  }

  /** The low points of the Lagrangian that descents from the most promising samples find. It proves nothing. */
  search(sigma: number[], forgiveness: number, others: number[][] = [], isConvex = false): Incumbents {
    const task = lagrangianTask(this.task, sigma, forgiveness)
    const incumbents = new Incumbents(task)
    if (this.isWhole) {
      const lowest = this.lowest(sigma, 0)
      const limit = lowest ? planeAt(lowest, sigma, 1e-9) : 0
      const tied = this.samples.filter((sample) => planeAt(sample, sigma, -1e-9) <= limit)
      for (const { x } of tied.slice(0, 12)) incumbents.add(lowPointAt(task, x, true))
      return incumbents
    }
    const tried: number[][] = []
    const isNew = (x: number[]): boolean => !tried.some((other) => incumbents.isNear(x, other, 0.2))
    const descendFrom = (x: number[] | undefined): void => {
      if (!x || incumbents.value === -Infinity) return
      const found = lowPointFrom(task, x)
      incumbents.add(found)
      tried.push(x, found?.x ?? x)
    }
    descendFrom(this.lowest(sigma, forgiveness, ({ isFar }) => !isFar)?.x)
    for (const x of others) if (isNew(x)) descendFrom(x)
    if (!others.length && !(isConvex && incumbents.best)) {
      descendFrom(this.lowest(sigma, forgiveness, ({ x, isFar }) => !isFar && isNew(x))?.x)
    }
    // The nearest far sample that is lower leaves the most room to follow the fall.
    const least = incumbents.best ? meritOf(incumbents.best) - incumbents.tolerance : Infinity
    const lower = this.samples.filter((sample) => sample.isFar && planeAt(sample, sigma, 10 * forgiveness) < least)
    descendFrom(lower.sort((one, other) => dot(one.x, one.x) - dot(other.x, other.x))[0]?.x)
    for (const found of incumbents.found) this.learn(found, sigma)
    return incumbents
  }
}
