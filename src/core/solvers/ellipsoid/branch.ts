// Best-first branch and bound on slabs of the ball. A slab is cut along the direction in which the relaxation has the
// greatest variance. Where it is unclear whether to cut an old slab or to start a new one, both are tried.
import { clamp, dot } from '../../linear/vectors.ts'
import type { Ball } from './ball.ts'
import { CentralPath, type Covariance } from './barrier.ts'
import type { Candidate } from './descent.ts'
import type { Slab } from './lagrangian.ts'
import { candidatesFrom, lowest, type Supremum } from './supremum.ts'
import { toleranceAt } from './tolerance.ts'

/** A piece of the ball with a proved bound. */
export interface Piece {
  slabs: Slab[]
  bound: number
  /** α, ρ and a τ for each slab, which prove the bound unless it is inherited. */
  point: number[]
  /** The split that made the piece (0 for the whole ball), and the one that ended it. */
  born: number
  split?: number
}

export interface Search {
  best: Candidate
  /** Every local minimum met, for finding ties. */
  found: Candidate[]
  lowerBound: number
  pieces: Piece[]
}

interface Open {
  piece: Piece
  path: CentralPath
  covariance: Covariance
}

const MAX_STALLS = 5

/** The slabs worth splitting, where `slabs.length` stands for a new one along the direction of greatest variance. */
function slabsToTry({ path, covariance }: Open): number[] {
  const { slabs, point } = path
  if (!slabs.length) return [0]
  const variances = slabs.map(({ normal }) => path.varianceAlong(normal))
  const widest = variances.indexOf(Math.max(...variances))
  if (variances[widest] >= covariance.widest / 2) return [widest]
  // A large variance along a curve of minimisers does no harm. Only trying a split shows whether this one matters.
  const prices = variances.map((variance, i) => point[i + 2] * variance)
  return [prices.indexOf(Math.max(...prices)), slabs.length]
}

/** An old slab is cut in two at x̂. A new one is also cut on both sides of x̂ if the variance is small, or it would be too wide to raise the bound. */
function partsOf({ path, covariance }: Open, index: number): Slab[] {
  const old: Slab | undefined = path.slabs[index]
  const middle = dot(covariance.direction, path.ball.hub)
  const { normal, low, high } = old ?? { normal: covariance.direction, low: middle - 1, high: middle + 1 }
  const reach = old ? Infinity : 3 * Math.sqrt(covariance.widest)
  const margin = Math.min(high - low, reach) / 10
  const cut = clamp(dot(normal, path.minimiser), low + margin, high - margin)
  const cuts = [
    low,
    ...(cut - 3 * reach > low ? [cut - reach] : []),
    cut,
    ...(cut + 3 * reach < high ? [cut + reach] : []),
    high,
  ]
  return cuts.slice(1).map((end, i) => ({ normal, low: cuts[i], high: end }))
}

function childrenOf(parent: Open, index: number, shortfall: number): CentralPath[] {
  const { path } = parent
  const weight = shortfall / (path.ball.n + path.point.length)
  return partsOf(parent, index).map((slab) => {
    const slabs = path.slabs.slice()
    const point = path.point.slice()
    slabs[index] = slab
    // Back away from the boundary, to about where the new weight's path runs.
    point[1] += 2 * weight
    point[index + 2] = (point[index + 2] ?? 0) + weight / (slab.high - slab.low) ** 2
    return new CentralPath(path.ball, slabs, point, weight)
  })
}

/** Raises a piece's bound until it is above the best value, sure to stay below it, or as high as it goes. */
function raiseBound(path: CentralPath, best: number, tolerance: number): void {
  const clear = best + tolerance
  for (let stalls = 0; stalls < MAX_STALLS;) {
    const isCentred = path.centre(clear)
    if (path.value > clear) return
    if (!isCentred) {
      // A start inherited from a much wider slab can be too far from the path for so small a weight.
      if (++stalls < MAX_STALLS) path.loosen()
    } else if (path.gapBound <= Math.max(tolerance / 4, (best - path.value) / 30)) return
    else path.tighten(tolerance / 4)
  }
}

function bestSplit(parent: Open, best: number, tolerance: number): CentralPath[] {
  const trials = slabsToTry(parent).map((index) => {
    const paths = childrenOf(parent, index, best - parent.piece.bound)
    for (const path of paths) raiseBound(path, best, tolerance)
    return { paths, left: paths.reduce((sum, path) => sum + Math.max(0, best - path.value), 0) }
  })
  return trials.reduce((chosen, trial) => (trial.left < chosen.left ? trial : chosen)).paths
}

/**
 * Best-first branch and bound on slabs. Yields after each split, so that a caller can abandon it. A sketch
 * may stop once only `roughness` times the gap is left to prove.
 */
export function* branchAndBound(
  ball: Ball,
  supremum: Supremum,
  maxPieces: number,
  roughness = 0,
): Generator<unknown, Search> {
  const whole: Piece = {
    slabs: [],
    bound: supremum.value,
    point: supremum.path?.point ?? [supremum.alpha, supremum.rho],
    born: 0,
  }
  const search: Search = { best: supremum.best, found: [supremum.best], lowerBound: supremum.value, pieces: [whole] }
  if (!supremum.path) return search
  const open: Open[] = [{ piece: whole, path: supremum.path, covariance: supremum.path.covariance() }]
  let tolerance = toleranceAt(ball, supremum.best.u)
  let clearedBound = Infinity

  for (let splits = 1; ; splits++) {
    open.sort((a, b) => b.piece.bound - a.piece.bound)
    const parent = open.pop()
    search.lowerBound = Math.min(parent?.piece.bound ?? Infinity, clearedBound, search.best.value)
    const shortfall = search.best.value - search.lowerBound
    const allowed = Math.max(tolerance, roughness * (search.best.value - supremum.value))
    if (!parent || shortfall <= allowed || search.pieces.length >= maxPieces) return search
    yield

    parent.piece.split = splits
    for (const path of bestSplit(parent, search.best.value, tolerance)) {
      const piece: Piece = {
        slabs: path.slabs,
        point: path.point,
        bound: Math.max(path.value, parent.piece.bound),
        born: splits,
      }
      search.pieces.push(piece)
      if (piece.bound > search.best.value + tolerance || path.value === -Infinity) {
        clearedBound = Math.min(clearedBound, piece.bound)
        continue
      }
      const covariance = path.covariance()
      const ends = candidatesFrom(path, covariance)
      search.found.push(...ends)
      search.best = lowest([search.best, ...ends])
      tolerance = toleranceAt(ball, search.best.u)
      open.push({ piece, path, covariance })
    }
  }
}
