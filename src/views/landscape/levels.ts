// Which levels of the objective to draw.
import { tabulate } from '../../core/linear/vectors.ts'
import type { Field, Grid } from '../../core/plane/contour.ts'
import { atShare, extent, type Frame, niceStep, padded, quantile, rectangle, widthOf } from '../../core/plane/frame.ts'
import { allows, type Restriction } from '../../scene/geometry/section.ts'

const cornerValues = (field: Field, frame: Frame): number[] => rectangle(frame).map(([s, t]) => field(s, t))

/** Whether, at some points spread over the frame, it agrees with the plane through three of the frame's corners. */
function isLinearIn(field: Field, frame: Frame): boolean {
  const [first, right, , above] = cornerValues(field, frame)
  const size = Math.abs(right - first) + Math.abs(above - first)
  return tabulate(12, (i) => i + 1).every((i) => {
    const [a, b] = [(0.755 * i) % 1, (0.57 * i) % 1]
    const miss = field(atShare(frame.x, a), atShare(frame.y, b)) - first - a * (right - first) - b * (above - first)
    return Math.abs(miss) <= 1e-7 * size
  })
}

/** Round and evenly spaced, and going on beyond the frame for a plot that is wider than it. Highest first. */
function evenLevels(field: Field, frame: Frame): number[] {
  const step = niceStep(widthOf(extent(cornerValues(field, frame))) / 8)
  const [low, high] = extent(cornerValues(field, { x: padded(frame.x, 0.4), y: padded(frame.y, 0.15) }))
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)]
  return tabulate(last - first + 1, (i) => Number(((last - i) * step).toPrecision(14)))
}

/** The shares of the area below each level. Levels by area show the dips however high the rim soars. */
const AREAS = [0.004, 0.02, 0.06, 0.13, 0.23, 0.36, 0.52, 0.69, 0.86]

/** For each dip of the grid, a level that draws a closed curve round it. */
function levelsRoundDips(values: number[], size: number): [bottom: number, level: number][] {
  const reach = Math.round(size / 14)
  const dips: [number, number][] = []
  const lowestAround = (i: number, j: number, radius: number): number => {
    let lowest = Infinity
    for (let row = Math.max(0, j - radius); row <= Math.min(size - 1, j + radius); row++) {
      const stride = Math.abs(row - j) === radius ? 1 : 2 * radius
      for (let column = i - radius; column <= i + radius; column += stride) {
        if (column >= 0 && column < size) lowest = Math.min(lowest, values[row * size + column])
      }
    }
    return lowest
  }
  values.forEach((value, index) => {
    const [i, j] = [index % size, Math.floor(index / size)]
    let lip = value
    for (let radius = 1; radius <= reach; radius++) {
      const lowest = lowestAround(i, j, radius)
      if (!(lowest > value)) return
      lip = Math.max(lip, lowest)
    }
    dips.push([value, value + 0.9 * (lip - value)])
  })
  return dips.sort((a, b) => a[0] - b[0]).slice(0, 4)
}

/** `values` is a size×size grid, and `inner` those of its values that the picture is about. Highest first. */
function levelsFor(values: number[], size: number, inner: number[], showsOutside: boolean): number[] {
  const sorted = Float64Array.from(inner).sort()
  // Where the objective goes on falling outside, a few more levels show that it does.
  const least = sorted[0] - 3 * (quantile(sorted, 0.86) - sorted[0])
  const outside = Float64Array.from(values.filter((value) => showsOutside && value < sorted[0] && value > least)).sort()
  const further = outside.length > values.length / 25 ? [0.3, 0.65].map((share) => quantile(outside, share)) : []
  let levels = [...AREAS.map((share) => quantile(sorted, share)), ...further]
  for (const [bottom, level] of levelsRoundDips(values, size)) {
    const isCircled = levels.some((other) => other > (bottom + level) / 2 && other <= level)
    if (!isCircled && bottom > levels[0]) levels = [...levels, level]
  }
  const descending = (list: number[]): number[] => [...new Set(list)].sort((a, b) => b - a)
  // Each level is rounded as far as its neighbours allow, so that the key can state it exactly and briefly.
  const rounded = descending(levels).map((level, i, all) => {
    const [above, below] = [
      (all[i - 1] ?? level) - level,
      level - (all[i + 1] ?? Math.min(sorted[0], outside[0] ?? Infinity)),
    ]
    const place =
      10 ** Math.floor(Math.log10(Math.max(Math.min(above || below, below), Math.max(above, below) / 50) / 3))
    return place > 0 ? Number((Math.round(level / place) * place).toPrecision(14)) : level
  })
  return descending(rounded)
}

/** The values at which the picture looks most closely: those in the frame that the inequalities allow, if there are enough. */
function valuesThatMatter({ limits }: Restriction, { xs, ys }: Grid, values: number[]): number[] {
  const inequalities = limits.filter(({ relation }) => relation !== '=')
  const [size, margin] = [xs.length, Math.ceil((xs.length - 1) / 8)]
  const [allowed, all]: number[][] = [[], []]
  for (let j = margin; j < size - margin; j++) {
    for (let i = margin; i < size - margin; i++) {
      const value = values[j * size + i]
      if (!Number.isFinite(value)) continue
      all.push(value)
      if (inequalities.every((limit) => allows(limit, limit.at(xs[i], ys[j])))) allowed.push(value)
    }
  }
  return allowed.length > 2 * size ? allowed : all
}

/** `values` are the objective's on the grid. A constant has no levels. */
export function levelsOn(plane: Restriction, frame: Frame, grid: Grid, values: number[], isWhole: boolean): number[] {
  const inner = valuesThatMatter(plane, grid, values)
  if (inner.every((value) => Math.abs(value - inner[0]) <= 1e-13 * Math.abs(value))) return []
  return isLinearIn(plane.objective, frame)
    ? evenLevels(plane.objective, frame)
    : levelsFor(values, grid.xs.length, inner, !isWhole)
}
