// From the clauses after “s.t.” to comparisons, with lists such as x, y ≥ 0 and ranges such as x ∈ [0, 1] written out.
import { quoted } from '../characters.ts'
import { parseExpression } from '../../expression/parse.ts'
import { type Expression, nodesOf, refuseAt, type Span } from '../../expression/tree.ts'
import { ONE } from '../rational.ts'
import { RELATION } from './clauses.ts'
import type { ExactPolynomial } from './exact.ts'
import { Expander } from './expand.ts'

export interface Relation {
  left: Expression
  sign: '≤' | '≥' | '='
  right: Expression
  span: Span
  /** Where its sign stands. */
  at: Span
  /** The values of i, if they are given. */
  indices?: number[]
}

const INTERVAL = /^(.{0,12}?)(?:∈|\\in|\bin\b|^) *(?:\\left)?\[([^,;]+)[,;]([^,;]+?)(?:\\right)?\]$/d
const SIDE_BY_SIDE = /(?<=[\d)}₀-₉²]|(?<![\\a-z])[a-z])\s+(?=[a-z\d(])/i
const NAME = /^[a-zA-Z](?:_?\d+|_\{\d+\}|[₀-₉]+)?$/
const DOTS = /^(?:\.\.\.?|…|\\[lc]?dots)?$/
const FOR_ALL =
  /\s*(?:\(?\s*(?:for (?:all|each|every)|for|∀|\\forall)\s*[ij](?![a-z])|\(?\s*(?<![_{a-z])[ij](?=\s*(?:=|∈|\\in)))/

function signOf(sign: string, at: Span): Relation['sign'] {
  if (/^(?:!=|≠|\\neq?)$/.test(sign)) {
    refuseAt(at, '≠ leaves out a curve, and the minimum may lie on it. Delete this constraint.')
  }
  if (/^(?:[<>]|\\[lg]t)$/.test(sign)) {
    refuseAt(at, 'A strict inequality leaves out the rim, where the minimum often is. Write <= or >=.')
  }
  return /^==?$/.test(sign) ? '=' : /[>≥⩾≧g]/.test(sign) ? '≥' : '≤'
}

/** `only` stands for the variable that an interval does not name. */
function chainIn(text: string, span: Span, isLast: boolean, only: () => Expression): Relation[] {
  const clause = text.slice(span.from, span.to)
  const side = (from: number, to: number): Expression =>
    parseExpression(text, 'letters', { from: span.from + from, to: span.from + to })
  const interval = INTERVAL.exec(clause)?.indices as [number, number][] | undefined
  if (interval) {
    const [variable, low, high] = interval.slice(1).map(([from, to]) => (to > from ? side(from, to) : only()))
    return [
      { left: low, sign: '≤', right: variable, span, at: span },
      { left: variable, sign: '≤', right: high, span, at: span },
    ]
  }
  const signs = [...clause.matchAll(RELATION)]
  if (!signs.length) {
    side(0, clause.length)
    refuseAt(span, `${quoted(clause)} needs ≤, ≥ or =, and a right-hand side.`, isLast)
  }
  const starts = [0, ...signs.map(({ 0: sign, index }) => index + sign.length)]
  // In x ≥ 0 y ≥ 0 nothing but a space parts two constraints.
  const middle = signs.length > 1 && /[a-z]/i.test(clause.slice(0, signs[0].index).replace(/\\\w+|sqrt|pi/g, ''))
  const gap = middle && SIDE_BY_SIDE.exec(clause.slice(starts[1], signs[1].index))
  if (gap) {
    const at = span.from + starts[1] + gap.index
    const parts = [
      { from: span.from, to: at },
      { from: at + gap[0].length, to: span.to },
    ]
    if (gap[0].length === 1 && !/^\s*0$/.test(text.slice(span.from + starts[1], at))) {
      refuseAt({ from: at, to: at + 1 }, 'Put a comma here if two constraints meet, or * if it is a product.')
    }
    return parts.flatMap((part) => chainIn(text, part, isLast, only))
  }
  return signs.map(({ 0: sign, index }, i) => {
    const at = { from: span.from + index, to: span.from + starts[i + 1] }
    if (at.to === span.to) refuseAt(at, `Something is missing after ${quoted(sign)}.`, true)
    return {
      sign: signOf(sign, at),
      left: side(starts[i], index),
      right: side(starts[i + 1], signs[i + 1]?.index ?? clause.length),
      span,
      at,
    }
  })
}

/** x1, …, x4 */
function withDotsFilled(names: (Expression | null)[], span: Span): Expression[] {
  return names.flatMap((node, i) => {
    if (node) return node
    const [first, last] = [names[i - 1], names[i + 1]].map((one) => (one?.kind === 'name' ? one.name : ''))
    const count = Number(last.slice(1)) - Number(first.slice(1)) - 1
    if (first[0] !== last[0] || !(count >= 0 && count < 100)) {
      refuseAt(span, 'These dots are not understood. Write the variables out.')
    }
    return Array.from({ length: count }, (_, k) => ({
      ...(names[i - 1] as Expression & { kind: 'name' }),
      name: first[0] + (Number(first.slice(1)) + k + 1),
    }))
  })
}

/** The numbers of i = 1, 2 or i = 1, …, n. */
function indicesIn(range: string, span: Span): number[] | undefined {
  const items = range
    .replace(/^.*?(?:=|∈|\\in)|\\?[{}()]|\s/g, '')
    .replace(/,?(?:\.\.\.?|…|\\[lc]?dots),?/, ',…,')
    .split(/,+/)
    .filter(Boolean)
  if (!/=|∈|\\in/.test(range)) return undefined
  if (!items.every((item, i) => /^(?:\d{1,2}|…)$/.test(item) || (item === 'n' && i === items.length - 1))) {
    refuseAt(span, `${quoted(range.trim())} is not understood. Write it as i = 1, …, 3.`)
  }
  return items.flatMap((item, i) => {
    if (item !== '…') return Number(item) || []
    const [first, last] = [Number(items[i - 1]), Number(items[i + 1]) || 100]
    return Array.from({ length: last - first - 1 }, (_, k) => first + k + 1)
  })
}

/** `warn` is told of a list that could be read in another way. */
export function relationsIn(
  text: string,
  clauses: Span[],
  only: () => Expression,
  warn: (warning: string) => void,
): { relations: Relation[]; hasLists: boolean } {
  const textOf = ({ from, to }: Span): string => text.slice(from, to)
  const relations: Relation[] = []
  let [waiting, latest, hasLists]: [Span[], Relation[], boolean] = [[], [], false]
  for (let i = 0; i < clauses.length; i++) {
    let span = clauses[i]
    const clause = textOf(span)
    if ((NAME.test(clause) || (waiting.length && DOTS.test(clause))) && i + 1 < clauses.length) {
      waiting.push(span)
      continue
    }
    const forAll = FOR_ALL.exec(clause)
    while (forAll && clauses[i + 1] && /^(?:\d+|n|…|\.\.\.?|\\[lc]?dots)+\)?$/.test(textOf(clauses[i + 1]))) i++
    const indices = forAll ? indicesIn(text.slice(span.from + forAll.index, clauses[i].to), span) : undefined
    if (forAll) span = { from: span.from, to: span.from + forAll.index }
    if (span.to > span.from) {
      let own = chainIn(text, span, i === clauses.length - 1, only)
      const [opened] = latest
      // In 0 ≤ x, y ≤ 1 both bounds are meant for both.
      const isOpen =
        latest.length === 1 &&
        opened.right.kind === 'name' &&
        isConstant(opened.left) &&
        /^ *,[^\n;]*$/.test(text.slice(opened.span.to, span.from))
      if (
        isOpen &&
        own.length === 1 &&
        own[0].left.kind === 'name' &&
        own[0].sign === opened.sign &&
        opened.sign !== '=' &&
        isConstant(own[0].right) &&
        textOf(own[0].left) !== textOf(opened.right)
      ) {
        warn(`${quoted(text.slice(opened.span.from, span.to))} was read as two bounds for each variable.`)
        relations.pop()
        waiting.unshift(opened.right)
        own = [{ ...opened, right: own[0].left }, own[0]]
      }
      const subject = own.flatMap(({ left, right }) => [left, right]).find(({ kind }) => kind === 'name')
      if (waiting.length && !subject) chainIn(text, waiting[0], false, only)
      const others = withDotsFilled(
        waiting
          .map((one) => (DOTS.test(textOf(one)) ? null : parseExpression(text, 'letters', one)))
          .concat(subject ?? []),
        span,
      ).slice(0, -1)
      const as = (node: Expression, other: Expression): Expression =>
        subject && node.from === subject.from && node.to === subject.to ? other : node
      hasLists ||= waiting.length > 0
      latest = [
        ...others.flatMap((other) =>
          own.map((one) => ({ ...one, left: as(one.left, other), right: as(one.right, other) })),
        ),
        ...own,
      ]
      relations.push(...latest)
      waiting = []
    }
    for (const relation of indices ? latest : []) relation.indices = indices
  }
  return { relations, hasLists }
}

const isConstant = (node: Expression): boolean => nodesOf(node).every(({ kind }) => kind !== 'name')

/** k in k ≤ 0 or k = 0, with the relation as it then reads. A bound on |…| is two of them, and one on a length is squared. */
export function differencesOf(relation: Relation, expander: Expander): { k: ExactPolynomial; read: Relation }[] {
  const { sign, span } = relation
  const [small, large] = sign === '≥' ? [relation.right, relation.left] : [relation.left, relation.right]
  const polynomialOf = (node: Expression): ExactPolynomial => expander.polynomialOf(expander.expand(node), node)
  const read = (left: Expression, right: Expression): Relation => ({
    ...relation,
    left,
    right,
    sign: sign === '=' ? sign : '≤',
  })
  const negative = (term: Expression): Expression => ({ ...span, kind: 'sum', terms: [{ sign: -1, term }] })
  const square = (base: Expression): Expression =>
    base.kind === 'number' && Number.isInteger(base.value) && base.value < 1e6
      ? { ...span, kind: 'number', value: base.value ** 2 }
      : {
          ...span,
          kind: 'power',
          base,
          exponent: { ...span, kind: 'number', value: 2 },
        }
  const isCall = (node: Expression, name: string): boolean =>
    node.kind === 'call' && node.name === name && !expander.constantOf(node)
  if (sign !== '=' && small.kind === 'call' && isCall(small, 'abs')) {
    return [read(negative(large), small.argument), read(small.argument, large)].flatMap((one) =>
      differencesOf(one, expander),
    )
  }
  const isLength = (one: Expression, other: Expression): boolean =>
    isCall(one, 'length') && !!expander.constantOf(other)?.gte(0)
  if (isLength(small, large) || isLength(large, small)) {
    return differencesOf(read(square(small), square(large)), expander)
  }
  return [{ k: expander.add(polynomialOf(small), ONE.neg(), polynomialOf(large)), read: relation }]
}
