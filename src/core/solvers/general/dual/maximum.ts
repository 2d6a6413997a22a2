// The greatest value of d, by cutting planes. A linear program finds the highest point under the cloud's planes, and the
// Lagrangian is minimised there for a new plane. The multipliers are held in a box, which grows while that helps.

import { along, difference, tabulate, zeros } from '../../../linear/vectors.ts'
import type { Incumbents } from '../search/incumbents.ts'
import { simplest } from '../local/simplest.ts'
import { type Effort, minimise, type Outcome } from '../search/minimise.ts'
import { lagrangianTask } from '../task.ts'
import { type Cloud, planeAt } from './cloud.ts'
import { FORGIVENESS, Master } from './master.ts'

export interface Ascent {
  /** Multipliers to try first. */
  guesses: number[][]
  /** A value that d cannot exceed, such as that of a feasible point. */
  upperBound: number
  /** Those that are given. The others are null. */
  held?: (number | null)[]
  /** It stops at the first value above this. */
  enough?: number
  /** For the check of the best multipliers. With null they are not checked, and the answer is rough. */
  effort: Effort | null
}

export interface DualMaximum {
  value: number
  /** Null if none attain the value. */
  multipliers: number[] | null
  /** Proved: d is at least this at the best multipliers that were found. */
  bound: number
  /** Whether d is proved to reach the value, and points of the kept set show that it cannot pass it. */
  isProved: boolean
  /** The least Lagrangian's minimisers there. */
  points: number[][]
  tolerance: number
}

class CuttingPlanes {
  best: { sigma: number[]; value: number; points: number[][]; outcome?: Outcome } | null = null
  /** A likely size for each multiplier. */
  readonly scales: number[]
  private readonly master: Master

  constructor(
    private readonly cloud: Cloud,
    private readonly ascent: Ascent,
  ) {
    this.master = new Master(cloud, ascent.upperBound, ascent.held)
    this.scales = this.master.scales
  }

  toleranceAt(value: number): number {
    const { unit, nodes, objective } = this.cloud.task
    const size = Math.min(Math.abs(value), Math.abs(value - nodes[objective].constant))
    return (this.ascent.effort ? 1e-8 : 1e-4) * (size + 0.1 * unit) + 1e-13 * Math.abs(value)
  }

  private record(sigma: number[], incumbents: Incumbents): NonNullable<CuttingPlanes['best']> {
    return { sigma, value: incumbents.value, points: incumbents.minimisers().map(({ x }) => x) }
  }

  /** Estimates d, from above, and keeps the best estimate. */
  probe(sigma: number[], starts: number[][] = [], slack = 0): number {
    const found = this.record(sigma, this.cloud.search(sigma, FORGIVENESS, starts))
    const { best } = this
    // A point that was found since may show that the best estimate was too high.
    const lowest = best && this.cloud.lowest(best.sigma, 10 * FORGIVENESS)
    if (best && lowest) best.value = Math.min(best.value, planeAt(lowest, best.sigma, 10 * FORGIVENESS))
    if (Number.isFinite(found.value) && (!best || found.value > best.value - slack)) this.best = found
    return found.value
  }

  /** Minimises the Lagrangian globally at the best multipliers. Returns whether the estimate stands. */
  *check(starts: number[][] = []): Generator<void, boolean> {
    const { best, cloud } = this
    const { effort } = this.ascent
    if (!best || !effort || best.outcome) return true
    const outcome = yield* minimise(lagrangianTask(cloud.task, best.sigma), effort, [...starts, ...best.points])
    const { incumbents } = outcome
    for (const found of incumbents.found) cloud.learn(found, best.sigma)
    const stands = incumbents.value >= best.value - 3 * this.toleranceAt(best.value)
    this.best = Number.isFinite(incumbents.value) ? { ...this.record(best.sigma, incumbents), outcome } : null
    return stands
  }

  /** Takes simple numbers for the best multipliers, if they are as good. */
  tidy(noise: number): void {
    const { best, scales, ascent } = this
    for (const share of best && !best.outcome ? [1e-3, 1e-6, 1e-10] : []) {
      const { sigma, value, points } = best as NonNullable<typeof best>
      const simple = sigma.map(
        (entry, i) => ascent.held?.[i] ?? simplest(entry, share * (Math.abs(entry) + 0.01 * scales[i])),
      )
      if (simple.every((entry, i) => entry === sigma[i])) return
      this.probe(simple, points, this.toleranceAt(value) / 10 + 10 * noise)
      if (this.best !== best) return
    }
  }

  /** Where the domain of d has no interior, the highest point stays just outside it. A simpler point may be inside. */
  private probeBeside(sigma: number[], starts: number[][]): void {
    const { scales, ascent } = this
    const largest = Math.max(0.01, ...sigma.map((entry, i) => Math.abs(entry) / scales[i]))
    const sparse = sigma.map(
      (entry, i) => ascent.held?.[i] ?? (Math.abs(entry) < 1e-4 * largest * scales[i] ? 0 : entry),
    )
    const simple = sparse.map((entry, i) => ascent.held?.[i] ?? simplest(entry, 1e-4 * Math.abs(entry)))
    if (sparse.some((entry, i) => entry !== sigma[i])) this.probe(sparse, starts)
    if (simple.some((entry, i) => entry !== sparse[i])) this.probe(simple, starts)
  }

  /** The best d with the multipliers within a radius. `gain` is what a radius twice as large could add. */
  *climb(
    radius: number,
    rounds: { left: number },
  ): Generator<void, { upper: number; gain: number; isFinal?: boolean }> {
    const { enough = Infinity, effort } = this.ascent
    for (let last: number[] = []; ; yield) {
      const top = this.master.highest(radius)
      if (!top) this.best = null
      if (!top) return { upper: -Infinity, gain: Infinity }
      const tolerance = this.toleranceAt(top.value)
      const isStuck = top.sigma.every((entry, i) => entry === last[i])
      const isMet = (times = 1): boolean =>
        !!this.best && this.best.value > Math.min(enough, top.value - times * (tolerance + 2 * top.noise))
      if (isStuck && !isMet()) this.probeBeside(top.sigma, top.mixture)
      if (isMet() || isStuck || rounds.left-- < 0) {
        const isEnough = !!this.best && this.best.value > enough
        if (top.gain > tolerance + 30 * top.noise && !isEnough) return { upper: top.value, gain: top.gain }
        // Tidying may show that an estimate which met the top was too high, and then the climb goes on.
        const isHopeless = isStuck && !isMet()
        if (effort) this.tidy(top.noise)
        const stands = (yield* this.check(top.mixture)) && (isHopeless || isEnough || isMet(10))
        if (stands || (rounds.left -= this.best ? 15 : 40) < 0) {
          return { upper: top.value, gain: top.gain, isFinal: true }
        }
        last = []
        continue
      }
      last = top.sigma
      // The highest point often lies just outside the domain of d, and then one nearer to the best is tried too.
      if (this.probe(top.sigma, top.mixture) > -Infinity) continue
      if (top.sigma.some((entry, i) => entry && Math.abs(entry) < 1e-9 * this.scales[i])) {
        this.probeBeside(top.sigma, top.mixture)
      } else if (this.best) {
        this.probe(along(this.best.sigma, 0.8, difference(top.sigma, this.best.sigma)), top.mixture)
      }
    }
  }
}

/** The limit of three values whose differences shrink geometrically. */
function limitOf(values: number[]): number {
  const [first, second, third] = values.slice(-3)
  const ratio = (third - second) / (second - first)
  return ratio > 0 && ratio < 0.9 ? third + ((third - second) * ratio) / (1 - ratio) : ratio >= 0.9 ? Infinity : NaN
}

export function* maximiseDual(cloud: Cloud, ascent: Ascent): Generator<void, DualMaximum> {
  const { m, rows } = cloud.task
  const { upperBound, held, guesses, effort } = ascent
  const none = { multipliers: null, bound: -Infinity, isProved: false, points: [], tolerance: 0 }
  if (!cloud.samples.length) return { ...none, value: cloud.box ? -Infinity : Infinity, isProved: !cloud.box }
  const planes = new CuttingPlanes(cloud, ascent)
  const answer = (upper: number, limit?: number): DualMaximum => {
    if (!planes.best) return { ...none, value: -Infinity }
    const { sigma, value, points, outcome } = planes.best
    const [bound, tolerance] = [outcome?.bound ?? -Infinity, 10 * planes.toleranceAt(value)]
    if (limit !== undefined) return { ...none, value: limit, bound, tolerance }
    const isProved = !!outcome && outcome.proof !== 'none' && upper - value <= tolerance
    return { value, multipliers: sigma, bound, isProved, points, tolerance }
  }

  const meetsUpperBound = (): boolean =>
    !!planes.best && planes.best.value >= upperBound - planes.toleranceAt(planes.best.value)
  for (const guess of [...guesses, zeros(m)]) {
    planes.probe(guess.map((entry, i) => held?.[i] ?? (rows[i].relation === '=' ? entry : Math.max(0, entry))))
    if (meetsUpperBound() && (yield* planes.check()) && meetsUpperBound()) return answer(upperBound)
  }
  const rounds = { left: effort ? 150 + 40 * m : 12 + 6 * m }
  // The best value in each box. If they keep rising, the supremum is their limit, and no multipliers attain it.
  const levels: number[] = []
  const known = planes.best
    ? planes.best.sigma.map((entry, i) => ((held?.[i] ?? null) === null ? Math.abs(entry) / planes.scales[i] : 0))
    : []
  for (let radius = Math.max(8, 2 * Math.max(0, ...known)); radius < 1e10 && rounds.left > 0; radius *= 16) {
    const { upper, gain, isFinal } = yield* planes.climb(radius, rounds)
    if (isFinal && !planes.best) break
    if (isFinal && (levels.length < 2 || gain <= planes.toleranceAt(upper))) return answer(upper)
    if (!planes.best) continue
    levels.push(planes.best.value)
    const [limit, tolerance] = [limitOf(levels), 100 * planes.toleranceAt(planes.best.value)]
    if (limit === Infinity && upperBound === Infinity && levels.length > 3) return answer(limit, limit)
    // A limit is known no better than to a share of the way that was extrapolated.
    if (Math.abs(limit - upperBound) <= tolerance + 1e-4 * (upperBound - planes.best.value) && upperBound < Infinity) {
      return answer(upper, upperBound)
    }
    if (isFinal && !Number.isFinite(limit)) return answer(upper)
    if (isFinal || Math.abs(limit - limitOf(levels.slice(0, -1))) <= tolerance) {
      return answer(upper, Math.min(upperBound, simplest(limit, tolerance)))
    }
  }
  // A fall that begins beyond the range of doubles gives no plane, and can hide a bound at 0.
  if (!planes.best) planes.probe(tabulate(m, (i) => held?.[i] ?? 0))
  yield* planes.check()
  const limit = limitOf(levels)
  return answer(Infinity, limit <= upperBound ? limit : undefined)
}
