// The line along which the paper's problem is drawn with its bound.
import { cached } from '../../../core/cached.ts'
import { clamp, difference, distance } from '../../../core/linear/vectors.ts'
import { type Conic, conicAt } from '../../../core/plane/conic.ts'
import { extent, type Frame, middleOf, padded, type Range, widthOf } from '../../../core/plane/frame.ts'
import { placesIn } from '../../../core/plane/graph.ts'
import { type Curve, turnsOf, zerosOf } from '../../../core/plane/zeros.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import { ballOf } from '../../../core/solvers/ellipsoid/ball.ts'
import { depthOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { rimLevel, riseOf, sizeOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { radiusAt } from '../../../core/solvers/ellipsoid/model.ts'
import { findLocalMinima, type LocalMinimum } from '../../../core/solvers/ellipsoid/localMinima.ts'
import { heightsOf, lowestOf } from '../../geometry/line.ts'
import { lineThrough, project, type Section } from '../../geometry/section.ts'
import type { Slice } from '../../samples/slice/slice.ts'
import { conicOn } from '../onForms.ts'
import type { Quadratics } from '../oracle.ts'
import { oracleOf } from '../oracleOf.ts'
import type { SolvedPaper } from '../solved.ts'
import { formsOfPaper } from './forms.ts'
import { softestWay } from './probe.ts'

export const constraintOn = (quadratics: Quadratics, section: Section): Conic =>
  conicOn(quadratics, section, quadratics.forms.constraints[0].k)

/** The stretch of a line on which k + raise ≤ 0, which shrinks to the point where k is least if there is none. */
export function chordOf(k: Conic, raise = 0): Range {
  const middle = -k.slope[0] / k.bend[0]
  const half = Math.sqrt(Math.max(0, (-2 * (conicAt(k, middle) + raise)) / k.bend[0]))
  return [middle - half, middle + half]
}

/**
 * Through the minimiser and its twin or the next best local minimum, or else along G's softest direction. On a gap it goes
 * through the two points that minimise the Lagrangian: on a parallel line Ξ would seem to come closer than it does.
 */
function lineOf({ model, fixed, answer }: SolvedPaper, minima: LocalMinimum[]): Section {
  const { x, mu, dual, minimisers, multiplicity } = fixed.solution
  const quadratics = formsOfPaper(model, mu)
  const varsigma = dual.varsigma ?? model.atCentre.xi
  const [inside, outside] = answer.touches
  if (outside && distance(inside, outside) > 0) return lineThrough(inside, difference(outside, inside))
  const others = [...minimisers, ...minima.map((minimum) => minimum.x)]
  if (multiplicity === 'infinite') others.sort((a, b) => distance(b, x) - distance(a, x))
  const other = others.find((point) => distance(point, x) > 0.01 * sizeOf(model))
  if (other) return lineThrough(x, difference(other, x))
  const softest = lineThrough(x, softestWay(model, mu, varsigma))
  const level = levelAt(model.problem, mu)
  const k = constraintOn(quadratics, softest)
  const diameter = (2 * radiusAt(model, level)) / Math.sqrt(k.bend[0])
  // A line that only grazes the ellipse has no feasible stretch to show.
  const grazes = dual.place !== 'singular' && distance(model.centre, x) > 0 && widthOf(chordOf(k)) < 0.3 * diameter
  return grazes ? lineThrough(x, difference(model.centre, x)) : softest
}

export const paperLine = cached((solved: SolvedPaper): Section => {
  const { mu, hasGap } = solved.fixed.solution
  const ball = ballOf(solved.model, mu)
  return lineOf(solved, ball && !hasGap ? findLocalMinima(ball) : [])
})

/** A stretch of the line that holds its chord of the whole feasible set, even when the line only grazes it. */
function spanOf({ model, fixed }: SolvedPaper, k: Conic): Range {
  const chord = chordOf(k, rimLevel(model) - levelAt(model.problem, fixed.solution.mu))
  const radius = Math.sqrt((2 * riseOf(model)) / k.bend[0])
  const half = Math.max(1.15 * (chord[1] - middleOf(chord)), 0.6 * radius)
  return [middleOf(chord) - half, middleOf(chord) + half]
}

/** The feasible stretch on which the curve is below a height, and as much of the rest as would not make that a needle. */
function stretchBelow(curve: Curve, feasible: Range, top: number, alsoOf: number[]): Range {
  const [lowest] = lowestOf(curve, [feasible])
  const crossings = zerosOf(
    (s) => curve(s) - top,
    placesIn(feasible, [lowest, ...turnsOf(curve, placesIn(feasible, []))]),
  )
  const low = extent([lowest, ...crossings, ...feasible.filter((s) => curve(s) < top)])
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
  const quadratics = formsOfPaper(model, fixed.solution.mu)
  const [k, { objective, xi }] = [constraintOn(quadratics, line), oracleOf(solved).restrictedTo(line)]
  const [feasible, span, depth] = [chordOf(k), spanOf(solved, k), depthOf(model, fixed.solution)]
  const isPoint = widthOf(feasible) < 1e-3 * widthOf(span)
  const natural = Math.abs(heightsOf(objective, isPoint ? span : feasible)[1] - dual.value) || depth
  const gap = value - dual.value
  const needed = Math.max(2 * gap, 1.45 * (lowestOf(objective, [feasible])[1] - dual.value))
  // With one variable the minimiser of L moves away from the free minimum as σ rises, and that is worth the room.
  const {
    bend: [bend],
    slope: [slope],
  } = conicOn(quadratics, line, quadratics.forms.q)
  const slid = model.n === 1 && !xi && bend > 0 ? [clamp(-slope / bend, ...padded(feasible, 0.7))] : []
  function frameUpTo(most: number, alsoOf: number[]): Frame {
    const height = Math.max(needed, Math.min(natural, most))
    return {
      x: isPoint ? span : stretchBelow(objective, feasible, dual.value + 1.3 * height, [...alsoOf, ...slid]),
      y: padded([dual.value - 0.42 * height, dual.value + height], 0.02),
    }
  }
  const touches = answer.touches.map((x) => project(line, x)[0])
  // With one variable the whole curve is shown, and an inset magnifies the gap.
  const wide = hasGap && model.n === 1 ? frameUpTo(Infinity, touches) : frameUpTo(10 * depth, [])
  return { line, span, knots: [], wide, close: hasGap && model.n > 1 ? frameUpTo(6 * gap, touches) : wide }
}
