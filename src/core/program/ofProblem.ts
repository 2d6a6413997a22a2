// (P_μ) is a program with one constraint.
import type Fraction from 'fraction.js'
import { hasFraction, type Problem, variablesOf } from '../problem/problem.ts'
import { written } from '../problem/rational.ts'
import { exactData, type ExactData } from '../problem/typed.ts'
import type { ExactProgram, QuadraticProgram } from './coefficients.ts'

export function frozenAt(
  problem: Pick<Problem, 'rung'>,
  { q, xi, weight, h, delta }: ExactData,
  mu: Fraction,
): ExactProgram {
  const n = q.length - 1
  const level = hasFraction(problem) ? mu.inverse() : delta
  const k = h.map((row, i) => row.map((entry, j) => (i === n && j === n ? level.mul(2).sub(entry) : entry.neg())))
  return {
    n,
    q,
    well: problem.rung === 'quadratic' ? null : { weight: weight.mul(mu), xi },
    constraints: [{ k, isEquation: false }],
  }
}

export function programOfProblem(problem: Problem, mu: Fraction, data = exactData(problem)): QuadraticProgram {
  const { q, well, constraints } = frozenAt(problem, data, mu)
  return {
    sense: 'min',
    variables: variablesOf(problem),
    q: written(q),
    ...(well && { well: { weight: well.weight.toFraction(), xi: written(well.xi) } }),
    constraints: [{ k: written(constraints[0].k), isEquation: false }],
    ...(problem.isRounded && { isRounded: true }),
  }
}
