// What the pictures of the dual need of a general problem.
import { along, difference, distance, dot, linspace, scaled } from '../../../core/linear/vectors.ts'
import type { Point } from '../../../core/plane/frame.ts'
import type { Falls } from '../../samples/curve/curve.ts'
import { type DualAnalysis, dualAnalysis } from '../dual/analysis.ts'
import { valueSetOf } from '../dual/values.ts'
import { oracleOf } from '../oracleOf.ts'
import type { Solved } from '../solved.ts'
import { discreteValueSet, isAllDiscrete, linesNear } from './discrete.ts'
import { generalHypograph } from './hypograph.ts'
import { dualSketchIn } from './solve.ts'
import { generalPerturbation } from './values.ts'

/** Closely at both ends of a leg, since a path may run far out or up to a pole. */
const SHARES = [
  ...linspace(-30, -0.4, 1200).map((power) => 10 ** power),
  ...linspace(0.4, 0.9, 26),
  ...linspace(-1.2, -12, 28).map((power) => 1 - 10 ** power),
  1,
]

/** The Lagrangian along a path on which it falls without limit, against the distance, until the fall is plain to see. */
function fallAt(solved: Solved, sigma: number[], start: number[], depth: number): Point[] {
  const sketch = dualSketchIn(solved)
  const { value, escape } = sketch.at(sigma)
  if (Number.isFinite(value) || !escape) return []
  const { size } = oracleOf(solved)
  const corners = [start, ...escape.points]
  const points: Point[] = []
  let travelled = 0
  for (const [i, to] of corners.slice(1).entries()) {
    const length = distance(corners[i], to)
    for (const share of [0, ...SHARES.filter((one) => one * length > size / 100 || one > 0.1)]) {
      const sample = sketch.cloud.sampleAt(along(corners[i], share, difference(to, corners[i])))
      if (!sample) continue
      const [way, height] = [travelled + share * length, dot([...sigma, 1], sample.values)]
      const fall = (points[0]?.[1] ?? height) - height
      points.push([way, height])
      if (fall > depth || (way > 30 * size && fall > depth / 1000)) return points
    }
    travelled += length
  }
  return points
}

function fallsOf(solved: Solved): Falls {
  const { x, plain } = solved.answer
  const { priceUnits, heightUnit } = generalHypograph(solved)
  const own = plain.prices.slice(0, -1).map((price, at) => price || priceUnits[at])
  const depth = 10 * Math.max(heightUnit, Math.abs(oracleOf(solved).objectiveAt(x ?? plain.x)) || 0)
  const falls = (own.length ? [0, 1, 2] : [0]).flatMap((share) => {
    const points = fallAt(solved, scaled(share, own), x ?? plain.x, depth)
    return points.length > 1 ? { prices: [...scaled(share, own), 0], points } : []
  })
  return { falls }
}

export function generalDual(solved: Solved): DualAnalysis {
  const hypograph = generalHypograph(solved)
  const isDiscrete = isAllDiscrete(solved)
  return dualAnalysis(solved, {
    hypograph,
    falls: () => fallsOf(solved),
    valueSet: (at, zoom, detail) =>
      isDiscrete
        ? discreteValueSet(solved, at, hypograph.heightUnit, detail)
        : valueSetOf(solved, at, generalPerturbation(solved, at, detail), hypograph.heightUnit, zoom, detail),
    besideCurve: (curve, shown) => (isDiscrete ? { lines: linesNear(solved, curve, shown) } : {}),
  })
}
