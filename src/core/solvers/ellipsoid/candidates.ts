// For n ≤ 2, points that include one near every stationary point. They are roots of polynomials, so nothing is searched for.
import {
  type Coefficients,
  combination,
  convolved,
  derivativeOf,
  horner,
  nearRoots,
  quadraticRoots,
} from '../../linear/roots.ts'
import { spectrumOfFlat } from '../../linear/spectrum.ts'
import { along, dot, norm, scaled, tabulate, unit, zeros } from '../../linear/vectors.ts'
import { type Ball, clearanceOn, fillG, ontoRim } from './ball.ts'

/** u = tops / bottom, as functions of one parameter. */
interface Curve {
  tops: Coefficients[]
  bottom: Coefficients
}

/** bottom² times the quadratic constant + slopeᵀu + ½Σ bend(i, j)·uᵢuⱼ, along a curve. */
function alongCurve(
  { tops, bottom }: Curve,
  constant: number,
  slope: number[],
  bend: (i: number, j: number) => number,
): Coefficients {
  const linear = combination([constant, bottom], ...tops.map((top, i): [number, Coefficients] => [slope[i], top]))
  const squares = tops.flatMap((one, i) =>
    tops.map((other, j): [number, Coefficients] => [bend(i, j) / 2, convolved(one, other)]),
  )
  return combination([1, convolved(linear, bottom)], ...squares)
}

const xiAlong = (ball: Ball, curve: Curve): Coefficients =>
  alongCurve(curve, ball.xi, ball.xiSlope, (i, j) => (i === j ? ball.well[i] : 0))

function levelAlong({ leastLevel, levelRange, clearance, hub }: Ball, curve: Curve): Coefficients {
  return alongCurve(curve, leastLevel + levelRange * clearance, scaled(2 * levelRange, hub), (i, j) =>
    i === j ? -2 * levelRange : 0,
  )
}

const pointOn = ({ tops, bottom }: Curve, t: number): number[] => tops.map((top) => horner(top, t) / horner(bottom, t))

/** On the boundary the objective's slope is a polynomial of degree 8 in t = tan(θ/2). */
export function rimCandidates(ball: Ball): number[][] {
  const { n, hub, curvature, leastLevel } = ball
  // θ is measured from the point nearest to u = 0, where a vast ellipsoid has its digits.
  const isOffCentre = norm(hub) > 0.5
  const out = isOffCentre ? unit(scaled(-1, hub)) : tabulate(n, (i) => (i ? 0 : 1))
  const [near, far] = [isOffCentre ? ontoRim(ball, zeros(n)) : along(hub, 1, out), along(hub, -1, out)]
  if (n === 1) return [near, far]
  const rim: Curve = { tops: [-out[1], out[0]].map((across, i) => [near[i], 2 * across, far[i]]), bottom: [1, 0, 1] }
  const slopeOf = (top: Coefficients): Coefficients =>
    combination([1, convolved(derivativeOf(top), rim.bottom)], [-4, [0, ...top]]).slice(0, 5)
  const [quadratic, xi] = [alongCurve(rim, 0, ball.slope, (i, j) => curvature[i * n + j]), xiAlong(ball, rim)]
  const slope = combination(
    [1, convolved(slopeOf(quadratic), [1, 0, 2, 0, 1])],
    [1 / leastLevel, convolved(xi, slopeOf(xi))],
  )
  return [near, far, ...nearRoots(slope).map((t) => pointOn(rim, t))]
}

/** Where G is singular, G·u = pull has a line of solutions if it has any. These are its points with ξ = α·h. */
function singularCandidates(ball: Ball, alpha: number, pull: number[]): number[][] {
  const { n } = ball
  const G = zeros(n * n)
  fillG(ball, alpha, ball.levelRange * alpha * alpha, G)
  const { values, vectors } = spectrumOfFlat(G, n)
  return vectors.flatMap((flat, k) => {
    const other = 1 - k
    const base = values[other] ? scaled(dot(vectors[other], pull) / values[other], vectors[other]) : zeros(n)
    // With both eigenvalues near zero that base is noise, and the line through the well's centre serves.
    const centre = ball.xiSlope.map((entry, i) => (ball.well[i] ? -entry / ball.well[i] : 0))
    return [base, centre].flatMap((start) => {
      const line: Curve = { tops: flat.map((entry, i) => [start[i], entry]), bottom: [1] }
      const [c, b, a] = combination([1, xiAlong(ball, line)], [-alpha, levelAlong(ball, line)])
      return quadraticRoots(a, b, c).map((t) => pointOn(line, t))
    })
  })
}

/** Inside, G(α)·u = pull(α) gives u by Cramer's rule, and ξ(u) = α·h(u) is then one polynomial in α. */
export function innerCandidates(ball: Ball): number[][] {
  const { n, curvature, well, levelRange, hub, slope, xiSlope } = ball
  const diagonal = well.map((entry, i) => [curvature[i * n + i], entry, levelRange])
  const pull = hub.map((entry, i) => [-slope[i], -xiSlope[i], levelRange * entry])
  const off = curvature[1]
  const curve: Curve =
    n === 1
      ? { tops: pull, bottom: diagonal[0] }
      : {
          tops: [0, 1].map((i) => combination([1, convolved(diagonal[1 - i], pull[i])], [-off, pull[1 - i]])),
          bottom: combination([1, convolved(diagonal[0], diagonal[1])], [-off, [off]]),
        }
  const trimmed = (polynomial: Coefficients): Coefficients => polynomial.slice(0, polynomial.findLastIndex(Boolean) + 1)
  const regular = nearRoots(trimmed(combination([1, xiAlong(ball, curve)], [-1, [0, ...levelAlong(ball, curve)]])))
  const determinant = trimmed(curve.bottom)
  const singular = [...nearRoots(determinant), ...nearRoots(derivativeOf(determinant))]
  return [
    ...regular.map((alpha) => pointOn(curve, alpha)),
    ...singular.flatMap((alpha) =>
      singularCandidates(
        ball,
        alpha,
        pull.map((entry) => horner(entry, alpha)),
      ),
    ),
  ].filter((u) => clearanceOn(ball, u) > -0.1)
}
