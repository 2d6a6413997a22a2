// Numbers as exact fractions, and back.
import Fraction from 'fraction.js'

export type Row = Fraction[]

export const ZERO = new Fraction(0)
export const ONE = new Fraction(1)

/** A decimal as it is written, such as -2.5e-7. A number means its shortest decimal: 0.1 is 1/10. */
export function exactly(value: number | string): Fraction {
  if (Number.isSafeInteger(value)) return new Fraction(BigInt(value))
  const [digits, exponent = 0] = String(value).toLowerCase().split('e')
  const [whole, places = ''] = digits.split(/[.,]/)
  const [top, shift] = [
    BigInt(`${whole.replace('+', '')}${places}`.replace(/^-?$/, '0')),
    Number(exponent) - places.length,
  ]
  if (!top) return ZERO
  return new Fraction(top * 10n ** BigInt(Math.max(0, shift)), 10n ** BigInt(Math.max(0, -shift)))
}

/** From an integer or a fraction, as `toFraction` writes them. */
export function fractionOf(text: string): Fraction {
  const [top, bottom = '1'] = text.split('/')
  return new Fraction(BigInt(top), BigInt(bottom))
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER)

/** The nearest number. A fraction's own conversion overflows when its parts are long. */
export function approximately({ s, n, d }: Pick<Fraction, 's' | 'n' | 'd'>): number {
  if (n <= SAFE && d <= SAFE) return Number(s * n) / Number(d)
  const shift = 25 + String(d).length - String(n).length
  return Number(`${s * (shift > 0 ? (n * 10n ** BigInt(shift)) / d : n / (d * 10n ** BigInt(-shift)))}e${-shift}`)
}

/** The quadratic ½xᵀMx + vᵀx + c as the symmetric matrix [M v; vᵀ 2c]. At (x, 1) that has twice its value. */
export type Quadric = Row[]

export const written = (form: Quadric): string[][] => form.map((row) => row.map((entry) => entry.toFraction()))

/** The (v, c) of a quadric. If it has no M, that is the whole function. */
export function linearPartOf(form: Quadric): Row {
  const n = form.length - 1
  return form[n].with(n, form[n][n].div(2))
}
