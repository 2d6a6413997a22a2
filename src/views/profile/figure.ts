// The optimal value and the dual's bound against one number of the problem: μ (ofMu.ts) or a parameter (ofParameter.ts).
import { atShare, type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  type Axes,
  type Figure,
  labelAlong,
  levelLine,
  type Marks,
  segment,
  type Spot,
  type Stroke,
} from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'

/** `at` is along the axis. A value that is not finite breaks its curve. */
interface Curves {
  at: number[]
  minimum: number[]
  dual: number[]
}

export interface ProfilePlot {
  axes: Axes
  inputs: unknown[]
  curves: Curves
  /** Where the number is now, and what its marker says. */
  here: number
  label: string
  /** Whether a gap may be marked there. */
  showsGap: boolean
  /** What else is drawn. */
  extras: Marks
}

/** The stretches of places at which all of these lists are finite. */
function stretchesOf(...lists: number[][]): number[][] {
  const stretches: number[][] = [[]]
  for (const i of lists[0].keys()) {
    if (lists.every((list) => Number.isFinite(list[i]))) stretches[stretches.length - 1].push(i)
    else stretches.push([])
  }
  return stretches.filter((stretch) => stretch.length)
}

const pointsAt = ({ at }: Curves, values: number[], places: number[]): Point[] => places.map((i) => [at[i], values[i]])

const pathsOf = (curves: Curves, values: number[]): Point[][] =>
  stretchesOf(values).map((places) => pointsAt(curves, values, places))

function gapSpots({ at, dual, minimum }: Curves, height: number, colour: string): Spot[] {
  const gaps = minimum.map((value, i) => (Number.isFinite(value - dual[i]) ? value - dual[i] : 0))
  const wide = [...at.keys()].filter((i) => gaps[i] > Math.max(0.03 * height, 0.6 * Math.max(...gaps)))
  const middles = wide.map((i): Point => [at[i], dual[i] + gaps[i] / 2])
  return labelAlong(middles, 'gap', colour, [0.5, 0.3, 0.7], [0, 0])
}

function layersOf(moment: Moment, curves: Curves, palette: Palette): Stroke[] {
  const { at, dual, minimum } = curves
  const primal: Stroke = {
    paths: pathsOf(curves, minimum),
    colour: mix([palette.primal, palette.primalRamp[1]], 0.3),
    width: 4.5,
  }
  if (!shows(moment, 'maximiser')) return [primal]
  const both = stretchesOf(minimum, dual)
  // Upright rungs mark the gap by more than colour.
  const every = Math.ceil(at.length / 44)
  const rungs = both
    .flat()
    .flatMap((i) => (i % every === 0 && minimum[i] > dual[i] ? segment([at[i], dual[i]], [at[i], minimum[i]]) : []))
  const bands = both.map((places) => [
    ...pointsAt(curves, minimum, places),
    ...pointsAt(curves, dual, places).reverse(),
  ])
  return [
    { paths: bands, colour: palette.gap, width: 0, fill: palette.gapRamp[0] },
    { paths: rungs, colour: palette.gapRamp[1], width: 1 },
    primal,
    { paths: pathsOf(curves, dual), colour: mix([palette.dual, palette.dualRamp[1]], 0.6), width: 2.6, dash: 'dash' },
  ]
}

function marksOf(moment: Moment, plot: ProfilePlot, palette: Palette, frame: Frame): Marks {
  const { curves, here, label, showsGap, extras } = plot
  const { optimum, dualOptimum, words } = moment.names
  const { value, dual, hasGap, certified } = moment.answer
  const strokes: Stroke[] = [
    { paths: segment([here, frame.y[0]], [here, frame.y[1]]), colour: palette.ink, width: 1.2 },
    ...extras.strokes,
  ]
  if (curves.at.length < 3) return { ...extras, strokes }
  const showsDual = shows(moment, 'maximiser')
  const inView = (points: Point[]): Point[] => points.filter(([, height]) => height > frame.y[0] && height < frame.y[1])
  const dot = (height: number, colour: string): Spot[] =>
    Number.isFinite(height) ? [{ at: [here, height], shape: 'dot', colour }] : []
  const [upper, lower] = [pathsOf(curves, curves.minimum), pathsOf(curves, curves.dual)]
  // Where the band between the curves is plain to see, a thin place in it needs no inset.
  const band = showsDual ? gapSpots(curves, widthOf(frame.y), palette.gap) : []
  const gap = value - dual.value
  const marksGap =
    hasGap &&
    certified &&
    Number.isFinite(gap) &&
    showsGap &&
    showsDual &&
    (!band.length || gap > 0.1 * widthOf(frame.y))
  const spots: Spot[] = [
    ...extras.spots,
    { at: [here, atShare(frame.y, 0.9)], shape: 'dot', colour: palette.ink, label, isHeld: true },
    ...dot(value, palette.primal),
    ...(showsDual ? dot(dual.value, palette.dual) : []),
    ...(marksGap ? [] : band),
    ...labelAlong(
      inView(upper.flat()),
      `${optimum}, ${words.optimum}`,
      palette.primal,
      [0.99, 0.8, 0.3, 0.2],
      [-1, -1],
    ),
    ...labelAlong(
      showsDual ? inView(lower.flat()) : [],
      `${dualOptimum}, dual`,
      palette.dual,
      [0.99, 0.8, 0.6, 0.4],
      [-1, 1],
    ),
  ]
  // Within an inset the curves are as good as level.
  const strokesIn = (close: Frame): Stroke[] => [
    { paths: [levelLine(close, value)], colour: palette.primal, width: 3 },
    { paths: [levelLine(close, dual.value)], colour: palette.dual, width: 2.6, dash: 'dash' },
  ]
  const apart = {
    x: here,
    low: { y: dual.value, label: dualOptimum },
    high: { y: value, label: optimum },
    isGap: true,
    reach: 1e-6 * (Math.abs(here) || widthOf(frame.x)),
    strokesIn,
  }
  return { strokes, spots, note: extras.note, avoid: [...upper, ...lower], apart: marksGap ? apart : undefined }
}

export function profileFigure(moment: Moment, plot: ProfilePlot, palette: Palette): Figure {
  return {
    axes: plot.axes,
    inputs: [...plot.inputs, moment.hidden],
    layers: () => layersOf(moment, plot.curves, palette),
    marks: (frame) => marksOf(moment, plot, palette, frame),
    handles: (frame) => [{ name: 'Profile handle', isHorizontal: true, at: [plot.here, atShare(frame.y, 0.9)] }],
  }
}
