import { linspace, norm, tabulate } from '../linear/vectors.ts'
import type { Problem } from '../problem/problem.ts'
import { modelOf } from '../solver/model.ts'
import { solve } from '../solver/solve.ts'
import { type Band, bandsOf } from './bands.ts'
import { extent, type Frame, middleOf, niceStep, type Point, widthOf } from './frame.ts'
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

export function gapAt(problem: Problem, f: Point): number {
  const { hasGap, value, dual } = solve({ ...problem, f })
  return hasGap ? value - dual.value : 0
}

/** A square about the origin that holds f, and is wide enough for f to outweigh Q. */
export function gapFrame(problem: Problem): Frame {
  const pull = (norm(problem.Q.flat()) * sizeOf(modelOf(problem))) / 1.5
  const rough = Math.max(pull, 1.4 * Math.max(...problem.f.map(Math.abs))) || 1
  const step = niceStep(rough / 4)
  const half = step * Math.ceil(rough / step)
  return { x: [-half, half], y: [-half, half] }
}

/** Yields after each row, and a map after each pass. A pass keeps the last one's samples and fills in between them. */
export function* sampleGapMap(problem: Problem, frame: Frame, sizes = SIZES): Generator<GapMap | undefined> {
  const place = (a: number, b: number): Point => [
    middleOf(frame.x) + (a * widthOf(frame.x)) / 2,
    middleOf(frame.y) + (b * widthOf(frame.y)) / 2,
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
    const levels = largest > 0 ? tabulate(Math.ceil(largest / step), (k) => k * step) : []
    // A gap-free sample is given minus its neighbours' gap, which puts the region's edge between the two.
    const signed = gaps.map(
      (gap, k) => gap || -Math.max(step * 1e-9, ...[1, -1, size, -size].map((offset) => gaps[k + offset] ?? 0)) / 2,
    )
    const shareWithGap = gaps.filter(Boolean).length / gaps.length
    yield {
      frame,
      bands: bandsOf(signed, size, levels, place),
      shareWithGap,
      isFinal: size === sizes[sizes.length - 1],
    }
  }
}
