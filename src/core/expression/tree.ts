import { ProblemError } from '../problem/problem.ts'

/** A stretch of the text that was read. */
export interface Span {
  from: number
  to: number
}

/** Sums and products are flat, so that a long one is no deeper than a short one. */
export type Expression = Span &
  // `exact` is a fraction such as 1/3, where the value's shortest decimal is not the number that was typed.
  (
    | { kind: 'number'; value: number; exact?: string }
    | { kind: 'name'; name: string }
    | { kind: 'call'; name: string; argument: Expression }
    | { kind: 'extremum'; name: 'min' | 'max'; operands: Expression[] }
    | { kind: 'matrix'; rows: Expression[][] }
    | { kind: 'group'; inner: Expression }
    | { kind: 'power'; base: Expression; exponent: Expression }
    | { kind: 'sum'; terms: { sign: 1 | -1; term: Expression }[] }
    | { kind: 'product'; factors: { isDivisor: boolean; factor: Expression }[] }
  )

/** A refusal that can point at its cause. */
export class TextError extends ProblemError {
  constructor(
    message: string,
    readonly span: Span,
    /** Whether more typing could mend it. */
    readonly isUnfinished = false,
  ) {
    super(message)
  }
}

export function refuseAt({ from, to }: Span, message: string, isUnfinished = false): never {
  throw new TextError(message, { from, to }, isUnfinished)
}

export function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'sum') return node.terms.map(({ term }) => term)
  if (node.kind === 'product') return node.factors.map(({ factor }) => factor)
  if (node.kind === 'extremum') return node.operands
  if (node.kind === 'matrix') return node.rows.flat()
  if (node.kind === 'power') return [node.base, node.exponent]
  return node.kind === 'call' ? [node.argument] : node.kind === 'group' ? [node.inner] : []
}

/** The node and all beneath it, in the order of the text. */
export function nodesOf(node: Expression): Expression[] {
  return [node, ...operandsOf(node).flatMap(nodesOf)]
}
