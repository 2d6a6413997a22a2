import { zeros } from '../../linear/vectors.ts'
import { refuseAt } from '../../expression/tree.ts'
import { compact, type Problem, refuse } from '../problem.ts'
import { exactly } from '../rational.ts'
import { withTypedData } from '../typed.ts'
import { sizeFault, validate } from '../validate.ts'
import { constraintOf } from './constraint.ts'
import { roundedPolynomial } from './exact.ts'
import { Expander } from './expand.ts'
import { objectiveOf } from './objective.ts'
import { addInto, constantPolynomial, partsOfQuadratic } from './polynomial.ts'
import { readStatement, type Statement } from './statement.ts'
import { typedDataOf } from './typed.ts'

const MAX_NOTICE =
  'To maximise is to minimise the negative, so the objective was turned round. The maximum is minus the minimum shown.'

const INTERVAL_NOTICE =
  'The two bounds were multiplied into one constraint, which has another dual than they have as two.'

export interface FormulaReading extends Pick<Statement, 'warnings' | 'hasStrays' | 'isNovel' | 'numbers'> {
  problem: Problem
  /** Whether it was turned round, or its bounds multiplied, so that it is not the problem as it was typed. */
  isRecast: boolean
}

/** As one of the paper's problems. Throws a ProblemError, which is a TextError if it can point at its cause. */
export function readFormula(source: string, statement = readStatement(source)): FormulaReading {
  const { objective: node, relations: inequalities, variables, isMaximised } = statement
  if (!inequalities.length) {
    refuseAt(
      { from: source.length, to: source.length },
      'The constraint is missing. Add “s.t.” and an ellipse, such as x^2 + y^2 <= 1. A large one leaves the objective free.',
      true,
    )
  }
  const n = variables.length
  const oversize = sizeFault(n, 1)
  if (oversize) refuse(oversize.message)

  const expander = new Expander(source, variables)
  const { k, isMerged } = constraintOf(inequalities, expander)
  const objective = expander.scaled(exactly(isMaximised ? -1 : 1), expander.expand(node))
  const { quadratic, well, delta } = objectiveOf(objective, node, roundedPolynomial(k), expander)
  const { matrix: Q, vector: f, constant: r } = partsOfQuadratic(quadratic, n)
  const {
    matrix: H,
    vector: b,
    constant: c,
  } = partsOfQuadratic(addInto(constantPolynomial(delta ?? 0), -1, roundedPolynomial(k)), n)
  const rung = delta ? 'fraction' : well ? 'well' : 'quadratic'
  const rounded = compact({
    rung,
    variables,
    Q,
    f,
    r,
    ...(well ?? { B: [zeros(n)], lambda: 0 }),
    H,
    b,
    c,
    delta: delta ?? 0,
  })
  validate(rounded)
  const data = typedDataOf(rounded, objective, k, node, expander)
  const problem = withTypedData(rounded, data, expander.isRounded)
  const warnings = [...(isMaximised ? [MAX_NOTICE] : []), ...(isMerged ? [INTERVAL_NOTICE] : []), ...statement.warnings]
  const { hasStrays, isNovel, numbers } = statement
  return { problem, warnings, hasStrays, isNovel, numbers, isRecast: isMaximised || isMerged }
}

/** Reads a problem as a textbook prints it, such as `min x^2 + 1 s.t. (x-2)(x-4) <= 0`. Throws a ProblemError. */
export function parseFormula(text: string, onWarning?: (message: string) => void): Problem {
  const { problem, warnings } = readFormula(text)
  for (const warning of warnings) onWarning?.(warning)
  return problem
}
