import { norm } from '../../core/linear/vectors.ts'
import { type Frame, niceStep, type Range } from '../../core/plane/frame.ts'
import { sizeOf } from '../../core/solvers/ellipsoid/extent.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'

/** A frame round f, wide enough for a change in f to outweigh Q. */
export function gapFrame(model: Model): Frame {
  const { problem } = model
  const pull = (norm(problem.Q.flat()) * sizeOf(model)) / 1.5
  const rough = Math.max(pull, norm(problem.f)) || 1
  const step = niceStep(rough / 4)
  const [x, y] = problem.f.map((entry): Range => [
    step * Math.floor((entry - rough) / step),
    step * Math.ceil((entry + rough) / step),
  ])
  return { x, y }
}

/** The data that a map is for. */
export function allButF({ problem }: Model): string {
  return JSON.stringify({ ...problem, f: null, exact: null, typed: null })
}
