// Recognises a quadratic, perhaps with the square of another, under linear and quadratic constraints.
import { cached } from '../../cached.ts'
import { printExpression, TEX_TEXT } from '../../expression/print.ts'
import { namesIn } from '../../expression/tree.ts'
import { attempt, type Coefficients, ProblemError } from '../../problem/problem.ts'
import { written } from '../../problem/rational.ts'
import { checkProgramSize, type QuadraticProgram, exactProgram } from '../coefficients.ts'
import { printConstraint } from '../print.ts'
import { type Program, withValuesPutIn } from '../program.ts'
import { type ExactPolynomial, type ExactSquare, quadricOf } from './exact.ts'
import { Expander, WHAT_FITS } from './expand.ts'
import { termOfDegree } from './objective.ts'
import { degreeOf } from './polynomial.ts'
import { squareIn } from './square.ts'

function objectiveOf(
  { objective: node, sense }: Program,
  expander: Expander,
): { q: ExactPolynomial; square?: ExactSquare } {
  const expansion = expander.expand(node)
  const [fraction] = expansion.fractions
  if (fraction) {
    expander.refuse(fraction.span, 'divides by a variable. Only the paper’s problem has a fraction, over one ellipse.')
  }
  const isTyped = expansion.squares.length === 1 && degreeOf(expansion.polynomial) <= 2
  const polynomial = isTyped ? expansion.polynomial : expander.polynomialOf(expansion, node)
  if (!isTyped && degreeOf(polynomial) <= 2) return { q: polynomial }
  if (degreeOf(polynomial) === 3) expander.refuse(termOfDegree(node, 3, expander), `is cubic. ${WHAT_FITS}`)
  const square =
    (isTyped ? expansion.squares[0] : squareIn(polynomial, node, expander)) ??
    expander.refuse(
      termOfDegree(node, 4, expander),
      `leaves terms of degree 3 or 4 that are not those of one square. ${WHAT_FITS}`,
    )
  if (square.weight.gt(0) === (sense === 'max')) {
    const mend =
      sense === 'max' ? 'subtracted under max, or added under min' : 'added under min, or subtracted under max'
    expander.refuse(termOfDegree(node, 4, expander), `has the wrong sign: a square of degree 4 must be ${mend}.`)
  }
  return {
    q: isTyped
      ? polynomial
      : expander.add(polynomial, square.weight.neg(), expander.multiply(square.base, square.base, node)),
    square,
  }
}

/** Throws a ProblemError that says what does not fit. `source` is the text that it can quote. */
export function requireQuadratic(given: Program, source = ''): QuadraticProgram {
  const program = withValuesPutIn(given)
  const { sense, variables } = program
  const expander = new Expander(source, variables)
  expander.refuseKept(program)
  checkProgramSize(
    variables.length,
    program.constraints.filter(
      ({ left, right }) => new Set([left, right].flatMap(namesIn).map(({ name }) => name)).size > 1,
    ).length,
    program.constraints.length,
  )
  const textOf = (polynomial: ExactPolynomial): Coefficients => written(quadricOf(polynomial, variables.length))
  const { q, square } = objectiveOf(program, expander)
  const constraints = program.constraints.map((constraint) => {
    const k = expander.differenceOf(constraint)
    if (degreeOf(k) > 2) {
      expander.refuse(constraint.span, `has degree ${degreeOf(k)}. A constraint must be linear or quadratic.`)
    }
    return { k: textOf(k), isEquation: constraint.sign === '=', tex: printConstraint(constraint, TEX_TEXT) }
  })
  const quadratic: QuadraticProgram = {
    sense,
    variables,
    q: textOf(q),
    ...(square && { well: { weight: square.weight.toFraction(), xi: textOf(square.base) } }),
    constraints,
    tex: printExpression(program.objective, TEX_TEXT),
    ...(expander.isRounded && { isRounded: true }),
  }
  exactProgram(quadratic)
  return quadratic
}

export const quadraticIn = cached((program: Program): QuadraticProgram | null => {
  const quadratic = attempt(() => requireQuadratic(program))
  return quadratic instanceof ProblemError ? null : quadratic
})
