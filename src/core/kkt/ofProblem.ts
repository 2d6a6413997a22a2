// The KKT points of the paper's problem, on the ball to which its solver has brought it.
import { spectrumOfFlat } from '../linear/spectrum.ts'
import { along, difference, identityOf, norm, tabulate, zeros } from '../linear/vectors.ts'
import {
  type Ball,
  ballOf,
  clearanceOn,
  fillG,
  isConstant,
  objectiveOn,
  toDualPoint,
  toU,
  toValue,
  toX,
} from '../solvers/ellipsoid/ball.ts'
import { innerCandidates, rimCandidates } from '../solvers/ellipsoid/candidates.ts'
import { fillHessian, localAt } from '../solvers/ellipsoid/descent.ts'
import type { DualPoint } from '../solvers/ellipsoid/dual.ts'
import type { Model } from '../solvers/ellipsoid/model.ts'
import { searchedMinima } from '../solvers/ellipsoid/search.ts'
import type { Solution } from '../solvers/ellipsoid/solution.ts'
import { reachAt, roundingAt, sizeOfG, xiSizeAt } from '../solvers/ellipsoid/tolerance.ts'
import { type Candidate, findKktPoints, type KktList, type Place } from './find.ts'
import type { Family, Kind } from './nearby.ts'
import type { SmoothFunction, SmoothProgram } from './smooth.ts'

/** A point where the objective's gradient is balanced by the constraint's, with a multiplier σ ≥ 0. */
export interface KktPoint extends DualPoint {
  x: number[]
  value: number
  isLocalMinimum: boolean
  kind: Kind
  /** Of G's eigenvalues at (ς,σ), ascending: −1, 0 or 1. With no −1 the point is a global minimiser. */
  signs: number[]
  /** Set when the point stands for infinitely many. */
  family?: Family
}

/** With `isPoint`, the ball is shrunk to its centre. */
function smoothBall(ball: Ball, isPoint = false): SmoothProgram {
  const { n, hub, well } = ball
  const objective: SmoothFunction = (u) => {
    const local = localAt(ball, u, Infinity)
    const { alpha, rho, reach, stiff, level, gradient } = local
    const entries = zeros(n * n)
    fillHessian(ball, local, entries)
    const terms = ball.slopeNorm + reach * ball.bend + Math.abs(alpha) * (ball.xiSlopeNorm + reach * well[n - 1]) + rho
    // ξ is known only to its rounding, which the stiff direction magnifies.
    const magnified = (1e-4 * xiSizeAt(ball, reach) * (norm(stiff) + 1e-6 * reach * well[n - 1])) / level
    const hessian = u.map((_, i) => entries.slice(i * n, (i + 1) * n))
    return {
      value: objectiveOn(ball, u),
      gradient,
      hessian,
      valueSize: 1e13 * roundingAt(ball, reach, alpha),
      gradientSize: terms + magnified,
    }
  }
  const identity = identityOf(n)
  const k: SmoothFunction = (u) => ({
    value: (Number(isPoint) - clearanceOn(ball, u)) / 2,
    gradient: difference(u, hub),
    hessian: identity,
    valueSize: reachAt(ball, u) / 10,
    gradientSize: 1,
  })
  return { n, objective, constraints: [{ k, isEquation: false }], lengthAt: (u) => reachAt(ball, u) }
}

/** Complete for n ≤ 2. Beyond that it has the `known` points, the local minima that descents reach, and what a search finds. */
export function ballKktList(ball: Ball, known: number[][] = []): KktList {
  const program = smoothBall(ball)
  if (isConstant(ball)) return findKktPoints(program, [{ x: ball.hub }], true)
  if (ball.n > 2) {
    const minima = [...known, ...searchedMinima(ball).map(({ u }) => u)]
    return findKktPoints(
      program,
      minima.map((x) => ({ x, active: localAt(ball, x).isActive ? [0] : [] })),
      false,
    )
  }
  // If the whole boundary is stationary its polynomial vanishes, and any of its points will do.
  const around = tabulate(ball.n === 2 ? 12 : 0, (k) => k * 0.5236).map((turn) =>
    along(ball.hub, 1, [Math.cos(turn), Math.sin(turn)]),
  )
  const candidates: Candidate[] = [
    ...innerCandidates(ball).map((x) => ({ x, active: [] })),
    ...rimCandidates(ball).map((x) => ({ x, active: [0] })),
    ...around.map((x) => ({ x })),
  ]
  return findKktPoints(program, candidates, true)
}

/** Of (P_μ), at the μ of its solution. */
export function problemKktList(model: Model, { mu, minimisers }: Solution): KktList<KktPoint> {
  const own = ballOf(model, mu)
  // A single feasible point is measured on a larger ball round it.
  const ball = own ?? (ballOf(model, mu, model.peak - Math.max(1, Math.abs(model.peak))) as Ball)
  const { points, irregular, isComplete } = own
    ? ballKktList(
        own,
        minimisers.slice(0, 4).map((x) => toU(own, x)),
      )
    : findKktPoints(smoothBall(ball, true), [{ x: ball.hub }], true)
  const placeOf = ({ x, value }: Place): Place => ({
    x: toX(ball, x),
    value: toValue(ball, value),
  })
  const listed = points.map((point): KktPoint => {
    const { x, multipliers, kind, family } = point
    const own = { alpha: localAt(ball, x).alpha, rho: multipliers[0] }
    const { varsigma, sigma } = toDualPoint(ball, own, mu)
    const G = zeros(ball.n * ball.n)
    fillG(ball, own.alpha, own.rho, G)
    return {
      ...placeOf(point),
      varsigma: varsigma + 0,
      sigma,
      isLocalMinimum: kind === 'minimum',
      kind,
      signs: spectrumOfFlat(G, ball.n).values.map((value) =>
        Math.abs(value) <= 1e-7 * sizeOfG(ball, own) ? 0 : Math.sign(value),
      ),
      ...(family && { family: { ...family, points: family.points.map((u) => toX(ball, u)) } }),
    }
  })
  return { points: listed, irregular: irregular.map(placeOf), isComplete }
}
