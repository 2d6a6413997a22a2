import { linspace, norm, times } from '../../../core/linear/vectors.ts'
import { type Frame, middleOf, type Point, widthOf } from '../../../core/plane/frame.ts'
import type { Model } from '../../../core/solvers/ellipsoid/model.ts'
import { troughAt } from '../../../core/solvers/ellipsoid/ridge.ts'
import { paperSurface } from '../../oracle/paper/surface.ts'
import { forPaper } from '../sampler.ts'

const GOLDEN = (3 - Math.sqrt(5)) / 2

/** The share of f − σb that lies in G's null space, on the boundary above ς. The dual is finite where it is 0. */
function misfitAt(model: Model, mu: number, varsigma: number): { misfit: number; point: Point } {
  const alpha = mu * varsigma
  const { edge, flat, pull } = troughAt(model, alpha)
  const { slope, xiSlope } = model.atCentre
  const size = norm(slope) + Math.abs(alpha) * norm(xiSlope)
  return { misfit: size && norm(times(flat, pull)) / size, point: [varsigma, Math.max(0, edge)] }
}

/** Searches ∂S_μ⁺, most closely near the frame, for a point where P_μᵈ does not fall to −∞. */
function* findPinch(model: Model, mu: number, boundary: Point[], frame: Frame): Generator<unknown, Point | null> {
  if (!boundary.length) return null
  const [middle, width] = [middleOf(frame.x), widthOf(frame.x)]
  const [from, to] = [boundary[0], boundary[boundary.length - 1]].map(([varsigma]) =>
    Math.asinh((4 * (varsigma - middle)) / width),
  )
  const at = (t: number): ReturnType<typeof misfitAt> => misfitAt(model, mu, middle + (width * Math.sinh(t)) / 4)
  const steps = linspace(from, to, 41)
  const misfits: number[] = []
  for (const t of steps) yield misfits.push(at(t).misfit)
  const isDip = (i: number): boolean => !(misfits[i - 1] < misfits[i]) && !(misfits[i + 1] < misfits[i])
  const dips = [...steps.keys()].filter(isDip).sort((i, j) => misfits[i] - misfits[j])
  for (const i of dips.slice(0, 3)) {
    let [low, best, high, least] = [steps[i - 1] ?? from, steps[i], steps[i + 1] ?? to, misfits[i]]
    for (let round = 0; round < 40 && least > 1e-7; round++) {
      const trial = best + GOLDEN * (high - best > best - low ? high - best : low - best)
      const { misfit } = at(trial)
      const worse = misfit < least ? best : trial
      if (misfit < least) [best, least] = [trial, misfit]
      if (worse < best) low = worse
      else high = worse
      yield
    }
    if (least <= 1e-7) return at(best).point
  }
  return null
}

export interface BoundarySearch {
  hasBoundary: boolean
  /** A point of ∂S_μ⁺ where the dual stays finite, if one was found. */
  pinch: Point | null
}

const sampler = forPaper<BoundarySearch>({
  doing: 'Searching the boundary',
  inputs: ({ fixed }) => [fixed],
  *sample({ model, fixed: { solution } }, _, __, coarser) {
    if (coarser) return coarser
    const { boundary, frame, maximum } = yield* paperSurface(model, solution, 0)
    const isOnBoundary = solution.dual.place === 'singular'
    const pinch: Point | null = isOnBoundary
      ? [maximum[0], maximum[1]]
      : yield* findPinch(model, solution.mu, boundary.flat(), frame)
    return { hasBoundary: boundary.length > 0, pinch }
  },
})

export default sampler
