// `log` is left out, because its base is e in some places and 10 in others.
import { quoted } from '../problem/characters.ts'
import { refuseAt } from './remarks.ts'
import type { Expression } from './tree.ts'

const { sqrt, exp, log: ln, abs, sinh, cosh, tanh, sin, cos, tan } = Math
const FUNCTIONS: Record<string, (value: number) => number> = {
  sqrt,
  length: sqrt,
  exp,
  ln,
  abs,
  sinh,
  cosh,
  tanh,
  sin,
  cos,
  tan,
}

/** The value of an expression that was read from `text`. `valueOf` knows the names other than π. */
export function evaluate(
  node: Expression,
  text: string,
  valueOf: (name: string) => number | undefined = () => undefined,
): number {
  const fail = (part: Expression, cause: string): never =>
    refuseAt(part, `${quoted(text.slice(part.from, part.to))} ${cause}`)

  function unchecked(part: Expression): number {
    switch (part.kind) {
      case 'number':
        return part.value
      case 'name':
        return part.name === 'π' ? Math.PI : (valueOf(part.name) ?? fail(part, 'is not a number.'))
      case 'matrix':
        return fail(part, 'is not one number.')
      case 'group':
        return checked(part.inner)
      case 'call':
        return (FUNCTIONS[part.name] ?? fail(part, 'is ambiguous: write ln for the natural logarithm.'))(
          checked(part.argument),
        )
      case 'extremum':
        return Math[part.name](...part.operands.map(checked))
      case 'power': {
        const [base, exponent] = [checked(part.base), checked(part.exponent)]
        // 10 ** −5 is not the number that is written 1e-5.
        return base === 10 && Number.isInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent
      }
      case 'sum':
        return part.terms.reduce((sum, { sign, term }) => sum + sign * checked(term), 0)
      case 'product':
        return part.factors.reduce((product, { isDivisor, factor }) => {
          const value = checked(factor)
          if (isDivisor && value === 0) fail(part, 'divides by zero.')
          return isDivisor ? product / value : tidyProduct(product, value)
        }, 1)
    }
  }

  function checked(part: Expression): number {
    const value = unchecked(part)
    return Number.isFinite(value)
      ? value
      : fail(part, Number.isNaN(value) ? 'is not a real number.' : 'is too large to represent.')
  }

  return checked(node) + 0
}

/** A result that is within rounding of a short decimal is that decimal, so that 3 × 0.1 is 0.3. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(12))
  return Math.abs(short - value) <= 2 * Number.EPSILON * Math.abs(value) ? short + 0 : value
}

export const tidyProduct = (one: number, other: number): number => (one === 1 ? other : tidy(one * other))
