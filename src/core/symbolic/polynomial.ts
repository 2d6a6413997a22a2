// Polynomials in several symbols, with fractions for coefficients.
import type Fraction from 'fraction.js'
import { isZero, smallestWhole } from '../linear/exact.ts'
import { approximately, ONE, type Quadric, ZERO } from '../problem/rational.ts'

/** Coefficients by monomial. A monomial is the sorted string of its symbols' indices, one character each, so its length is its degree. */
export type Polynomial = Map<string, Fraction>

export const constant = (value: Fraction): Polynomial => new Map(isZero(value) ? [] : [['', value]])
export const symbol = (index: number): Polynomial => new Map([[String.fromCharCode(index), ONE]])
export const isConstant = (polynomial: Polynomial): boolean => [...polynomial.keys()].every((key) => !key)

function collected(terms: [string, Fraction][]): Polynomial {
  const total: Polynomial = new Map()
  for (const [key, value] of terms) total.set(key, total.get(key)?.add(value) ?? value)
  return new Map([...total].filter(([, value]) => !isZero(value)))
}

export const sum = (...parts: Polynomial[]): Polynomial => collected(parts.flatMap((part) => [...part]))

export const times = (factor: Fraction | number, polynomial: Polynomial): Polynomial =>
  collected([...polynomial].map(([key, value]) => [key, value.mul(factor)]))

export const product = (one: Polynomial, other: Polynomial): Polynomial =>
  collected(
    [...one].flatMap(([first, a]) =>
      [...other].map(([second, b]): [string, Fraction] => [[...first, ...second].sort().join(''), a.mul(b)]),
    ),
  )

/** Highest degree first. */
export const termsOf = (polynomial: Polynomial): [string, Fraction][] =>
  [...polynomial].sort(([one], [other]) => other.length - one.length || (one < other ? -1 : 1))

export const valueAt = (polynomial: Polynomial, values: number[]): number =>
  [...polynomial].reduce(
    (total, [key, value]) =>
      total + [...key].reduce((term, at) => term * values[at.charCodeAt(0)], approximately(value)),
    0,
  )

export function derivative(polynomial: Polynomial, index: number): Polynomial {
  const at = String.fromCharCode(index)
  return collected([...polynomial].map(([key, value]) => [key.replace(at, ''), value.mul(key.split(at).length - 1)]))
}

/** ½vᵀ·form·v. For a quadratic at x, v is x followed by 1. */
export const quadricAt = (form: Quadric, v: Polynomial[]): Polynomial =>
  sum(...form.map((row, i) => product(v[i], sum(...row.map((entry, j) => times(entry.div(2), v[j]))))))

/** Null if the division leaves a remainder. */
export function divided(top: Polynomial, bottom: Polynomial): Polynomial | null {
  const [[lead, size]] = termsOf(bottom)
  const result: Polynomial = new Map()
  for (let rest = top; rest.size;) {
    const [[key, value]] = termsOf(rest)
    const left = [...lead].reduce((text, at) => text.replace(at, ''), key)
    if (left.length !== key.length - lead.length) return null
    result.set(left, value.div(size))
    rest = sum(rest, product(new Map([[left, value.div(size).neg()]]), bottom))
  }
  return result
}

/** Whether it can be scaled to whole numbers that a reader would want to see. */
const isShort = (polynomial: Polynomial): boolean =>
  smallestWhole([...polynomial.values()]).every(({ n }) => n < 100_000n)

/** A polynomial as a factor times one with a positive leading term, and with the smallest whole coefficients if those are short. */
export function primitiveOf(polynomial: Polynomial): { factor: Fraction; plain: Polynomial } {
  const values = termsOf(polynomial).map(([, value]) => value)
  const factor = isShort(polynomial) ? values[0].div(smallestWhole(values)[0].abs()) : ONE.mul(values[0].s)
  return { factor, plain: times(factor.inverse(), polynomial) }
}

/** By Euclid's algorithm in one symbol, whose coefficients are polynomials in the others. */
function gcd(one: Polynomial, other: Polynomial): Polynomial {
  if (!one.size || !other.size) return one.size ? one : other
  if (isConstant(one) || isConstant(other)) return constant(ONE)
  // A symbol that only the first has is the quickest to start with, since it cannot be in a common factor.
  const theirs = [...other.keys()].join('')
  const at = [...[...one.keys()].join('')].find((own) => !theirs.includes(own)) ?? theirs[0]
  const powerIn = (key: string): number => key.split(at).length - 1
  const degreeOf = (polynomial: Polynomial): number => Math.max(...[...polynomial.keys()].map(powerIn))
  const coefficientOf = (polynomial: Polynomial, power: number): Polynomial =>
    new Map(
      [...polynomial].filter(([key]) => powerIn(key) === power).map(([key, value]) => [key.replaceAll(at, ''), value]),
    )
  const contentOf = (polynomial: Polynomial): Polynomial =>
    Array.from({ length: degreeOf(polynomial) + 1 }, (_, power) => coefficientOf(polynomial, power)).reduce(gcd)
  const reduced = (polynomial: Polynomial): Polynomial => {
    const rest = divided(polynomial, contentOf(polynomial)) as Polynomial
    return times(termsOf(rest)[0][1].inverse(), rest)
  }
  let [a, b] = [reduced(one), reduced(other)]
  while (b.size) {
    while (degreeOf(a) >= degreeOf(b)) {
      const shift = new Map([[at.repeat(degreeOf(a) - degreeOf(b)), ONE.neg()]])
      a = sum(product(coefficientOf(b, degreeOf(b)), a), product(product(coefficientOf(a, degreeOf(a)), shift), b))
    }
    ;[a, b] = [b, a.size ? reduced(a) : a]
  }
  return product(gcd(contentOf(one), contentOf(other)), a)
}

/** A common factor would stay one along any line. Along a line there is one symbol, and Euclid's algorithm is quick. */
function mayShareFactor(one: Polynomial, other: Polynomial): boolean {
  const lineAt = (index: number): Polynomial =>
    sum(times(7 + index ** 3, symbol(0)), constant(ONE.mul(11 * index ** 2 - 29)))
  const alongLine = (polynomial: Polynomial): Polynomial =>
    sum(
      ...[...polynomial].map(([key, value]) =>
        [...key].reduce((term, at) => product(term, lineAt(at.charCodeAt(0))), constant(value)),
      ),
    )
  return !isConstant(gcd(alongLine(one), alongLine(other)))
}

/** Euclid's algorithm in several symbols is slow past this many terms, and so long a formula is not shown. */
const MOST_TERMS = 30

export interface Quotient {
  top: Polynomial
  bottom: Polynomial
}

/** The bottom is 1 if it can be. Long decimals are left as they are: they have no common factor but by chance, and are slow to try. */
export function lowestTerms(top: Polynomial, bottom: Polynomial): Quotient {
  const isWorthTrying = (): boolean =>
    top.size + bottom.size <= MOST_TERMS && isShort(bottom) && mayShareFactor(top, bottom)
  const common = divided(top, bottom) ? bottom : isWorthTrying() ? gcd(top, bottom) : constant(ONE)
  const { factor, plain } = primitiveOf(divided(bottom, common) as Polynomial)
  return { top: top.size ? times(factor.inverse(), divided(top, common) as Polynomial) : constant(ZERO), bottom: plain }
}
