// A program's dual over one of its multipliers.
import { smallSpectrum } from '../../../core/linear/spectrum.ts'
import { dot, linspace, scaled } from '../../../core/linear/vectors.ts'
import { atShare, extent, type Frame, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import {
  bodyOf,
  bodyWithin,
  coordinateOf,
  domainOf,
  HEIGHT,
  shadowOf,
  topOf,
} from '../../../core/solvers/quadratic/dual/body.ts'
import { hasRightSigns } from '../../../core/solvers/quadratic/dual/value.ts'
import { lagrangianForm } from '../../../core/solvers/quadratic/forms.ts'
import { type Framed, framedProgram, heightOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { complementaryOn } from '../../geometry/line.ts'
import { oracleOf } from '../oracleOf.ts'
import type { DualCurve, Falls } from '../../samples/curve/curve.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Prices } from '../oracle.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'
import { priceUnitOf, programWayDown, readProgramDual } from './probe.ts'
import { fallTo, reachOf } from './reach.ts'

/** With one multiplier in all, the stationary value of Ξ on each branch that is no bound. Every KKT point lies on one. */
function branchesOf(framed: Framed, span: Range): Point[][] {
  const { forms } = framed
  const branches: Point[][] = []
  let last = ''
  for (const price of linspace(span[0], span[1], 601)) {
    const relaxed = forms.well ? lagrangianForm(forms, [], price) : lagrangianForm(forms, [price], 0)
    const { values, vectors } = smallSpectrum(forms.n, relaxed)
    const height = values.reduce(
      (sum, bend, i) => sum - dot(vectors[i], relaxed[forms.n]) ** 2 / (2 * bend),
      relaxed[forms.n][forms.n] / 2,
    )
    const isBound = values[0] > 0 && (!!forms.well || hasRightSigns(forms, [price]))
    const kind = isBound || !(Math.abs(height) < 1e4) ? '' : String(values.map(Math.sign))
    if (kind && kind !== last) branches.push([])
    if (kind) branches[branches.length - 1].push([price * priceUnitOf(framed, 0), heightOutOfFrame(framed, height)])
    last = kind
  }
  return branches
}

/** The top of a convex polygon, without the cliffs at its ends. */
function topSideOf(polygon: Point[], width: number): Point[] {
  const sides = polygon
    .map((to, i) => [polygon.at(i - 1) as Point, to])
    .filter(([from, to]) => from[0] - to[0] > 5e-4 * width)
  return [...new Set(sides.flat())].sort((a, b) => a[0] - b[0])
}

/** Null if the multiplier is left over from another problem. */
export function programCurve(
  solved: SolvedProgram,
  at: number,
  kktPoints: () => { prices: Prices }[],
  zoom: Frame | null,
  detail: Detail,
): DualCurve | null {
  const { program, answer } = solved
  const framed = framedProgram(program)
  const body = bodyOf(framed)
  if (!body || at >= body.rows.length - 1) return null
  const unit = priceUnitOf(framed, at)
  const isAlone = body.rows.length === 2
  const listed = isAlone ? kktPoints() : []
  const reach = reachOf(
    solved,
    at,
    listed.map(({ prices }) => prices[at] / unit),
  )
  const span = padded(zoom ? (scaled(1 / unit, zoom.x) as Range) : reach, 3.5)
  const near = bodyWithin(body, [[at, padded(reach, 1e-4)]])
  if (!near) return null
  const { point } = topOf(near, 1e-10)
  const top = [at, HEIGHT].map((one) => coordinateOf(near, one, point))
  const [left, right] = extent(
    shadowOf(bodyWithin(domainOf(body), [[at, span]]) ?? near, [at, at], [widthOf(span), widthOf(span)], 1e-8).map(
      ([x]) => x,
    ),
  )
  const ends = [[Math.max(left, reach[0])], [Math.min(right, reach[1])]]
  const height = answer.dual.prices ? answer.dual.value : heightOutOfFrame(framed, top[1])
  const upperLimit = Number.isFinite(answer.value) ? answer.value : height
  const depth = Math.max(1.25 * framed.unit * fallTo(near, [at], top, ends), 1.2 * (upperLimit - height))
  const frame: Frame = {
    x: scaled(unit, [reach[0] - (reach[0] ? 0 : 0.1 * reach[1]), reach[1]]) as Range,
    y: [height - depth, upperLimit + 0.22 * depth],
  }

  const shown = zoom ?? frame
  const floor = (atShare(shown.y, -0.6) - framed.offset) / framed.unit
  const part = bodyWithin(body, [
    [at, span],
    [HEIGHT, [floor, Infinity]],
  ])
  const scale: Point = [widthOf(span) / 8, widthOf(shown.y) / framed.unit]
  const outline = part ? topSideOf(shadowOf(part, [at, HEIGHT], scale, detail ? 3e-4 : 3e-3), scale[0]) : []
  const points = outline.map(([x, y]): Point => [x * unit, heightOutOfFrame(framed, y)])
  const isAt = (end: number, limit: number): boolean => Math.abs(end - limit) < 1e-3 * widthOf(reach)
  const isSigned = isAt(left, 0) && !formsOfProgram(program).least[at] && !isAt(right, 0)
  const finite: Range = [
    isAt(left, span[0]) || isSigned ? -Infinity : left * unit,
    isAt(right, span[1]) ? Infinity : right * unit,
  ]
  return {
    at,
    points,
    finite,
    beyond: isAlone ? branchesOf(framed, padded(scaled(1 / unit, shown.x) as Range, 0.3)) : [],
    frame,
  }
}

export function fallsOf(solved: SolvedProgram): Falls {
  const { program, answer } = solved
  const [framed, quadratics] = [framedProgram(program), formsOfProgram(program)]
  const own = answer.plain.prices.slice(0, -1).map((price, at) => price || priceUnitOf(framed, at))
  const falls = (own.length ? [0, 1, 2] : [0]).flatMap((share) => {
    const { prices } = readProgramDual(solved, [...scaled(share, own), null])
    const way = programWayDown(program, prices)
    const line = way && oracleOf(solved).restrictedTo({ origin: answer.x ?? answer.plain.x, axes: [way] })
    const heightAt = (s: number): number => (line ? complementaryOn(line, quadratics, prices)(s) : NaN)
    const reach = 5 * quadratics.size
    const side = heightAt(reach) > heightAt(-reach) ? -1 : 1
    const points = line && linspace(0, reach, 61).map((s): Point => [s, heightAt(side * s)])
    return points ? { prices, points } : []
  })
  return { falls }
}
