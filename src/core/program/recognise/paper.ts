// How this folder works: expand.ts multiplies a Program's expressions out into polynomials. quadratic.ts then looks for a
// quadratic program in them, and this file for the paper's problem, using objective.ts and constraint.ts. Where a structure
// is found, a faster and more exact solver can take the problem.
import { refuseAt } from '../../expression/remarks.ts'
import { zeros } from '../../linear/vectors.ts'
import { compact, type Problem } from '../../problem/problem.ts'
import { exactly } from '../../problem/rational.ts'
import { withTypedData } from '../../problem/typed.ts'
import { validate } from '../../problem/validate.ts'
import { type Program, withValuesPutIn } from '../program.ts'
import { constraintOf } from './constraint.ts'
import { roundedPolynomial } from './exact.ts'
import { Expander } from './expand.ts'
import { objectiveOf } from './objective.ts'
import { addInto, constantPolynomial, partsOfQuadratic } from './polynomial.ts'
import { typedDataOf } from './typed.ts'

const MAX_NOTICE =
  'To maximise is to minimise the negative, so the objective was turned round. The maximum is minus the minimum shown.'

const INTERVAL_NOTICE =
  'The two bounds were multiplied into one constraint, which has another dual than they have as two.'

export interface PaperForm {
  problem: Problem
  /** What had to be changed to make it fit, each in a sentence. With any, it is not the problem as it was typed. */
  changes: string[]
}

/** Throws a ProblemError that says what does not fit. `source` is the text that it can quote. */
export function paperFormOf(program: Program, source = ''): PaperForm {
  const { objective: node, constraints: inequalities, variables, sense } = withValuesPutIn(program)
  const isMaximised = sense === 'max'
  const expander = new Expander(source, variables)
  expander.refuseKept(program)
  if (!inequalities.length) {
    refuseAt(
      { from: source.length, to: source.length },
      'The constraint is missing. Add “s.t.” and an ellipse, such as x^2 + y^2 <= 1. A large one leaves the objective free.',
      true,
    )
  }
  const n = variables.length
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
  return { problem, changes: [...(isMaximised ? [MAX_NOTICE] : []), ...(isMerged ? [INTERVAL_NOTICE] : [])] }
}
