// Which line through the primal space tells the story, and how to frame a curve along it.
import { along, difference, distance, dot, linspace, norm, scaled, unit } from '../linear/vectors.ts'
import { type DualPoint, pencilAt } from '../solver/dual.ts'
import { type Model, radiusAt, stepInX, stepInZ } from '../solver/model.ts'
import type { LocalMinimum } from '../solver/roll.ts'
import type { Solution } from '../solver/solution.ts'
import { extent, middleOf, type Point, quantile, type Range, widthOf } from './frame.ts'
import { rimLevel } from './landscape.ts'
import { chordOf, objectiveIn, type Section, sectionOf, wholeSpace } from './section.ts'

/** The ellipsoid's longest axis in z, measured in x. */
export function sizeOf(model: Model): number {
  return Math.sqrt(2 * (model.peak - rimLevel(model))) * Math.max(...model.axes.map(norm))
}

/** The component along a fixed direction that simple data is unlikely to be square to. */
export function senseOf(v: number[]): number {
  return v.reduce((sum, entry, i) => sum + entry / (1 + 1.7 * i), 0)
}

function lineThrough(model: Model, x: number[], direction: number[]): Section {
  if (model.n === 1) return wholeSpace(model.problem)
  // A fixed sense keeps the picture from flipping as the data moves.
  const sense = senseOf(direction) < 0 ? -1 : 1
  return sectionOf(model.problem, x, [unit(scaled(sense, direction))])
}

/** The line through x along which Ξ bends least: G's null direction on the boundary, and downhill past it. */
export function softestLine(model: Model, mu: number, { varsigma }: Pick<DualPoint, 'varsigma'>, x: number[]): Section {
  return lineThrough(model, x, stepInX(model, pencilAt(model, mu * varsigma).vectors[0]))
}

/** At a singular maximiser Ξ is a trough. This is the point of its level bottom that is nearest to x. */
function bottomOfTrough(model: Model, alpha: number, x: number[]): number[] {
  const { values, vectors } = pencilAt(model, alpha)
  const pull = along(model.atCentre.slope, alpha, model.atCentre.xiSlope)
  const z = stepInZ(model, difference(x, model.centre))
  const flat = 1e-9 * Math.max(...values.map(Math.abs))
  const coordinate = (v: number[], i: number): number =>
    values[i] - values[0] > flat ? -dot(v, pull) / (values[i] - values[0]) : dot(v, z)
  return vectors.reduce((point, v, i) => along(point, coordinate(v, i), stepInX(model, v)), model.centre)
}

/**
 * Through the minimiser and its twin or the next best well, or else along G's softest direction. On a gap it is the
 * bottom of the trough, which passes near both rival wells: on a parallel line Ξ would seem to come closer than it does.
 */
export function lineOf(model: Model, solution: Solution, wells: LocalMinimum[]): Section {
  const { x, mu, dual, hasGap, minimisers, multiplicity } = solution
  const varsigma = dual.varsigma ?? model.atCentre.xi
  if (hasGap) return softestLine(model, mu, { varsigma }, bottomOfTrough(model, mu * varsigma, x))
  const others = [...minimisers, ...wells.map((well) => well.x)]
  if (multiplicity === 'infinite') others.sort((a, b) => distance(b, x) - distance(a, x))
  const other = others.find((point) => distance(point, x) > 0.01 * sizeOf(model))
  if (other) return lineThrough(model, x, difference(other, x))
  const softest = softestLine(model, mu, { varsigma }, x)
  const diameter = (2 * radiusAt(model, 1 / mu)) / Math.sqrt(-softest.h.bend[0])
  // A line that only grazes the ellipse has no feasible stretch to show.
  const grazes = dual.place !== 'singular' && widthOf(chordOf(softest, 1 / mu)) < 0.3 * diameter
  return grazes ? lineThrough(model, x, difference(model.centre, x)) : softest
}

export function curveAlong(line: Section, mu: number | undefined, span: Range): Point[] {
  return linspace(span[0], span[1], 301).map((s): Point => [s, objectiveIn(line, mu, s)])
}

/** The height below which a stretch's wells, and the hills between them, lie. */
export function topAlong(line: Section, mu: number | undefined, feasible: Range): number {
  const heights = linspace(feasible[0], feasible[1], 101).map((s) => objectiveIn(line, mu, s))
  const hills = heights.filter((height, i) => height > heights[i - 1] && height > heights[i + 1])
  const [least] = extent(heights)
  const typical = quantile(
    heights.toSorted((a, b) => a - b),
    hills.length ? 0.5 : 0.7,
  )
  return least + 1.5 * (Math.max(typical, ...hills) - least)
}

/** A stretch of the line that holds its chord of the whole feasible set, even when the line only grazes it. */
export function spanOf(model: Model, line: Section): Range {
  const level = rimLevel(model)
  const chord = chordOf(line, level)
  const radius = Math.sqrt((2 * (level - model.peak)) / line.h.bend[0])
  const half = Math.max(1.15 * (chord[1] - middleOf(chord)), 0.6 * radius)
  return [middleOf(chord) - half, middleOf(chord) + half]
}
