// A descent that is followed wherever it leads. While it presses on the limits of its region, the region's reach is
// squared. Then even −log t falls by more at each stage, while the falls of a function with a finite limit shrink.
import { clamp, difference, distance } from '../../../linear/vectors.ts'
import type { Box, Task } from '../task.ts'
import { descend, meritOf, type Minimum, pointAt, tidied } from './descent.ts'
import { BOTTOM } from './newton.ts'
import { Region } from './region.ts'
import { simplest } from './simplest.ts'

const [FIRST_REACH, LAST_REACH] = [100, 1e100]

export interface Found extends Minimum {
  /** Feasible points that run off. `value` is then their limit, which may be −∞, and `x` is the first of them. */
  path?: number[][]
  /** Whether it is so far out that it may be feasible only by rounding. */
  isDoubtful?: boolean
}

export interface Stage {
  point: Minimum
  reach: number
}

const fallsOf = (stages: Stage[]): number[] =>
  stages.slice(1).map(({ point }, j) => stages[j].point.value - point.value)

/** The limit of the values along the stages. */
export function runningOff(task: Task, all: Stage[]): Found {
  const found = { ...all[0].point, path: all.map(({ point }) => point.x) }
  if (all[all.length - 1].point.value <= BOTTOM) return { ...found, value: -Infinity, error: 0 }
  // A fall that rounding could explain shows nothing.
  const end = fallsOf(all).findIndex((fall, j) => !(fall > all[j + 1].point.error))
  const stages = end < 0 ? all : all.slice(0, end + 1)
  const [last, falls] = [stages[stages.length - 1].point, fallsOf(stages)]
  const rates = falls.map(
    (fall, j) => fall / Math.log(Math.log(stages[j + 1].reach) / Math.log(Math.max(2, stages[j].reach))),
  )
  const [rate = 0, before = Infinity, earlier] = rates.reverse()
  const fall = falls.at(-1) ?? 0
  // The last stage is often cut short by rounding, and then the one before it decides.
  const isSteady = rate >= 0.9 * before || (before >= 2 * earlier && rate >= 0.01 * before)
  if (isSteady && fall > 1e-9 * task.unit) {
    return { ...found, value: -Infinity, error: 0 }
  }
  // A power's ratio of falls is squared at each stage, and that of 1/log t stays the same.
  const ratio = rate / before
  const next = Math.min(0.9, ratio * (earlier ? Math.min(1, ratio / (before / earlier)) : ratio))
  const rest = fall > 0 && ratio > 0 ? (fall * next) / (1 - next) : 0
  const noise = last.error + 1e-12 * task.unit
  return {
    ...found,
    value: simplest(last.value - rest, rest / 4 + 3 * noise + 1e-12 * Math.abs(last.value)),
    error: 1.25 * rest + noise,
  }
}

/** Where the last two points lead at the region's new reach, along a straight line or along powers of the reach. */
function predicted(region: Region, before: Stage, { point, reach }: Stage): Minimum | null {
  const alongPowers = point.x.map((entry, i) => {
    const power = Math.log(Math.abs(entry / before.point.x[i])) / Math.log(reach / before.reach) || 0
    // The first point is not on the path, so it gives the power only roughly.
    const plain = before.reach === 1 || Math.abs(power) < 0.1 ? Math.round(2 * power) / 2 : power
    return entry * (region.reach / reach) ** clamp(plain, -8, 1)
  })
  const guesses = [alongPowers, region.moved(point.x, region.reach / reach - 1, difference(point.x, before.point.x))]
  let best: Minimum | null = null
  for (const guess of guesses) {
    const x = region.restore(guess, null, point.multipliers)
    const next = x && pointAt(region, x, point)
    if (next && next.value > -Infinity && meritOf(next) < (best ? meritOf(best) : Infinity)) best = next
  }
  return best
}

function descendFrom(region: Region, start: number[]): Minimum | null {
  const x = region.restore(start, null, null)
  return x && descend(region, x)
}

/** Far along the last step of a descent that came to rest only because the objective had become too flat to measure. */
function pushed(region: Region, point: Minimum): Minimum | null {
  const { x, step } = point
  const rooms = step.map((entry, i) => ((entry > 0 ? region.hi[i] : region.lo[i]) - x[i]) / entry)
  const length = Math.min(...rooms.filter((room) => room > 0))
  const far = length < 1e8 ? region.restore(region.moved(x, length, step), null, null) : null
  if (!far || !(pointAt(region, far).value <= meritOf(point) + 1e-6 * region.task.unit)) return null
  const next = descend(region, far)
  return next.isPressing && meritOf(next) <= meritOf(point) + point.error + 1e-14 * region.task.unit ? next : null
}

/**
 * A descent that ends inside its region, after some stages, may have been stopped by rounding or by a narrow valley.
 * This gives a point that shows so, or null if it is a true minimum.
 */
function onward(region: Region, point: Minimum, before: Minimum): Minimum | null {
  const fall = before.value - point.value
  if (point.error > 1e-3 * fall || region.isBlurred() || (!point.isStationary && region.reach > 1e16)) return point
  if (point.isStationary && point.isStrict && point.error < 1e-9 * fall) return null
  const next = descendFrom(region, region.moved(point.x, 3, difference(point.x, before.x)))
  if (!next || distance(next.x, point.x) < distance(point.x, before.x) / 2) return null
  return meritOf(next) < point.value ? next : next.value < meritOf(point) && point.error > 1e-9 * fall ? point : null
}

/** A descent that was stopped by the range of doubles is judged by points on the way there. */
function beforeSaturation(region: Region, origin: number[], end: Minimum): Found {
  const stages = [1 / 16, 1 / 4, 1].flatMap((share, j) => {
    const x = region.restore(region.moved(origin, share, difference(end.x, origin)), null, null)
    return x ? { point: pointAt(region, x, end), reach: FIRST_REACH ** (2 ** j) } : []
  })
  const found = stages.length === 3 ? runningOff(region.task, stages) : end
  return found.value === -Infinity ? found : end
}

function finished(region: Region, point: Minimum): Found {
  region.visit(point.x)
  return region.isBlurred(1e-9) ? { ...point, isDoubtful: true } : tidied(region, point)
}

/** The local minimum that a start leads to, or the path along which it runs off. Null if no feasible point is found. */
export function explore(task: Task, start: number[], box: Box = task.box): Found | null {
  const region = new Region(task, box)
  const origin = region.enter(start)
  if (!origin) return null
  const first = { point: pointAt(region, origin), reach: 1 }
  if (!(first.point.value < Infinity)) return first.point
  region.extend(FIRST_REACH)
  const stages: Stage[] = []
  for (let point = descend(region, origin); ;) {
    if (!point.isPressing && !point.isStationary) point = pushed(region, point) ?? point
    region.visit(point.x)
    const stage = { point, reach: Math.min(region.reach, region.remotenessOf(point.x)) }
    const before = stages.at(-1) ?? first
    const fall = before.point.value - point.value
    const isFurther = stage.reach > 2 * before.reach && fall > -point.error
    const isOverflowing = point.value <= BOTTOM || (point.value < -1e100 && !point.isStationary && !point.isPressing)
    if (isOverflowing) return { ...runningOff(task, [...stages, stage]), value: -Infinity, error: 0 }
    const isCrawling = !point.isStationary && isFurther && point.error < 1e-3 * fall
    if (!point.isPressing && !(stages.length && (isCrawling || stage.reach > 0.99 * region.reach))) {
      if (task.tape.isSaturated() && !point.isStationary) return beforeSaturation(region, origin, point)
      const passed = isFurther ? stages : stages.slice(0, -1)
      const next = stages.length ? onward(region, point, (passed.at(-1) ?? first).point) : null
      if (!next) return finished(region, point)
      if (!(next.value < before.point.value)) return runningOff(task, stages)
      region.visit(next.x)
      return runningOff(task, [...passed, { point: next, reach: region.remotenessOf(next.x) }])
    }
    if (stages.length && !isFurther) return runningOff(task, stages)
    stages.push(stage)
    const hasLimit = stages.length > 1 && fall <= point.error + 1e-13 * task.unit
    if (hasLimit || region.reach > LAST_REACH || stages.length > 8) return runningOff(task, stages)

    region.extend(Math.max(stage.reach, FIRST_REACH) ** 2)
    const guess = predicted(region, before, stage)
    const isSteep = guess && point.value - guess.value >= Math.max(fall, 1e3 * guess.error)
    const next = isSteep ? guess : guess && descendFrom(region, guess.x)
    const other = next && meritOf(next) <= meritOf(point) + point.error ? next : descendFrom(region, point.x)
    if (!other) return runningOff(task, stages)
    point = other
  }
}
