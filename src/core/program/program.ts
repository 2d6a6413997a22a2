// The one model of a problem: minimise or maximise an expression under priced constraints, over a kept set.
// The reader makes it from text. Quadratic structure and the paper's form are recognised in it afterwards.
import { evaluate } from '../expression/evaluate.ts'
import { type Expression, namesIn, numberNode, type Span, substituted, withoutBrackets } from '../expression/tree.ts'
import { attempt } from '../problem/problem.ts'

/** `a ≤ b` and `a = b` give k = a − b, and `a ≥ b` gives k = b − a. A strict inequality is always kept. */
export interface Constraint {
  left: Expression
  sign: '≤' | '≥' | '=' | '<' | '>'
  right: Expression
  /** Where it was typed. The constraints of one chain or list share it. */
  span: Span
}

/** A variable that takes whole values, or some variables that take one of a list of points. */
export type DiscreteSet = { span: Span } & (
  { kind: 'integers'; variable: string } | { kind: 'points'; variables: string[]; points: Expression[][] }
)

/** A named number, as in `where a = 2`. Its value has no name in it but π. */
export interface Parameter {
  name: string
  value: Expression
}

/** Plain JSON. A name in its expressions is a variable, a parameter or π, and no matrix is left in them. */
export interface Program {
  sense: 'min' | 'max'
  /** Set by “find the maximum and the minimum”. `sense` is then `max`. */
  asksBothExtremes?: true
  /** Sorted by name. */
  variables: string[]
  objective: Expression
  /** The priced constraints. Each has a multiplier. */
  constraints: Constraint[]
  /** With `discrete` and the functions' domains, these make the set X over which the Lagrangian is minimised. */
  kept: Constraint[]
  discrete: DiscreteSet[]
  parameters: Parameter[]
}

/** The same program with each parameter's value in its place. */
export function withValuesPutIn(program: Program): Program {
  if (!program.parameters.length) return program
  const values = new Map(program.parameters.map(({ name, value }) => [name, value]))
  const put = (node: Expression): Expression => substituted(node, values)
  const putIn = (one: Constraint): Constraint => ({ ...one, left: put(one.left), right: put(one.right) })
  return {
    ...program,
    objective: put(program.objective),
    constraints: program.constraints.map(putIn),
    kept: program.kept.map(putIn),
    discrete: program.discrete.map((set) =>
      set.kind === 'points' ? { ...set, points: set.points.map((point) => point.map(put)) } : set,
    ),
    parameters: [],
  }
}

/** The k of a constraint, which is positive where an inequality is violated. */
export function violationOf({ left, sign, right, span }: Constraint): Expression {
  const [plus, minus] = /[≥>]/.test(sign) ? [right, left] : [left, right]
  const termsOf = (side: Expression, factor: 1 | -1): (Expression & { kind: 'sum' })['terms'] => {
    const bare = withoutBrackets(side)
    if (bare.kind === 'sum') return bare.terms.map(({ sign, term }) => ({ sign: sign === factor ? 1 : -1, term }))
    return bare.kind === 'number' && !bare.value ? [] : [{ sign: factor, term: bare }]
  }
  const terms = [...termsOf(plus, 1), ...termsOf(minus, -1)]
  return terms.length ? { kind: 'sum', terms, ...span } : numberNode(0, span)
}

/** Whether it only gives a variable its sign, as x ≥ 0 and −2y ≤ 0 do. */
export function isSignConstraint(constraint: Constraint): boolean {
  const k = violationOf(constraint)
  const [zero, one, minusThree] = [0, 1, -3].map((t) =>
    attempt(() => evaluate(k, '', (name) => (name === 'π' ? undefined : t))),
  )
  const isProportional = zero === 0 && typeof one === 'number' && one !== 0 && minusThree === -3 * one
  return constraint.sign !== '=' && isProportional && new Set(namesIn(k).map(({ name }) => name)).size === 1
}
