// The pairs of violation and objective as they are drawn, and the optimum p(u) among them.
import { linspace } from '../../core/linear/vectors.ts'
import { atShare, type Frame, holds, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { Edge, ValueSet } from '../../scene/samples/values/set.ts'
import { segment, type Stroke } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import type { Plane } from './shear.ts'

/** The runs of edges at which the set has points, broken at each jump. One that falls for ever is taken far below the frame. */
function runsOf({ edges, depth }: ValueSet, { answer }: Moment): Edge[][] {
  const runs: Edge[][] = []
  edges.forEach((edge, i) => {
    if (edge.low === Infinity) return
    if (edge.isAfterJump || !(edges[i - 1]?.low < Infinity)) runs.push([])
    runs[runs.length - 1].push(edge.low > -Infinity ? edge : { ...edge, low: answer.value - 1e3 * depth })
  })
  return runs
}

/** p(u): the least objective with a violation of u, or for an inequality at most u. That leaves the set's edge wherever it turns up. */
export function perturbationOf(moment: Moment, set: ValueSet, { place }: Plane): Point[][] {
  const runs = runsOf(set, moment)
  if (moment.oracle.least[set.at] < 0) {
    return runs.filter((run) => run.length > 1).map((run) => run.map(({ u, low }) => place(u, low)))
  }
  const paths: Point[][] = [[]]
  const add = (u: number, t: number): number => paths[paths.length - 1].push(place(u, t))
  const deepest = moment.answer.value - 1e3 * set.depth
  let least = Math.max(set.leastBefore, deepest)
  for (const [i, { u, low: own, isAfterJump }] of set.edges.entries()) {
    const [before, low] = [set.edges[i - 1], Math.max(own, deepest)]
    if (low < least && least < Infinity && isAfterJump) {
      add(u, least)
      paths.push([])
    } else if (low < least && before?.low > least) {
      add(before.low < Infinity ? atShare([before.u, u], (before.low - least) / (before.low - low)) : u, least)
    }
    least = Math.min(least, low)
    if (least < Infinity) add(u, least)
  }
  if (set.cloud?.isWhole) add(Math.max(set.span[1], ...set.edges.slice(-1).map(({ u }) => u)), least)
  return paths
}

const HEXAGON = linspace(0, (7 * Math.PI) / 3, 8).map((turn) => [Math.cos(turn), Math.sin(turn)])

/** A discrete set's convex hull, and a dot for each point in view. Of points that would overlap, one is drawn. */
function cloudStrokes(
  { points, hull, isWhole }: NonNullable<ValueSet['cloud']>,
  { place }: Plane,
  palette: Palette,
  frame: Frame,
): Stroke[] {
  const [width, height] = [widthOf(frame.x), widthOf(frame.y)]
  const side = hull.map(([u, t]) => place(u, t))
  const sky = isWhole
    ? []
    : [...side.slice(-1), ...side.slice(0, 1)].map(([u, t]): Point => [u, Math.max(t, atShare(frame.y, 3))])
  const seen = points.map(([u, t]) => place(u, t)).filter((point) => holds(frame, point))
  const apart = new Map(
    seen.map(([u, t]) => [`${Math.round((70 * u) / width)} ${Math.round((40 * t) / height)}`, [u, t]]),
  )
  const dots = [...apart.values()].map(([u, t]) =>
    HEXAGON.map(([cos, sin]): Point => [u + (cos * width) / 210, t + (sin * height) / 110]),
  )
  const fill = mix(palette.primalRamp, 0.12)
  return [
    { paths: [[...side, ...sky]], colour: fill, width: 0, fill },
    { paths: [side], colour: palette.primalRamp[1], width: 1.2 },
    { paths: dots, colour: palette.primal, width: 3, fill: palette.primal },
  ]
}

function regionStrokes(moment: Moment, set: ValueSet, plane: Plane, palette: Palette, frame: Frame): Stroke[] {
  const isCurve = moment.traits.variables === 1
  const sky = atShare(frame.y, 3)
  const runs = runsOf(set, moment)
  const isOpen = runs.flat().some(({ high }) => Number.isNaN(high))
  const lowers = runs.map((run) => run.map(({ u, low }) => plane.place(u, low)))
  const uppers = runs.map((run, k) =>
    run.map(({ u, high }, i): Point => (isOpen ? [u, Math.max(sky, lowers[k][i][1])] : plane.place(u, high))),
  )
  const outlines = lowers.map((lower, k) => [...uppers[k].toReversed(), ...lower])
  const fill = mix(palette.primalRamp, isOpen ? 0.12 : 0.22)
  return [
    { paths: isCurve ? [] : outlines, colour: fill, width: 0, fill },
    { paths: isOpen ? lowers : outlines, colour: palette.primalRamp[1], width: isCurve ? 2 : 1 },
  ]
}

export function layersOf(moment: Moment, set: ValueSet, plane: Plane, palette: Palette, frame: Frame): Stroke[] {
  return [
    ...(set.cloud ? cloudStrokes(set.cloud, plane, palette, frame) : regionStrokes(moment, set, plane, palette, frame)),
    { paths: segment([0, atShare(frame.y, -1)], [0, atShare(frame.y, 3)]), colour: palette.muted, width: 1.2 },
    { paths: perturbationOf(moment, set, plane), colour: palette.primal, width: set.cloud ? 2 : 3 },
  ]
}
