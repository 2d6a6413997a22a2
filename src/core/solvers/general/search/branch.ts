// Branch and bound on boxes, lowest bound first. Once the best value is proved, a little more work looks for ties.
import { tabulate } from '../../../linear/vectors.ts'
import type { Incumbents } from './incumbents.ts'
import type { Found } from '../local/explore.ts'
import { Region } from '../local/region.ts'
import { lowPointAt } from '../local/rounding.ts'
import { startIn } from '../local/starts.ts'
import { type Box, boxOf, discreteVariablesOf, isBounded, type Task } from '../task.ts'
import { TangentProof } from '../proof/convexity.ts'
import { propagate } from '../proof/propagate.ts'
import { Relaxation } from '../proof/relaxation.ts'

interface Branch extends Box {
  bound: number
}

/** A binary heap with the lowest bound on top. */
class Queue {
  readonly items: Branch[] = []

  push(item: Branch): void {
    const { items } = this
    let at = items.length
    for (; at && item.bound < items[(at - 1) >> 1].bound; at = (at - 1) >> 1) items[at] = items[(at - 1) >> 1]
    items[at] = item
  }

  pop(): Branch {
    const { items } = this
    const [top, last] = [items[0], items.pop() as Branch]
    let at = 0
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].bound < items[child].bound) child++
      if (last.bound <= items[child].bound) break
      items[at] = items[child]
    }
    if (items.length) items[at] = last
    return top
  }
}

const MOST_MINIMISERS = 12

const isInside = (inner: Box, outer: Box): boolean =>
  outer.lo.every((lo, i) => lo <= inner.lo[i] && inner.hi[i] <= outer.hi[i])

class Search {
  readonly queue = new Queue()
  /** The least bound of the boxes that were set aside. */
  least = Infinity
  boxes = 0
  private descents = 0
  /** Round each minimiser, a box on which convexity settles the matter; null where there is none. */
  private readonly settled = new Map<Found, Branch | null>()
  private readonly relaxation: Relaxation
  private readonly region: Region
  private readonly discrete: number[]

  constructor(
    private readonly task: Task,
    private readonly root: Box,
    private readonly incumbents: Incumbents,
  ) {
    this.relaxation = new Relaxation(task)
    this.region = new Region(task, task.box)
    this.discrete = discreteVariablesOf(task)
    this.queue.push({ ...root, bound: -Infinity })
  }

  private settledAround(found: Found): Branch | null {
    const { task, root, incumbents, discrete } = this
    const proof = new TangentProof(task, found)
    const sizes = found.x.map((entry, i) => Math.min(root.hi[i] - root.lo[i], 4 * (Math.abs(entry) + task.scales[i])))
    for (let share = 1 / 4; share > 1e-4 && found.isStationary && discrete.length < task.n; share /= 4) {
      const radii = sizes.map((size, i) => (discrete.includes(i) ? 0 : share * size))
      const lo = found.x.map((entry, i) => Math.max(root.lo[i], entry - radii[i]))
      const hi = found.x.map((entry, i) => Math.min(root.hi[i], entry + radii[i]))
      const ranges = propagate(task, { lo, hi }, incumbents.value + incumbents.tolerance, 2)
      const { bound } = ranges ? proof.over(ranges, true) : { bound: -Infinity }
      if (bound >= incumbents.value - incumbents.tolerance) return { lo, hi, bound }
    }
    return null
  }

  private settledBound(box: Box): number | null {
    for (const found of this.incumbents.minimisers()) {
      const { x } = found
      if (!this.settled.has(found)) {
        // It pays only once the boxes crowd round this point.
        const isClose = x.every(
          (entry, i) => Math.abs(2 * entry - box.lo[i] - box.hi[i]) <= 2 * (box.hi[i] - box.lo[i]),
        )
        if (!isClose || this.boxes < 6) continue
        this.settled.set(found, this.settledAround(found))
      }
      const around = this.settled.get(found)
      if (around && isInside(box, around)) return around.bound
    }
    return null
  }

  /** Descends from a point of the box if it is better than the best, and now and then if no known minimum is near. */
  private look(start: number[], box: Box, isTied: boolean): void {
    const { task, incumbents, discrete, boxes, region } = this
    if (discrete.length === task.n) return incumbents.add(lowPointAt(task, start, true))
    const isNear = ({ x }: Found): boolean =>
      x.every((entry, i) => Math.abs(2 * entry - box.lo[i] - box.hi[i]) <= 1.5 * (box.hi[i] - box.lo[i]))
    // Each new minimum earns more descents, up to a point: along a curve of minimisers every descent finds one.
    const allowance =
      (isTied ? 4 : 0) +
      1.5 * Math.min(incumbents.found.length, 40) +
      (discrete.length ? boxes / 4 : Math.sqrt(boxes) / 3)
    const isDue = boxes > 32 && !(boxes & (boxes - 1))
    if (!isDue && !(this.descents < allowance && !incumbents.found.some(isNear))) {
      const isLow = (): boolean => task.tape.values[task.objective] < incumbents.value - incumbents.tolerance
      if (discrete.length || this.descents > 50 + boxes / 4 || !task.tape.evaluate(start) || !isLow()) return
      // Stepping back to the constraints costs as much as a box, so it is tried only at every fourth.
      const x = boxes % 4 ? region.visit(start) && start : region.restore(start, null, null)
      if (!x || !isLow()) return
    }
    this.descents++
    incumbents.add(lowPointAt(task, start))
  }

  /** Where to cut a variable's range. Wide ranges are cut by their logarithms. */
  private cutOf({ lo, hi }: Box, i: number): number {
    const size = this.task.scales[i]
    if (hi[i] - lo[i] < 30 * size) return lo[i] / 2 + hi[i] / 2
    if (lo[i] < 0 && hi[i] > 0) return 0
    const [near, far] = lo[i] >= 0 ? [lo[i], hi[i]] : [-hi[i], -lo[i]]
    const cut =
      far === Infinity ? 4 * (near + size) : far < 4 * near ? near / 2 + far / 2 : Math.sqrt((near + size) * far)
    return lo[i] >= 0 ? cut : -cut
  }

  /** A side of a settled box that passes well inside this one. A cut there lets a part be set aside sooner. */
  private settledFaceIn({ lo, hi }: Box, i: number): number | undefined {
    const margin = (hi[i] - lo[i]) / 8
    for (const around of this.settled.values()) {
      if (!around || this.discrete.includes(i) || !lo.every((low, k) => low < around.hi[k] && around.lo[k] < hi[k])) {
        continue
      }
      return [around.lo[i], around.hi[i]].find((face) => lo[i] + margin < face && face < hi[i] - margin)
    }
  }

  private split(box: Branch, x: number[], blame: number[] | null): void {
    const { n, scales } = this.task
    const { lo, hi, bound } = box
    const widths = tabulate(n, (i) => {
      const [size, width] = [Math.max(lo[i], -hi[i], 0) + scales[i], hi[i] - lo[i]]
      if (width === Infinity) return size < 1e12 * scales[i] ? 4 / Math.log(2 + size / scales[i]) : 0
      const isSplittable = width > 1e-15 * Math.abs(lo[i]) + 1e-30 * scales[i]
      return isSplittable ? Math.log1p(width / Math.min(size, this.root.hi[i] - this.root.lo[i])) : 0
    })
    const [widest, worst] = [Math.max(...widths), Math.max(...(blame ?? [0]))]
    const isFractional = (i: number): boolean =>
      this.discrete.includes(i) && lo[i] < x[i] && x[i] < hi[i] && Math.abs(x[i] - Math.round(x[i])) > 1e-6
    const scores = widths.map((width, i) => {
      const own = blame && worst > 1e-12 && worst < 1e90 ? blame[i] / worst + (0.05 * width) / widest : width / widest
      return width && own + (this.discrete.includes(i) ? (isFractional(i) ? 2 : 0.3) : 0)
    })
    const i = scores.indexOf(Math.max(...scores))
    if (!(widest > 0)) {
      // A single point of a discrete set has been tried as it is.
      if (this.discrete.length < n || !isBounded(box)) this.least = Math.min(this.least, bound)
      return
    }
    const cut = blame && isFractional(i) ? x[i] : (this.settledFaceIn(box, i) ?? this.cutOf(box, i))
    const [left, right] = this.task.integers.includes(i) ? [Math.floor(cut), Math.floor(cut) + 1] : [cut, cut]
    this.queue.push({ lo, hi: hi.with(i, left), bound })
    this.queue.push({ lo: lo.with(i, right), hi, bound })
  }

  examine(branch: Branch): void {
    const { task, incumbents } = this
    const { objective } = task
    this.boxes++
    const cutoff = incumbents.value + incumbents.tolerance
    const ranges = propagate(task, branch, cutoff, 3)
    if (!ranges) return
    let box: Box = boxOf(task, ranges)
    let bound = Math.max(branch.bound, ranges.lo[objective])
    const settled = this.settledBound(box)
    const relaxed =
      settled === null && isBounded(box) ? this.relaxation.bound(ranges, cutoff, incumbents.best?.slopes) : null
    bound = Math.max(bound, settled ?? relaxed?.bound ?? -Infinity)
    if (bound > cutoff || bound === Infinity) return
    const before = box
    box = relaxed?.box ?? box
    const isTied = bound >= incumbents.value - incumbents.tolerance
    const isKnown = ({ x }: Found): boolean => incumbents.isNear(x, box.lo, 1e-3) && incumbents.isNear(x, box.hi, 1e-3)
    if (settled !== null || (isTied && !this.discrete.length && incumbents.minimisers().some(isKnown))) {
      this.least = Math.min(this.least, bound)
      return
    }
    const x = relaxed?.x ?? startIn(task, box, 0)
    this.look(x, box, isTied)
    const hasShrunk = box.lo.some((lo, i) => box.hi[i] - lo < (before.hi[i] - before.lo[i]) / 4)
    const isWide = box.lo.some((lo, i) => box.hi[i] - lo > 1e-9 * (Math.abs(lo) + task.scales[i]))
    if (hasShrunk && isWide) this.queue.push({ ...box, bound })
    else this.split({ ...box, bound }, x, relaxed?.blame ?? null)
  }
}

/** A lower bound on the objective over the feasible points of the box. It adds what it finds to the incumbents. */
export function* branchAndBound(
  task: Task,
  root: Box,
  incumbents: Incumbents,
  budget: number,
  tieBudget: number,
): Generator<void, number> {
  const search = new Search(task, root, incumbents)
  const { items } = search.queue
  while (items.length && search.boxes < budget && incumbents.value > -Infinity) {
    const { value, tolerance } = incumbents
    if (items[0].bound > value + tolerance) break
    if (
      items[0].bound >= value - tolerance &&
      (tieBudget-- <= 0 || incumbents.minimisers().length >= MOST_MINIMISERS)
    ) {
      break
    }
    search.examine(search.queue.pop())
    if (search.boxes % 32 === 0) yield
  }
  return Math.min(search.least, items[0]?.bound ?? Infinity, incumbents.value)
}
