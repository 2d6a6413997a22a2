import { linspace } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { atShare, type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import { digitsApart, formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { boundShown, dualFunctionName, isGapProved, optimumName } from '../../scene/moment/sentences.ts'
import { isFeasibleFor } from '../../scene/oracle/oracle.ts'
import type { ValueSet } from '../../scene/samples/values/set.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  type Apart,
  type Figure,
  inHeight,
  labelAlong,
  type Marks,
  type Spot,
  type Stroke,
} from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'
import { interceptOf, lineFor } from './line.ts'
import { layersOf, perturbationOf } from './set.ts'
import { type Plane, planeFor } from './shear.ts'

const straight = ({ place }: Plane, sigma: number, intercept: number, { x }: Frame): Point[] =>
  linspace(x[0], x[1], 41).map((u) => place(u, intercept - sigma * u))

/** On the line, as far from the axis as the frame allows, and clear of the points at which it touches. */
function handleOf(moment: Moment, plane: Plane, frame: Frame): Point {
  const line = lineFor(moment)
  const points = straight(plane, line?.sigma ?? 0, interceptOf(moment, line), frame).slice(2, -2)
  const inView = points.filter(([, y]) => y > atShare(frame.y, 0.04) && y < atShare(frame.y, 0.94))
  const ends = [inView.at(-1) ?? points[points.length - 1], inView[0] ?? points[0]]
  return Math.abs(ends[1][0]) > 2 * Math.abs(ends[0][0]) ? ends[1] : ends[0]
}

function lineStrokes(moment: Moment, plane: Plane, palette: Palette, frame: Frame): Stroke[] {
  const line = lineFor(moment)
  if (!line) return []
  const own = moment.probe?.value ?? null
  const isOffRidge = own !== null && line.bound !== null && line.bound - own > 0.002 * widthOf(frame.y)
  return [
    {
      paths: [straight(plane, line.sigma, interceptOf(moment, line), frame)],
      colour: mix([palette.dual, palette.dualRamp[1]], 0.45),
      width: 2.6,
      dash: line.bound === null ? 'dot' : undefined,
    },
    {
      paths: isOffRidge ? [straight(plane, line.sigma, own, frame)] : [],
      colour: palette.dual,
      width: 1.5,
      dash: 'dash',
    },
  ]
}

function marksOf(moment: Moment, set: ValueSet, plane: Plane, palette: Palette, frame: Frame): Marks {
  const { oracle, setting, names, x, traits } = moment
  const { value, hasGap, tolerance, x: best } = moment.answer
  const line = lineFor(moment)
  const image = (point: number[]): Point => plane.place(oracle.violationsAt(point)[set.at], oracle.objectiveAt(point))
  const strokes = lineStrokes(moment, plane, palette, frame)
  const showsBest = shows(moment, 'minimum')
  const isGap = hasGap && !setting.dualProbe
  const [optimum, dual] = [optimumName(moment), dualFunctionName(moment)]
  const spots: Spot[] = []
  if (line && line.bound !== null) {
    const name = setting.dualProbe
      ? dual
      : isGap || !moment.answer.certified
        ? names.dualOptimum
        : `${names.dualOptimum} = ${optimum}`
    const label = `${name} ${line.isEstimate ? '≈' : '='} ${boundShown(moment, isGap ? digitsApart(value, line.bound, 4) : 4, line.bound)}`
    spots.push({
      at: plane.place(0, line.bound),
      shape: 'none',
      colour: palette.dual,
      label,
      side: [set.span[0] < -0.5 * set.span[1] ? -1 : 1, 1],
      isPinned: true,
    })
  }
  if (showsBest) {
    const mark = { colour: palette.primal, isPinned: true }
    if (best) spots.push({ ...mark, at: image(best), shape: names.best === names.star ? 'star' : 'square' })
    // V is read on the axis, though a minimiser with room to spare lies left of it.
    if (isGap || setting.dualProbe || !best) {
      spots.push({ ...mark, at: plane.place(0, value), shape: 'none', label: optimum })
    }
  }
  spots.push({
    at: handleOf(moment, plane, frame),
    shape: 'dot',
    colour: palette.dual,
    isHeld: true,
    label: line ? `${names.prices[set.at]} = ${formatNumber(line.sigma, 3)}` : undefined,
    side: [-1, 1],
  })
  if (setting.primalProbe) {
    spots.push({ at: image(x), shape: 'dot', colour: palette.ink, label: names.x, isPinned: true })
  }
  for (const point of setting.dualProbe || isGap ? (line?.touches ?? []) : []) {
    spots.push({
      at: image(point),
      shape: isFeasibleFor(oracle, point) ? 'diamond' : 'hollow-diamond',
      colour: palette.dual,
      isPinned: true,
    })
  }
  const hull = set.cloud ? [set.cloud.hull.map(([u, t]) => plane.place(u, t))] : []
  const edge = perturbationOf(moment, set, plane)
  spots.push(
    ...labelAlong(strokes[1]?.paths[0] ?? [], names.dual, palette.dual, [0.15, 0.5], [1, 1]),
    ...labelAlong(inHeight(spreadAlong(edge, frame), frame), 'p(u)', palette.primal, [0.15, 0.8, 0.3, 0.65], [1, -1]),
    ...labelAlong(
      inHeight(spreadAlong(hull, frame), frame),
      'convex hull',
      palette.muted,
      [0.75, 0.85, 0.1, 0.6],
      [1, -1],
    ),
  )

  const bound = line?.bound ?? value
  const apart: Apart | undefined =
    showsBest && shows(moment, 'bound') && value - bound > 2 * tolerance
      ? {
          x: 0,
          low: { y: plane.place(0, bound)[1], label: isGap ? names.dualOptimum : dual },
          high: { y: plane.place(0, value)[1], label: optimum },
          isGap: isGap && isGapProved(moment),
          reach: Math.min(
            widthOf(frame.x) / 6,
            (0.6 * (value - bound)) / Math.abs(plane.place(1, -(line?.sigma ?? 0))[1] - plane.place(0, 0)[1]),
          ),
          strokesIn: (close) => [
            ...layersOf(moment, set, plane, palette, close),
            ...lineStrokes(moment, plane, palette, close),
          ],
        }
      : undefined
  const note = !line
    ? traits.constraints > 1
      ? 'no line is best'
      : 'only an upright line touches at u = 0'
    : line.bound !== null
      ? undefined
      : line.sigma < oracle.least[set.at]
        ? `${names.multiplier} < 0 gives no bound`
        : traits.hasMu
          ? 'too flat to stay under the set'
          : 'this price gives no bound'
  return { strokes, spots, avoid: edge, apart, note }
}

/** `shear` runs from 0, upright, to 1, with the best line level. */
export function supportFigure(moment: Moment, set: ValueSet, shear: number, palette: Palette): Figure {
  const plane = planeFor(moment, set, shear)
  const { names, traits, oracle } = moment
  const { P } = names
  const xTitle = `violation u = ${traits.hasMu ? '1/μ − h' : names.violations[set.at]}, feasible ${oracle.least[set.at] < 0 ? 'at' : '≤'} 0`
  return upright(oracle.sign, {
    axes: { frame: plane.frame, xTitle, yTitle: shear > 0.5 ? 'above the best line' : `objective ${P}` },
    inputs: [set, shear],
    layers: (frame) => layersOf(moment, set, plane, palette, frame),
    marks: (frame) => marksOf(moment, set, plane, palette, frame),
    handles: (frame) => [{ name: 'Tilt of the line', at: handleOf(moment, plane, frame) }],
  })
}
