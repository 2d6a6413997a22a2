// Polynomials with exact coefficients. Their monomials are written as in polynomial.ts.
import type Fraction from 'fraction.js'
import { approximately, type Row, ZERO } from '../../problem/rational.ts'
import { monomial, type Polynomial } from './polynomial.ts'

export type ExactPolynomial = Map<string, Fraction>

export interface ExactSquare {
  weight: Fraction
  base: ExactPolynomial
}

export const exactConstant = (value: Fraction): ExactPolynomial => new Map(value.n ? [['', value]] : [])

export const exactCoefficient = (polynomial: ExactPolynomial, ...indices: number[]): Fraction =>
  polynomial.get(monomial(...indices)) ?? ZERO

export const roundedPolynomial = (polynomial: ExactPolynomial): Polynomial =>
  new Map([...polynomial].map(([key, value]) => [key, approximately(value)]))

export const isSameExactly = (one: ExactPolynomial, other: ExactPolynomial): boolean =>
  one.size === other.size && [...one].every(([key, value]) => other.get(key)?.equals(value))

/** Of the terms up to degree 2: ½xᵀMx + vᵀx + c as [M v; vᵀ 2c]. */
export function quadricOf(polynomial: ExactPolynomial, n: number): Row[] {
  const places = Array.from({ length: n + 1 }, (_, i) => i)
  return places.map((i) =>
    places.map((j) => exactCoefficient(polynomial, ...[i, j].filter((index) => index < n)).mul(i === j ? 2 : 1)),
  )
}
