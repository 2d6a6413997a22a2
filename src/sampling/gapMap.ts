import { linspace, norm, tabulate } from '../linear/vectors.ts'
import type { Problem } from '../problem/problem.ts'
import { modelOf } from '../solver/model.ts'
import { solve } from '../solver/solve.ts'
import { type Band, bandsOf } from './bands.ts'
import { extent, type Frame, middleOf, niceStep, padded, type Point, type Range, widthOf } from './frame.ts'
import { sizeOf } from './line.ts'

/** The whole problem's duality gap over (f₁, f₂). */
export interface GapMap {
  frame: Frame
  /** The first band is where there is any gap at all. */
  bands: Band[]
  /** Of the sampled points. */
  shareWithGap: number
  isFinal: boolean
}

const SIZES = [17, 33, 65, 129]

function gapAt(problem: Problem, f: Point): number {
  const { hasGap, value, dual } = solve({ ...problem, f })
  return hasGap ? value - dual.value : 0
}

/** A frame round f, wide enough for a change in f to outweigh Q. */
export function gapFrame(problem: Problem): Frame {
  const pull = (norm(problem.Q.flat()) * sizeOf(modelOf(problem))) / 1.5
  const rough = Math.max(pull, norm(problem.f)) || 1
  const step = niceStep(rough / 4)
  const [x, y] = problem.f.map((entry): Range => [
    step * Math.floor((entry - rough) / step),
    step * Math.ceil((entry + rough) / step),
  ])
  return { x, y }
}

/** Where the gap ends, between two neighbouring samples. Interpolation would leave a staircase. */
function edgeBetween(problem: Problem, inside: Point, outside: Point, rounds = 4): Point {
  const middle: Point = [(inside[0] + outside[0]) / 2, (inside[1] + outside[1]) / 2]
  if (!rounds) return middle
  return gapAt(problem, middle)
    ? edgeBetween(problem, middle, outside, rounds - 1)
    : edgeBetween(problem, inside, middle, rounds - 1)
}

/** Yields after each row, and a map after each pass. A pass keeps the last one's samples and fills in between them. */
export function* sampleGapMap(problem: Problem, frame: Frame, sizes = SIZES): Generator<GapMap | undefined> {
  // A little past the frame, so that no outline is drawn along its sides.
  const [x, y] = [padded(frame.x, 0.01), padded(frame.y, 0.01)]
  const place = (a: number, b: number): Point => [
    middleOf(x) + (a * widthOf(x)) / 2,
    middleOf(y) + (b * widthOf(y)) / 2,
  ]
  let known: number[] = []
  for (const size of sizes) {
    const steps = linspace(-1, 1, size)
    const gaps: number[] = []
    for (let j = 0; j < size; j++) {
      for (let i = 0; i < size; i++) {
        const isKnown = known.length && i % 2 === 0 && j % 2 === 0
        gaps.push(isKnown ? known[(j / 2) * ((size + 1) / 2) + i / 2] : gapAt(problem, place(steps[i], steps[j])))
      }
      yield
    }
    known = gaps
    const [, largest] = extent(gaps)
    const step = niceStep(largest / 5)
    const levels = tabulate(Math.ceil(largest / step) - 1, (k) => (k + 1) * step)
    const onEdge = (a: number, b: number): Point => {
      const [i, j] = [a, b].map((signed) => Math.round((signed + 1) * (size - 1)) / 2)
      const ends = [Math.floor, Math.ceil].map((round) => ({
        gap: gaps[round(j) * size + round(i)],
        f: place(steps[round(i)], steps[round(j)]),
      }))
      const [outside, inside] = ends.sort((one, other) => one.gap - other.gap)
      return outside.gap ? outside.f : edgeBetween(problem, inside.f, outside.f)
    }
    const region = largest > 0 ? [{ ...bandsOf(gaps.map(Math.sign), size, [0.5], onEdge)[0], level: 0 }] : []
    const bands = [...region, ...bandsOf(gaps, size, levels, place)]
    const shareWithGap = gaps.filter(Boolean).length / gaps.length
    yield {
      frame,
      bands,
      shareWithGap,
      isFinal: size === sizes[sizes.length - 1],
    }
  }
}
