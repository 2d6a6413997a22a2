import { linspace } from '../../core/linear/vectors.ts'
import { atShare, type Frame, padded, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { Prices } from '../../scene/oracle/oracle.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  complementaryIn,
  curveAlong,
  distanceFrom,
  feasibleOn,
  lagrangianIn,
  objectiveIn,
  project,
  type Section,
} from '../../scene/geometry/section.ts'
import { boundShown } from '../../scene/moment/sentences.ts'
import type { Slice } from '../../scene/samples/slice/slice.ts'
import { turnedSlice } from '../../scene/moment/turnedSlice.ts'
import { lowestOn } from '../../scene/geometry/window.ts'
import {
  type Apart,
  clearedStretch,
  type Figure,
  inHeight,
  labelAlong,
  levelLine,
  type Marks,
  segment,
  type Spot,
  type Stroke,
} from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'

function curvesOf(line: Section, palette: Palette, frame: Frame): Stroke[] {
  return [
    { paths: [curveAlong(line, frame.x)], colour: palette.primal, width: 1.2 },
    {
      paths: feasibleOn(line, frame.x).map((stretch) => curveAlong(line, stretch)),
      colour: palette.primal,
      width: 3.5,
    },
  ]
}

const complementaryAlong = ({ oracle }: Moment, line: Section, prices: Prices, { x }: Frame): Point[] =>
  linspace(x[0], x[1], 81).map((s): Point => [s, complementaryIn(line, oracle, prices, s)])

/** With a well the bowl is Ξ, and L lies between it and P. It is drawn while a probe is held, if there is one variable. */
function lagrangianAlong({ traits, setting, probe }: Moment, line: Section, { x }: Frame): Point[] {
  const isShown = probe && setting.dualProbe && traits.hasWell && traits.variables === 1 && traits.constraints > 0
  return isShown ? linspace(x[0], x[1], 121).map((s): Point => [s, lagrangianIn(line, probe.prices, s)]) : []
}

/** The bound, or without a maximiser what the bounds approach. */
const boundOf = ({ probe, answer }: Moment): number | null => (probe ? probe.value : answer.dual.value)

/** The bowl, its floor, and V as a level if `hasLevel`. */
function probeStrokes(moment: Moment, line: Section, hasLevel: boolean, palette: Palette, frame: Frame): Stroke[] {
  const { probe, answer } = moment
  const floor = boundOf(moment)
  return [
    { paths: hasLevel ? [levelLine(frame, answer.value)] : [], colour: palette.primal, width: 1.5, dash: 'dot' },
    {
      paths: probe ? [complementaryAlong(moment, line, probe.prices, frame)] : [],
      colour: mix([palette.dual, palette.dualRamp[1]], 0.45),
      width: 3,
    },
    { paths: [lagrangianAlong(moment, line, frame)], colour: palette.ink, width: 1.8 },
    { paths: floor === null ? [] : [levelLine(frame, floor)], colour: palette.dual, width: 1.8, dash: 'dash' },
  ]
}

function marksOf(moment: Moment, line: Section, palette: Palette, frame: Frame): Marks {
  const { oracle, answer, probe, traits, setting, x, names } = moment
  const { value, minimisers, hasGap, tolerance } = answer
  const feasible = feasibleOn(line, padded(frame.x, 0.01))
  const showsBest = shows(moment, 'minimum') && Number.isFinite(value)
  const onLine = minimisers.filter((point) => distanceFrom(line, point) <= 1e-3 * oracle.size)
  const hasLevel = showsBest && (hasGap || !onLine.length)
  const shape = names.best === names.star ? 'star' : 'square'
  const spots: Spot[] = (showsBest ? onLine : []).map((point) => ({
    at: [project(line, point)[0], value],
    shape,
    colour: palette.primal,
  }))
  if (traits.variables === 1 && setting.primalProbe) {
    spots.push({ at: [x[0], objectiveIn(line, x[0])], shape: 'dot', colour: palette.ink, label: names.x })
  }

  if (traits.variables === 1 && setting.dualProbe && probe?.minimiser && probe.value !== null) {
    spots.push({ at: [probe.minimiser[0], probe.value], shape: 'diamond', colour: palette.dual, label: names.hat })
  }

  const floor = boundOf(moment)
  if (floor !== null) {
    const label = `${names.dual} = ${boundShown(moment, 4, floor)}`
    spots.push(
      ...labelAlong(levelLine(frame, floor), label, palette.dual, [0.15, 0.4, 0.02, 0.6], [1, 1]).map((spot) => ({
        ...spot,
        isPinned: true,
      })),
    )
  }
  if (hasLevel) {
    spots.push(
      ...labelAlong(
        levelLine(frame, value),
        onLine.length || !minimisers.length ? 'V' : 'V, off the slice',
        palette.primal,
        [0.3, 0.5, 0.1, 0.7],
        [1, -1],
      ),
    )
  }
  if (probe) {
    spots.push(
      ...labelAlong(
        inHeight(complementaryAlong(moment, line, probe.prices, frame), frame),
        names.bowl,
        palette.dual,
        [0.45, 0.55, 0.35, 0.65, 0.9, 0.1],
        [1, 1],
      ),
    )
  }
  const curve = curveAlong(line, frame.x)
  const bar = atShare(frame.y, 0.012)
  spots.push(
    ...labelAlong(inHeight(curve, frame), names.P, palette.primal, [0.5, 0.3, 0.7, 0.85, 0.15], [1, -1]),
    ...labelAlong(
      inHeight(lagrangianAlong(moment, line, frame), frame),
      'L',
      palette.ink,
      [0.5, 0.4, 0.6, 0.2],
      [1, -1],
    ),
    ...feasible.map((stretch, i): Spot => ({
      at: [Math.min(stretch[1], frame.x[1]), bar],
      shape: widthOf(stretch) ? 'none' : 'dot',
      colour: palette.primal,
      label: i === feasible.length - 1 ? 'feasible' : undefined,
      side: [-1, -1],
    })),
  )

  const isShort = showsBest && floor !== null && value - floor > 2 * tolerance && shows(moment, 'bound')
  const at = onLine.length ? project(line, onLine[0])[0] : lowestOn(line, feasible.length ? feasible : [frame.x])[0]
  const apart: Apart | undefined = isShort
    ? {
        x: at,
        low: { y: floor, label: setting.dualProbe ? names.dual : 'D' },
        high: { y: value, label: 'V' },
        isGap: hasGap && !setting.dualProbe,
        reach: reachAround(line, at, value - floor, widthOf(frame.x)),
        strokesIn: (close) => [...curvesOf(line, palette, close), ...probeStrokes(moment, line, true, palette, close)],
      }
    : undefined
  const strokes = [
    ...probeStrokes(moment, line, hasLevel, palette, frame),
    { paths: feasible.flatMap(([from, to]) => segment([from, bar], [to, bar])), colour: palette.primal, width: 4 },
  ]
  return {
    strokes,
    spots,
    avoid: [curve],
    apart,
    note: answer.status === 'infeasible' ? 'nothing is feasible' : undefined,
  }
}

/** How far to either side the curve has moved by a few times the distance that is magnified. */
function reachAround(line: Section, at: number, distance: number, width: number): number {
  const swing = (reach: number): number =>
    Math.max(...[-reach, reach].map((offset) => Math.abs(objectiveIn(line, at + offset) - objectiveIn(line, at))))
  let reach = width / 4
  while (swing(reach) > 5 * distance && reach > 1e-9 * width) reach /= 1.5
  return reach
}

export function boundFigure(moment: Moment, slice: Slice, palette: Palette): Figure {
  const { line, wide, close } = turnedSlice(slice, moment)
  const { answer, setting, traits, names, oracle } = moment
  return upright(oracle.sign, {
    axes: {
      frame: setting.dualProbe ? wide : close,
      mode: answer.hasGap && setting.dualProbe ? 'wide' : undefined,
      xTitle: traits.variables === 1 ? names.x : 'position along a straight slice',
      yTitle: 'value',
      hidesHeights: !shows(moment, 'bound'),
      isHatched: true,
    },
    inputs: [line],
    layers: (frame) => [
      ...feasibleOn(line, padded(frame.x, 1)).map((stretch) => clearedStretch(stretch, frame, palette)),
      ...curvesOf(line, palette, frame),
    ],
    marks: (frame) => marksOf(moment, line, palette, frame),
  })
}
