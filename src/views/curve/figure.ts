import { spreadAlong } from '../../core/plane/clip.ts'
import { atShare, extent, type Frame, padded, type Pixel, type Point, widthOf } from '../../core/plane/frame.ts'
import type { DualCurve } from '../../scene/samples/curve/curve.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { DualReading } from '../../scene/oracle/oracle.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  dualFunctionName,
  dualOptimumLabel,
  isGapProved,
  optimumName,
  probeLabel,
} from '../../scene/moment/sentences.ts'
import { multiplierCount } from '../../scene/setup/traits.ts'
import {
  clearedStretch,
  type Figure,
  inHeight,
  labelAlong,
  levelLine,
  type Marks,
  type Spot,
  type Stroke,
  withPath,
} from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'

/** The ends of the dual's domain that no sign explains. */
const endsOf = ({ oracle }: Moment, { at, finite }: DualCurve): number[] =>
  finite.filter((end) => Number.isFinite(end) && end >= oracle.least[at] - 1e-6)

export const isOnePoint = ({ finite, frame }: DualCurve): boolean => widthOf(finite) < 1e-4 * widthOf(frame.x)

function marksOf(moment: Moment, curve: DualCurve, kktPoints: NumberedPoint[], palette: Palette, frame: Frame): Marks {
  const { probe, setting, answer, names } = moment
  const { at, points } = curve
  const { value, dual, hasGap } = answer
  const { ink } = palette
  const spots: Spot[] = []
  if (probe && setting.dualProbe) {
    spots.push({
      at: [probe.prices[at], probe.value ?? atShare(frame.y, 0.07)],
      shape: probe.value === null ? 'cross' : 'dot',
      colour: ink,
      label: probeLabel(moment),
      isHeld: true,
      isPinned: true,
    })
  }
  if (shows(moment, 'maximiser')) {
    const maximum = {
      shape: 'star',
      colour: ink,
      isHeld: !setting.dualProbe,
      isPinned: true,
      side: [1, -1] as Pixel,
    } as const
    const [first, last] = [points[0], points[points.length - 1]]
    const far = atShare(frame.x, first && first[1] > last[1] ? -9 : 9)
    spots.push(
      dual.prices
        ? { ...maximum, at: [dual.prices[at], dual.value], label: dualOptimumLabel(moment) }
        : Number.isFinite(dual.value)
          ? { ...maximum, at: [far, dual.value], label: `${names.prices[at]} → ${far < frame.x[0] ? '−' : ''}∞` }
          : { ...maximum, at: [far, atShare(frame.y, 9)], label: dualOptimumLabel(moment) },
    )
  }
  for (const { prices, value: height, tag, signs } of kktPoints) {
    if (signs[0] < 0) {
      spots.push({ at: [prices[at], height], shape: 'ring', colour: palette.primal, label: tag, isPinned: true })
    }
  }
  const level = shows(moment, 'minimum') && Number.isFinite(value) ? levelLine(frame, value) : []
  const [end] = isOnePoint(curve) ? [] : endsOf(moment, curve)
  const isPole = curve.beyond.length > 0
  const best = shows(moment, 'maximiser') && curve.best ? [curve.best.map((price): Point => [price, dual.value])] : []
  const wall = end === undefined ? [] : [0.04, 0.3, 0.96].map((share): Point => [end, atShare(frame.y, share)])
  spots.push(
    ...labelAlong(
      level,
      answer.certified
        ? `${names.optimum}, the ${answer.x ? names.words.optimum : names.words.infimum}`
        : optimumName(moment),
      palette.primal,
      [0.99, 0.6],
      [-1, -1],
    ),
    ...labelAlong(
      inHeight(spreadAlong([points], frame), frame),
      dualFunctionName(moment),
      palette.dual,
      [0.9, 0.8, 0.15],
      [1, -1],
    ),
    ...labelAlong(spreadAlong(best, frame), 'all equally good', ink, [0.6, 0.8], [0, -1]),
    ...labelAlong(wall, isPole ? 'pole' : 'edge', palette.boundary, [0.5, 0, 1], [-1, 0]),
  )
  const strokesIn = (close: Frame): Stroke[] => [
    { paths: [levelLine(close, value)], colour: palette.primal, width: 1.5, dash: 'dot' },
    { paths: [points], colour: palette.dual, width: 3 },
  ]
  const apart =
    hasGap && dual.prices && Number.isFinite(value) && shows(moment, 'minimum', 'maximiser')
      ? {
          x: dual.prices[at],
          low: { y: dual.value, label: names.dualOptimum },
          high: { y: value, label: optimumName(moment) },
          isGap: isGapProved(moment),
          reach: (2 * widthOf(frame.x) * (value - dual.value)) / widthOf(frame.y),
          strokesIn,
        }
      : undefined
  const note = isOnePoint(curve) ? `only one ${names.prices[at]} gives a bound` : undefined
  return {
    strokes: [
      { paths: [level], colour: palette.primal, width: 1.5, dash: 'dot' },
      ...best.map((path) => ({ paths: [path], colour: ink, width: 4 })),
    ],
    spots,
    avoid: [points],
    apart,
    note,
  }
}

/** `ascent` is the way that dual ascent has come. */
export function curveFigure(
  moment: Moment,
  curve: DualCurve,
  listed: NumberedPoint[],
  palette: Palette,
  ascent: DualReading[] = [],
): Figure {
  const { at, points, finite, beyond, lines = [], frame } = curve
  const { probe, traits, oracle, names, answer } = moment
  // Only with one multiplier in all does a KKT point have a place on the curve.
  const kktPoints = multiplierCount(traits) === 1 ? listed : []
  const price = probe?.prices[at] ?? 0
  const reached = [price, ...ascent.map(({ prices }) => prices[at])].flatMap((one) =>
    Math.abs(one) < 4 * Math.max(...frame.x.map(Math.abs)) ? [1.12 * one] : [],
  )
  const depths = ascent.flatMap(({ value }) =>
    value !== null && value > atShare(frame.y, -2) ? value - 0.08 * widthOf(frame.y) : [],
  )
  const near = kktPoints
    .map(({ value }) => value + 0.1 * widthOf(frame.y))
    .filter((y) => y < atShare(frame.y, traits.hasWell ? 1.8 : 4))
  return upright(oracle.sign, {
    axes: {
      frame: {
        x: extent([...frame.x, ...reached.filter((end) => end > 0 || !traits.hasWell)]),
        y: extent([...frame.y, ...near, ...depths]),
      },
      xTitle:
        traits.constraints > 1
          ? `${names.prices[at]}, with the rest at their best`
          : `${names.prices[at]}, the multiplier`,
      yTitle: traits.hasHessian ? 'bound' : `${names.words.lowest} ${names.relaxed}`,
      isHatched: true,
    },
    inputs: [curve],
    layers: (shown) => [
      clearedStretch(
        [Math.max(oracle.least[at], finite[0], atShare(shown.x, -1)), Math.min(finite[1], atShare(shown.x, 2))],
        shown,
        palette,
      ),
      ...lines.map(([u, t]): Stroke => ({
        paths: [
          [Math.max(oracle.least[at], atShare(shown.x, -1)), atShare(shown.x, 2)].map((x): Point => [x, t + x * u]),
        ],
        colour: mix([palette.paper, palette.primal], 0.45),
        width: 1,
      })),
      { paths: beyond, colour: palette.dual, width: 1 },
      { paths: [points], colour: mix([palette.dual, palette.dualRamp[1]], 0.3), width: 3.5 },
      {
        paths: endsOf(moment, curve).map((end) => padded(shown.y, 1).map((y): Point => [end, y])),
        colour: palette.boundary,
        width: 3,
      },
    ],
    marks: (shown) =>
      withPath(
        marksOf(moment, curve, kktPoints, palette, shown),
        ascent.map(({ prices, value }): Point => [prices[at], value ?? atShare(shown.y, 0.07)]),
        palette.ink,
      ),
    handles: (shown) => [
      {
        name: traits.hasWell && traits.constraints ? 'Probe on the ridge' : 'Dual probe',
        isHorizontal: true,
        at: probe ? [price, probe.value ?? atShare(shown.y, 0.07)] : [shown.x[1], answer.dual.value],
      },
    ],
  })
}
