// The dual function and the dual problem, in the multipliers, as a lecturer would write them.
import { sumOf } from '../problem/print.ts'
import { type Row, ZERO } from '../problem/rational.ts'
import type { ExactProgram } from '../program/coefficients.ts'
import type { DualLp } from '../sensitivity/dualLp.ts'
import type { Condition, DualFunction } from '../symbolic/dual.ts'
import { constant, type Polynomial, primitiveOf, product, sum, symbol, termsOf, times } from '../symbolic/polynomial.ts'
import type { Names } from './names.ts'
import { numberTex, polynomialTex, quotientTex, texOf } from './symbols.ts'

const RELATIONS = { '>': '>', '<': '<', '≥': '\\ge ', '≤': '\\le ', '=': '=' }

/** The TeX of a symbolic dual's symbols: the tangent's slope, and then each multiplier. */
export const dualSymbols = ({ prices }: Names, slope = prices[prices.length - 1]): string[] =>
  [slope, ...prices.slice(0, -1)].map(texOf)

/** Past this many terms, in all or in one fraction, a formula is no help. */
const [MOST_TERMS, MOST_IN_FRACTION] = [24, 16]

/** Null if it is too long. `sign` is −1 under max. */
export function dualFunctionTex({ polynomial, terms }: DualFunction, sign: number, given: string[]): string | null {
  const lengths = terms.map(({ top, bottom, squares }) => (squares?.length ?? top.size) + bottom.size)
  if (
    lengths.reduce((all, length) => all + length, polynomial.size) > MOST_TERMS ||
    Math.max(...lengths) > MOST_IN_FRACTION
  ) {
    return null
  }
  const symbols = [...given]
  /** A bracket stays squared, as a symbol of its own. */
  function squareOf(base: Polynomial): Polynomial {
    const bracket = `(${polynomialTex(base, given)})`
    const root =
      base.size > 1 ? symbol(symbols.includes(bracket) ? symbols.indexOf(bracket) : symbols.push(bracket) - 1) : base
    return product(root, root)
  }
  const quotients = terms.map(({ top, bottom, squares }) => {
    const written = squares ? sum(...squares.map(({ weight, base }) => times(weight, squareOf(base)))) : top
    return quotientTex({ top: times(sign, written), bottom }, symbols)
  })
  return sumOf([polynomialTex(times(sign, polynomial), symbols), ...quotients])
}

/** With its constant on the right, and turned round if its leading term is negative. */
export function conditionTex({ polynomial, relation }: Condition, symbols: string[]): string {
  const left = new Map([...polynomial].filter(([key]) => key))
  const right = (polynomial.get('') ?? ZERO).neg()
  if (!left.size) return `0${RELATIONS[relation]}${numberTex(right)}`
  const factor = left.size === 1 ? termsOf(left)[0][1] : primitiveOf(polynomial).factor
  const turned = factor.lt(0) ? ({ '>': '<', '≥': '≤', '=': '=' } as const)[relation] : relation
  return `${polynomialTex(times(factor.inverse(), left), symbols)}${RELATIONS[turned]}${numberTex(right.div(factor))}`
}

const FREE = '\\text{ free}'

const signsTex = (symbols: string[]): string[] => (symbols.length ? [`${symbols.join(',')}\\ge0`] : [])

/** The signs of the multipliers, and the other conditions. A sign that one of those repeats is left out. */
export function domainTex({ constraints }: ExactProgram, conditions: Condition[], symbols: string[]): string[] {
  const others = [...new Set(conditions.map((condition) => conditionTex(condition, symbols)))]
  const isRepeated = (name: string): boolean =>
    others.some((one) => one.startsWith(`{${name}}`) && /^(?:>|\\ge |=)[\d\\]/.test(one.slice(name.length + 2)))
  return [...signsTex(symbols.slice(1).filter((name, i) => !constraints[i].isEquation && !isRepeated(name))), ...others]
}

export interface DualLpTex {
  objective: string
  /** One for each variable of the LP. */
  rows: string[]
  /** The rows that say something, and then the signs. */
  conditions: string[]
  /** Each line of the dual, with the place of the LP's constraint that it answers, or else the LP's free variable. */
  pairs: { primal: number | string; dual: string }[]
}

export function dualLpTex({ variables, objective, rows }: DualLp, names: Names): DualLpTex {
  const symbols = variables.map(({ constraint }) => texOf(names.prices[constraint]))
  const linearTex = (row: Row): string =>
    polynomialTex(
      sum(...row.map((entry, i) => (i < symbols.length ? times(entry, symbol(i)) : constant(entry)))),
      symbols,
      true,
    )
  const written = rows.map(
    ({ coefficients, relation, right }) => linearTex(coefficients) + RELATIONS[relation] + numberTex(right),
  )
  return {
    objective: linearTex(objective),
    rows: written,
    pairs: [
      ...variables.map(({ constraint, isFree }, i) => ({
        primal: constraint,
        dual: symbols[i] + (isFree ? FREE : '\\ge0'),
      })),
      ...rows.map(({ bound }, j) => ({
        primal: bound < 0 ? texOf(names.variables[j]) + FREE : bound,
        dual: written[j],
      })),
    ],
    conditions: [
      ...written.filter((_, j) => [...rows[j].coefficients, rows[j].right].some(({ n }) => n)),
      ...signsTex(symbols.filter((_, i) => !variables[i].isFree)),
    ],
  }
}
