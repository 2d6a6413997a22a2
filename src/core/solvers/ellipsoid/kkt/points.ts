import { spectrumOfFlat } from '../../../linear/spectrum.ts'
import { along, difference, distance, tabulate, zeros } from '../../../linear/vectors.ts'
import type { Problem } from '../../../problem/problem.ts'
import { type Ball, ballOf, fillG, objectiveOn, pulledIn, toDualPoint, toU, toValue, toX } from '../ball.ts'
import { descend, localAt } from '../descent.ts'
import type { DualPoint } from '../dual.ts'
import { type Model, modelOf } from '../model.ts'
import { searchedMinima, spreadStarts } from '../search.ts'
import type { Solution } from '../solution.ts'
import { finish, run } from '../solve.ts'
import { roundingAt, sizeOfG, toleranceAt } from '../tolerance.ts'
import { innerCandidates, rimCandidates } from './candidates.ts'
import { type Family, familyOf } from './family.ts'
import { curvaturesAt, isKkt, isStationary, polish, pushOf, readAt, type Stationary } from './newton.ts'

type Kind = 'minimum' | 'saddle' | 'maximum'

/** A point where the objective's gradient is balanced by the constraint's, with a multiplier σ ≥ 0. */
export interface KktPoint extends DualPoint {
  x: number[]
  value: number
  isLocalMinimum: boolean
  kind: Kind
  /** Of G's eigenvalues at (ς,σ), ascending: −1, 0 or 1. With no −1 the point is a global minimiser. */
  signs: number[]
  /** Set when the point stands for infinitely many. `points` runs along a ring or a curve. */
  family?: { shape: 'ring' | 'curve' | 'region'; points: number[][] }
}

export interface Found extends Stationary {
  value: number
  kind: Kind
  family: Family | null
}

/** Past this n, the search looks for local minima only. */
const SADDLE_SIZE = 10

function kindOf(ball: Ball, point: Stationary, value: number): Kind {
  const { u, local, isOnRim } = point
  const { values, vectors } = curvaturesAt(ball, point)
  const clear = 1e-7 * Math.max(-values[0], values[ball.n - 1], sizeOfG(ball, local))
  const isPressed = isOnRim && pushOf(ball, point) > 1e-8
  if (isPressed && ball.n === 1) return 'minimum'
  if (isPressed || !isOnRim) {
    if (values[0] > clear) return 'minimum'
    if (values[0] < -clear && (isPressed || values[ball.n - 1] > clear)) return 'saddle'
    if (values[ball.n - 1] < -clear) return 'maximum'
  }
  // Second derivatives do not settle it, so the neighbourhood is looked at.
  const noise = roundingAt(ball, local.reach, local.alpha) / 10
  const around = [...vectors, local.outward].flatMap((v) =>
    [0.01, -0.01].map((offset) => pulledIn(ball, along(u, offset * local.reach, v))),
  )
  if (around.every((start) => descend(ball, start, { maxStep: 0.02 }).value >= value - noise)) return 'minimum'
  return around.every((near) => objectiveOn(ball, near) <= value + noise) && !isPressed ? 'maximum' : 'saddle'
}

function isKnown(ball: Ball, point: Stationary, value: number, other: Found): boolean {
  const apart = distance(point.u, other.u) / point.local.reach
  if (apart < 1e-7) return true
  if (Math.abs(value - other.value) > toleranceAt(ball, point.u)) return false
  const { family } = other
  if (family) {
    return (
      ball.n > 2 ||
      family.path.some(
        (u, i) => distance(u, point.u) <= Math.max(1e-3, distance(u, family.path[i + 1] ?? family.path[i - 1])),
      )
    )
  }
  // Round a degenerate point, Newton stops anywhere in a small patch that is stationary throughout.
  const between = along(point.u, 0.4, difference(other.u, point.u))
  return (
    apart < 1e-2 &&
    [true, false].some(
      (isOnRim) => (!isOnRim || point.isOnRim || other.isOnRim) && isStationary(readAt(ball, between, isOnRim)),
    )
  )
}

/** Starts for Newton's method, each with whether it is held on the rim. */
function startsFor(ball: Ball, known: number[][]): [number[], boolean][] {
  const onRim = (u: number[]): [number[], boolean] => [u, true]
  const inside = (u: number[]): [number[], boolean] => [u, false]
  if (ball.n <= 2) {
    // If the whole rim is stationary its polynomial vanishes, and any of its points will do.
    const compass =
      ball.n === 2
        ? tabulate(12, (k) => k * 0.5236).map((turn) => along(ball.hub, 1, [Math.cos(turn), Math.sin(turn)]))
        : []
    const rim = [...rimCandidates(ball), ...compass.filter((u) => isStationary(readAt(ball, u, true)))]
    return [...innerCandidates(ball).map(inside), ...rim.map(onRim)]
  }
  const minima = [...known, ...searchedMinima(ball).map(({ u }) => u)].map((u): [number[], boolean] => [
    u,
    localAt(ball, u).pressed,
  ])
  const spread = ball.n <= SADDLE_SIZE ? [ball.hub, ...spreadStarts(ball, 12)] : []
  return [...minima, ...spread.map(inside), ...spread.slice(1).map(onRim)]
}

/** Lowest first. Complete for n ≤ 2; beyond that, what a search finds, and the `known` points. */
export function stationaryPoints(ball: Ball, known: number[][] = []): Found[] {
  const found: Found[] = []
  for (const [start, isOnRim] of startsFor(ball, known)) {
    const point = polish(ball, start, isOnRim)
    if (!point || !isKkt(ball, point)) continue
    const value = objectiveOn(ball, point.u)
    if (found.some((other) => isKnown(ball, point, value, other))) continue
    const isIdle = isOnRim && pushOf(ball, point) <= 1e-8
    const family = familyOf(ball, point) ?? (isIdle ? familyOf(ball, readAt(ball, point.u, false)) : null)
    const entry = { ...point, value, family, kind: kindOf(ball, point, value) }
    found.splice(
      0,
      found.length,
      ...found.filter((other) => !family || other.family || !isKnown(ball, other, other.value, entry)),
      entry,
    )
  }
  return found.sort((one, other) => one.value - other.value)
}

export const isConstant = ({ steepness, bend, well, n, rise, xi }: Ball): boolean =>
  !steepness && !bend && !well[n - 1] && !(rise && xi)

function signsOfG(ball: Ball, { local }: Stationary): number[] {
  const G = zeros(ball.n * ball.n)
  fillG(ball, local.alpha, local.rho, G)
  return spectrumOfFlat(G, ball.n).values.map((value) =>
    Math.abs(value) <= 1e-7 * sizeOfG(ball, local) ? 0 : Math.sign(value),
  )
}

export function kktPointsOf(model: Model, solution: Solution): KktPoint[] {
  const { mu, minimisers } = solution
  const ball = ballOf(model, mu)
  // At a single point the constraint has no gradient, so only a level objective is balanced.
  const around = ball ?? ballOf(model, mu, model.peak - Math.max(1, Math.abs(model.peak)))
  if (!around) return []
  const centre = readAt(around, around.hub, false)
  const lone: Found[] = isStationary(centre)
    ? [{ ...centre, value: objectiveOn(around, centre.u), kind: 'minimum', family: null }]
    : []
  const found =
    ball && !isConstant(ball)
      ? stationaryPoints(
          ball,
          minimisers.slice(0, 4).map((x) => toU(ball, x)),
        )
      : lone
  return found.map((point) => {
    const { u, value, kind, family, local } = point
    const { varsigma, sigma } = toDualPoint(around, local, mu)
    const shape = ball && isConstant(ball) ? 'region' : family?.isClosed ? 'ring' : family && 'curve'
    return {
      x: toX(around, u),
      value: toValue(around, value),
      varsigma: varsigma + 0,
      sigma: pushOf(around, point) > 1e-9 ? sigma : 0,
      isLocalMinimum: kind === 'minimum',
      kind,
      signs: signsOfG(around, point),
      ...(shape && { family: { shape, points: family?.path.map((one) => toX(around, one)) ?? [] } }),
    }
  })
}

/** The KKT points of (P_μ), lowest value first. With a fraction and no `mu`, μ is the best one. */
export function problemKktPoints(problem: Problem, options: { mu?: number } = {}): KktPoint[] {
  const model = modelOf(problem)
  return kktPointsOf(model, finish(run(model, { mu: options.mu })).solution)
}
