import { spectrumOfFlat } from '../../linear/spectrum.ts'
import { along, difference, distance, dot, unit, zeros } from '../../linear/vectors.ts'
import { type Ball, fillG, objectiveOn } from './ball.ts'
import type { Search } from './branch.ts'
import { type Candidate, descend, softestDirection } from './descent.ts'
import type { Supremum } from './supremum.ts'
import { reachAt, roundingAt, toleranceAt } from './tolerance.ts'

/** The global minimisers, to within tolerance: all of them if they are isolated, else a sample. */
export interface Ties {
  points: number[][]
  infinite: boolean
}

const STRIDES = [0.08, 0.008]
const MAX_SAMPLE = 100

/** The neighbours of u along a curve of minimisers, if it lies on one. */
function valleyNeighbours(ball: Ball, u: number[], tiedBelow: number): number[][] {
  const { curvature, direction } = softestDirection(ball, u)
  if (curvature > 1e-6) return []
  for (const stride of STRIDES.map((share) => share * reachAt(ball, u))) {
    const neighbours = [stride, -stride]
      .map((offset) => descend(ball, along(u, offset, direction), { maxStep: Math.max(stride, 0.008) }))
      .filter((end) => end.value <= tiedBelow && distance(end.u, u) > stride / 2)
    if (neighbours.length) return neighbours.map((end) => end.u)
  }
  return []
}

/** Without a gap, minimisers differ by null vectors of G: try the mirror images that keep |u| or ξ. */
function mirrorImages(ball: Ball, supremum: Supremum, u: number[], tolerance: number): Candidate[] {
  const { n, well, xiSlope } = ball
  const G = zeros(n * n)
  fillG(ball, supremum.alpha, supremum.rho, G)
  const { values, vectors } = spectrumOfFlat(G, n)
  const [first, second] = vectors
  const turns = values[1] <= tolerance ? 8 : 1
  const images: Candidate[] = []
  for (let turn = 0; turn < turns; turn++) {
    const v = turn === 0 ? first : unit(along(first, Math.tan(((turn + 0.1) * Math.PI) / turns), second))
    const bend = v.map((entry, i) => entry * well[i])
    for (const offset of [dot(v, difference(u, ball.hub)), (dot(v, xiSlope) + dot(bend, u)) / dot(bend, v)]) {
      if (Math.abs(offset) < 1.01) images.push(descend(ball, along(u, -2 * offset, v)))
    }
  }
  return images
}

export function findTies(ball: Ball, supremum: Supremum, { best, found, pieces }: Search): Ties {
  const branched = pieces.length > 1
  if (!supremum.singular && !branched) return { points: [best.u], infinite: false }
  const tolerance = toleranceAt(ball, best.u)
  const tiedBelow = best.value + tolerance
  const points = [best.u]
  const isApart = (u: number[], other: number[]): boolean =>
    distance(u, other) > 0.004 * reachAt(ball, u) ||
    objectiveOn(ball, along(u, 0.5, difference(other, u))) > tiedBelow + tolerance
  for (const { u, value } of branched ? found : mirrorImages(ball, supremum, best.u, tolerance)) {
    if (value > tiedBelow || points.length > MAX_SAMPLE / 2) continue
    if (points.every((other) => isApart(u, other))) points.push(u)
  }

  // Along a curve of minimisers the values agree to rounding, which tells it from one very flat minimum.
  const equalBelow = best.value + tolerance / 1e4 + roundingAt(ball, reachAt(ball, best.u), supremum.alpha) / 10
  let infinite = false
  for (let i = 0; i < points.length && points.length < MAX_SAMPLE && !(infinite && ball.n > 2); i++) {
    for (const u of valleyNeighbours(ball, points[i], equalBelow)) {
      infinite = true
      const stride = distance(u, points[i])
      if (points.every((other) => distance(u, other) > stride / 2)) points.push(u)
    }
  }
  return { points, infinite }
}
