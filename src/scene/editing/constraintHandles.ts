// Changing a program's constraints by hand, in its formula.
import { norm } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { centreOf, type Conic, conicAt, conicSlope, ellipseOf } from '../../core/plane/conic.ts'
import type { Frame, Point } from '../../core/plane/frame.ts'
import { PLAIN, printTerm, sumOf } from '../../core/problem/print.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import { shortened, type ShapeHandle } from './handle.ts'
import type { Outline } from '../geometry/region.ts'
import { wholeSpace } from '../geometry/section.ts'
import { conicOn } from '../oracle/onForms.ts'
import { formsOfProgram } from '../oracle/quadratic/forms.ts'
import { withConstraints } from './rewrite.ts'

const nameOf = (at: number, isCentre: boolean): string => `${isCentre ? 'Centre' : 'Edge'} of constraint ${at + 1}`

function conicsOf(program: QuadraticProgram): Conic[] {
  const quadratics = formsOfProgram(program)
  return quadratics.forms.constraints.map(({ k }) => conicOn(quadratics, wholeSpace(2), k))
}

/** For two variables: a handle on each constraint's curve, and one on an ellipse's centre. */
export function constraintHandles(program: QuadraticProgram, outlines: Outline[], frame: Frame): ShapeHandle[] {
  return conicsOf(program).flatMap((k, i) => {
    const centre = centreOf(k)
    const at = centre
      ? spreadAlong([ellipseOf(k, centre)], frame)[3]
      : (spreadAlong(outlines[i].boundary, frame)[10] ?? spreadAlong(outlines[i].curves, frame)[10])
    const edge = at ? [{ name: nameOf(i, false), at, from: centre ?? undefined }] : []
    return centre ? [{ name: nameOf(i, true), at: centre }, ...edge] : edge
  })
}

/** The formula once a handle has been taken to a point. `sizes` are the picture's width and height. */
export function reshapedFormula(
  formula: string,
  program: QuadraticProgram,
  handle: string,
  point: Point,
  sizes: number[],
): string {
  const at = Number(handle.replace(/\D/g, '')) - 1
  const [k, { isEquation }] = [conicsOf(program)[at], program.constraints[at]]
  const isAtLeast = /\\ge/.test(program.constraints[at].tex ?? '')
  const was = centreOf(k)
  const isMoved = handle === nameOf(at, true)
  const centre = was && isMoved ? point.map((entry, i) => shortened([entry], sizes[i] / 2, 2)[0]) : (was ?? [0, 0])
  const own = conicAt(k, ...((was ?? centre) as [number, number]))
  const span = norm(conicSlope(k, point).map((slope, i) => slope * sizes[i]))
  const level = isMoved ? -own : shortened([conicAt(k, point[0], point[1]) - own], span / 10, 2)[0]
  const slope = was ? [0, 0] : conicSlope(k, [0, 0])
  const sign = isAtLeast ? -1 : 1
  const number = (value: number): number => Number((sign * value).toPrecision(12))
  const [x, y] = program.variables.map((name, i) =>
    Math.abs(centre[i]) > 1e-12 * sizes[i]
      ? `(${sumOf([name, printTerm(-Number(centre[i].toPrecision(12)), '', PLAIN)])})`
      : name,
  )
  const terms: [number, string][] = [
    [k.bend[0] / 2, `${x}^2`],
    [k.bend[1], `${x} ${y}`],
    [k.bend[2] / 2, `${y}^2`],
    [slope[0], x],
    [slope[1], y],
  ]
  const left = sumOf(
    terms.map(([factor, term]) => printTerm(Math.abs(factor) > 1e-13 * span ? number(factor) : 0, term, PLAIN)),
  )
  return withConstraints(formula, {
    [at]: `${left} ${isEquation ? '=' : isAtLeast ? '>=' : '<='} ${printTerm(number(level), '', PLAIN) || 0}`,
  })
}
