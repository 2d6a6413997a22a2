import { factorise } from '../../linear/cholesky.ts'
import { along, norm, zeros } from '../../linear/vectors.ts'
import { type Ball, fillG, type Multipliers } from './ball.ts'
import { CentralPath, type Covariance } from './barrier.ts'
import { type Candidate, descend, localAt } from './descent.ts'
import { Lagrangian } from './lagrangian.ts'
import { reachAt, RELATIVE_TOLERANCE, sizeOfG, toleranceAt } from './tolerance.ts'

/** The dual's supremum over the uncut ball, and the best feasible point met on the way. */
export interface Supremum extends Multipliers {
  value: number
  /** The supremum is at most this. */
  upperBound: number
  singular: boolean
  /** The ball's h at the relaxed minimiser, which tells the μ at which the whole problem's bound is lowest. */
  level: number
  best: Candidate
  /** Where the barrier stopped, unless `best` was proved before that. */
  path?: CentralPath
}

export type IterateListener = (point: Multipliers, value: number) => void

/** When its steps are shown, the barrier goes this near the maximum, as a share of the objective's range, so that its steps fill a table. */
const WATCHED_GAP = 1e-3
/** It then shrinks the gap by this factor a round: more gently than the solver would, so that each step can be seen. */
const WATCHED_SHRINK = 6
/** A bound must come within this share of the tolerance, which leaves the rest for rounding on the way to the user's units. */
const TARGET_SHARE = 0.1
/** On a nearly level valley, the multipliers can be off by this many times the gradient that descent leaves… */
const ERROR_PER_GRADIENT = 100
/** …but never by more than this share of G, or an inexact point could pass a regular G off as singular. */
const MOST_ERROR = 1e-5
/** Below this share of the reach, the relaxation's spread holds one local minimum, so one descent is enough. */
const NEGLIGIBLE_SPREAD = 1e-3
/** Descents are costly and seldom find anything new, so they wait for the weight to fall by these factors. */
const FIRST_SEARCH_AFTER = 20
const NEXT_SEARCH_AFTER = 1000

function exceeds(ball: Ball, { alpha, rho }: Multipliers, margin: number): boolean {
  const G = zeros(ball.n * ball.n)
  fillG(ball, alpha, rho - margin, G)
  return factorise(G, ball.n)
}

/** A local minimiser whose own multipliers have G ⪰ 0 is global, and they maximise the dual. */
export function proveGlobal(ball: Ball, best: Candidate): Supremum | null {
  const local = localAt(ball, best.u)
  const { alpha, rho, level, gradient, reach } = local
  const tolerance = toleranceAt(ball, best.u)
  const size = sizeOfG(ball, local)
  // G is singular if a step along its softest direction costs less than the tolerance, or if the multipliers' error covers it.
  const margin =
    Math.min(tolerance / reach ** 2, RELATIVE_TOLERANCE * size) +
    Math.min(MOST_ERROR * size, (ERROR_PER_GRADIENT * norm(gradient)) / reach)
  const singular = !exceeds(ball, local, margin)
  const target = TARGET_SHARE * tolerance
  // Stepping inside the boundary by this much costs at most half of the target.
  const value = new Lagrangian(ball).valueAt([
    alpha,
    singular ? rho + target / (2 * Math.max(reach, ball.clearance)) : rho,
  ])
  if (!(best.value - value <= target)) return null
  return { alpha, rho, level, singular, best, value: Math.min(value, best.value), upperBound: best.value }
}

/** The local minima reached from both sides of x̂, along the direction of greatest variance. */
export function candidatesFrom(path: CentralPath, { direction, total }: Covariance): Candidate[] {
  const reach = Math.sqrt(total)
  const offsets = reach < NEGLIGIBLE_SPREAD * reachAt(path.ball, path.minimiser) ? [0] : [reach, -reach]
  return offsets.map((offset) => descend(path.ball, along(path.minimiser, offset, direction)))
}

export function lowest(candidates: Candidate[]): Candidate {
  return candidates.reduce((best, candidate) => (candidate.value < best.value ? candidate : best))
}

export function maximiseDual(ball: Ball, listener?: IterateListener): Supremum {
  const path = CentralPath.uncut(ball)
  if (listener) {
    path.onStep = () => listener({ alpha: path.point[0], rho: path.point[1] }, path.value)
    path.onStep()
  }
  let centred = path.centre()
  // When the steps are shown, they go on until the maximum is near, although the shortcut below could be tried now.
  while (listener && centred && path.gapBound > WATCHED_GAP) {
    path.tighten(path.gapBound / WATCHED_SHRINK)
    centred = path.centre()
  }
  let best = descend(ball, path.minimiser)
  let proof = proveGlobal(ball, best)
  let upperBound = best.value
  let nextSearch = path.weight / FIRST_SEARCH_AFTER
  while (!proof) {
    const target = TARGET_SHARE * toleranceAt(ball, best.u)
    if (centred) upperBound = Math.min(best.value, path.value + path.gapBound)
    const last = !centred || path.gapBound <= target
    if (last || path.weight < nextSearch) {
      nextSearch = path.weight / NEXT_SEARCH_AFTER
      const found = lowest(candidatesFrom(path, path.covariance()))
      const improved = found.value < best.value - target
      if (found.value < best.value) proof = proveGlobal(ball, (best = found))
      if (proof) break
      // A better point may bring a finer tolerance.
      if (last && !(centred && improved)) return fromPath(path, best, upperBound)
    }
    path.tighten(target)
    centred = path.centre()
  }
  listener?.(proof, proof.value)
  return proof
}

function fromPath(path: CentralPath, best: Candidate, upperBound: number): Supremum {
  const { ball, point, weight } = path
  const [alpha, rho] = point
  const least = ball.levelRange * alpha * alpha
  // On the path a slack and its partner multiply to 2t, so the smaller of the two is the one that tends to 0.
  const clearance = Math.min(1, (2 * weight) / (rho - least))
  const partner = Math.sqrt((2 * weight) / (sizeOfG(ball, { alpha, rho }) + ball.slopeNorm))
  const isInactive = clearance > partner
  return {
    alpha,
    rho: isInactive ? least : rho,
    level: ball.leastLevel + (isInactive ? ball.levelRange * clearance : 0),
    singular: path.covariance().widest > partner * reachAt(ball, best.u),
    value: Math.min(path.value, best.value),
    upperBound: Math.min(upperBound, best.value),
    best,
    path,
  }
}
