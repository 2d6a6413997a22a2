// Which line, and which plane, tell a program's story.
import { cached } from '../../../core/cached.ts'
import { leastSquares } from '../../../core/linear/spectrum.ts'
import { along, difference, distance, dot, norm, tabulate, unit, zeros } from '../../../core/linear/vectors.ts'
import { allowedArea } from '../../../core/plane/conic.ts'
import { atShare, extent, padded, type Point, type Range, widthOf } from '../../../core/plane/frame.ts'
import { gradientOf, slopeOf } from '../../../core/solvers/quadratic/forms.ts'
import { framedProgram, outOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { cornersOf } from '../../../core/solvers/quadratic/plane/candidates.ts'
import type { LandscapeFrame } from '../../geometry/landscape.ts'
import {
  feasibleOn,
  lineThrough,
  planeThrough,
  project,
  type Section,
  topAlong,
  wholeSpace,
} from '../../geometry/section.ts'
import { boundariesOf, lowestOn, spanOn, windowOn } from '../../geometry/window.ts'
import type { Slice } from '../../samples/slice/slice.ts'
import type { ListedPoint } from '../analysis.ts'
import { activeAt, localOf, type Quadratics } from '../oracle.ts'
import { oracleOf } from '../oracleOf.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'
import { readProgramDual } from './probe.ts'

/** The points that a picture must hold, the most telling first. */
function anchorsOf({ answer: { minimisers, escape, plain, touches } }: SolvedProgram, size: number): number[][] {
  const from = minimisers[0] ?? plain.x
  const onward = escape?.direction ? [along(from, 1.5 * size, unit(escape.direction))] : (escape?.points ?? [])
  return [from, ...[...minimisers, ...touches, ...onward].filter((x) => distance(x, from) < 6 * size)]
}

/** Within the linear equations, if that leaves anything of it. */
function alongEquations({ forms }: Quadratics, way: number[]): number[] {
  const flats = forms.constraints.filter(
    ({ k, isEquation }) => isEquation && k.slice(0, -1).every((row) => !norm(row.slice(0, -1))),
  )
  const rows = flats.map(({ k }) => k[forms.n].slice(0, -1)).map((normal) => [...normal, dot(normal, way)])
  const kept = rows.length ? along(way, 1, leastSquares(rows, forms.n)) : way
  return norm(kept) > 1e-6 * norm(way) ? kept : way
}

/** Through the minimiser: toward a point that the story is about, or else across as much of the feasible set as can be. */
const programLine = cached((solved: SolvedProgram): Section => {
  const quadratics = formsOfProgram(solved.program)
  const { size } = quadratics
  const [x, ...others] = anchorsOf(solved, size)
  const [inside, outside] = solved.answer.touches
  if (outside && distance(inside, outside) > 1e-3 * size) {
    return lineThrough(quadratics, inside, difference(outside, inside))
  }
  const other = others.find((point) => distance(point, x) > 0.01 * size)
  if (other) return lineThrough(quadratics, x, difference(other, x))
  const normals = quadratics.forms.constraints
    .map(({ k }) => gradientOf(k, localOf(quadratics, x)))
    .filter((v, i) => norm(v) && activeAt(oracleOf(solved), x)[i])
  const outward = normals.map(unit).reduce((sum, v) => along(sum, 1, v), zeros(x.length))
  const axes = x.map((_, i) => tabulate(x.length, (j) => Number(i === j)))
  const ways = [slopeOf(quadratics.forms, localOf(quadratics, x)), outward, difference(quadratics.origin, x), ...axes]
  const lines = ways
    .filter((way) => norm(way) > 1e-9)
    .map((way) => lineThrough(quadratics, x, x.length > 2 ? alongEquations(quadratics, way) : way))
  const lengths = lines.map((line) =>
    feasibleOn(line, [-3 * size, 3 * size]).reduce((sum, stretch) => sum + widthOf(stretch), 0),
  )
  return lines[lengths.findIndex((length) => length >= 0.5 * Math.max(...lengths))]
})

/** Heights that show the objective's shape over a span, and some levels. */
function heightsOver(line: Section, span: Range, levels: number[], large: number): Range {
  const feasible = feasibleOn(line, span).filter((stretch) => widthOf(stretch) > 0.1 * widthOf(span))
  const shown = feasible.length ? extent(feasible.flat()) : padded(span, -0.15)
  const [least, lowest] = [shown, span].map((stretch) => lowestOn(line, [stretch])[1])
  const [low, high] = extent([least, topAlong(line, shown), ...levels.filter(Number.isFinite)])
  return high - low > 1e-9 * large
    ? [Math.min(low, Math.max(lowest, low - 0.5 * (high - low))), high]
    : [low - large, high + large]
}

export function programSlice(solved: SolvedProgram): Slice {
  const { size } = formsOfProgram(solved.program)
  const { value, dual, plain } = solved.answer
  const line = programLine(solved)
  const span = spanOn(
    line,
    anchorsOf(solved, size).map((x) => project(line, x)[0]),
    size,
  )
  const heights = heightsOver(
    line,
    span,
    [value, dual.place === 'endless' ? (readProgramDual(solved, plain.prices).value ?? NaN) : dual.value],
    framedProgram(solved.program).unit,
  )
  const wide = {
    x: span,
    y: [
      atShare(heights, -0.3),
      Math.max(atShare(heights, 1.05), Math.min(value, heights[1]) + 0.45 * widthOf(heights)),
    ] as Range,
  }
  return { line, span, wide, close: wide }
}

export function quadraticLandscape(solved: SolvedProgram, listed: ListedPoint[]): LandscapeFrame {
  const { program, answer } = solved
  const [quadratics, framed] = [formsOfProgram(program), framedProgram(program)]
  const { size, forms } = quadratics
  const anchors = anchorsOf(solved, size)
  const minima = listed.filter(({ kind }) => kind === 'minimum')
  if (forms.n === 1) {
    const line = wholeSpace(quadratics)
    const x = spanOn(line, anchors.flat(), size)
    return {
      section: line,
      minima,
      dots: [],
      window: { x, y: padded(heightsOver(line, x, [answer.value], framed.unit), 0.14) },
    }
  }
  const [x] = anchors
  const beside = x.map((_, i) =>
    along(
      x,
      size,
      alongEquations(
        quadratics,
        tabulate(forms.n, (j) => Number(i === j)),
      ),
    ),
  )
  const section =
    forms.n === 2 ? wholeSpace(quadratics) : planeThrough(quadratics, programLine(solved), [...anchors, ...beside])
  const corners = forms.n === 2 ? cornersOf(framed).candidates.map(({ z }) => outOfFrame(framed, z)) : []
  const near = [
    ...listed.flatMap((point) => (point.family?.shape === 'ring' ? point.family.points : [point.x])),
    ...corners,
  ]
  const held = [...anchors, ...near.filter((point) => distance(point, x) < 8 * size)].map((point) =>
    project(section, point),
  )
  const window = windowOn(section, held, forms.n === 2 ? framed.scales : [size, size])
  const isLong = (path: Point[]): boolean => path.some((point) => distance(point, path[0]) > 1e-4 * size)
  const isBare = !boundariesOf(section, window).flat().some(isLong) && !allowedArea(section.constraints, window).length
  return { section, minima, window, dots: isBare ? (corners as Point[]) : [] }
}
