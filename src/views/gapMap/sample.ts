import { linspace, tabulate } from '../../core/linear/vectors.ts'
import { type Band, bandsOf } from '../../core/plane/bands.ts'
import { atShare, extent, type Frame, niceStep, padded, type Point } from '../../core/plane/frame.ts'
import type { Problem } from '../../core/problem/problem.ts'
import { solve } from '../../core/solvers/ellipsoid/solve.ts'
import { forPaper } from '../../scene/samples/sampler.ts'
import { allButF } from './frame.ts'

/** The whole problem's duality gap over (f₁, f₂). */
export interface GapMap {
  frame: Frame
  /** The first band is where there is any gap at all. */
  bands: Band[]
  /** At the sampled points, row by row. */
  gaps: number[]
}

const SIZES = [17, 33, 65, 129]

function gapAt(problem: Problem, f: Point): number {
  const { hasGap, value, dual } = solve({ ...problem, f })
  return hasGap ? value - dual.value : 0
}

/** Where the gap ends, between two neighbouring samples. Interpolation would leave a staircase. */
function edgeBetween(problem: Problem, inside: Point, outside: Point, rounds = 4): Point {
  const middle: Point = [(inside[0] + outside[0]) / 2, (inside[1] + outside[1]) / 2]
  if (!rounds) return middle
  return gapAt(problem, middle)
    ? edgeBetween(problem, middle, outside, rounds - 1)
    : edgeBetween(problem, inside, middle, rounds - 1)
}

/** A pass keeps the samples of the one before, and fills in between them. */
function* sampleGapMap(problem: Problem, frame: Frame, size: number, known?: number[]): Generator<unknown, GapMap> {
  // A little past the frame, so that no outline is drawn along its sides.
  const [x, y] = [padded(frame.x, 0.01), padded(frame.y, 0.01)]
  const place = (a: number, b: number): Point => [atShare(x, (1 + a) / 2), atShare(y, (1 + b) / 2)]
  const steps = linspace(-1, 1, size)
  const gaps: number[] = []
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < size; i++) {
      const isKnown = known && i % 2 === 0 && j % 2 === 0
      yield gaps.push(isKnown ? known[(j / 2) * ((size + 1) / 2) + i / 2] : gapAt(problem, place(steps[i], steps[j])))
    }
  }
  const [, largest] = extent(gaps)
  const step = niceStep(largest / 5)
  const levels = tabulate(Math.ceil(largest / step) - 1, (k) => (k + 1) * step)
  const [crossings] = bandsOf(gaps.map(Math.sign), size, [0.5], (a, b) => [a, b])
  const rings: Point[][] = []
  for (const ring of crossings.rings) {
    rings.push([])
    for (const crossing of ring) {
      const [i, j] = crossing.map((signed) => Math.round((signed + 1) * (size - 1)) / 2)
      const [outside, inside] = [Math.floor, Math.ceil]
        .map((round) => ({ gap: gaps[round(j) * size + round(i)], f: place(steps[round(i)], steps[round(j)]) }))
        .sort((one, other) => one.gap - other.gap)
      yield rings[rings.length - 1].push(outside.gap ? outside.f : edgeBetween(problem, inside.f, outside.f))
    }
  }
  return { frame, gaps, bands: [...(largest > 0 ? [{ level: 0, rings }] : []), ...bandsOf(gaps, size, levels, place)] }
}

const sampler = forPaper<GapMap | null, Frame>({
  doing: 'Mapping the gap',
  inputs: ({ model }) => [allButF(model)],
  latePasses: SIZES.length,
  *sample({ model }, frame, detail, coarser) {
    return model.n === 2 ? yield* sampleGapMap(model.problem, frame, SIZES[detail - 2], coarser?.gaps) : null
  },
})

export default sampler
