// The plane of (violation, objective), sheared by a share of the way to where the best line is level at height 0.
import { clamp } from '../../core/linear/vectors.ts'
import { extent, type Frame, padded, type Point, type Range, widthOf } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { ValueSet } from '../../scene/samples/values/set.ts'

export interface Plane {
  /** Where the pair (u, t) is drawn. */
  place: (u: number, t: number) => Point
  frame: Frame
}

/** A gap takes at least this share of the frame's height, or the view starts levelled. */
const PLAIN_GAP = 1 / 9

/** The best bound, or where there is none the minimum. */
export const bestIntercept = ({ answer: { dual, value } }: Moment): number =>
  Number.isFinite(dual.value) ? dual.value : value

const bestPrice = ({ answer }: Moment, { at }: ValueSet): number => answer.dual.prices?.[at] ?? 0

function uprightHeights(moment: Moment, set: ValueSet): Range {
  const { edges, span, depth } = set
  const { value, hasGap } = moment.answer
  const best = bestIntercept(moment)
  const inView = edges.filter(({ u, low }) => u <= span[1] && u >= span[0] && Number.isFinite(low))
  const [lowest] = extent(inView.map(({ low }) => low))
  if (set.cloud?.isWhole) {
    return padded(extent([best, ...inView.flatMap(({ low, high }) => [low, high]), value + depth / 10]), 0.12)
  }
  const [below, rise] = extent(span.map((u) => -bestPrice(moment, set) * u))
  const drop = Math.max(-below, value - lowest)
  const dent = hasGap
    ? Math.max(
        0,
        ...inView
          .filter(({ u }) => u >= 0)
          .map(({ low }) => low - value)
          .filter((above) => above < 2 * (rise + drop)),
      )
    : 0
  const height =
    Math.max(
      1.25 * rise + value - best,
      1.2 * dent,
      hasGap && best < value ? 0 : Math.min(depth, 6 * rise || Infinity),
      drop / 2,
    ) || 1
  return padded([best - Math.max(drop, height / 4), best + height], 0.06)
}

function levelledHeights(moment: Moment, set: ValueSet): Range {
  const { edges, touches, depth } = set
  const { value, dual, hasGap } = moment.answer
  const bridged = edges.filter(({ u }) => u >= touches[0] && u <= touches[1])
  const dent = Math.max(0, ...bridged.map(({ u, low }) => low + bestPrice(moment, set) * u - dual.value))
  const height = hasGap ? clamp(1.45 * dent, 1.7 * (value - dual.value), 7 * (value - dual.value)) : depth / 2
  return [-0.3 * height, height]
}

export function needsLevelling(moment: Moment, set: ValueSet): boolean {
  const { value, dual, hasGap } = moment.answer
  return (
    hasGap &&
    !set.cloud &&
    !!dual.prices &&
    shows(moment, 'minimum', 'maximiser') &&
    value - dual.value < PLAIN_GAP * widthOf(uprightHeights(moment, set))
  )
}

export function planeFor(moment: Moment, set: ValueSet, shear: number): Plane {
  const [value, sigma, upright] = [bestIntercept(moment), bestPrice(moment, set), uprightHeights(moment, set)]
  const levelled = shear ? levelledHeights(moment, set) : upright
  return {
    place: (u, t) => [u, t + shear * (sigma * u - value)],
    frame: { x: set.span, y: [0, 1].map((end) => (1 - shear) * upright[end] + shear * levelled[end]) as Range },
  }
}
