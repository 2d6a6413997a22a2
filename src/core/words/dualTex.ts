// The dual function and the dual problem, in the multipliers, as a lecturer would write them.
import { addInto, monomial, multipleOf, type Polynomial, productOf } from '../program/recognise/polynomial.ts'
import { type Notation, printPolynomial, printTerm, simpleFraction, sumOf, TEX } from '../problem/print.ts'

const tex = String.raw
export const GREEK: Notation = {
  ...TEX,
  name: (symbol) => `{${symbol}}`,
  number(size) {
    const [top, bottom] = simpleFraction(size, 9) ?? [0, 1]
    return bottom > 1 ? tex`\tfrac{${top}}{${bottom}}` : TEX.number(size)
  },
}

/** The same terms, with a positive one first if there is any. */
export function withPlusFirst(polynomial: Polynomial): Polynomial {
  return new Map([...[...polynomial].filter(([, value]) => value > 0).slice(0, 1), ...polynomial])
}

/** Ξ = ½xᵀGx + pullᵀx + rest, where each entry is a polynomial in the multipliers. */
export interface DualParts {
  symbols: string[]
  G: Polynomial[][]
  pull: Polynomial[]
  rest: Polynomial
}

export const inSymbols = ({ symbols }: Pick<DualParts, 'symbols'>, polynomial: Polynomial): string =>
  printPolynomial(
    withPlusFirst(
      new Map([...polynomial].sort(([one], [other]) => other.length - one.length || (one < other ? -1 : 1))),
    ),
    symbols,
    GREEK,
  )

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a)

/** A polynomial as a factor times one with whole coefficients that share nothing, if it can be. Its leading one is positive. */
function primitiveOf(polynomial: Polynomial): { factor: number; plain: Polynomial } {
  const fractions = [...polynomial.values()].map((value) => simpleFraction(Math.abs(value)))
  const [[, lead]] = [...polynomial].sort(([one], [other]) => other.length - one.length)
  const simple = fractions.filter((one) => one !== null)
  const size =
    simple.length < fractions.length
      ? 1
      : simple.reduce((all, [top]) => gcd(all, top), 0) /
        simple.reduce((all, [, bottom]) => (all * bottom) / gcd(all, bottom), 1)
  const factor = Math.sign(lead) * size
  return { factor, plain: multipleOf(1 / factor, polynomial) }
}

/** −top/bottom, with no number that divides both. */
function quotientTex(parts: Pick<DualParts, 'symbols'>, top: Polynomial, bottom: Polynomial): string {
  const [over, under] = [top, bottom].map(primitiveOf)
  const ratio = -over.factor / under.factor
  const [above, below] = simpleFraction(Math.abs(ratio)) ?? [Math.abs(ratio), 1]
  const [written, divisor] = [multipleOf(above, over.plain), multipleOf(below, under.plain)]
  return tex`${ratio < 0 ? '-' : ''}\frac{${inSymbols(parts, written)}}{${inSymbols(parts, divisor)}}`
}

const isDiagonal = ({ G }: DualParts): boolean => G.every((row, i) => row.every((entry, j) => i === j || !entry.size))

/** What is left when the bowl's bottom is put in; null if that has no short form. */
export function closedForm(parts: DualParts): string | null {
  const { G, pull } = parts
  const rest = new Map(parts.rest)
  const quotients = new Map<string, { top: Polynomial; bottom: Polynomial }>()
  const symbols = [...parts.symbols]
  /** A bracket stays squared, as a symbol of its own. */
  function squareOf(root: Polynomial): Polynomial {
    const { factor, plain } = primitiveOf(root)
    const bracket = `(${inSymbols(parts, plain)})`
    const at = symbols.includes(bracket) ? symbols.indexOf(bracket) : symbols.push(bracket) - 1
    return new Map([[monomial(at, at), factor ** 2]])
  }
  function take(top: Polynomial, bottom: Polynomial): void {
    const { factor, plain } = primitiveOf(bottom)
    const key = inSymbols(parts, plain)
    const same = quotients.get(key)
    if (key === '1') addInto(rest, -1 / factor, top)
    else if (same) {
      quotients.set(key, { top: addInto(same.top, primitiveOf(same.bottom).factor / factor, top), bottom: same.bottom })
    } else quotients.set(key, { top, bottom })
  }
  if (isDiagonal(parts)) {
    pull.forEach((entry, i) => {
      const isBracket = entry.size > 1 && [...G[i][i].keys()].some(Boolean)
      if (entry.size && G[i][i].size) {
        take(isBracket ? squareOf(entry) : productOf(entry, entry), multipleOf(2, G[i][i]))
      }
    })
  } else {
    const determinant = G.length === 2 && addInto(productOf(G[0][0], G[1][1]), -1, productOf(G[0][1], G[0][1]))
    if (!determinant || !determinant.size) return null
    const top = addInto(
      productOf(productOf(pull[0], pull[0]), G[1][1]),
      1,
      productOf(productOf(pull[1], pull[1]), G[0][0]),
    )
    if (addInto(top, -2, productOf(productOf(pull[0], pull[1]), G[0][1])).size) take(top, multipleOf(2, determinant))
  }
  const terms = [...quotients.values()]
    .filter(({ top }) => top.size)
    .map(({ top, bottom }) => quotientTex({ symbols }, top, bottom))
  return sumOf([inSymbols(parts, rest), ...terms])
}

/** `polynomial sign 0`, with its constant on the right and turned round if the coefficients of the rows that it is `among` are mostly negative. */
export function conditionTex(parts: DualParts, polynomial: Polynomial, sign: 1 | 0 | -1, among?: Polynomial[]): string {
  const left = new Map([...polynomial].filter(([key]) => key).sort(([one], [other]) => (one < other ? -1 : 1)))
  const lean = (among ?? [polynomial])
    .flatMap((one) => [...one])
    .reduce((sum, [key, value]) => sum + (key ? Math.sign(value) : 0), 0)
  // In a tie, a dual LP has the objective's own numbers on the right.
  const turn = lean < 0 || (among && !lean) ? -1 : 1
  const relation = [tex`\le `, '=', tex`\ge `][turn * sign + 1]
  return `${inSymbols(parts, multipleOf(turn, left))}${relation}${printTerm(-turn * (polynomial.get('') ?? 0), '', GREEK) || 0}`
}

/** Where the dual is finite. `sign` is −1 under max, and `signed` lists the symbols that are not negative. */
export function domainTex(parts: DualParts, sign: 1 | -1, signed: string[]): string[] {
  const { G, pull } = parts
  if (!isDiagonal(parts)) return [sign > 0 ? tex`G\succeq0` : tex`G\preceq0`]
  const conditions = G.flatMap((row, i) => {
    const isMet = [...row[i]].every(
      ([key, value]) => sign * value > 0 && (!key || signed.includes(parts.symbols[key.charCodeAt(0)])),
    )
    if (row[i].size) {
      return isMet
        ? []
        : conditionTex(
            parts,
            row[i].has('') && row[i].size === 1 ? row[i] : multipleOf(1 / Math.abs(primitiveOf(row[i]).factor), row[i]),
            sign,
          )
    }
    return pull[i].size ? conditionTex(parts, pull[i], 0) : []
  })
  return [...new Set(conditions)]
}
