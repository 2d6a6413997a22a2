// The derivative of an expression, tidied as a textbook would print it: a sum of products of powers.
import type Fraction from 'fraction.js'
import { PLAIN_TEXT, printExpression } from '../expression/print.ts'
import { type Expression, namesIn, productNode, withoutBrackets } from '../expression/tree.ts'
import { approximately, exactly, fractionOf, ONE } from '../problem/rational.ts'

/** A number times some bases to rational powers. The bases are keyed by their text, so that equal ones combine. */
interface Term {
  coefficient: Fraction
  powers: Map<string, { base: Expression; exponent: Fraction }>
}

const NOWHERE = { from: 0, to: 0 }

const constantTerm = (coefficient: Fraction): Term => ({ coefficient, powers: new Map() })

const powerTerm = (base: Expression, exponent = ONE): Term => ({
  coefficient: ONE,
  powers: new Map([[printExpression(base, PLAIN_TEXT), { base, exponent }]]),
})

function multiplied(...terms: Term[]): Term {
  const powers: Term['powers'] = new Map()
  for (const [key, { base, exponent }] of terms.flatMap((term) => [...term.powers])) {
    const total = exponent.add(powers.get(key)?.exponent ?? 0)
    if (total.n) powers.set(key, { base, exponent: total })
    else powers.delete(key)
  }
  return { coefficient: terms.reduce((all, { coefficient }) => all.mul(coefficient), ONE), powers }
}

/** Only a whole power is taken into a product: √(xy) is not √x·√y where both are negative. */
function raised(node: Expression, power: Fraction): Term {
  const { coefficient, powers } = termOf(node)
  if (power.d !== 1n || power.n > 12n || !coefficient.n) return powerTerm(withoutBrackets(node), power)
  const each = [...powers.values()].map(({ base, exponent }) => powerTerm(base, exponent.mul(power)))
  return multiplied(constantTerm(coefficient.pow(power)), ...each)
}

function rationalOf(node: Expression): Fraction | null {
  const { coefficient, powers } = termOf(node)
  return powers.size ? null : coefficient
}

function termOf(given: Expression): Term {
  const node = withoutBrackets(given)
  if (node.kind === 'number') return constantTerm(node.exact ? fractionOf(node.exact) : exactly(node.value))
  if (node.kind === 'sum' && node.terms.length === 1) {
    return multiplied(constantTerm(ONE.mul(node.terms[0].sign)), termOf(node.terms[0].term))
  }
  if (node.kind === 'product') {
    return multiplied(...node.factors.map(({ isDivisor, factor }) => raised(factor, ONE.mul(isDivisor ? -1 : 1))))
  }
  if (node.kind === 'call' && /sqrt|length/.test(node.name)) return raised(node.argument, ONE.div(2))
  const exponent = node.kind === 'power' && rationalOf(node.exponent)
  return exponent ? raised(node.base, exponent) : powerTerm(node)
}

function numberOf(value: Fraction): Expression {
  const size = value.abs()
  const isDecimal = 10n ** 6n % size.d === 0n && size.d > 4n
  const number: Expression = {
    kind: 'number',
    value: approximately(size),
    ...(!isDecimal && size.d > 1n && { exact: size.toFraction() }),
    ...NOWHERE,
  }
  return value.s < 0 ? { kind: 'sum', terms: [{ sign: -1, term: number }], ...NOWHERE } : number
}

const callOf = (name: string, argument: Expression): Expression => ({ kind: 'call', name, argument, ...NOWHERE })

function powerOf(base: Expression, exponent: Fraction): Expression {
  if (exponent.equals(1)) return base
  return exponent.equals(0.5) ? callOf('sqrt', base) : { kind: 'power', base, exponent: numberOf(exponent), ...NOWHERE }
}

function productOf(factors: Expression[]): Expression {
  if (factors.length < 2) return factors[0] ?? numberOf(ONE)
  return { kind: 'product', factors: factors.map((factor) => ({ isDivisor: false, factor })), ...NOWHERE }
}

/** Without its sign. Whole and half powers go beneath a line, and any other keeps its minus. */
function expressionOfTerm({ coefficient, powers }: Term): Expression {
  // Letters come in alphabetical order, before functions and brackets.
  const rankOf = (key: string): string => (/^\w+(?:\^|$)/.test(key) && !/^\w+ /.test(key) ? key : '~')
  const all = [...powers]
    .sort(([one], [other]) => (rankOf(one) < rankOf(other) ? -1 : Number(rankOf(one) > rankOf(other))))
    .map(([, power]) => power)
  const beneath = all.filter(({ exponent }) => exponent.s < 0 && exponent.d <= 2n)
  const size = coefficient.abs()
  const divisor = beneath.length && size.d <= 100n ? ONE.mul(size.d) : ONE
  const withNumber = (number: Fraction, factors: Expression[]): Expression =>
    productOf(number.equals(1) ? factors : [numberOf(number), ...factors])
  const top = withNumber(
    size.mul(divisor),
    all.filter((one) => !beneath.includes(one)).map(({ base, exponent }) => powerOf(base, exponent)),
  )
  const bottom = withNumber(
    divisor,
    beneath.map(({ base, exponent }) => powerOf(base, exponent.neg())),
  )
  return beneath.length ? productNode(top, { kind: 'group', inner: bottom, ...NOWHERE }, NOWHERE, true) : top
}

function expressionOf(terms: Term[]): Expression {
  if (!terms.length) return numberOf(ONE.mul(0))
  return {
    kind: 'sum',
    terms: terms.map((term) => ({ sign: term.coefficient.s < 0 ? -1 : 1, term: expressionOfTerm(term) })),
    ...NOWHERE,
  }
}

/** The terms times a factor. Several terms are bracketed, and not multiplied out, unless the factor is a number. */
function scaledBy(factor: Term, terms: Term[]): Term[] {
  const parts = terms.length > 1 && factor.powers.size ? [powerTerm(expressionOf(terms))] : terms
  return parts.map((part) => multiplied(factor, part)).filter(({ coefficient }) => coefficient.n)
}

const OUTER: Record<string, (argument: Expression) => Term> = {
  exp: (u) => powerTerm(callOf('exp', u)),
  ln: (u) => raised(u, ONE.neg()),
  sin: (u) => powerTerm(callOf('cos', u)),
  cos: (u) => multiplied(constantTerm(ONE.neg()), powerTerm(callOf('sin', u))),
  tan: (u) => powerTerm(callOf('cos', u), ONE.mul(-2)),
  sinh: (u) => powerTerm(callOf('cosh', u)),
  cosh: (u) => powerTerm(callOf('sinh', u)),
  tanh: (u) => powerTerm(callOf('cosh', u), ONE.mul(-2)),
}

const has = (node: Expression, variable: string): boolean => namesIn(node).some(({ name }) => name === variable)

function powerRule(base: Expression, power: Fraction, variable: string): Term[] {
  return scaledBy(multiplied(constantTerm(power), raised(base, power.sub(1))), termsOfDerivative(base, variable))
}

/** Throws a RangeError at abs, min or max. */
function termsOfDerivative(given: Expression, variable: string): Term[] {
  const node = withoutBrackets(given)
  if (!has(node, variable)) return []
  if (node.kind === 'name') return [constantTerm(ONE)]
  if (node.kind === 'sum') {
    return node.terms.flatMap(({ sign, term }) =>
      scaledBy(constantTerm(ONE.mul(sign)), termsOfDerivative(term, variable)),
    )
  }
  if (node.kind === 'product') {
    const powers = node.factors.map(({ isDivisor }) => ONE.mul(isDivisor ? -1 : 1))
    const parts = node.factors.map(({ factor }, i) => raised(factor, powers[i]))
    return node.factors.flatMap(({ factor }, i) =>
      scaledBy(multiplied(...parts.toSpliced(i, 1)), powerRule(factor, powers[i], variable)),
    )
  }
  if (node.kind === 'power') {
    const { base, exponent } = node
    const rational = rationalOf(exponent)
    if (rational) return powerRule(base, rational, variable)
    if (has(exponent, variable)) {
      return scaledBy(powerTerm(node), termsOfDerivative(productNode(exponent, callOf('ln', base), node), variable))
    }
    const lowered: Expression = {
      kind: 'sum',
      terms: [
        { sign: 1, term: withoutBrackets(exponent) },
        { sign: -1, term: numberOf(ONE) },
      ],
      ...NOWHERE,
    }
    return scaledBy(
      multiplied(termOf(exponent), powerTerm({ ...node, exponent: lowered })),
      termsOfDerivative(base, variable),
    )
  }
  if (node.kind === 'call' && /sqrt|length/.test(node.name)) return powerRule(node.argument, ONE.div(2), variable)
  if (node.kind !== 'call' || !OUTER[node.name]) throw new RangeError('The expression has a kink.')
  return scaledBy(OUTER[node.name](withoutBrackets(node.argument)), termsOfDerivative(node.argument, variable))
}

/** Null if the variable stands inside abs, min or max. */
export function derivativeOf(node: Expression, variable: string): Expression | null {
  try {
    return expressionOf(termsOfDerivative(node, variable))
  } catch (error) {
    if (error instanceof RangeError) return null
    throw error
  }
}
