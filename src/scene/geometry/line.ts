// The problem along a line: where it is feasible, and the heights of its objective and its Lagrangian.
import { linspace } from '../../core/linear/vectors.ts'
import {
  extent,
  type Frame,
  middleOf,
  padded,
  type Point,
  quantile,
  type Range,
  widthOf,
} from '../../core/plane/frame.ts'
import { graphOf, placesIn } from '../../core/plane/graph.ts'
import { type Curve, turnsOf, zerosOf } from '../../core/plane/zeros.ts'
import { type Oracle, type Prices, steepnessOf, varsigmaOf } from '../oracle/oracle.ts'
import { allows, isPriced, type Limit, type Restriction } from './section.ts'

export interface Survey {
  /** For each limit, where its function is 0. */
  zeros: number[][]
  /** The stretches that all of some limits allow. A single point is a stretch too, and a pole parts two of them. */
  stretchesOf: (limits: Limit[]) => Range[]
  /** Those of the kept set, and of the feasible set. */
  kept: Range[]
  feasible: Range[]
}

/** A zero may only be touched, as that of x² is, and two may lie between one place and the next. The turns show both. */
function zerosOfLimit({ at, isLinear, isFlat, slack }: Limit, places: number[]): number[] {
  const span = extent(places)
  if (isLinear) return isFlat ? [] : zerosOf(at, span)
  const turns = turnsOf(at, places)
  const touched = turns.filter((s) => Math.abs(at(s)) <= slack)
  const crossed = zerosOf(at, placesIn(span, [...places, ...turns], 2))
  return [...touched, ...crossed.filter((s) => !touched.some((other) => Math.abs(at((s + other) / 2)) <= slack))]
}

/** `places` rise, and are close enough to show every turn of the limits' functions. */
export function surveyOf({ limits, piecesIn }: Restriction, places: number[]): Survey {
  const span = extent(places)
  const zeros = limits.map((limit) => zerosOfLimit(limit, places))
  const cuts = placesIn(span, zeros.flat(), 2)
  const holdsAt = (some: Limit[], s: number): boolean =>
    some.every((limit) => allows(limit, zeros[limits.indexOf(limit)].includes(s) ? 0 : limit.at(s)))
  function stretchesOf(some: Limit[]): Range[] {
    const stretches: Range[] = []
    cuts.slice(1).forEach((end, i) => {
      const [start, last] = [cuts[i], stretches.at(-1)]
      if (holdsAt(some, middleOf([start, end]))) {
        if (last?.[1] === start && holdsAt(some, start)) last[1] = end
        else stretches.push([start, end])
      } else if (end < span[1] && holdsAt(some, end)) stretches.push([end, end])
    })
    return stretches
  }
  const points = piecesIn?.({ x: span, y: [0, 0] })?.map(([[s]]): Range => [s, s])
  return {
    zeros,
    stretchesOf,
    kept: points ?? stretchesOf(limits.filter((limit) => !isPriced(limit))),
    feasible: points?.filter(([s]) => holdsAt(limits, s)) ?? stretchesOf(limits),
  }
}

export const lagrangianOn =
  ({ objective, limits }: Restriction, prices: Prices): Curve =>
  (s) =>
    limits.reduce((sum, limit, i) => (isPriced(limit) ? sum + prices[i] * limit.at(s) : sum), objective(s))

/** Ξ: L with the well's tangent in the well's place. Without a well it is L. */
export function complementaryOn(line: Restriction, oracle: Pick<Oracle, 'forms' | 'mu'>, prices: Prices): Curve {
  const [lagrangian, { xi }] = [lagrangianOn(line, prices), line]
  const [weight, touched] = [oracle.forms?.well?.weight ?? 0, varsigmaOf(prices) / steepnessOf(oracle)]
  return xi ? (s) => lagrangian(s) - weight * (xi(s) - touched) ** 2 : lagrangian
}

/** The lowest point of a curve over some stretches. Its height is ∞ if it has no value there. */
export function lowestOf(curve: Curve, stretches: Range[], knots: number[] = []): Point {
  return stretches
    .flatMap((stretch) => [...stretch, ...turnsOf(curve, placesIn(stretch, knots))])
    .reduce((lowest: Point, s): Point => (curve(s) < lowest[1] ? [s, curve(s)] : lowest), [stretches[0][0], Infinity])
}

/** Heights between which a curve's local minima over a stretch lie, and the local maxima between them. Poles are left out. */
export function heightsOf(curve: Curve, stretch: Range): Range {
  const heights = linspace(stretch[0], stretch[1], 101).map((s) => curve(s))
  const sorted = heights.filter(Number.isFinite).sort((a, b) => a - b)
  const [low, high] = [0.1, 0.7].map((share) => quantile(sorted, share))
  const least = Math.max(sorted[0], low - 2 * (high - low))
  const maxima = heights.filter((height, i) => {
    const drops = [height - heights[i - 1], height - heights[i + 1]]
    return drops.every((drop) => drop > 0 && drop < 0.3 * (height - least))
  })
  return [least, least + 1.5 * (Math.max(quantile(sorted, maxima.length ? 0.5 : 0.7), ...maxima) - least)]
}

export interface Graph extends Survey {
  /** The objective's graph, the feasible parts of it, and the single points of it that are feasible. */
  curve: Point[][]
  feasibleCurve: Point[][]
  dots: Point[]
}

/** The parts of a curve's graph that lie over some stretches of positive length. */
export const graphOver = (curve: Curve, stretches: Range[], frame: Frame, knots: number[] = []): Point[][] =>
  stretches.flatMap((x) => (widthOf(x) > 0 ? graphOf(curve, { x, y: frame.y }, knots) : []))

/** The points of a curve's graph over those stretches that are a single point. */
export const dotsOver = (curve: Curve, stretches: Range[]): Point[] =>
  stretches.flatMap(([s, end]): Point[] => (s === end && Number.isFinite(curve(s)) ? [[s, curve(s)]] : []))

/** It reaches a little beyond the frame, so that the ends of a stretch that runs off are not seen. */
export function graphAlong(line: Restriction, frame: Frame, knots: number[]): Graph {
  const span = padded(frame.x, 0.02)
  const survey = surveyOf(line, placesIn(span, knots))
  return {
    ...survey,
    curve: graphOver(line.objective, [span], frame, knots),
    feasibleCurve: graphOver(line.objective, survey.feasible, frame, knots),
    dots: dotsOver(line.objective, survey.feasible),
  }
}
