// Low points of a task with discrete variables: descend as if they were continuous, round them, and try the neighbours.
import { distance, norm } from '../../../linear/vectors.ts'
import { isAllowed } from '../model/graph.ts'
import { discreteVariablesOf, type Task } from '../task.ts'
import { meritOf, pointAt } from './descent.ts'
import { explore, type Found, runningOff } from './explore.ts'
import { BOTTOM } from './newton.ts'
import { Region } from './region.ts'

/** x with each discrete variable at the nearest value that it may take. */
export function rounded({ integers, tables }: Task, x: number[]): number[] {
  const y = x.slice()
  for (const i of integers) y[i] = Math.round(y[i]) + 0
  for (const { variables, points } of tables) {
    const own = variables.map((i) => x[i])
    const nearest = points.reduce((one, other) => (distance(other, own) < distance(one, own) ? other : one))
    variables.forEach((i, j) => (y[i] = nearest[j]))
  }
  return y
}

/** The low point near x with the discrete variables rounded and held. */
export function lowPointAt(task: Task, x: number[], mayBeFar = false): Found | null {
  const [y, discrete] = [rounded(task, x), discreteVariablesOf(task)]
  if (!isAllowed(task, y)) return null
  if (discrete.length === task.n) {
    const region = new Region(task, task.box)
    if (!region.visit(y) || (!mayBeFar && region.isBlurred())) return null
    const point = { ...pointAt(region, y), isStationary: true }
    return point.value <= BOTTOM ? runningOff(task, [{ point, reach: 1 }]) : point
  }
  const held = (limits: number[]): number[] => limits.map((limit, i) => (discrete.includes(i) ? y[i] : limit))
  return explore(task, y, { lo: held(task.box.lo), hi: held(task.box.hi) })
}

/** x, and x with one or two of its integers moved a little. */
function neighboursOf({ n, integers }: Task, x: number[], isWide: boolean): number[][] {
  const moves = (from: number[], least: number, steps: number[]): number[][] =>
    integers.flatMap((i) => (i < least ? [] : steps.map((step) => from.with(i, from[i] + step))))
  const steps = isWide ? [-1, 1, -2, 2] : [-1, 1]
  const singles = moves(x, 0, steps)
  const pairs = singles.flatMap((y) => moves(y, 1 + y.findIndex((entry, i) => entry !== x[i]), steps))
  return [x, ...singles, ...(isWide && integers.length === n ? pairs : [])]
}

function lowestOf(task: Task, points: number[][], mayBeFar = false): Found | null {
  const found = points.flatMap((x) => lowPointAt(task, x, mayBeFar) ?? [])
  return found.length ? found.reduce((one, other) => (meritOf(other) < meritOf(one) ? other : one)) : null
}

/** The same path through points of the discrete set, if it has some beside it all the way. */
function roundedPath(task: Task, path: number[][]): Found | null {
  const points = path.slice(0, 4).map((x) => lowestOf(task, neighboursOf(task, x, true), true))
  const stages = points.flatMap((point, j) => (point ? { point, reach: 100 ** (2 ** j) } : []))
  const fallen = stages.find(({ point }) => point.value === -Infinity)
  if (fallen || stages.length < points.length) return fallen?.point ?? null
  const isRunning = stages.length > 1 && norm(stages[1].point.x) > 10 * norm(stages[0].point.x)
  return isRunning ? runningOff(task, stages) : null
}

function lowPointNear(task: Task, start: number[]): Found | null {
  const relaxed = explore(task, start)
  if (!task.integers.length && !task.tables.length) return relaxed
  const runaway = relaxed?.path && roundedPath(task, relaxed.path)
  if (runaway) return runaway
  let best = lowestOf(task, [start, ...neighboursOf(task, relaxed?.x ?? start, false)])
  for (let round = 0; best && !best.path && round < 8; round++) {
    const next = lowestOf(task, neighboursOf(task, best.x, false).slice(1))
    if (!next || !(meritOf(next) < best.value)) break
    best = next
  }
  return best
}

/** The low point that a start leads to, or the path along which it runs off. Null if no feasible point is found. */
export function lowPointFrom(task: Task, start: number[]): Found | null {
  const found = lowPointNear(task, start)
  const isFar = (x: number[], i: number): boolean => Math.abs(x[i]) > 20 * task.scales[i]
  if (!found || found.path || !start.some((_, i) => isFar(start, i) && isFar(found.x, i))) return found
  // As in x + 2 sin x, a far minimum may be one of a row that falls without end.
  const stages = [{ point: found, reach: 10 }]
  for (const reach of [1e3, 1e5, 1e7]) {
    const last = stages[stages.length - 1].point
    const further = last.x.map((entry, i) => (isFar(last.x, i) ? 100 * entry : entry))
    const point = lowPointNear(task, further)
    if (point?.value === -Infinity) return point
    if (!point || !(meritOf(point) < last.value) || norm(point.x) < norm(further) / 2) return found
    stages.push({ point, reach })
  }
  return runningOff(task, stages)
}
