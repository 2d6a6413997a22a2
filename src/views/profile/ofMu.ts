// The profile of the paper's problem over μ.
import { linspace } from '../../core/linear/vectors.ts'
import { extent, padded, type Point, type Range } from '../../core/plane/frame.ts'
import { muRange } from '../../core/solvers/ellipsoid/model.ts'
import type { Profile } from '../../core/solvers/ellipsoid/profile.ts'
import { isWideRange, muAtShare } from '../../scene/geometry/muScale.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import { boundAt } from '../../scene/oracle/paper/probe.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { Axes, Figure, Marks, Spot } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { profileFigure } from './figure.ts'

/** From μ to the axis, and back. */
export const onAxis = ({ setting }: PaperMoment, mu: number): number => (setting.muAxis === 'inverse' ? 1 / mu : mu)

/** Near μ₀ the profile rises steeply. That may run off the top, so that the rest fills the frame. */
function heightRange(moment: PaperMoment, profile: Profile): Range {
  const { mu, dual, minimum } = profile
  const [low, high] = extent([...dual, ...minimum])
  const past = muAtShare(muRange(moment.solved.model), 0.08)
  const [, later] = extent([...minimum.filter((_, i) => mu[i] >= past), moment.solved.whole.solution.value])
  const top = moment.setting.muAxis === 'inverse' ? high : Math.min(high, low + 3 * (later - low))
  const noise = 100 * moment.solved.whole.solution.tolerance
  const isLevel = high - low <= noise
  const middle = Math.abs(low) <= noise ? 0 : low
  const [bottom, highest] = padded(isLevel ? [middle, middle] : [low, top - low > noise ? top : high], 0.08)
  const height = highest - bottom
  // It takes in the probe's bound too, unless it would flatten the profile.
  const lowest = Math.max(Math.min(bottom, (moment.probe?.value ?? bottom) - 0.1 * height), bottom - 1.5 * height)
  return [lowest - 0.1 * height, highest]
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

/** The best μ, and the bound that the probe gives at every μ. */
function extrasOf(moment: PaperMoment, profile: Profile, palette: Palette): Marks {
  const { solved, mu, probe, setting } = moment
  const best = solved.whole.solution
  const star: Spot = {
    at: [onAxis(moment, best.mu), best.value],
    shape: 'star',
    colour: palette.primal,
    label: 'μ*',
    isPinned: true,
  }
  if (profile.mu.length < 3) return { strokes: [], spots: [{ ...star, label: 'V = D at μ₀, the only μ' }] }
  const note = profile.minimum.includes(NaN) ? 'V is not proved everywhere' : undefined
  const spots = shows(moment, 'bestMu') ? [star] : []
  const own = probe?.value ?? null
  if (!probe || own === null || !shows(moment, 'maximiser') || !(setting.dualProbe || setting.muAxis === 'inverse')) {
    return { strokes: [], spots, note }
  }
  const mus = linspace(0, 1, 81).map((share) => muAtShare(muRange(solved.model), share))
  const bound = mus.map((other): Point => [onAxis(moment, other), boundAt(probe.prices, own, mu, other)])
  return {
    strokes: [{ paths: [bound], colour: palette.ink, width: 2, dash: 'dot' }],
    spots: [
      ...spots,
      { at: [onAxis(moment, mu), own], shape: 'diamond', colour: palette.ink, label: 'probe’s bound', isPinned: true },
    ],
    note,
  }
}

export function muFigure(moment: PaperMoment, profile: Profile, palette: Palette): Figure {
  const showsBest = shows(moment, 'bestMu')
  const plot = {
    axes: axesOf(moment, profile),
    inputs: [profile, moment.setting.muAxis],
    curves: { ...profile, at: profile.mu.map((mu) => onAxis(moment, mu)) },
    here: onAxis(moment, moment.mu),
    label: showsBest && moment.mu === moment.solved.whole.solution.mu ? 'μ = μ*' : 'μ',
    showsGap: showsBest,
    extras: extrasOf(moment, profile, palette),
  }
  return profileFigure(moment, plot, palette)
}
