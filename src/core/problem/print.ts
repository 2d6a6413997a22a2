// A problem with its numbers in, as text that reads back or as TeX.
import { nameTex, plainName } from '../expression/print.ts'
import { dot, norm, transposed } from '../linear/vectors.ts'
import {
  addInto,
  coefficientOf,
  constantPolynomial,
  multipleOf,
  type Polynomial,
  productOf,
  quadraticOf,
  type Square,
} from '../program/recognise/polynomial.ts'
import { hasFraction, type Problem, variablesOf } from './problem.ts'

/** How numbers, names and operations are spelled. */
export interface Notation {
  number: (size: number) => string
  name: (variable: string) => string
  power: (exponent: number) => string
  bracket: (inner: string) => string
  fraction: (top: string, bottom: string) => string
}

/** The fraction with a denominator up to 100 that a number is, but for rounding. */
export function simpleFraction(value: number): [top: number, bottom: number] | null {
  for (let bottom = 1; bottom <= 100; bottom++) {
    const top = Math.round(value * bottom)
    if (Math.abs(top) < 1e6 && Math.abs(top / bottom - value) <= 1e-13 * Math.abs(value)) return [top, bottom]
  }
  return null
}

/** A short decimal if it is one, else a simple fraction, else so many digits. */
function spelled(size: number, digits: number, fraction: Notation['fraction']): string {
  const short = Number(size.toPrecision(Math.min(digits, 11)))
  if (Math.abs(short - size) <= 1e-14 * size) return String(short)
  const simple = simpleFraction(size)
  return simple && simple[1] > 1
    ? fraction(String(simple[0]), String(simple[1]))
    : String(Number(size.toPrecision(digits)))
}

export const PLAIN: Notation = {
  number: (size) => spelled(size, 17, (top, bottom) => `(${top}/${bottom})`),
  name: plainName,
  power: (exponent) => `^${exponent}`,
  bracket: (inner) => `(${inner})`,
  fraction: (top, bottom) => `${top}/(${bottom})`,
}

export const TEX: Notation = {
  number: (size) =>
    spelled(size, 5, (top, bottom) => `\\tfrac{${top}}{${bottom}}`).replace(/e\+?(-?\d+)/, '\\cdot10^{$1}'),
  name: (variable) => nameTex(variable).replace(/^\\\w+$/, '{$&}'),
  power: (exponent) => `^{${exponent}}`,
  bracket: (inner) => `(${inner})`,
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
}

/** Joins terms, each of which may start with a minus. */
export function sumOf(terms: string[]): string {
  const signed = terms
    .filter((term) => term && term !== '0')
    .map((term, i) => (i ? (term.startsWith('-') ? ` - ${term.slice(1)}` : ` + ${term}`) : term))
  return signed.join('') || '0'
}

export function printTerm(coefficient: number, factor: string, notation: Notation): string {
  const size = notation.number(Math.abs(coefficient))
  return coefficient ? `${coefficient < 0 ? '-' : ''}${size === '1' && factor ? '' : size}${factor}` : ''
}

function printPolynomial(polynomial: Polynomial, variables: string[], notation: Notation): string {
  const factorOf = (key: string): string =>
    [...new Set(key)]
      .map((index) => {
        const exponent = key.split(index).length - 1
        return notation.name(variables[index.charCodeAt(0)]) + (exponent > 1 ? notation.power(exponent) : '')
      })
      .join(variables.some((name) => name.length > 1) ? ' ' : '')
  return sumOf([...polynomial].map(([key, value]) => printTerm(value, factorOf(key), notation)))
}

export function polynomialsOf({
  Q,
  f,
  r = 0,
  B,
  lambda,
  H,
  b,
  c = 0,
  delta,
}: Problem): Record<'quadratic' | 'xi' | 'h' | 'k', Polynomial> {
  const columns = transposed(B)
  const A = columns.map((one) =>
    columns.map((other) => (Math.abs(dot(one, other)) > 1e-15 * norm(one) * norm(other) ? dot(one, other) : 0)),
  )
  const h = quadraticOf({ matrix: H, vector: b, constant: c })
  return {
    quadratic: quadraticOf({ matrix: Q, vector: f, constant: r }),
    xi: quadraticOf({ matrix: A, vector: [], constant: -lambda }),
    h,
    k: addInto(multipleOf(-1, h), 1, constantPolynomial(delta)),
  }
}

/** g = ½ξ² as weight·base², with whichever of the paper's scale and a leading 1 is the shorter to write. */
export function neatestSquare(xi: Polynomial): Square {
  const [lead = 1] = xi.values()
  const lengthOf = ({ weight, base }: Square): number =>
    [weight, ...base.values()].map((value) => PLAIN.number(Math.abs(value))).join('').length
  const [own, monic] = [
    { weight: 1 / 2, base: xi },
    { weight: lead ** 2 / 2, base: multipleOf(1 / lead, xi) },
  ]
  return lengthOf(monic) < lengthOf(own) * (xi.size > 1 ? 0.6 : 1) ? monic : own
}

/** weight·g */
function printWell(xi: Polynomial, weight: number, variables: string[], notation: Notation): string {
  const square = neatestSquare(xi)
  const base = printPolynomial(square.base, variables, notation)
  if (xi.size <= 1) return printPolynomial(multipleOf(weight / 2, productOf(xi, xi)), variables, notation)
  return printTerm(weight * square.weight, notation.bracket(base) + notation.power(2), notation)
}

/** The constraint is left ≤ right, or with a fraction left ≥ right. */
export function printProblem(problem: Problem, notation: Notation): { objective: string; left: string; right: string } {
  const { quadratic, xi, h, k } = polynomialsOf(problem)
  const variables = variablesOf(problem)
  const print = (polynomial: Polynomial): string => printPolynomial(polynomial, variables, notation)
  const g = problem.rung === 'quadratic' ? '' : printWell(xi, 1, variables, notation)
  if (hasFraction(problem)) {
    return {
      objective: sumOf([print(quadratic), notation.fraction(g, print(h))]),
      left: print(h),
      right: print(constantPolynomial(problem.delta)),
    }
  }
  const bound = constantPolynomial(-coefficientOf(k))
  return { objective: sumOf([g, print(quadratic)]), left: print(addInto(k, 1, bound)), right: print(bound) }
}

/** Text that `parseFormula` reads as the same function on the same set. */
export function formatFormula(problem: Problem): string {
  const { objective, left, right } = printProblem(problem, PLAIN)
  return `min ${objective}\ns.t. ${left} ${hasFraction(problem) ? '>=' : '<='} ${right}`
}
