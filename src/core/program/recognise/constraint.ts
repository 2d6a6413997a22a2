// From the constraints as typed to one quadratic k ≤ 0.
import type { Span } from '../../expression/tree.ts'
import { spectrum } from '../../linear/spectrum.ts'
import { ellipsoidOf, reaches } from '../../problem/ellipsoid.ts'
import type { Constraint } from '../program.ts'
import { exactCoefficient, type ExactPolynomial, roundedPolynomial } from './exact.ts'
import type { Expander } from './expand.ts'
import { degreeOf, multipleOf, partsOfQuadratic, type Polynomial } from './polynomial.ts'

const ELLIPSES = 'The constraint must be the inside of an ellipse, such as x² + y² ≤ 1.'

function sideOf(constraint: Constraint, expander: Expander): ExactPolynomial {
  const { span, sign } = constraint
  if (sign === '=') {
    expander.refuse(span, 'is an equation, and not an inequality. With ≤ it would take in the inside too.')
  }
  const k = expander.differenceOf(constraint)
  return degreeOf(k) ? k : expander.refuse(span, `has no variable in it. ${ELLIPSES}`)
}

/** a ≤ x ≤ b is (x − a)(x − b) ≤ 0. */
function intervalOf(sides: ExactPolynomial[], span: Span, expander: Expander): ExactPolynomial | null {
  if (sides.length !== 2 || sides.some((side) => degreeOf(side) !== 1)) return null
  const [low, high] = sides.toSorted((one, other) => exactCoefficient(one, 0).compare(exactCoefficient(other, 0)))
  if (exactCoefficient(low, 0).mul(exactCoefficient(high, 0)).gte(0)) return null
  const [first, second] = [low, high].map((side) => expander.add(new Map(), exactCoefficient(side, 0).inverse(), side))
  if (exactCoefficient(first).lt(exactCoefficient(second))) {
    expander.refuse(span, 'holds for no point: its lower end is above its upper end.')
  }
  return expander.multiply(first, second, span)
}

function checkShape(k: Polynomial, span: Span, expander: Expander): void {
  const { variables } = expander
  const n = variables.length
  const refuseShape = (cause: string): never =>
    expander.refuse(
      span,
      `${cause} ${n === 1 ? `The constraint must be an interval, such as −1 ≤ ${variables[0]} ≤ 3.` : ELLIPSES}`,
    )
  const ellipse = n === 1 ? 'an interval' : n === 2 ? 'an ellipse' : 'an ellipsoid'
  if (degreeOf(k) > 2) refuseShape(`has degree ${degreeOf(k)}.`)
  if (degreeOf(k) < 2) {
    refuseShape(`is a ${n === 1 ? 'half-line' : n === 2 ? 'half-plane' : 'half-space'}, not ${ellipse}.`)
  }
  const { matrix, vector, constant } = partsOfQuadratic(multipleOf(-1, k), n)
  const ellipsoid = ellipsoidOf({ H: matrix, b: vector, c: constant })
  if (ellipsoid && !reaches(ellipsoid, 0)) expander.refuse(span, 'holds for no point, so nothing is feasible.')
  if (ellipsoid) return
  const { values } = spectrum(n, (i, j) => -matrix[i][j])
  const flat = 1e-12 * Math.max(-values[0], values[n - 1])
  if (values[n - 1] < -flat) {
    expander.refuse(
      span,
      `is the outside of ${ellipse}, which has no end. Turn the inequality round to keep the inside.`,
    )
  }
  const free = variables.find((_, i) => !matrix[i].some(Boolean) && !vector[i])
  if (free) refuseShape(`does not limit ${free}. If ${free} is a constant, put its number in.`)
  refuseShape(
    `is bounded by ${values[0] < -flat && values[n - 1] > flat ? 'a hyperbola' : 'a parabola or by parallel lines'}, not by ${ellipse}.`,
  )
}

/** k, with the feasible set k ≤ 0 an ellipsoid. */
export function constraintOf(
  inequalities: Constraint[],
  expander: Expander,
): { k: ExactPolynomial; isMerged: boolean } {
  const sides = inequalities.map((inequality) => sideOf(inequality, expander))
  const last = inequalities[inequalities.length - 1].span
  const interval =
    expander.variables.length === 1
      ? intervalOf(sides, { from: inequalities[0].span.from, to: last.to }, expander)
      : null
  if (!interval && sides.length > 1) {
    expander.refuse(last, `makes more than one constraint, and there can be only one. ${ELLIPSES}`)
  }
  const k = interval ?? sides[0]
  checkShape(roundedPolynomial(k), last, expander)
  return { k, isMerged: !!interval }
}
