// How this folder works: model.ts and ball.ts turn the paper's problem into one on the unit ball. supremum.ts maximises its dual
// with a barrier (barrier.ts), and descent.ts finds a local minimum. If the two values meet, that minimum is global. If not,
// branch.ts splits the ball into slabs until they do. dual.ts and ridge.ts evaluate the dual in the problem's own units.
import { along, norm } from '../../linear/vectors.ts'
import { reaches } from '../../problem/ellipsoid.ts'
import { hasFraction, objectiveAt, type Problem, ProblemError, refuse } from '../../problem/problem.ts'
import { approximately } from '../../problem/rational.ts'
import { type Ball, ballOf, levelOn, toDualPoint, toValue, toX } from './ball.ts'
import { branchAndBound, type Piece } from './branch.ts'
import { type DualPoint, leastEigenvalue } from './dual.ts'
import { type Model, modelOf, muRange, slopeAtCentre } from './model.ts'
import { roundedIfNoWorse } from './rounded.ts'
import { recentred } from './recentred.ts'
import type { Solution, SolveOptions } from './solution.ts'
import { type IterateListener, maximiseDual, type Supremum } from './supremum.ts'
import { findTies } from './ties.ts'
import { toleranceAt } from './tolerance.ts'

export interface Iterate extends DualPoint {
  value: number
}

/** A solution with the steps that led to it. Pieces and their bounds are in the ball's units. */
export interface Run {
  solution: Solution
  ball: Ball | null
  iterates: Iterate[]
  pieces: Piece[]
}

export function defaultMaxNodes(n: number): number {
  return n <= 20 ? 4000 : 600
}

function checkMu(model: Model, mu: number): void {
  if (!hasFraction(model.problem)) {
    if (mu !== 1) refuse(`This problem has no fraction, and so no μ to set to ${mu}.`)
    return
  }
  const [least, greatest] = muRange(model)
  if (!(mu > 0 && reaches(model, 1 / mu) && mu <= greatest * (1 + 1e-12))) {
    throw new ProblemError(`μ must lie in [μ₀, 1/δ] = [${least}, ${greatest}], but it is ${mu}.`)
  }
}

function singlePoint(model: Model, mu = 1 / model.peak): Solution {
  const { problem, centre, peakError } = model
  const slopeNorm = norm(slopeAtCentre(model, mu))
  const value = objectiveAt(problem, centre, mu)
  return {
    x: centre,
    value,
    mu,
    lowerBound: value,
    certified: true,
    hasGap: false,
    dual: { value, mu, varsigma: null, sigma: null, place: 'unattained', leastEigenvalue: null },
    // Rounding in h's peak could hide a feasible set of this radius.
    tolerance: slopeNorm * 2 * Math.sqrt(peakError) + 4 * Number.EPSILON * Math.abs(value),
    multiplicity: 'unique',
    minimisers: [centre],
    nodes: 1,
  }
}

function dualOf(
  ball: Ball,
  supremum: Supremum,
  tolerance: number,
  mu = 1 / (supremum.level * ball.levelUnit),
): Solution['dual'] {
  const isInactive = supremum.rho <= tolerance / 1e4
  const { varsigma, sigma } = toDualPoint(ball, supremum, mu)
  const point = { varsigma: Math.max(varsigma, -ball.model.problem.lambda) + 0, sigma: isInactive ? 0 : sigma }
  return {
    value: toValue(ball, supremum.value),
    mu,
    varsigma: point.varsigma,
    sigma: point.sigma,
    place: supremum.singular ? 'singular' : isInactive ? 'slack' : 'interior',
    leastEigenvalue: supremum.singular ? 0 : leastEigenvalue(ball.model.problem, mu, point),
  }
}

/** Solves step by step, yielding between splits. Iterates are recorded when `isWatched` and `mu` is given. */
export function* run(model: Model, options: SolveOptions = {}, isWatched = false): Generator<unknown, Run> {
  const { mu = hasFraction(model.problem) ? undefined : 1, maxNodes } = options
  if (mu !== undefined) checkMu(model, mu)
  const ball = ballOf(model, mu)
  const iterates: Iterate[] = []
  if (!ball) return { solution: singlePoint(model, mu), ball, iterates, pieces: [] }

  const record: IterateListener | undefined =
    isWatched && mu
      ? (point, value) => iterates.push({ ...toDualPoint(ball, point, mu), value: toValue(ball, value) })
      : undefined
  const supremum = maximiseDual(ball, record)
  const search = yield* branchAndBound(ball, supremum, maxNodes ?? defaultMaxNodes(model.n))
  const { best, lowerBound, pieces } = search
  const tolerance = toleranceAt(ball, best.u)
  const ties = findTies(ball, supremum, search)
  const minimisers = ties.points.map((u) => roundedIfNoWorse(model, toX(ball, u), mu))
  const hasGap = lowerBound - supremum.upperBound > tolerance
  // Either is proof that G is singular, which rounding may have hidden from the barrier.
  const singular = supremum.singular || hasGap || minimisers.length > 1
  const dual = dualOf(ball, { ...supremum, singular }, tolerance, mu)
  // σ is the minimum's sensitivity to the level of h, and so to rounding in h where the ball is expanded.
  const { hError, q } = ball.expansion
  const rounding = (dual.sigma ?? 0) * hError + 4 * Number.EPSILON * Math.abs(q)
  const solution: Solution = {
    x: minimisers[0],
    value: toValue(ball, best.value),
    mu: mu ?? 1 / (levelOn(ball, best.u) * ball.levelUnit),
    lowerBound: toValue(ball, lowerBound),
    certified: best.value - lowerBound <= tolerance,
    hasGap,
    dual,
    tolerance: tolerance * ball.valueUnit + rounding,
    multiplicity: ties.infinite ? 'infinite' : minimisers.length > 1 ? 'several' : 'unique',
    minimisers,
    nodes: pieces.length,
  }
  return { solution, ball, iterates, pieces }
}

/** Runs a stepwise computation to its end. */
export function finish<Result>(steps: Generator<unknown, Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** The global minimum of (P), or of (P_μ) when `options.mu` is given. Throws a ProblemError on invalid input. */
export function solve(problem: Problem, options?: SolveOptions): Solution {
  const shifted = recentred(problem)
  const { solution } = finish(run(modelOf(shifted?.problem ?? problem), options))
  if (!shifted) return solution
  const minimisers = solution.minimisers.map((x) => along(x, 1, shifted.origin.map(approximately)))
  return { ...solution, x: minimisers[0], minimisers }
}
