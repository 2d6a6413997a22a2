// The one model of a problem: minimise or maximise an expression under priced constraints, over a kept set.
// The reader makes it from text. Quadratic structure and the paper's form are recognised in it afterwards.
import type { Expression, Span } from '../expression/tree.ts'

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
