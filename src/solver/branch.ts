import { clamp, dot } from '../linear/vectors.ts'
import { type Ball, toleranceAt } from './ball.ts'
import { CentralPath, type Smear } from './barrier.ts'
import type { Candidate } from './descent.ts'
import type { Slab } from './lagrangian.ts'
import { candidatesFrom, lowest, type Root } from './root.ts'

/** A piece of the ball with a proved bound. */
export interface Piece {
  slabs: Slab[]
  bound: number
  /** The split that made the piece (0 for the whole ball), and the one that ended it. */
  born: number
  split?: number
}

export interface Search {
  best: Candidate
  /** Every local minimum met, for telling twins. */
  found: Candidate[]
  lowerBound: number
  pieces: Piece[]
}

interface Open {
  piece: Piece
  path: CentralPath
  smear: Smear
}

/** The slabs worth splitting, where `slabs.length` stands for a new one along the smear. */
function slabsToTry({ path, smear }: Open): number[] {
  const { slabs, point } = path
  if (!slabs.length) return [0]
  const variances = slabs.map(({ normal }) => path.varianceAlong(normal))
  const widest = variances.indexOf(Math.max(...variances))
  if (variances[widest] >= smear.widest / 2) return [widest]
  // A smear round a ring or along a flat valley is wide but harmless. Only a trial tells it from one that matters.
  const prices = variances.map((variance, i) => point[i + 2] * variance)
  return [prices.indexOf(Math.max(...prices)), slabs.length]
}

function halves({ path, smear }: Open, index: number, shortfall: number): CentralPath[] {
  const { normal, low, high } = path.slabs[index] ?? { normal: smear.direction, low: -1, high: 1 }
  const margin = (high - low) / 10
  const cut = clamp(dot(normal, path.minimiser), low + margin, high - margin)
  const weight = shortfall / (path.ball.n + path.point.length)
  return [
    { normal, low, high: cut },
    { normal, low: cut, high },
  ].map((slab) => {
    const slabs = path.slabs.slice()
    const point = path.point.slice()
    slabs[index] = slab
    // Back away from the boundary, to about where the new weight's path runs.
    point[1] += 2 * weight
    point[index + 2] = (point[index + 2] ?? 0) + weight / (slab.high - slab.low) ** 2
    return new CentralPath(path.ball, slabs, point, weight)
  })
}

/** Raises a piece's bound until it is clear of the best value, plainly short of it, or as high as it goes. */
function raise(path: CentralPath, best: number, tolerance: number): void {
  const clear = best + tolerance
  while (path.centre(clear) && path.value <= clear) {
    if (path.headroom <= Math.max(tolerance / 4, (best - path.value) / 30)) return
    path.tighten(tolerance / 4)
  }
}

function bestSplit(parent: Open, best: number, tolerance: number): CentralPath[] {
  const trials = slabsToTry(parent).map((index) => {
    const paths = halves(parent, index, best - parent.piece.bound)
    for (const path of paths) raise(path, best, tolerance)
    return { paths, left: paths.reduce((sum, path) => sum + Math.max(0, best - path.value), 0) }
  })
  return trials.reduce((chosen, trial) => (trial.left < chosen.left ? trial : chosen)).paths
}

/** Best-first branch and bound on slabs. Yields after each split, so that a caller can abandon it. */
export function* branchAndBound(ball: Ball, root: Root, maxPieces: number): Generator<unknown, Search> {
  const whole: Piece = { slabs: [], bound: root.value, born: 0 }
  const search: Search = { best: root.best, found: [root.best], lowerBound: root.value, pieces: [whole] }
  if (!root.path) return search
  const open: Open[] = [{ piece: whole, path: root.path, smear: root.path.smear() }]
  let tolerance = toleranceAt(ball, root.best.u)
  let clearedBound = Infinity

  for (let splits = 1; ; splits++) {
    open.sort((a, b) => b.piece.bound - a.piece.bound)
    const parent = open.pop()
    search.lowerBound = Math.min(parent?.piece.bound ?? Infinity, clearedBound, search.best.value)
    const shortfall = search.best.value - search.lowerBound
    if (!parent || shortfall <= tolerance || search.pieces.length + 2 > maxPieces) return search
    yield

    parent.piece.split = splits
    for (const path of bestSplit(parent, search.best.value, tolerance)) {
      const piece: Piece = { slabs: path.slabs, bound: Math.max(path.value, parent.piece.bound), born: splits }
      search.pieces.push(piece)
      if (piece.bound > search.best.value + tolerance || path.value === -Infinity) {
        clearedBound = Math.min(clearedBound, piece.bound)
        continue
      }
      const smear = path.smear()
      const ends = candidatesFrom(path, smear)
      search.found.push(...ends)
      search.best = lowest([search.best, ...ends])
      tolerance = toleranceAt(ball, search.best.u)
      open.push({ piece, path, smear })
    }
  }
}
