import { isAllowed } from '../model/graph.ts'
import { type Box, discreteVariablesOf, type Task } from '../task.ts'

/** Every point of the box that the discrete sets allow. Null if a variable is continuous, or there are too many to try. */
export function discretePointsIn(task: Task, { lo, hi }: Box, most: number): number[][] | null {
  const { n, integers, tables } = task
  const listed = tables.flatMap(({ variables }) => variables)
  const ranged = integers.filter((i, j) => !listed.includes(i) && integers.indexOf(i) === j)
  const counts = [...tables.map(({ points }) => points.length), ...ranged.map((i) => hi[i] - lo[i] + 1)]
  if (discreteVariablesOf(task).length < n || !(counts.reduce((all, count) => all * count, 1) <= most)) return null
  const ranges = ranged.map((i) => ({
    variables: [i],
    points: Array.from({ length: hi[i] - lo[i] + 1 }, (_, step) => [lo[i] + step]),
  }))
  let all = [lo.slice(0, n)]
  for (const { variables, points } of [...tables, ...ranges]) {
    const placed = (x: number[], point: number[]): number[] => x.map((entry, i) => point[variables.indexOf(i)] ?? entry)
    all = all.flatMap((x) => points.map((point) => placed(x, point)))
  }
  // A point that is listed twice, or a variable that is in two lists, gives the same point again.
  const distinct = tables.length ? [...new Map(all.map((x) => [String(x), x])).values()] : all
  return distinct.filter((x) => isAllowed(task, x))
}
