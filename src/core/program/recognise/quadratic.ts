// Recognises a quadratic, perhaps with the square of another, under linear and quadratic constraints.
import { cached } from '../../cached.ts'
import { printExpression, TEX_TEXT } from '../../expression/print.ts'
import { attempt, type Coefficients, ProblemError } from '../../problem/problem.ts'
import { written } from '../../problem/rational.ts'
import { PROGRAM_LIMITS, type QuadraticProgram } from '../coefficients.ts'
import { printConstraint } from '../print.ts'
import { type Program, withValuesPutIn } from '../program.ts'
import { type ExactPolynomial, type ExactSquare, quadricOf } from './exact.ts'
import { Expander } from './expand.ts'
import { degreeOf } from './polynomial.ts'
import { squareIn } from './square.ts'

/** Null unless it is a quadratic and at most one square, which is added under min and subtracted under max. */
function objectiveOf(
  { objective: node, sense }: Program,
  expander: Expander,
): { q: ExactPolynomial; square?: ExactSquare } | null {
  const expansion = expander.expand(node)
  if (expansion.fractions.length) return null
  const isTyped = expansion.squares.length === 1 && degreeOf(expansion.polynomial) <= 2
  const polynomial = isTyped ? expansion.polynomial : expander.polynomialOf(expansion, node)
  if (!isTyped && degreeOf(polynomial) <= 2) return { q: polynomial }
  const square = isTyped ? expansion.squares[0] : squareIn(polynomial, node, expander)
  if (!square || square.weight.gt(0) === (sense === 'max')) return null
  return {
    q: isTyped
      ? polynomial
      : expander.add(polynomial, square.weight.neg(), expander.multiply(square.base, square.base, node)),
    square,
  }
}

function coefficientsOf(given: Program): QuadraticProgram | null {
  const program = withValuesPutIn(given)
  const { sense, variables, constraints, kept, discrete } = program
  if (kept.length || discrete.length || variables.length > PROGRAM_LIMITS.variables) return null
  const expander = new Expander('', variables)
  const textOf = (polynomial: ExactPolynomial): Coefficients => written(quadricOf(polynomial, variables.length))
  const objective = objectiveOf(program, expander)
  const differences = constraints.map((constraint) => expander.differenceOf(constraint))
  if (!objective || differences.some((k) => degreeOf(k) > 2)) return null
  const { q, square } = objective
  return {
    sense,
    variables,
    q: textOf(q),
    ...(square && { well: { weight: square.weight.toFraction(), xi: textOf(square.base) } }),
    constraints: constraints.map((one, i) => ({
      k: textOf(differences[i]),
      isEquation: one.sign === '=',
      tex: printConstraint(one, TEX_TEXT),
    })),
    tex: printExpression(program.objective, TEX_TEXT),
    ...(expander.isRounded && { isRounded: true }),
  }
}

export const quadraticIn = cached((program: Program): QuadraticProgram | null => {
  const quadratic = attempt(() => coefficientsOf(program))
  return quadratic instanceof ProblemError ? null : quadratic
})
