// How this folder works: the Lagrangian of a program is a quadratic in x, whose coefficients are polynomials (polynomial.ts) in
// the multipliers. Gaussian elimination on those gives its minimiser, its least value and where that is finite, with no rounding.
// Symbol 0 stands for the slope of the square's tangent, and symbol i for the multiplier of constraint i, counted from 1.
import type Fraction from 'fraction.js'
import { ONE } from '../problem/rational.ts'
import type { ExactProgram } from '../program/coefficients.ts'
import {
  constant,
  derivative,
  divided,
  isConstant,
  lowestTerms,
  type Polynomial,
  primitiveOf,
  product,
  type Quotient,
  sum,
  symbol,
  termsOf,
  times,
} from './polynomial.ts'

/** The Lagrangian as the matrix [G b; bᵀ 2c]. The tangent's slope is `factor` times its symbol. */
export function symbolicLagrangian({ n, q, well, constraints }: ExactProgram, factor: Fraction = ONE): Polynomial[][] {
  const slope = times(factor, symbol(0))
  const form = q.map((row, i) =>
    row.map((entry, j) =>
      sum(
        constant(entry),
        times(well?.xi[i][j] ?? 0, slope),
        ...constraints.map(({ k }, c) => times(k[i][j], symbol(c + 1))),
      ),
    ),
  )
  if (well) form[n][n] = sum(form[n][n], times(well.weight.mul(-2).inverse(), product(slope, slope)))
  return form
}

/** polynomial > 0, ≥ 0 or = 0 */
export interface Condition {
  polynomial: Polynomial
  relation: '>' | '≥' | '='
}

/** Where the top is Σ weight·base², `squares` has those terms, which are easier to read than their expansion. */
interface Term extends Quotient {
  squares?: { weight: Fraction; base: Polynomial }[]
}

export interface DualFunction {
  /** Null for a variable that may have any value. The others are given with those at 0. */
  minimiser: (Quotient | null)[]
  /** The least value is `polynomial` plus the terms. */
  polynomial: Polynomial
  terms: Term[]
  /** Where that is so, given the multipliers' signs. Where a strict one becomes an equation, the least value may still be finite. */
  conditions: Condition[]
  /** The polynomials by which the elimination divided. */
  divisors: Polynomial[]
}

/** The variables in groups that the Hessian does not link. */
function blocksOf(form: Polynomial[][]): number[][] {
  return [...form.keys()].slice(0, -1).reduce<number[][]>((blocks, i) => {
    const linked = blocks.filter((block) => block.some((j) => form[i][j].size))
    return [...blocks.filter((block) => !linked.includes(block)), [...linked.flat(), i].sort((a, b) => a - b)]
  }, [])
}

/** Gauss–Jordan elimination on the diagonal, in which each step divides exactly by the pivot before (Bareiss). */
function eliminated(given: Polynomial[][]): { rows: Polynomial[][]; pivots: number[]; minors: Polynomial[] } {
  const [pivots, minors]: [number[], Polynomial[]] = [[], []]
  for (let rows = given; ;) {
    const k = rows.slice(0, -1).findIndex((row, i) => !pivots.includes(i) && row[i].size)
    if (k < 0) return { rows, pivots, minors }
    const [own, last] = [rows[k], minors.at(-1) ?? constant(ONE)]
    rows = rows.map((row, i) =>
      i === k
        ? row
        : row.map(
            (entry, j) => divided(sum(product(own[k], entry), times(-1, product(row[k], own[j]))), last) as Polynomial,
          ),
    )
    pivots.push(k)
    minors.push(own[k])
  }
}

/** Whether it holds for all multipliers of the right signs, for none of them, or null if that is not evident. */
export function truthOf({ polynomial, relation }: Condition, { constraints }: ExactProgram): boolean | null {
  const isSigned = (at: string): boolean => constraints[at.charCodeAt(0) - 1]?.isEquation === false
  const hasSign = (way: number): boolean =>
    [...polynomial].every(
      ([key, value]) => value.mul(way).gt(0) && [...key].every((at) => isSigned(at) || key.split(at).length % 2),
    )
  const isApart = polynomial.has('')
  if (relation === '=') return polynomial.size ? (isApart && (hasSign(1) || hasSign(-1)) ? false : null) : true
  if (hasSign(1) && (isApart || relation === '≥')) return true
  return (isApart || relation === '>') && hasSign(-1) ? false : null
}

/** Whether the other condition is the same inequality with a tighter constant. */
function isImplied(one: Condition, other: Condition): boolean {
  if ([one, other].some(({ polynomial, relation }) => relation === '=' || isConstant(polynomial))) return false
  const [mine, theirs] = [one, other].map(({ polynomial }) =>
    times(termsOf(polynomial)[0][1].abs().inverse(), polynomial),
  )
  const margin = sum(mine, times(-1, theirs))
  return isConstant(margin) && !!margin.get('')?.gt(0)
}

/** Of the program as one to minimise. Null if the multipliers are in too large a part of the Hessian for a formula to help. */
export function dualFunctionOf(program: ExactProgram, factor?: Fraction): DualFunction | null {
  const { n } = program
  const form = symbolicLagrangian(program, factor)
  const dual: DualFunction = {
    minimiser: form.slice(1).map(() => null),
    polynomial: times(0.5, form[n][n]),
    terms: [],
    conditions: [],
    divisors: [],
  }
  for (const block of blocksOf(form)) {
    const size = block.length
    const symbols = new Set(block.flatMap((i) => block.flatMap((j) => [...form[i][j].keys()].filter(Boolean))))
    if (symbols.size > ([Infinity, 4, 2][size - 1] ?? 0)) return null
    const { rows, pivots, minors } = eliminated(
      [...block, n].map((i) => [...block, n].map((j) => (i === n && j === n ? sum() : form[i][j]))),
    )
    const determinant = minors.at(-1) ?? constant(ONE)
    const least: Term = lowestTerms(times(0.5, rows[size][size]), determinant)
    const isPolynomial = isConstant(least.bottom)
    // With no curvature left, every other term must vanish, or the Lagrangian falls without limit.
    const flat = rows.filter((_, i) => i < size && !pivots.includes(i)).flat()
    dual.conditions.push(
      ...minors.map((polynomial): Condition => ({ polynomial, relation: size === 1 && isPolynomial ? '≥' : '>' })),
      ...flat.map((polynomial): Condition => ({ polynomial, relation: '=' })),
    )
    for (const i of pivots) dual.minimiser[block[i]] = lowestTerms(times(-1, rows[i][size]), determinant)
    if (!isConstant(determinant)) dual.divisors.push(primitiveOf(determinant).plain)
    if (size === 1 && !isPolynomial) {
      const { factor: scale, plain: base } = primitiveOf(form[block[0]][n])
      least.squares = [{ weight: scale.pow(2).div(primitiveOf(determinant).factor).div(-2), base }]
    }
    const same = dual.terms.find(({ bottom }) => !sum(bottom, times(-1, least.bottom)).size)
    if (isPolynomial) dual.polynomial = sum(dual.polynomial, divided(least.top, least.bottom) as Polynomial)
    else if (!same) dual.terms.push(least)
    else {
      Object.assign(same, {
        top: sum(same.top, least.top),
        squares: same.squares && least.squares && [...same.squares, ...least.squares],
      })
    }
  }
  return {
    ...dual,
    conditions: dual.conditions.filter(
      (one, _, all) => !truthOf(one, program) && !all.some((other) => isImplied(one, other)),
    ),
  }
}

/** The dual's partial derivative in one symbol, as a sum of top/bottom^power. It is that constraint's value at the minimiser. */
export function slopeOf({ polynomial, terms }: DualFunction, at: number): (Quotient & { power: number })[] {
  const parts = [{ top: polynomial, bottom: constant(ONE) }, ...terms].map(({ top, bottom }) => {
    const [over, under] = [derivative(top, at), derivative(bottom, at)]
    return under.size
      ? { top: sum(product(over, bottom), times(-1, product(top, under))), bottom, power: 2 }
      : { top: over, bottom, power: 1 }
  })
  return parts.filter(({ top }) => top.size)
}
