// An expression as a tree of plain JSON. tokens.ts and parse.ts make one from text, evaluate.ts gives its value, and
// print.ts writes it out again.

/** A stretch of the text that was read. */
export interface Span {
  from: number
  to: number
}

/** Sums and products are flat, so that a long one is no deeper than a short one. */
export type Expression = Span &
  (
    | {
        kind: 'number'
        value: number
        /** A fraction such as 1/3, where the value's shortest decimal is not the number that was typed. */
        exact?: string
      }
    | { kind: 'name'; name: string }
    | { kind: 'call'; name: string; argument: Expression }
    | { kind: 'extremum'; name: 'min' | 'max'; operands: Expression[] }
    | { kind: 'matrix'; rows: Expression[][] }
    | { kind: 'group'; inner: Expression }
    | { kind: 'power'; base: Expression; exponent: Expression }
    | { kind: 'sum'; terms: { sign: 1 | -1; term: Expression }[] }
    | { kind: 'product'; factors: { isDivisor: boolean; factor: Expression }[] }
  )

export type Name = Expression & { kind: 'name' }

export const spanOf = (first: Span, last = first): Span => ({ from: first.from, to: last.to })

export const numberNode = (value: number, span: Span): Expression => ({ kind: 'number', value, ...spanOf(span) })

export const sumNode = (terms: Expression[], span: Span, sign: 1 | -1 = 1): Expression => ({
  kind: 'sum',
  terms: terms.map((term) => ({ sign, term })),
  ...spanOf(span),
})

export const productNode = (one: Expression, other: Expression, span: Span, isDivisor = false): Expression => ({
  kind: 'product',
  factors: [
    { isDivisor: false, factor: one },
    { isDivisor, factor: other },
  ],
  ...spanOf(span),
})

export const powerOf = (base: Expression, exponent: Expression, span: Span): Expression => ({
  kind: 'power',
  base,
  exponent,
  ...spanOf(span),
})

export const rootOf = (degree: Expression, base: Expression, span: Span): Expression =>
  powerOf(base, productNode(numberNode(1, { from: span.from, to: span.from }), degree, degree, true), span)

export const withoutBrackets = (node: Expression): Expression =>
  node.kind === 'group' ? withoutBrackets(node.inner) : node

export function operandsOf(node: Expression): Expression[] {
  if (node.kind === 'sum') return node.terms.map(({ term }) => term)
  if (node.kind === 'product') return node.factors.map(({ factor }) => factor)
  if (node.kind === 'extremum') return node.operands
  if (node.kind === 'matrix') return node.rows.flat()
  if (node.kind === 'power') return [node.base, node.exponent]
  return node.kind === 'call' ? [node.argument] : node.kind === 'group' ? [node.inner] : []
}

/** The same node with each of its operands changed. */
export function withOperands(node: Expression, change: (operand: Expression) => Expression): Expression {
  switch (node.kind) {
    case 'sum':
      return { ...node, terms: node.terms.map(({ sign, term }) => ({ sign, term: change(term) })) }
    case 'product':
      return { ...node, factors: node.factors.map(({ isDivisor, factor }) => ({ isDivisor, factor: change(factor) })) }
    case 'extremum':
      return { ...node, operands: node.operands.map((operand) => change(operand)) }
    case 'matrix':
      return { ...node, rows: node.rows.map((row) => row.map((entry) => change(entry))) }
    case 'power':
      return { ...node, base: change(node.base), exponent: change(node.exponent) }
    case 'call':
      return { ...node, argument: change(node.argument) }
    case 'group':
      return { ...node, inner: change(node.inner) }
    default:
      return node
  }
}

/** The node and all beneath it, in the order of the text. */
export function nodesOf(node: Expression): Expression[] {
  const nodes: Expression[] = []
  const visit = (one: Expression): void => void (nodes.push(one), operandsOf(one).forEach(visit))
  visit(node)
  return nodes
}

/** Every use of a name but π. */
export const namesIn = (node: Expression): Name[] =>
  nodesOf(node).filter((one): one is Name => one.kind === 'name' && one.name !== 'π')

/** The expression with some of its names replaced, each in brackets. */
export function substituted(node: Expression, values: Map<string, Expression>): Expression {
  const inner = node.kind === 'name' && values.get(node.name)
  return inner ? { kind: 'group', inner, ...spanOf(node) } : withOperands(node, (one) => substituted(one, values))
}

/** A name is its letters and then perhaps an index: x, x1, chairs, x_A, or x_1_2 for x with the indices 1 and 2. */
export function partsOfName(name: string): [letters: string, index: string] {
  const [, letters, index] = /^([^\d_]*)_?(.*)$/.exec(name) as string[]
  return [letters, index]
}

export const nameWith = (letters: string, index: string): string =>
  /^\d*$/.test(index) ? letters + index : `${letters}_${index}`
