// A formula as a program, with each constraint as it was typed.
import { quoted } from '../problem/characters.ts'
import { nodesOf, refuseAt } from '../expression/tree.ts'
import { type ExactPolynomial, type ExactSquare, quadricOf } from '../problem/formula/exact.ts'
import { Expander, WHAT_FITS } from '../problem/formula/expand.ts'
import { termOfDegree } from '../problem/formula/objective.ts'
import { degreeOf } from '../problem/formula/polynomial.ts'
import { differencesOf } from '../problem/formula/relations.ts'
import { squareIn } from '../problem/formula/square.ts'
import { readStatement, type Statement } from '../problem/formula/statement.ts'
import { relationTex, wholeTex } from '../problem/formula/tex.ts'
import type { Coefficients } from '../problem/problem.ts'
import { written } from '../problem/rational.ts'
import { checkProgramSize, exactProgram, type CoefficientProgram } from './coefficients.ts'

/** A letter that is more likely a constant, or a power that a copy has flattened, would be solved for in silence. */
function checkVariables({ objective, relations, variables, declared }: Statement): void {
  const nodes = [objective, ...relations.flatMap(({ left, right }) => [left, right])].flatMap(nodesOf)
  const refuseName = (name: string, cause: string): never =>
    refuseAt(nodes.find((node) => node.kind === 'name' && node.name === name) ?? objective, `${quoted(name)} ${cause}`)
  if (!variables.length) refuseAt(objective, 'There is no variable. Use names such as x, y or x1.', true)
  const bases = nodes.flatMap((node) => (node.kind === 'power' ? node.base : []))
  const euler = nodes.find((node) => node.kind === 'name' && node.name === 'e' && !bases.includes(node))
  if (euler && !variables.includes('e')) {
    refuseAt(euler, '“e” may be Euler’s number or a variable. Write exp(1) for the number, or use another letter.')
  }
  for (const name of variables.filter((one) => one.length > 1)) {
    const [letter, index] = [name[0], name.slice(1)]
    if (variables.includes(letter)) {
      refuseName(
        name,
        `stands beside ${letter}. Write ${letter}^${index} for a power, or give every ${letter} an index.`,
      )
    }
    if (/^2\d$/.test(index) && !variables.some((other) => other.startsWith(`${letter}1`) && other.length > 2)) {
      refuseName(name, `may be a square that has lost its power. Write ${letter}_${index[1]}^2.`)
    }
  }
  const isUsual = (name: string): boolean => (declared.length ? declared.includes(name[0]) : /^[s-z]/.test(name))
  const odd = variables.some(isUsual) && variables.find((name) => !isUsual(name))
  if (odd) {
    refuseName(
      odd,
      `looks like a constant. Put its number in, or name it as a variable: min_{${[...new Set(variables.map(([letter]) => letter))].join(',')}}`,
    )
  }
}

function objectiveOf(
  { objective: node, isMaximised }: Statement,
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
  if (square.weight.gt(0) === isMaximised) {
    const mend = isMaximised ? 'subtracted under max, or added under min' : 'added under min, or subtracted under max'
    expander.refuse(termOfDegree(node, 4, expander), `has the wrong sign: a square of degree 4 must be ${mend}.`)
  }
  return {
    q: isTyped
      ? polynomial
      : expander.add(polynomial, square.weight.neg(), expander.multiply(square.base, square.base, node)),
    square,
  }
}

export function readProgram(
  source: string,
  statement = readStatement(source),
): { program: CoefficientProgram; warnings: string[] } {
  const { variables, relations, isMaximised } = statement
  const warnings = [...statement.warnings]
  checkProgramSize(variables.length, relations.length)
  checkVariables(statement)
  const expander = new Expander(source, variables)
  const textOf = (polynomial: ExactPolynomial): Coefficients => written(quadricOf(polynomial, variables.length))
  const { q, square } = objectiveOf(statement, expander)
  const constraints = relations.flatMap((relation) => {
    const sides = differencesOf(relation, expander)
    if (sides[0].read !== relation) {
      warnings.push(
        `${expander.quote(relation.span)} was read ${sides.length > 1 ? 'as two constraints' : 'with both sides squared'}.`,
      )
    }
    return sides.map(({ k, read }) => {
      if (degreeOf(k) > 2) {
        expander.refuse(relation.span, `has degree ${degreeOf(k)}. A constraint must be linear or quadratic.`)
      }
      return { k: textOf(k), isEquation: relation.sign === '=', tex: relationTex(read) }
    })
  })
  const program: CoefficientProgram = {
    sense: isMaximised ? 'max' : 'min',
    variables,
    q: textOf(q),
    ...(square && { well: { weight: square.weight.toFraction(), xi: textOf(square.base) } }),
    constraints,
    tex: wholeTex(statement.objective),
    ...(expander.isRounded && { isRounded: true }),
  }
  exactProgram(program)
  return { program, warnings }
}

/** Reads a problem as a textbook prints it, such as `max xy s.t. x + y = 1`. Throws a ProblemError. */
export function parseProgram(text: string, onWarning?: (message: string) => void): CoefficientProgram {
  const { program, warnings } = readProgram(text)
  for (const warning of warnings) onWarning?.(warning)
  return program
}
