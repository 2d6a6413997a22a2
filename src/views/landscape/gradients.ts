// The KKT conditions at the primal probe.
import { along, difference, distance, dot, norm, scaled, times, transposed, unit, zeros } from '../../linear/vectors.ts'
import { type Frame, type Point, widthOf } from '../../plane/frame.ts'
import { type Marks, segment } from '../../plots/figure.ts'
import type { Palette } from '../../plots/palette.ts'
import { xiAt } from '../../problem/problem.ts'
import { riseOf, sizeOf } from '../../scene/extent.ts'
import type { Moment } from '../../scene/moment.ts'
import { isFeasible, violationAt } from '../../scene/probe.ts'
import type { KktPoint } from '../../solver/kkt/points.ts'
import { radiusAt, stepInZ } from '../../solver/model.ts'
import { isCurve, placeOf, type Terrain } from './plane.ts'

export interface Balance {
  /** The gradients of the objective and of the violation u. */
  slope: number[]
  outward: number[]
  /** The σ that comes nearest to balancing them. */
  sigma: number
  conditions: { name: string; formula: string; holds: boolean }[]
}

export function balanceAt({ scene: { model }, mu, x, names }: Moment): Balance {
  const { Q, f, B, H, b } = model.problem
  const terms = [times(Q, x), scaled(-1, f), scaled(mu * xiAt(model.problem, x), times(transposed(B), times(B, x)))]
  const slope = terms.reduce((sum, term) => along(sum, 1, term))
  const outward = difference(b, times(H, x))
  const noise =
    1e-6 * Math.max(...terms.map(norm)) +
    1e-9 * (norm(Q.flat()) + mu * norm(B.flat()) ** 2 * model.problem.lambda) * sizeOf(model)
  const sigma = norm(slope) <= noise ? 0 : -dot(slope, outward) / dot(outward, outward) || 0
  const u = names.rung === 'fraction' ? 'u' : 'k'
  const isOnRim = Math.abs(violationAt(model, mu, x)) <= 1e-7 * riseOf(model)
  return {
    slope: norm(slope) <= noise ? zeros(model.n) : slope,
    outward,
    sigma,
    conditions: [
      { name: 'stationarity', formula: `∇${names.P} + σ∇${u} = 0`, holds: norm(along(slope, sigma, outward)) <= noise },
      { name: 'feasibility', formula: `${u} ≤ 0`, holds: isOnRim || isFeasible(model, mu, x) },
      { name: 'dual feasibility', formula: 'σ ≥ 0', holds: sigma >= 0 },
      { name: 'complementary slackness', formula: `σ${u} = 0`, holds: sigma === 0 || isOnRim },
    ],
  }
}

/** Downhill for the objective and outward for the constraint, which point the same way at a KKT point. Only directions are shown. */
export function gradientMarks(moment: Terrain, palette: Palette, frame: Frame): Marks {
  const { slope, outward } = balanceAt(moment)
  const { names, landscape } = moment
  const tail = placeOf(moment, moment.x)
  const length = isCurve(moment) ? 0.16 * widthOf(frame.x) : 0.22 * Math.min(widthOf(frame.x), widthOf(frame.y))
  const arrows = [
    { v: scaled(-1, slope), share: 1, label: `−∇${names.P}`, colour: palette.primal },
    { v: outward, share: 0.62, label: `∇${names.rung === 'fraction' ? 'u' : 'k'}`, colour: palette.boundary },
  ].flatMap(({ v, share, ...style }) => {
    const [dx, dy = 0] = times(landscape.section.axes, v)
    return dx || dy ? [{ ...style, at: along(tail, share * length, unit([dx, dy])) as Point }] : []
  })
  return {
    strokes: arrows.map(({ at, colour }) => ({ paths: segment(tail, at), colour, width: 3 })),
    spots: arrows.map((arrow) => ({ ...arrow, tail, shape: 'arrow' })),
  }
}

/** A hand cannot hit a point or a curve exactly, so the probe is drawn onto a KKT point or the rim when it is near. */
export function snapped({ scene: { model }, level }: Moment, points: KktPoint[], x: number[], reach: number): number[] {
  const [nearest] = points
    .flatMap((point) => [point.x, ...(point.family?.points ?? [])])
    .sort((one, other) => distance(one, x) - distance(other, x))
  if (nearest && distance(nearest, x) <= reach) return nearest
  const offset = difference(x, model.centre)
  const onRim = along(model.centre, radiusAt(model, level) / norm(stepInZ(model, offset)), offset)
  return distance(onRim, x) <= reach ? onRim : x
}
