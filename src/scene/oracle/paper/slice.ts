// Which line through the primal space tells the story.
import { cached } from '../../../core/cached.ts'
import { combination, nearRoots } from '../../../core/linear/roots.ts'
import { clamp, difference, distance } from '../../../core/linear/vectors.ts'
import { conicAt } from '../../../core/plane/conic.ts'
import { extent, type Frame, middleOf, padded, type Range, widthOf } from '../../../core/plane/frame.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import { ballOf } from '../../../core/solvers/ellipsoid/ball.ts'
import { depthOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { rimLevel, riseOf, sizeOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { radiusAt } from '../../../core/solvers/ellipsoid/model.ts'
import { findLocalMinima, type LocalMinimum } from '../../../core/solvers/ellipsoid/localMinima.ts'
import { lineThrough, objectiveIn, project, type Section, topAlong } from '../../geometry/section.ts'
import type { Slice } from '../../samples/slice/slice.ts'
import type { SolvedPaper } from '../solved.ts'
import { lowestOn, quarticOn } from '../../geometry/window.ts'
import { formsOfPaper } from './forms.ts'
import { softestWay } from './probe.ts'

/** The stretch of a line inside the ellipsoid, which shrinks to the line's nearest point if there is none. */
export function chordOf({ constraints: [{ k }] }: Section, raise = 0): Range {
  const middle = -k.slope[0] / k.bend[0]
  const half = Math.sqrt(Math.max(0, (-2 * (conicAt(k, middle) + raise)) / k.bend[0]))
  return [middle - half, middle + half]
}

/**
 * Through the minimiser and its twin or the next best local minimum, or else along G's softest direction. On a gap it is the
 * bottom of the trough, through the two points that minimise the Lagrangian: on a parallel line Ξ would seem to come closer than it does.
 */
function lineOf({ model, fixed, answer }: SolvedPaper, minima: LocalMinimum[]): Section {
  const { x, mu, dual, minimisers, multiplicity } = fixed.solution
  const quadratics = formsOfPaper(model, mu)
  const varsigma = dual.varsigma ?? model.atCentre.xi
  const [inside, outside] = answer.touches
  if (outside && distance(inside, outside) > 0) return lineThrough(quadratics, inside, difference(outside, inside))
  const others = [...minimisers, ...minima.map((minimum) => minimum.x)]
  if (multiplicity === 'infinite') others.sort((a, b) => distance(b, x) - distance(a, x))
  const other = others.find((point) => distance(point, x) > 0.01 * sizeOf(model))
  if (other) return lineThrough(quadratics, x, difference(other, x))
  const softest = lineThrough(quadratics, x, softestWay(model, mu, varsigma))
  const level = levelAt(model.problem, mu)
  const diameter = (2 * radiusAt(model, level)) / Math.sqrt(softest.constraints[0].k.bend[0])
  // A line that only grazes the ellipse has no feasible stretch to show.
  const grazes =
    dual.place !== 'singular' && distance(model.centre, x) > 0 && widthOf(chordOf(softest)) < 0.3 * diameter
  return grazes ? lineThrough(quadratics, x, difference(model.centre, x)) : softest
}

export const paperLine = cached((solved: SolvedPaper): Section => {
  const { mu, hasGap } = solved.fixed.solution
  const ball = ballOf(solved.model, mu)
  return lineOf(solved, ball && !hasGap ? findLocalMinima(ball) : [])
})

/** A stretch of the line that holds its chord of the whole feasible set, even when the line only grazes it. */
function spanOf({ model, fixed }: SolvedPaper, line: Section): Range {
  const chord = chordOf(line, rimLevel(model) - levelAt(model.problem, fixed.solution.mu))
  const radius = Math.sqrt((2 * riseOf(model)) / line.constraints[0].k.bend[0])
  const half = Math.max(1.15 * (chord[1] - middleOf(chord)), 0.6 * radius)
  return [middleOf(chord) - half, middleOf(chord) + half]
}

/** The feasible stretch on which the curve is below a height, and as much of the rest as would not make that a needle. */
function stretchBelow(line: Section, top: number, alsoOf: number[]): Range {
  const feasible = chordOf(line)
  const crossings = nearRoots(combination([1, quarticOn(line)], [-top, [1]])).filter(
    (s) => s > feasible[0] && s < feasible[1],
  )
  const low = extent([
    lowestOn(line, [feasible])[0],
    ...crossings,
    ...feasible.filter((s) => objectiveIn(line, s) < top),
  ])
  const isNear = (s: number): boolean => Math.abs(s - middleOf(low)) < 3.5 * widthOf(low)
  const near = padded(feasible, 0.75)
  return padded(
    extent([...low, ...[...feasible, ...alsoOf.filter((s) => s > near[0] && s < near[1])].filter(isNear)]),
    0.22,
  )
}

export function paperSlice(solved: SolvedPaper): Slice {
  const { model, fixed, answer } = solved
  const { value, dual, hasGap } = answer
  const line = paperLine(solved)
  const [feasible, span, depth] = [chordOf(line), spanOf(solved, line), depthOf(model, fixed.solution)]
  const isPoint = widthOf(feasible) < 1e-3 * widthOf(span)
  const natural = Math.abs(topAlong(line, isPoint ? span : feasible) - dual.value) || depth
  const gap = value - dual.value
  const needed = Math.max(2 * gap, 1.45 * (lowestOn(line, [feasible])[1] - dual.value))
  // With one variable the bottom of L slides from the free minimum as σ rises, and that is worth the room.
  const [bend, slope] = [line.q.bend[0], line.q.slope[0]]
  const slid = model.n === 1 && !line.weight && bend > 0 ? [clamp(-slope / bend, ...padded(feasible, 0.7))] : []
  function frameUpTo(most: number, alsoOf: number[]): Frame {
    const height = Math.max(needed, Math.min(natural, most))
    return {
      x: isPoint ? span : stretchBelow(line, dual.value + 1.3 * height, [...alsoOf, ...slid]),
      y: padded([dual.value - 0.42 * height, dual.value + height], 0.02),
    }
  }
  const touches = answer.touches.map((x) => project(line, x)[0])
  // With one variable the whole shape is the story, and an inset magnifies the gap.
  const wide = hasGap && model.n === 1 ? frameUpTo(Infinity, touches) : frameUpTo(10 * depth, [])
  return { line, span, wide, close: hasGap && model.n > 1 ? frameUpTo(6 * gap, touches) : wide }
}
