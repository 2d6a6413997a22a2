// Sequential quadratic programming through feasible points: a Newton step on the Lagrangian, then back to the constraints.
import { factorise } from '../../../linear/cholesky.ts'
import type { Step } from '../../../linear/quadraticStep.ts'
import { difference, dot, norm, tabulate, zeros } from '../../../linear/vectors.ts'
import { ROUNDING } from '../model/tape.ts'
import { definiteFactor } from './definite.ts'
import type { Region } from './region.ts'

/** Below this, an objective is about to overflow. */
export const BOTTOM = -1e200

export interface Point {
  x: number[]
  value: number
  /** How far rounding in the objective and in the constraints could have lowered the value. */
  error: number
  /** One for each of the region's halfspaces. */
  multipliers: number[]
  /** Whether the KKT conditions hold there. */
  isStationary: boolean
  /** Whether it would go lower if the region had more reach. */
  isPressing: boolean
  /** Whether the Lagrangian's Hessian is positive definite there. */
  isStrict: boolean
  /** The last Newton step. */
  step: number[]
}

/** At the point where the tape is. */
export function errorOf({ task }: Region, multipliers: number[], forgiveness = task.forgiveness): number {
  const { rows, tape, objective } = task
  let error = forgiveness * tape.sizes[objective]
  for (let r = 0; r < rows.length; r++) {
    if (multipliers[r]) error += ROUNDING * Math.abs(multipliers[r]) * tape.sizes[rows[r].node]
  }
  return error
}

class Newton {
  x: number[]
  multipliers: number[]
  /** The size of a unit move in each variable, by the curvature along it. */
  private readonly metric: number[]
  private readonly hessian: number[]
  private readonly roots: number[]
  /** A step along which nothing curves is about 1/damping times the size of x. */
  private damping: number

  constructor(
    private readonly region: Region,
    start: number[],
    guess: number[] | null,
  ) {
    const { n, rows, objective } = region.task
    this.x = start
    this.multipliers = guess ?? zeros(region.halfspaces.length)
    this.damping = guess ? 0.01 : 0.3
    this.metric = zeros(n)
    this.hessian = zeros(n * n)
    this.roots = [objective, ...rows.map(({ node }) => node)]
  }

  private sizeOf(i: number): number {
    return Math.abs(this.x[i]) + this.region.task.scales[i]
  }

  /** The Cholesky factor of the Lagrangian's Hessian, damped and made positive definite. */
  private factor(): number[] | null {
    const { region, hessian, metric, damping, multipliers } = this
    const { n, tape, objective } = region.task
    const weights = tabulate(this.roots.length, (j) => (j ? multipliers[j - 1] * region.halfspaces[j - 1].sign : 1))
    tape.hessian(this.roots, weights, hessian)
    const pulls = tabulate(n, (i) => Math.abs(tape.gradients[objective][i]) * this.sizeOf(i))
    const greatest = Math.max(...pulls) || 1e-12 * tape.sizes[objective] || 1e-100
    const matrix = hessian.slice()
    for (let i = 0; i < n; i++) {
      // Each variable is damped by its own slope, so that one whose slope is tiny can still move far.
      const isUnused = !(tape.slopeSizes[i] && tape.gradients[i][i]) && !hessian[i * n + i]
      const least = isUnused ? greatest : damping ** 2 * Math.min(greatest, 1e3 * tape.sizes[objective] || Infinity)
      const extra = (damping * (pulls[i] + least)) / this.sizeOf(i) ** 2
      matrix[i * n + i] += extra
      metric[i] = 1 / Math.sqrt(Math.abs(hessian[i * n + i]) + extra)
    }
    const active = region.halfspaces.filter((one, r) => multipliers[r] || one.isEquation).map(({ normal }) => normal)
    const sizes = tabulate(n, (i) => this.sizeOf(i))
    return definiteFactor(matrix, metric, sizes, active)
  }

  /** The tape must be at x. */
  step(): Step | null {
    const { task } = this.region
    const factor = this.factor()
    const step = factor && this.region.step(factor, task.tape.gradients[task.objective], this.multipliers)
    if (!step || !step.d.every(Number.isFinite) || !step.multipliers.every(Number.isFinite)) return null
    this.multipliers = step.multipliers
    return step
  }

  /** What is left of the KKT conditions, as a share of their terms. A variable that has all but reached 0 is let off. */
  residualOf(d: number[]): number {
    const { region, x, multipliers, hessian } = this
    const { n, tape, objective, scales } = region.task
    const counts = (i: number): boolean => Math.abs(x[i]) + Math.abs(d[i]) > (1e-13 * scales[i]) / region.reach
    const rest = tape.gradients[objective].slice()
    let slack = 0
    region.halfspaces.forEach(({ normal, sign, offset }, r) => {
      if (!multipliers[r]) return
      if (normal.some((entry, i) => entry && counts(i))) slack += Math.abs(multipliers[r] * offset)
      for (let i = 0; i < n; i++) rest[i] += multipliers[r] * sign * normal[i]
    })
    let worst = slack && (ROUNDING * slack) / errorOf(region, multipliers, ROUNDING)
    for (let i = 0; i < n; i++) {
      let size = tape.slopeSizes[i] || Math.abs(rest[i])
      for (let j = 0; j < n; j++) size += Math.abs(hessian[i * n + j] * x[j])
      if (rest[i] && counts(i)) worst = Math.max(worst, Math.abs(rest[i]) / size)
    }
    return worst
  }

  isStrict(): boolean {
    const { n, tape } = this.region.task
    const lowered = this.hessian.slice()
    for (let i = 0; i < n; i++) {
      lowered[i * n + i] -= 1e-6 / this.metric[i] ** 2 + (1e-9 * tape.slopeSizes[i]) / this.sizeOf(i)
    }
    return factorise(lowered, n)
  }

  isPressing(): boolean {
    const { region, multipliers } = this
    const { slopeSizes } = region.task.tape
    return region.halfspaces.some(
      ({ normal }, r) =>
        multipliers[r] > 0 &&
        region.isAtLimit(r) &&
        normal.some((entry, i) => Math.abs(multipliers[r] * entry) > 1e-13 * slopeSizes[i]),
    )
  }

  /** How many times the step fits before it meets a constraint. */
  private roomFor(d: number[]): number {
    const stride = Math.max(...d.map((entry, i) => Math.abs(entry) / this.sizeOf(i)))
    let room = 1e6
    for (const { normal, sign, offset } of this.region.halfspaces) {
      const rate = sign * dot(normal, d)
      if (!(rate > 0 && -offset < room * rate)) continue
      if (rate > 1e-9 * stride * normal.reduce((sum, entry, i) => sum + Math.abs(entry) * this.sizeOf(i), 0)) {
        room = -offset / rate
      }
    }
    return room
  }

  /** Moves x along the step, and leaves the tape there. Returns the gain in units of rounding, or −1 if there is none. */
  advance(d: number[]): number {
    const { region, x, multipliers, metric } = this
    const { tape, objective, rows } = region.task
    const meritNow = (): number => tape.values[objective] + errorOf(region, multipliers)
    const [merit, noise] = [meritNow(), errorOf(region, multipliers, ROUNDING)]
    const [promise, room] = [-dot(tape.gradients[objective], d), this.roomFor(d)]
    const held = rows.map(({ relation, isEdge }, r) => (relation === '<' || isEdge ? 0 : multipliers[r]))
    const touching = held.map((entry, r) =>
      Math.abs(tape.values[rows[r].node]) <= 1e-9 * tape.sizes[rows[r].node] ? entry : 0,
    )
    let [best, least, length, undone] = [x, merit, 1, 0]
    const improves = (trial: number, slack: number): boolean => {
      const y = region.restore(region.moved(x, trial, d), metric, trial < 1 ? touching : held)
      const next = y ? meritNow() : NaN
      // Where a constraint's gradient vanishes, the step leaves the feasible set and is simply undone.
      if (y && dot(difference(y, x), d) < 1e-4 * trial * dot(d, d)) undone++
      if (!y || !(next < least + slack && next > -Infinity)) return false
      ;[best, least, length] = [y, next, trial]
      return true
    }

    let isThere = improves(1, promise <= 4 * noise ? noise + Number.MIN_VALUE : 0)
    if (isThere) {
      // An objective that is straighter than its model, as exp and log are, is followed further.
      while (isThere && merit - least > Math.max(0.55 * promise, noise) && length < room / 1.01 && least > BOTTOM) {
        isThere = improves(Math.min(room, length * (length < 4 ? 2 : 4)), 0)
      }
      this.damping = Math.max(1e-8, this.damping / (this.damping < 0.02 ? 100 : 10))
    } else {
      for (
        let trial = 0.3;
        !isThere && undone < 3 && trial > 1e-14 && trial * promise > noise / 4;
        trial *= trial > 0.02 ? 0.3 : 0.1
      ) {
        isThere = improves(trial, 0)
      }
      this.damping = Math.min(10, this.damping / length)
    }
    if (!isThere) region.visit(best)
    this.x = best
    return best === x ? -1 : Math.max(0, (merit - least) / noise || 0)
  }
}

/** A local minimum of the region, from a feasible start at which the tape is. It leaves the tape at the answer. */
export function newtonFrom(region: Region, start: number[], guess: number[] | null, rounds = 100): Point {
  const { n, tape, objective, forgiveness } = region.task
  const newton = new Newton(region, start, guess)
  let [step, isStationary, stalls, lastResidual] = [zeros(n), false, 0, Infinity]
  for (let round = 0; tape.values[objective] > BOTTOM; round++) {
    region.linearise(newton.x)
    const d = newton.step()?.d
    if (!d) break
    const residual = newton.residualOf(d)
    const isShrinking = norm(d) < 0.9 * norm(step)
    isStationary = residual <= ROUNDING || (residual <= Math.max(forgiveness, 1e-13) && residual > lastResidual / 4)
    ;[step, lastResidual] = [d, residual]
    if (isStationary || stalls > 3 || round === rounds) break
    const gain = newton.advance(d)
    if (gain < 0) {
      isStationary = residual < 1e-9
      // The first step knows nothing of the constraints' curvature, so it has a second chance.
      if (round) break
    }
    stalls = gain > 1 ? 0 : stalls + Number(!isShrinking)
  }
  const { x, multipliers } = newton
  const value = tape.values[objective]
  const isPressing = value <= BOTTOM || newton.isPressing()
  const error = errorOf(region, multipliers)
  return { x, value, error, multipliers, isStationary, isPressing, isStrict: newton.isStrict(), step }
}
