// The hypograph of a quadratic program's dual. An LP or a convex QP has cutting planes, each from one small QP in floating
// point. Any other needs the semidefinite programs of the solver's barrier method.
import { cached } from '../../../core/cached.ts'
import { factorise } from '../../../core/linear/cholesky.ts'
import { quadraticStep } from '../../../core/linear/quadraticStep.ts'
import { along, difference, dot, norm, tabulate } from '../../../core/linear/vectors.ts'
import { extent, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import { isConvexQp } from '../../../core/solvers/quadratic/convex.ts'
import {
  type Body,
  bodyOf,
  bodyWithin,
  coordinateOf,
  domainOf,
  HEIGHT,
  type Limit,
  shadowOf,
  topOf,
} from '../../../core/solvers/quadratic/dual/body.ts'
import { valueOf } from '../../../core/solvers/quadratic/forms.ts'
import { type Framed, framedProgram } from '../../../core/solvers/quadratic/frame.ts'
import type { Steps } from '../analysis.ts'
import type { Hypograph, Precision } from '../dual/hypograph.ts'
import { type Cutter, hypographOfPlanes } from '../dual/planes.ts'
import type { SolvedProgram } from '../solved.ts'
import { priceUnitOf } from './probe.ts'

type Units = Pick<Hypograph, 'priceUnits' | 'heightUnit'>

/** This much curvature gives every Lagrangian a minimiser. One that moves with it lies along a direction in which L falls. */
const TRACE = 1e-10

/** Minimises the Lagrangian of the named constraints, subject to the others. */
function convexCutter({ forms: { n, q, constraints }, offset, unit, units }: Framed): Cutter {
  const factors = [TRACE, TRACE / 4].map((trace) => {
    const factor = tabulate(n * n, (at) => q[Math.floor(at / n)][at % n] + (at % (n + 1) ? 0 : trace))
    factorise(factor, n)
    return factor
  })
  return function* (places, prices) {
    const slope = places.reduce((sum, at, k) => along(sum, (prices[k] * units[at]) / unit, constraints[at].k[n]), q[n])
    const others = constraints.flatMap(({ k, isEquation }, at) =>
      places.includes(at) ? [] : { normal: k[n], sign: 1, offset: k[n][n] / 2, isEquation },
    )
    const minimiserWith = (factor: number[]): number[] => quadraticStep(factor, slope.slice(0, n), others, []).d
    const z = minimiserWith(factors[0])
    const way = norm(z) > 1e3 ? difference(minimiserWith(factors[1]), z) : []
    yield
    return norm(way) > norm(z)
      ? {
          slopes: places.map((at) => units[at] * dot(way, constraints[at].k[n])),
          height: unit * dot(way, q[n]),
          isEdge: true,
        }
      : {
          slopes: places.map((at) => units[at] * valueOf(constraints[at].k, z)),
          height: offset + unit * valueOf(q, z),
          isEdge: false,
        }
  }
}

function barrierHypograph(framed: Framed, units: Units): Hypograph {
  const unitOf = (at: number): number => (at === HEIGHT ? framed.unit : units.priceUnits[at])
  const originOf = (at: number): number => (at === HEIGHT ? framed.offset : 0)
  const outside = (at: number, value: number): number => originOf(at) + unitOf(at) * value
  const limitOf = (at: number, range: Range): Limit => [
    at,
    range.map((end) => (end - originOf(at)) / unitOf(at)) as Range,
  ]
  // The domain may pin a multiplier to 0, so each limit stands a little further out.
  const around = (at: number, range: Range): Limit => limitOf(at, padded(range, 1e-5))
  const within = (limits: Limit[], part = (whole: Body): Body => whole): Body | null => {
    const body = bodyOf(framed)
    return body && bodyWithin(part(body), limits)
  }

  function* outline(body: Body | null, axes: [number, number], { frame, tolerance }: Precision): Steps<Point[]> {
    yield
    const scale: Point = [widthOf(frame.x) / unitOf(axes[0]), widthOf(frame.y) / unitOf(axes[1])]
    return body
      ? shadowOf(body, axes, scale, tolerance).map(([x, y]) => [outside(axes[0], x), outside(axes[1], y)])
      : []
  }

  function* maximumWithin(places: number[], limits: Limit[]): Steps<number[] | null> {
    yield
    const body = within(limits)
    const top = body && topOf(body, 1e-9).point
    return top && [...places, HEIGHT].map((at) => outside(at, coordinateOf(body, at, top)))
  }

  return {
    ...units,
    *extentOf(at, span) {
      const precision = { frame: { x: span, y: span }, tolerance: 1e-8 }
      const ends = yield* outline(within([around(at, span)], domainOf), [at, at], precision)
      return ends.length ? extent(ends.map(([x]) => x)) : null
    },
    under: (at, { x, y }, precision) =>
      outline(within([around(at, x), limitOf(HEIGHT, [y[0], Infinity])]), [at, HEIGHT], precision),
    above(pair, level, { x, y }, precision) {
      const limits = [around(pair[0], x), around(pair[1], y)]
      const body =
        level > -Infinity ? within([...limits, limitOf(HEIGHT, [level, Infinity])]) : within(limits, domainOf)
      return outline(body, pair, precision)
    },
    maximumIn: (places, ranges) =>
      maximumWithin(
        places,
        places.map((at, k) => around(at, ranges[k])),
      ),
    *valueAt(places, prices) {
      const limits = places.map((at, k) => {
        const slack = 1e-4 * Math.abs(prices[k]) + 1e-8 * unitOf(at)
        return limitOf(at, [prices[k] - slack, prices[k] + slack])
      })
      return (yield* maximumWithin(places, limits))?.at(-1) ?? -Infinity
    },
  }
}

export const quadraticHypograph = cached(({ program, answer }: SolvedProgram): Hypograph => {
  const framed = framedProgram(program)
  const units = { priceUnits: answer.plain.prices.map((_, at) => priceUnitOf(framed, at)), heightUnit: framed.unit }
  return answer.status === 'optimal' && isConvexQp(framed.given)
    ? hypographOfPlanes(convexCutter(framed), answer, units)
    : barrierHypograph(framed, units)
})
