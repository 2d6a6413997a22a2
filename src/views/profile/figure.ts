import { linspace } from '../../core/linear/vectors.ts'
import { atShare, extent, type Frame, padded, type Point, type Range, widthOf } from '../../core/plane/frame.ts'
import { muRange } from '../../core/solvers/ellipsoid/model.ts'
import type { Profile } from '../../core/solvers/ellipsoid/profile.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import { isWideRange, muAtShare } from '../../scene/geometry/muScale.ts'
import { boundAt } from '../../scene/oracle/paper/probe.ts'
import { shows } from '../../scene/setup/secrets.ts'
import {
  type Axes,
  type Figure,
  labelAlong,
  levelLine,
  type Marks,
  type Spot,
  type Stroke,
} from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'

/** From μ to the axis, and back. */
export const onAxis = ({ setting }: PaperMoment, mu: number): number => (setting.muAxis === 'inverse' ? 1 / mu : mu)

function curve(moment: PaperMoment, profile: Profile, values: number[]): Point[] {
  return profile.mu.map((mu, i): Point => [onAxis(moment, mu), values[i]]).filter(([, value]) => !Number.isNaN(value))
}

/** Near μ₀ the profile soars. That may run off the top, so that the rest fills the frame. */
function heightRange(moment: PaperMoment, profile: Profile): Range {
  const { mu, dual, minimum } = profile
  const [low, high] = extent([...dual, ...minimum])
  const past = muAtShare(muRange(moment.solved.model), 0.08)
  const [, later] = extent([...minimum.filter((_, i) => mu[i] >= past), moment.solved.whole.solution.value])
  const top = moment.setting.muAxis === 'inverse' ? high : Math.min(high, low + 3 * (later - low))
  const noise = 100 * moment.solved.whole.solution.tolerance
  const isLevel = high - low <= noise
  const middle = Math.abs(low) <= noise ? 0 : low
  const [bottom, upperLimit] = padded(isLevel ? [middle, middle] : [low, top - low > noise ? top : high], 0.08)
  const height = upperLimit - bottom
  // It takes in the probe's bound too, unless it would flatten the profile.
  const floor = Math.max(Math.min(bottom, (moment.probe?.value ?? bottom) - 0.1 * height), bottom - 1.5 * height)
  return [floor - 0.1 * height, upperLimit]
}

function gapSpots(moment: PaperMoment, profile: Profile, height: number, colour: string): Spot[] {
  const { mu, dual, minimum } = profile
  const gaps = minimum.map((value, i) => value - dual[i] || 0)
  const wide = mu.map((_, i) => i).filter((i) => gaps[i] > Math.max(0.03 * height, 0.6 * Math.max(...gaps)))
  const middles = wide.map((i): Point => [onAxis(moment, mu[i]), dual[i] + gaps[i] / 2])
  return labelAlong(middles, 'gap', colour, [0.5, 0.3, 0.7], [0, 0])
}

function layersOf(moment: PaperMoment, profile: Profile, palette: Palette): Stroke[] {
  const { mu, dual, minimum } = profile
  const [upper, lower] = [curve(moment, profile, minimum), curve(moment, profile, dual)]
  const primal: Stroke = { paths: [upper], colour: mix([palette.primal, palette.primalRamp[1]], 0.3), width: 4.5 }
  if (!shows(moment, 'maximiser')) return [primal]
  // Upright rungs mark the gap by more than colour.
  const every = Math.ceil(mu.length / 44)
  const rungs = mu.flatMap((value, i) =>
    i % every === 0 && minimum[i] > dual[i]
      ? [[dual[i], minimum[i]].map((y): Point => [onAxis(moment, value), y])]
      : [],
  )
  return [
    {
      paths: [[...upper, ...lower.toReversed()]],
      colour: palette.gap,
      width: 0,
      fill: palette.gapRamp[0],
    },
    { paths: rungs, colour: palette.gapRamp[1], width: 1 },
    primal,
    { paths: [lower], colour: mix([palette.dual, palette.dualRamp[1]], 0.6), width: 2.6, dash: 'dash' },
  ]
}

function axesOf(moment: PaperMoment, profile: Profile): Axes {
  const range = muRange(moment.solved.model)
  const isLog = moment.setting.muAxis === 'mu' && isWideRange(range)
  const x = isLog
    ? (padded(range.map(Math.log) as Range, 0.04).map(Math.exp) as Range)
    : padded(extent(range.map((mu) => onAxis(moment, mu))), 0.04)
  const xTitle = moment.setting.muAxis === 'inverse' ? '1/μ, the least h allowed' : 'μ, from μ₀ to 1/δ'
  return { frame: { x, y: heightRange(moment, profile) }, isLog, xTitle, yTitle: 'optimal value' }
}

function marksOf(moment: PaperMoment, profile: Profile, palette: Palette, frame: Frame): Marks {
  const { solved, mu, probe, setting } = moment
  const { whole, fixed } = solved
  const { value, dual, hasGap } = fixed.solution
  const here = onAxis(moment, mu)
  const isAtBest = mu === whole.solution.mu
  const inView = (points: Point[]): Point[] => points.filter(([, value]) => value > frame.y[0] && value < frame.y[1])
  const strokes: Stroke[] = [
    {
      paths: [
        [
          [here, frame.y[0]],
          [here, frame.y[1]],
        ],
      ],
      colour: palette.ink,
      width: 1.2,
    },
  ]
  const [showsBest, showsDual] = [shows(moment, 'bestMu'), shows(moment, 'maximiser')]
  const star: Spot = {
    at: [onAxis(moment, whole.solution.mu), whole.solution.value],
    shape: 'star',
    colour: palette.primal,
    label: 'μ*',
    isPinned: true,
  }
  const spots: Spot[] = [
    ...(showsBest ? [star] : []),
    {
      at: [here, atShare(frame.y, 0.9)],
      shape: 'dot',
      colour: palette.ink,
      label: isAtBest && showsBest ? 'μ = μ*' : 'μ',
      isHeld: true,
    },
    { at: [here, value], shape: 'dot', colour: palette.primal },
    ...(showsDual ? [{ at: [here, dual.value], shape: 'dot', colour: palette.dual } satisfies Spot] : []),
  ]
  if (profile.mu.length < 3) return { strokes, spots: [{ ...star, label: 'V = D at μ₀, the only μ' }] }
  if (probe && probe.value !== null && showsDual && (setting.dualProbe || setting.muAxis === 'inverse')) {
    const { value: own } = probe
    const mus = linspace(0, 1, 81).map((share) => muAtShare(muRange(solved.model), share))
    const bound = mus.map((other): Point => [onAxis(moment, other), boundAt(probe.prices, own, mu, other)])
    strokes.push({ paths: [bound], colour: palette.ink, width: 2, dash: 'dot' })
    spots.push({ at: [here, own], shape: 'diamond', colour: palette.ink, label: 'probe’s bound', isPinned: true })
  }
  const [upper, lower] = [curve(moment, profile, profile.minimum), curve(moment, profile, profile.dual)]
  // Where the band between the curves is plain to see, a thin place in it needs no inset.
  const band = showsDual ? gapSpots(moment, profile, widthOf(frame.y), palette.gap) : []
  const marksGap = hasGap && showsBest && showsDual && (!band.length || value - dual.value > 0.1 * widthOf(frame.y))
  spots.push(
    ...(marksGap ? [] : band),
    ...labelAlong(inView(upper), 'V, minimum', palette.primal, [0.99, 0.8, 0.3, 0.2], [-1, -1]),
    ...labelAlong(showsDual ? inView(lower) : [], 'D, dual', palette.dual, [0.99, 0.8, 0.6, 0.4], [-1, 1]),
  )
  const note = profile.minimum.includes(NaN) ? 'V is not proved everywhere' : undefined
  // Within an inset the curves are as good as level.
  const strokesIn = (close: Frame): Stroke[] => [
    { paths: [levelLine(close, value)], colour: palette.primal, width: 3 },
    { paths: [levelLine(close, dual.value)], colour: palette.dual, width: 2.6, dash: 'dash' },
  ]
  const apart = {
    x: here,
    low: { y: dual.value, label: 'D' },
    high: { y: value, label: 'V' },
    isGap: true,
    reach: 1e-6 * here,
    strokesIn,
  }
  return { strokes, spots, note, avoid: [upper, lower], apart: marksGap ? apart : undefined }
}

export function profileFigure(moment: PaperMoment, profile: Profile, palette: Palette): Figure {
  return {
    axes: axesOf(moment, profile),
    inputs: [profile, moment.setting.muAxis, moment.hidden],
    layers: () => layersOf(moment, profile, palette),
    marks: (frame) => marksOf(moment, profile, palette, frame),
    handles: (frame) => [
      { name: 'Profile handle', isHorizontal: true, at: [onAxis(moment, moment.mu), atShare(frame.y, 0.9)] },
    ],
  }
}
