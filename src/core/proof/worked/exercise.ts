// What every section of a worked solution is given, and the few ways in which they write numbers.
import type Fraction from 'fraction.js'
import { norm } from '../../linear/vectors.ts'
import { type Row, written } from '../../problem/rational.ts'
import type { QuadraticProgram, ExactProgram } from '../../program/coefficients.ts'
import type { ProgramSolution } from '../../solvers/quadratic/solve.ts'
import type { Names } from '../../words/names.ts'
import type { Stated } from '../../words/stated.ts'
import { isReadable, numberTex, texOf } from '../../words/symbols.ts'
import { fractionTex } from '../../words/tex.ts'
import type { ExactAnswer } from '../answer.ts'
import { decimalTex, tupleTex } from './typeset.ts'

/** A paragraph has $…$ for TeX, or is one $$…$$ display. */
export interface Section {
  title: string
  paragraphs: string[]
}

/** The solution and the answer are those of `exact`, which is minimised. */
export interface Exercise extends Stated {
  names: Names
  solution: ProgramSolution
  answer: ExactAnswer
}

/** In the form that the solvers take. */
export const solvable = ({ n, q, well, constraints }: ExactProgram): QuadraticProgram => ({
  sense: 'min',
  variables: Array.from({ length: n }, (_, i) => `x${i + 1}`),
  q: written(q),
  ...(well && { well: { weight: well.weight.toFraction(), xi: written(well.xi) } }),
  constraints: constraints.map(({ k, isEquation }) => ({ k: written(k), isEquation })),
})

export const display = (formula: string): string => `$$${formula}$$`

/** One of the Names, in running text. */
export const math = (name: string): string => `$${texOf(name)}$`

export const listed = (parts: string[], last = 'and'): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${last} ${parts[parts.length - 1]}` : parts.join('')

/** Displays that read as one sentence. */
export const displays = (formulas: string[]): string[] =>
  formulas.map((formula, i) => display(formula + (i < formulas.length - 1 ? ',' : '.')))

const isShown = (exact?: Fraction): exact is Fraction =>
  !!exact && (isReadable(exact) || (10n ** 4n % exact.d === 0n && exact.n < 10n ** 5n))

/** "= 3/2" where the fractions are known and readable, and otherwise "≈ 1.5". Several values make a tuple. */
export function equalsTex(values: number[], exact?: Row, noise = 1e-9 * norm(values) + 1e-13): string {
  // Fractions and decimals are not mixed.
  if (exact?.every(isShown)) {
    return `=${tupleTex(exact.map(exact.some((one) => one.d > 1n && isReadable(one)) ? fractionTex : numberTex))}`
  }
  if (!Number.isFinite(values[0])) return `=${values[0] < 0 ? '-' : '+'}\\infty`
  return `\\approx ${tupleTex(values.map((value) => decimalTex(Number(value.toPrecision(6)), noise)))}`
}

export const exactlyTex = (exact: Row): string => equalsTex(exact.map(Number), exact)

/** A value of the minimised program, as it reads for the program as typed. */
export const valueEqualsTex = ({ sign, solution }: Exercise, value: number, exact?: Fraction): string =>
  equalsTex([sign * value], exact && [exact.mul(sign)], solution.tolerance + 1e-13)

export const namesTex = (names: string[]): string => tupleTex(names.map(texOf))
