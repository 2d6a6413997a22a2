import { spreadAlong } from '../../core/plane/clip.ts'
import { atShare, type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Curve } from '../../core/plane/zeros.ts'
import {
  complementaryOn,
  dotsOver,
  type Graph,
  graphAlong,
  graphOver,
  lagrangianOn,
  lowestOf,
} from '../../scene/geometry/line.ts'
import { distanceFrom, project, type Restriction } from '../../scene/geometry/section.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { boundShown } from '../../scene/moment/sentences.ts'
import { turnedSlice } from '../../scene/moment/turnedSlice.ts'
import type { Slice } from '../../scene/samples/slice/slice.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  type Apart,
  clearedStretch,
  type Figure,
  graphStrokes,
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
import { isLowestElsewhere } from './words.ts'

/** A moment with the problem along its slice. */
interface BoundMoment extends Moment {
  slice: Slice
  line: Restriction
}

const graphIn = ({ line, slice }: BoundMoment, frame: Frame): Graph => graphAlong(line, frame, slice.knots)

/** Only the kept set counts toward the bound, so L is drawn over that. On a discrete set it is a row of points. */
function relaxedIn({ line, oracle, probe, slice }: BoundMoment, { kept }: Graph, frame: Frame): [Point[][], Point[]] {
  if (!probe) return [[], []]
  const curve = complementaryOn(line, oracle, probe.prices)
  return [graphOver(curve, kept, frame, slice.knots), dotsOver(curve, kept)]
}

/** With a well the bound comes from Ξ, and L lies between it and P. It is drawn while a probe is held, if there is one variable. */
function lagrangianIn({ traits, setting, probe, line }: BoundMoment, frame: Frame): Point[][] {
  const isShown = probe && setting.dualProbe && traits.hasWell && traits.variables === 1 && traits.constraints > 0
  return isShown ? graphOver(lagrangianOn(line, probe.prices), [frame.x], frame) : []
}

/** The bound, or without a maximiser what the bounds approach. */
const boundOf = ({ probe, answer }: Moment): number | null =>
  probe ? probe.value : Number.isFinite(answer.dual.value) ? answer.dual.value : null

/** The Lagrangian, its bound, and the optimum as a level if `hasLevel`. */
function probeStrokes(
  moment: BoundMoment,
  relaxed: Point[][],
  hasLevel: boolean,
  palette: Palette,
  frame: Frame,
): Stroke[] {
  const bound = boundOf(moment)
  return [
    { paths: hasLevel ? [levelLine(frame, moment.answer.value)] : [], colour: palette.primal, width: 1.5, dash: 'dot' },
    {
      paths: relaxed,
      colour: mix([palette.dual, palette.dualRamp[1]], 0.45),
      width: 3,
    },
    { paths: lagrangianIn(moment, frame), colour: palette.ink, width: 1.8 },
    { paths: bound === null ? [] : [levelLine(frame, bound)], colour: palette.dual, width: 1.8, dash: 'dash' },
  ]
}

function noteOf(moment: BoundMoment, relaxed: Point[], frame: Frame): string | undefined {
  const { answer, probe, names, slice } = moment
  if (answer.status === 'infeasible' && answer.certified) return 'nothing is feasible'
  if (isLowestElsewhere(moment, slice)) return `${names.relaxed} is ${names.words.lowest} outside this picture`
  const isFallHidden = probe?.status === 'unbounded' && relaxed.every(([, height]) => height > frame.y[0])
  return isFallHidden ? `${names.relaxed} ${names.words.falls} farther out` : undefined
}

function marksOf(moment: BoundMoment, palette: Palette, frame: Frame): Marks {
  const { oracle, answer, probe, traits, setting, x, names, slice, line } = moment
  const { value, minimisers, hasGap, tolerance } = answer
  const graph = graphIn(moment, frame)
  const { feasible } = graph
  const [relaxed, relaxedDots] = relaxedIn(moment, graph, frame)
  const placesOn = (paths: Point[][]): Point[] => inHeight(spreadAlong(paths, frame), frame)
  const showsBest = shows(moment, 'minimum') && Number.isFinite(value)
  const onLine = minimisers.filter((point) => distanceFrom(slice.line, point) <= 1e-3 * oracle.size)
  const hasLevel = showsBest && (hasGap || !onLine.length)
  const shape = names.best === names.star ? 'star' : 'square'
  const spots: Spot[] = (showsBest ? onLine : []).map((point) => ({
    at: [project(slice.line, point)[0], value],
    shape,
    colour: palette.primal,
  }))
  if (traits.variables === 1 && setting.primalProbe && Number.isFinite(line.objective(x[0]))) {
    spots.push({ at: [x[0], line.objective(x[0])], shape: 'dot', colour: palette.ink, label: names.x })
  }

  if (traits.variables === 1 && setting.dualProbe && probe?.minimiser && probe.value !== null) {
    spots.push({ at: [probe.minimiser[0], probe.value], shape: 'diamond', colour: palette.dual, label: names.hat })
  }

  const bound = boundOf(moment)
  if (bound !== null) {
    const label = `${names.dual} = ${boundShown(moment, 4, bound)}`
    spots.push(
      ...labelAlong(levelLine(frame, bound), label, palette.dual, [0.15, 0.4, 0.02, 0.6], [1, 1]).map((spot) => ({
        ...spot,
        isPinned: true,
      })),
    )
  }
  if (hasLevel) {
    spots.push(
      ...labelAlong(
        levelLine(frame, value),
        onLine.length || !minimisers.length ? names.optimum : `${names.optimum}, off the slice`,
        palette.primal,
        [0.3, 0.5, 0.1, 0.7],
        [1, -1],
      ),
    )
  }
  if (probe) {
    spots.push(
      ...labelAlong(
        relaxed.length ? placesOn(relaxed) : inHeight(relaxedDots, frame),
        names.relaxed,
        palette.dual,
        [0.45, 0.55, 0.35, 0.65, 0.9, 0.1],
        [1, 1],
      ),
    )
  }
  const bar = atShare(frame.y, 0.012)
  spots.push(
    ...labelAlong(placesOn(graph.curve), names.P, palette.primal, [0.5, 0.3, 0.7, 0.85, 0.15], [1, -1]),
    ...labelAlong(placesOn(lagrangianIn(moment, frame)), names.lagrangian, palette.ink, [0.5, 0.4, 0.6, 0.2], [1, -1]),
    ...feasible.map((stretch, i): Spot => ({
      at: [Math.min(stretch[1], frame.x[1]), bar],
      shape: widthOf(stretch) ? 'none' : 'dot',
      colour: palette.primal,
      label: i === feasible.length - 1 ? 'feasible' : undefined,
      side: [-1, -1],
    })),
    ...(traits.isDiscrete ? graph.dots : []).map((at): Spot => ({ at, shape: 'dot', colour: palette.primal })),
    ...relaxedDots.map((at): Spot => ({ at, shape: 'ring', colour: palette.dual })),
  )

  const isShort = showsBest && bound !== null && value - bound > 2 * tolerance && shows(moment, 'bound')
  const at = onLine.length
    ? project(slice.line, onLine[0])[0]
    : lowestOf(line.objective, feasible.length ? feasible : [frame.x])[0]
  const apart: Apart | undefined = isShort
    ? {
        x: at,
        low: { y: bound, label: setting.dualProbe ? names.dual : names.dualOptimum },
        high: { y: value, label: names.optimum },
        isGap: hasGap && !setting.dualProbe,
        reach: reachAround(line.objective, at, value - bound, widthOf(frame.x)),
        strokesIn: (close) => {
          const near = graphIn(moment, close)
          return [
            ...graphStrokes(near, palette),
            ...probeStrokes(moment, relaxedIn(moment, near, close)[0], true, palette, close),
          ]
        },
      }
    : undefined
  const strokes = [
    ...probeStrokes(moment, relaxed, hasLevel, palette, frame),
    { paths: feasible.flatMap(([from, to]) => segment([from, bar], [to, bar])), colour: palette.primal, width: 4 },
  ]
  return {
    strokes,
    spots,
    avoid: graph.curve,
    apart,
    note: noteOf(moment, relaxed.flat(), frame),
  }
}

/** How far to either side the curve has moved by a few times the distance that is magnified. */
function reachAround(curve: Curve, at: number, distance: number, width: number): number {
  const swing = (reach: number): number =>
    Math.max(...[-reach, reach].map((offset) => Math.abs(curve(at + offset) - curve(at)) || 0))
  let reach = width / 4
  while (swing(reach) > 5 * distance && reach > 1e-9 * width) reach /= 1.5
  return reach
}

export function boundFigure(given: Moment, sampled: Slice, palette: Palette): Figure {
  const slice = turnedSlice(sampled, given)
  const moment = { ...given, slice, line: given.oracle.restrictedTo(slice.line) }
  const { answer, setting, traits, names, oracle } = moment
  return upright(oracle.sign, {
    axes: {
      frame: setting.dualProbe ? slice.wide : slice.close,
      mode: answer.hasGap && setting.dualProbe ? 'wide' : undefined,
      xTitle: traits.variables === 1 ? names.x : 'position along a straight slice',
      yTitle: 'value',
      hidesHeights: !shows(moment, 'bound'),
      isHatched: true,
    },
    inputs: [slice.line, oracle],
    layers(frame) {
      const graph = graphIn(moment, frame)
      return [
        ...graph.feasible.map((stretch) => clearedStretch(stretch, frame, palette)),
        ...graphStrokes(graph, palette),
      ]
    },
    marks: (frame) => marksOf(moment, palette, frame),
  })
}
