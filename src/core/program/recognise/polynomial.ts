import { tabulate } from '../../linear/vectors.ts'
import { tidy } from '../../expression/evaluate.ts'

/** Coefficients by monomial. A monomial is the sorted string of its variables' indices, one character each, so its length is its degree. */
export type Polynomial = Map<string, number>

export const monomial = (...indices: number[]): string => String.fromCharCode(...indices.sort((a, b) => a - b))
export const constantPolynomial = (value: number): Polynomial => new Map(value ? [['', value]] : [])
export const coefficientOf = (polynomial: Polynomial, ...indices: number[]): number =>
  polynomial.get(monomial(...indices)) ?? 0

export function degreeOf(polynomial: Map<string, unknown>): number {
  let degree = 0
  for (const key of polynomial.keys()) degree = Math.max(degree, key.length)
  return degree
}

export function partOfDegree<Value>(polynomial: Map<string, Value>, degree: number): Map<string, Value> {
  return new Map([...polynomial].filter(([key]) => key.length === degree))
}

/** A term that cancels to within rounding is gone, as in 0.1x + 0.2x − 0.3x. */
function addTerm(sum: Polynomial, key: string, value: number): void {
  const total = (sum.get(key) ?? 0) + value
  if (Math.abs(total) <= 8 * Number.EPSILON * Math.abs(value) && Number.isFinite(total)) sum.delete(key)
  else sum.set(key, total)
}

/** sum ← sum + factor·other */
export function addInto(sum: Polynomial, factor: number, other: Polynomial): Polynomial {
  for (const [key, value] of other) addTerm(sum, key, factor * value)
  return sum
}

export const multipleOf = (factor: number, polynomial: Polynomial): Polynomial => addInto(new Map(), factor, polynomial)

export function productOf(one: Polynomial, other: Polynomial): Polynomial {
  const product: Polynomial = new Map()
  for (const [first, a] of one) {
    for (const [second, b] of other) addTerm(product, [...first, ...second].sort().join(''), a * b)
  }
  return product
}

function sizeOfPolynomial(polynomial: Polynomial): number {
  return [...polynomial.values()].reduce((most, value) => Math.max(most, Math.abs(value)), 0)
}

/** Equal but for the rounding of typed numbers. */
export function isSamePolynomial(one: Polynomial, other: Polynomial): boolean {
  return sizeOfPolynomial(addInto(new Map(one), -1, other)) <= 1e-11 * sizeOfPolynomial(one)
}

export interface Square {
  weight: number
  base: Polynomial
}

/** ½xᵀMx − vᵀx + constant */
export interface QuadraticParts {
  matrix: number[][]
  vector: number[]
  constant: number
}

export function partsOfQuadratic(polynomial: Polynomial, n: number): QuadraticParts {
  return {
    matrix: tabulate(n, (i) => i).map((i) =>
      tabulate(n, (j) => tidy((i === j ? 2 : 1) * coefficientOf(polynomial, i, j))),
    ),
    vector: tabulate(n, (i) => tidy(-coefficientOf(polynomial, i))),
    constant: tidy(coefficientOf(polynomial)),
  }
}

/** Highest degree first, as it is printed. */
export function quadraticOf({ matrix, vector, constant }: QuadraticParts): Polynomial {
  const terms: [string, number][] = [
    ...matrix.flatMap((row, i) =>
      row
        .slice(i)
        .map((entry, k): [string, number] => [monomial(i, i + k), k ? (entry + matrix[i + k][i]) / 2 : entry / 2]),
    ),
    ...vector.map((entry, i): [string, number] => [monomial(i), -entry]),
    ['', constant],
  ]
  return new Map(terms.filter(([, value]) => value))
}
