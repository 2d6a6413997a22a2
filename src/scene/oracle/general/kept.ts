// Points of a general problem's kept set: one near a given point, and those that a picture shows.
import { distance, tabulate } from '../../../core/linear/vectors.ts'
import { extent, type Frame, type Point, type Range } from '../../../core/plane/frame.ts'
import type { Program } from '../../../core/program/program.ts'
import { Region } from '../../../core/solvers/general/local/region.ts'
import { rounded } from '../../../core/solvers/general/local/rounding.ts'
import { compileProgram } from '../../../core/solvers/general/model/compile.ts'
import { isAllowed } from '../../../core/solvers/general/model/graph.ts'
import { propagate } from '../../../core/solvers/general/proof/propagate.ts'
import { boxOf, discreteVariablesOf, keptTask, type Task, taskOf } from '../../../core/solvers/general/task.ts'
import { lift, type Section } from '../../geometry/section.ts'
import type { Solved } from '../solved.ts'
import { dualSketchIn, programIn } from './solve.ts'

/** More points than this run together on screen. */
const MOST_POINTS = 500

export function keptNear(solved: Solved, given: number[]): number[] {
  const program = programIn(solved)
  const [{ isKept, isOnEdge }, task] = [compileProgram(program), taskOf(program)]
  const x = rounded(task, given)
  if (isKept(x)) return x
  const discrete = discreteVariablesOf(task)
  const [lo, hi] = [task.box.lo, task.box.hi].map((ends) => ends.map((end, i) => (discrete.includes(i) ? x[i] : end)))
  const region = new Region(keptTask(task), { lo, hi })
  const nearest = region.restore(x, task.scales, null)
  // At the very edge of a domain the objective may be huge, so the probe stops a little short of it.
  const inside = nearest && isOnEdge(nearest) ? region.restore(x, task.scales, null, true) : nearest
  if (inside && isKept(inside)) return inside
  const known = dualSketchIn(solved).points.map((point) => point.x)
  return known.reduce((best, one) => (distance(one, given) < distance(best, given) ? one : best), known[0] ?? given)
}

/** The values in a range that a discrete variable may take. Null if they are too many. */
function valuesOf(task: Task, variable: number, [from, to]: Range): number[] | null {
  const table = task.tables.find(({ variables }) => variables.includes(variable))
  const listed = table?.points.map((point) => point[table.variables.indexOf(variable)])
  if (listed) return [...new Set(listed)].filter((value) => value >= from && value <= to).sort((a, b) => a - b)
  const { lo, hi } = boxOf(task, propagate(keptTask(task), task.box) ?? task.box)
  const first = Math.ceil(Math.max(from, lo[variable]))
  const count = Math.floor(Math.min(to, hi[variable])) - first + 1
  return count > MOST_POINTS ? null : tabulate(Math.max(0, count), (i) => first + i)
}

/** A plane of a discrete problem has two of its variables as axes. A line may move several at once. */
export function keptPiecesIn(program: Program, section: Section, frame: Frame): Point[][] | null {
  const [{ isKept }, task] = [compileProgram(program), taskOf(program)]
  const { origin, axes } = section
  const ranges = [frame.x, frame.y]
  const moved = axes.map((axis) => discreteVariablesOf(task).find((i) => Math.abs(axis[i]) > 1e-9))
  const places = moved.map((i, k) => {
    if (i === undefined) return ranges[k]
    const range = extent(ranges[k].map((s) => origin[i] + s * axes[k][i]))
    return valuesOf(task, i, range)?.map((value) => (value - origin[i]) / axes[k][i])
  })
  const [across, up] = axes.length > 1 ? places : [places[0], [0]]
  if (!across || !up || across.length * up.length > 4 * MOST_POINTS || moved.every((i) => i === undefined)) return null
  const rows = up.map((t) => across.map((s): Point => [s, t]))
  if (moved.includes(undefined)) {
    const segments = moved[0] === undefined ? rows : across.map((_, k) => rows.map((row) => row[k]))
    return segments.filter(([end]) => isAllowed(task, lift(section, end), 1e-9))
  }
  const points = rows.flat().filter((point) => isKept(lift(section, point)))
  return points.length > MOST_POINTS ? null : points.map((point) => [point])
}
