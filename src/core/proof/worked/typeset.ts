// Values, tuples and completed squares as TeX.
import type Fraction from 'fraction.js'
import { sumOf } from '../../problem/print.ts'
import { approximately, exactly, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { formatNumber } from '../../words/numbers.ts'
import { fractionTex, termTex } from '../../words/tex.ts'

/** With its decimal value, unless that is plain already. */
export function valueTex(value: Fraction): string {
  const decimal = Number(approximately(value).toPrecision(6))
  return value.d === 1n
    ? fractionTex(value)
    : `${fractionTex(value)}${exactly(decimal).equals(value) ? '=' : '\\approx'}${decimalTex(decimal)}`
}

export const decimalTex = (value: number, noise = 0): string =>
  formatNumber(value, 7, noise)
    .replaceAll('−', '-')
    .replace(/e(-?\d+)/, '\\times10^{$1}')

export const tupleTex = (entries: string[]): string =>
  entries.length === 1 ? entries[0] : `(${entries.join(',\\allowbreak\\ ')})`

export const linearTex = (row: Row, variables: string[]): string =>
  sumOf(row.map((entry, i) => termTex(entry, variables[i] ?? '')))

export function matrixTex(entries: string[][]): string {
  return entries.length === 1
    ? entries[0][0]
    : `\\begin{bmatrix}${entries.map((row) => row.join('&')).join('\\\\[2pt]')}\\end{bmatrix}`
}

/** A form that has a least value, as Σ ½·pivot·(row·(x, 1))² plus that value. Each row starts with a 1. */
export function completedSquares(form: Quadric): { pivot: Fraction; row: Row }[] {
  let left = form
  return form.slice(1).map((_, k) => {
    const [pivot, own] = [left[k][k], left[k]]
    const row = own.map((entry) => (pivot.equals(0) ? ZERO : entry.div(pivot)))
    left = left.map((entries, i) => entries.map((entry, j) => entry.sub(own[i].mul(row[j]))))
    return { pivot, row }
  })
}

export function squaresTex(form: Quadric, bound: Fraction, variables: string[]): string {
  const squares = completedSquares(form).map(({ pivot, row }) => {
    const base = linearTex(row, variables)
    return termTex(pivot.div(2), variables.includes(base) ? `${base}^2` : `\\bigl(${base}\\bigr)^2`)
  })
  return sumOf([...squares, termTex(bound, '')])
}
