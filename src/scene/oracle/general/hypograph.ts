// The hypograph of a general problem's dual. Each point of the kept set gives a plane above the dual, and each path along
// which the Lagrangian falls without limit gives an edge of its domain.
import { cached } from '../../../core/cached.ts'
import { along, difference, dot, tabulate } from '../../../core/linear/vectors.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import type { Cloud } from '../../../core/solvers/general/dual/cloud.ts'
import { Master } from '../../../core/solvers/general/dual/master.ts'
import { type Effort, minimise } from '../../../core/solvers/general/search/minimise.ts'
import { lagrangianTask, taskOf } from '../../../core/solvers/general/task.ts'
import type { Steps } from '../analysis.ts'
import type { Hypograph } from '../dual/hypograph.ts'
import { type Cut, hypographOfPlanes } from '../dual/planes.ts'
import type { Solved } from '../solved.ts'
import { dualSketchIn, priceUnitOf, programIn } from './solve.ts'

/** Terms that cancel but for about this share are dropped, so that a domain without an interior can be hit. */
const FORGIVENESS = 1e-8
const GLOBAL_SEARCH: Effort = { starts: 4, boxes: 0.02, seeksTies: false }
/** The multipliers that are at their best stay within this many times their likely sizes. */
const RADIUS = 1e4

/** The change of (k, P) over the end of a path. Where that overflows, it is taken further back. */
function changeAlong(cloud: Cloud, path: number[][]): number[] | null {
  const [start] = cloud.samples
  const usable = path.flatMap((x) => cloud.sampleAt(x) ?? [])
  const from = usable.at(-1) ?? start
  for (let share = 0.5; usable.length < 2 && share > 1e-30; share /= 2) {
    const nearer = cloud.sampleAt(along(from.x, share, difference(path[path.length - 1], from.x)))
    if (nearer) return difference(nearer.values, (nearer.x.join() === from.x.join() ? start : from).values)
  }
  return usable.length < 2 ? null : difference(from.values, usable[usable.length - 2].values)
}

function* cutOf(solved: Solved, places: number[], prices: number[], isChecked: boolean): Steps<Cut> {
  const sketch = dualSketchIn(solved)
  const { cloud } = sketch
  const { task } = cloud
  const given = tabulate(task.m, (at) => prices[places.indexOf(at)] ?? NaN)
  const held = given.map((price, at) =>
    Number.isNaN(price) ? null : task.rows[at].relation === '=' ? price : Math.max(0, price),
  )
  // Where the Lagrangian is convex whatever the other multipliers are, a global search could add nothing.
  const extremes = [1, -1].map((way) => held.map((price, at) => price ?? (task.rows[at].relation === '=' ? way : 1)))
  const isThorough = isChecked && !extremes.every((sigma) => sketch.isGlobalAt(sigma))
  const cutBy = (values: number[], isEdge: boolean): Cut => ({
    slopes: places.map((at) => values[at]),
    height: values[task.m],
    isEdge,
  })
  function* searchAt(sigma: number[]): Steps<number[][] | undefined> {
    const { incumbents } = yield* minimise(lagrangianTask(task, sigma, FORGIVENESS), GLOBAL_SEARCH)
    for (const found of incumbents.found) cloud.learn(found, sigma)
    return incumbents.value === -Infinity ? incumbents.best?.path : undefined
  }
  const edgeOf = (path?: number[][]): Cut | null => {
    const change = path && changeAlong(cloud, path)
    return change ? cutBy(change, true) : null
  }

  yield cloud.trim()
  if (places.length === task.m) {
    const sigma = held as number[]
    const { value, best } = cloud.isWhole
      ? { value: 0, best: null }
      : cloud.search(sigma, FORGIVENESS, [], sketch.isGlobalAt(sigma))
    const path = value === -Infinity ? best?.path : isThorough ? yield* searchAt(sigma) : undefined
    return (
      edgeOf(path) ?? cutBy((cloud.lowest(sigma, cloud.isWhole ? 0 : FORGIVENESS) ?? cloud.samples[0]).values, false)
    )
  }

  if (!cloud.isWhole) {
    const { value, multipliers, found } = yield* sketch.bestWith(held)
    const edge = found?.value === -Infinity && edgeOf(found.path)
    if (edge) return edge
    if (isThorough && multipliers) yield* searchAt(multipliers)
    // Without a gap, the low point that meets the other constraints gives the plane.
    const miss = found && !found.path ? found.value - signOf(programIn(solved)) * value : Infinity
    const sample = found && !isThorough && miss <= 1e-6 * (Math.abs(value) + task.unit) && cloud.sampleAt(found.x)
    if (sample) return cutBy(sample.values, false)
  }
  const master = new Master(cloud, Infinity, held)
  const { value, sum } = master.mixture(RADIUS)
  const cut = cutBy(sum, !(value > Math.min(0, solved.answer.dual.value) - 1e6 * master.scales[task.m]))
  return cut.isEdge ? cut : { ...cut, height: value - dot(cut.slopes, prices) }
}

export const generalHypograph = cached((solved: Solved): Hypograph => {
  const program = programIn(solved)
  const { typicalSizes, objective } = taskOf(program)
  return hypographOfPlanes((...given) => cutOf(solved, ...given), solved.answer, {
    priceUnits: [...program.constraints.map((_, at) => priceUnitOf(program, at)), 1],
    heightUnit: typicalSizes[objective],
  })
})
