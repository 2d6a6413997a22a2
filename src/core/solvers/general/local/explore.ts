// A descent that is followed wherever it leads. While it presses on the limits of its region, the region's reach is
// squared. Then even −log t falls by more at each stage, while the falls of a function with a finite limit shrink.
import { difference } from '../../../linear/vectors.ts'
import type { Box, Task } from '../task.ts'
import { descend, meritOf, type Minimum, pointAt, tidied } from './descent.ts'
import { BOTTOM } from './newton.ts'
import { Region } from './region.ts'
import { simplest } from './simplest.ts'

const [FIRST_REACH, LAST_REACH] = [100, 1e100]

export interface Found extends Minimum {
  /** Feasible points that run off. `value` is then their limit, which may be −∞, and `x` is the first of them. */
  path?: number[][]
}

export interface Stage {
  point: Minimum
  reach: number
}

const fallsOf = (stages: Stage[]): number[] =>
  stages.slice(1).map(({ point }, j) => stages[j].point.value - point.value)

/** The limit of the values along the stages. */
export function runningOff(task: Task, stages: Stage[]): Found {
  const [{ point: first }, { point: last }] = [stages[0], stages[stages.length - 1]]
  const found = { ...first, path: stages.map(({ point }) => point.x) }
  const falls = fallsOf(stages)
  const rates = falls.map((fall, j) => fall / Math.log(Math.log(stages[j + 1].reach) / Math.log(stages[j].reach)))
  const [rate = 0, before = Infinity, earlier] = rates.reverse()
  const fall = falls.at(-1) ?? 0
  if (last.value <= BOTTOM || (rate >= 0.9 * before && fall > 1e-9 * task.unit)) {
    return { ...found, value: -Infinity, error: 0 }
  }
  // A power's ratio of falls is squared at each stage, and that of 1/log t stays the same.
  const ratio = rate / before
  const next = Math.min(0.9, ratio * (earlier ? Math.min(1, ratio / (before / earlier)) : ratio))
  const rest = fall > 0 && ratio > 0 ? (fall * next) / (1 - next) : 0
  const error = rest / 4 + last.error + 1e-12 * task.unit
  return { ...found, value: simplest(last.value - rest, 30 * last.error + error), error }
}

/** Where the last two points lead at the region's new reach, along a straight line or along powers of the reach. */
function predicted(region: Region, before: Stage, { point, reach }: Stage): Minimum | null {
  const exponent = Math.log(region.reach / reach) / Math.log(reach / before.reach)
  const alongPowers = point.x.map((entry, i) => {
    const ratio = Math.abs(entry / before.point.x[i])
    const growth = Math.min(ratio ** exponent, region.reach / reach)
    return ratio > 3 || ratio < 1 / 3 ? entry * growth : entry
  })
  const guesses = [alongPowers, region.moved(point.x, region.reach / reach - 1, difference(point.x, before.point.x))]
  let best = point
  for (const guess of guesses) {
    const x = region.restore(guess, null, point.multipliers)
    const next = x && pointAt(region, x, point)
    if (next && next.value > -Infinity && meritOf(next) < meritOf(best)) best = next
  }
  return best === point ? null : best
}

/** Far along the last step of a descent that came to rest only because the objective had become too flat to measure. */
function pushed(region: Region, point: Minimum): Minimum | null {
  const { x, step } = point
  const rooms = step.map((entry, i) => ((entry > 0 ? region.hi[i] : region.lo[i]) - x[i]) / entry)
  const length = Math.min(...rooms.filter((room) => room > 0))
  const far = length < 1e8 ? region.restore(region.moved(x, length, step), null, null) : null
  if (!far || !(pointAt(region, far).value <= meritOf(point) + 1e-6 * region.task.unit)) return null
  const next = descend(region, far, point.multipliers)
  return next.isPressing && next.value <= meritOf(point) ? next : null
}

/** Whether a descent that ended inside its region found a minimum there, and was not merely stopped by rounding. */
function isMinimum(region: Region, point: Minimum, before: Minimum): boolean {
  const fall = before.value - point.value
  if (point.isStationary && point.error < 1e-9 * fall) return true
  if (point.error > 1e-3 * fall) return false
  const beyond = region.restore(region.moved(point.x, 3, difference(point.x, before.x)), null, null)
  return !beyond || pointAt(region, beyond).value > meritOf(point) + 1e-3 * fall
}

/** The local minimum that a start leads to, or the path along which it runs off. Null if no feasible point is found. */
export function explore(task: Task, start: number[], box: Box = task.box): Found | null {
  const region = new Region(task, box)
  const origin = region.enter(start)
  if (!origin) return null
  let before = { point: pointAt(region, origin), reach: 1 }
  if (Number.isNaN(before.point.value) || before.point.value === Infinity) return before.point
  region.extend(FIRST_REACH)
  let point = descend(region, origin)
  const stages: Stage[] = []
  for (;;) {
    if (!point.isPressing && !point.isStationary) point = pushed(region, point) ?? point
    if (!point.isPressing) break
    const stage = { point, reach: region.reach }
    const fall = before.point.value - point.value
    stages.push(stage)
    const hasLimit = stages.length > 1 && fall <= point.error + 1e-13 * task.unit
    if (hasLimit || point.value <= BOTTOM || region.reach > LAST_REACH) return runningOff(task, stages)

    region.extend(region.reach ** 2)
    const guess = predicted(region, before, stage)
    const isSteep = guess && point.value - guess.value >= Math.max(fall, 1e3 * guess.error)
    const from = isSteep ? null : region.restore((guess ?? point).x, null, null)
    if (!isSteep && !from) return runningOff(task, stages)
    point = from ? descend(region, from, point.multipliers) : (guess as Minimum)
    before = stage
  }
  if (!stages.length || isMinimum(region, point, before.point)) return tidied(region, point)
  region.visit(point.x)
  const reach = region.remotenessOf(point.x)
  const isFurther = reach > 2 * before.reach && point.value < before.point.value
  return runningOff(task, isFurther ? [...stages, { point, reach }] : stages)
}
