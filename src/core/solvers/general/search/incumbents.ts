// The different low points that a search has found, and the best of them.
import { meritOf } from '../local/descent.ts'
import type { Found } from '../local/explore.ts'
import type { Task } from '../task.ts'

export class Incumbents {
  readonly found: Found[] = []
  best: Found | null = null
  /** Whether the objective overflowed at some feasible point. */
  hasOverflowed = false

  /** No value is below `bound`, which is proved. */
  constructor(
    private readonly task: Task,
    private readonly bound = -Infinity,
  ) {}

  /** Values that differ by less than this are tied, and a bound this close to the best value proves it. */
  toleranceAt({ value, error }: Found): number {
    const { nodes, objective, unit } = this.task
    const size = Math.min(Math.abs(value), Math.abs(value - nodes[objective].constant))
    return Number.isFinite(value)
      ? 1e-8 * size + 1e-11 * unit + Math.min(30 * error, 1e-6 * (size + unit) + 1e-13 * Math.abs(value))
      : 0
  }

  get value(): number {
    return this.best?.value ?? Infinity
  }

  get tolerance(): number {
    return this.best ? this.toleranceAt(this.best) : 0
  }

  isNear(x: number[], y: number[], share: number): boolean {
    return x.every((entry, i) => Math.abs(entry - y[i]) <= share * (Math.abs(entry) + this.task.scales[i]))
  }

  /** Far from the origin, rounding can make a slope look level. */
  private isRemote({ x, path }: Found): boolean {
    return !path && x.some((entry, i) => Math.abs(entry) > 1e4 * this.task.scales[i])
  }

  /** Among tied values a minimum comes before a limit, and a limit before a point where a descent may merely have stopped. */
  private isBetter(one: Found, other: Found): boolean {
    const rankOf = (found: Found): number => (found.path ? 1 : this.isRemote(found) ? 3 : found.isStationary ? 0 : 2)
    const [lead, precedence] = [meritOf(other) - meritOf(one), rankOf(other) - rankOf(one)]
    const doubt = this.isRemote(one) || this.isRemote(other) ? 2 * (one.error + other.error) : 0
    const isTied = Math.abs(lead) <= doubt + Math.min(this.toleranceAt(one), this.toleranceAt(other))
    return isTied && precedence ? precedence > 0 : lead > (isTied ? Math.min(one.error, other.error) : 0)
  }

  /** A path that seemed to fall without limit may have been seen only on its way to a finite limit. */
  private aboveBound(found: Found): Found {
    const { tape, objective } = this.task
    if (!found.path || found.value >= this.bound) return found
    tape.evaluate(found.path[found.path.length - 1])
    return { ...found, value: found.value > -Infinity ? this.bound : tape.values[objective] }
  }

  add(given: Found | null): void {
    const next = given && this.aboveBound(given)
    if (next && !(next.value < Infinity)) this.hasOverflowed = true
    if (!next || !(meritOf(next) < Infinity) || (next.isDoubtful && this.best && !this.best.isDoubtful)) return
    const share = this.task.integers.length ? 1e-9 : 1e-5
    const twin = this.found.findIndex(
      (other) =>
        !next.path === !other.path &&
        this.isNear(next.x, other.x, next.isStationary && other.isStationary ? share : 100 * share),
    )
    if (twin >= 0 && !this.isBetter(next, this.found[twin])) return
    const replaced = twin >= 0 ? this.found.splice(twin, 1)[0] : null
    this.found.push(next)
    if (!this.best || this.best === replaced || this.isBetter(next, this.best)) this.best = next
  }

  /** The points whose value ties with the best, which comes first. There are none if that is only a limit. */
  minimisers(): Found[] {
    const { best, tolerance } = this
    if (!best || best.path) return []
    return [best, ...this.found.filter((one) => one !== best && !one.path && meritOf(one) <= best.value + tolerance)]
  }
}
