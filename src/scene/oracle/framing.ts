// The landscape and the slice of any program, from its oracle alone.
import { cached } from '../../core/cached.ts'
import { distance } from '../../core/linear/vectors.ts'
import { atShare, extent, padded, type Range, widthOf } from '../../core/plane/frame.ts'
import { placesIn } from '../../core/plane/graph.ts'
import { anchorsOf, lineFor, planeFor } from '../geometry/choice.ts'
import type { LandscapeFrame } from '../geometry/landscape.ts'
import { heightsOf, surveyOf } from '../geometry/line.ts'
import { distanceFrom, project, type Restriction, type Section } from '../geometry/section.ts'
import { spanOn, windowOn } from '../geometry/window.ts'
import type { Slice } from '../samples/slice/slice.ts'
import type { ListedPoint } from './analysis.ts'
import { oracleOf } from './oracleOf.ts'
import { type Solved, traitsIn } from './solved.ts'

/** Heights that show the objective's shape over a span, and some levels. `knots` are places that must be in view. */
function heightsOver(line: Restriction, span: Range, knots: number[], levels: number[]): Range {
  const { feasible, kept } = surveyOf(line, placesIn(span, knots))
  const long = feasible.filter((stretch) => widthOf(stretch) > 0.1 * widthOf(span))
  const shown = long.length ? extent(long.flat()) : padded(span, -0.15)
  const [[least, top], [lowest]] = [shown, span].map((stretch) => heightsOf(line.objective, stretch))
  const points = [...knots, ...kept.flatMap(([from, to]) => (from === to ? from : []))].map((s) => line.objective(s))
  const [low, usual] = extent([least, top, ...levels, ...points].filter(Number.isFinite))
  // Beside a long level tail, such as that of exp(x), the height at which the feasible set ends sets the scale. A pole does not.
  const ends = long.flatMap((stretch) =>
    [0, 1].map((end) => [end, Math.abs(end - 1e-3)].map((share) => line.objective(atShare(stretch, share)))),
  )
  const highest = Math.max(...ends.flatMap(([end, within]) => (end - low < 2 * (within - low) ? end : [])))
  const high = usual - low < 1e-6 * (highest - low) ? highest : usual
  if (!(high - low > 1e-9 * Math.abs(high))) return padded(high < low ? [0, 0] : [high, high], 1)
  return [lowest < low ? Math.max(lowest, low - 0.5 * (high - low)) : low, high]
}

const planeOf = cached((solved: Solved): Section =>
  planeFor(oracleOf(solved), solved.answer, traitsIn(solved).isDiscrete),
)

/** The KKT points that are listed widen the window, if they are near. */
export function programLandscape(solved: Solved, listed: ListedPoint[] = []): LandscapeFrame {
  const [oracle, { answer }, section] = [oracleOf(solved), solved, planeOf(solved)]
  const restriction = oracle.restrictedTo(section)
  const anchors = anchorsOf(oracle, answer)
  const minima = listed.filter(({ kind }) => kind === 'minimum')
  const lengths = section.variables?.map((i) => oracle.lengths[i]) ?? [oracle.size, oracle.size]
  const near = listed
    .flatMap((point) => (point.family?.shape === 'ring' ? point.family.points : [point.x]))
    .filter((point) => distance(point, anchors[0]) < 8 * oracle.size)
  const held = [...anchors, ...near].map((point) => project(section, point))
  if (section.axes.length > 1) return { section, minima, window: windowOn(restriction, held, lengths) }
  const places = held.map(([s]) => s)
  const x = spanOn(restriction, places, lengths[0])
  const optima = [answer.value, oracle.objectiveAt(answer.opposite?.x ?? anchors[0])]
  return { section, minima, window: { x, y: padded(heightsOver(restriction, x, [], optima), 0.14) } }
}

export function programSlice(solved: Solved): Slice {
  const [oracle, { answer }] = [oracleOf(solved), solved]
  const { value, dual, plain } = answer
  const { section, window } = programLandscape(solved)
  const reach = Math.hypot(widthOf(window.x), section.axes.length > 1 ? widthOf(window.y) : 0)
  const line = lineFor(oracle, answer, section, reach)
  const restriction = oracle.restrictedTo(line)
  const anchors = anchorsOf(oracle, answer)
  const places = anchors.map((x) => project(line, x)[0])
  const span = plain.x.length > 1 ? spanOn(restriction, places, reach / 4) : window.x
  const bound = dual.place === 'endless' ? (oracle.dualAt(plain.prices).value ?? NaN) : dual.value
  const knots = places.filter((_, i) => distanceFrom(line, anchors[i]) < 1e-3 * reach)
  const heights = heightsOver(restriction, span, knots.slice(0, 1), [value, bound])
  const top = Math.max(atShare(heights, 1.05), Math.min(value, heights[1]) + 0.45 * widthOf(heights))
  const wide = { x: span, y: [atShare(heights, -0.3), top] as Range }
  return { line, span, knots, wide, close: wide }
}
