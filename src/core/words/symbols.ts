// Names and exact formulas as TeX.
import type Fraction from 'fraction.js'
import { GREEK } from '../expression/greek.ts'
import { sumOf, TEX } from '../problem/print.ts'
import { approximately } from '../problem/rational.ts'
import { type Polynomial, primitiveOf, product, type Quotient, termsOf, times } from '../symbolic/polynomial.ts'
import { isSmall } from './fractions.ts'
import { formatNumber } from './numbers.ts'
import { fractionTex } from './tex.ts'

const SPELLED: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(GREEK)
      .reverse()
      .map(([name, letter]) => [letter, `\\${name}`]),
  ),
  ς: '\\varsigma',
  Ξ: '\\Xi',
  ℒ: '\\mathcal{L}',
  '∇': '\\nabla',
  '²': '^2',
  ᵈ: '^d',
  '*': '^*',
}

/** One of the Names, such as λ₁ or p*. */
export const texOf = (name: string): string =>
  name
    .replace('_μ', '_{μ}')
    .replace(/(.)\u0303/u, '\\tilde{$1}')
    .replace(/[₀-₉]+/gu, (digits) => `_{${[...digits].map((digit) => digit.charCodeAt(0) - 0x2080).join('')}}`)
    .replace(/[^ -)+-~](?=([a-zA-Z]?))|\*/gu, (sign, letter) => (SPELLED[sign] ?? sign) + (letter ? ' ' : ''))

/** In a table or a derivation exactness matters more, so longer fractions are kept. Short decimals still read better. */
export const isReadable = (value: Fraction): boolean =>
  isSmall(value) || (10n ** 6n % value.d !== 0n && value.n < 10n ** 6n && value.d < 10n ** 4n)

export const fractionText = (value: Fraction): string =>
  isReadable(value) ? value.toFraction().replace('-', '−') : formatNumber(approximately(value), 10)

/** A fraction if that is easy to read, and otherwise a decimal, which may be rounded. */
export const numberTex = (value: Fraction): string =>
  isReadable(value) ? fractionTex(value) : (value.lt(0) ? '-' : '') + TEX.number(Math.abs(approximately(value)))

/** coefficient·factor, or nothing if that is 0. */
export const multipleTex = (coefficient: Fraction, factor: string): string =>
  coefficient.n ? numberTex(coefficient).replace(/^(-?)1$/, factor ? '$1' : '$&') + factor : ''

/** `symbols` has the TeX of each. Unless `keepsOrder`, a positive term comes first if there is one. */
export function polynomialTex(polynomial: Polynomial, symbols: string[], keepsOrder = false): string {
  const terms = termsOf(polynomial)
  const first = keepsOrder ? [] : terms.filter(([, value]) => value.gt(0)).slice(0, 1)
  const monomialTex = (key: string): string =>
    [...new Set(key)]
      .map((at) => {
        const [name, power] = [symbols[at.charCodeAt(0)], key.split(at).length - 1]
        return (
          (/^\\/.test(name) && (power < 2 || !name.includes('_')) ? `{${name}}` : name) +
          (power > 1 ? `^{${power}}` : '')
        )
      })
      .join('')
  return sumOf([...new Set([...first, ...terms])].map(([key, value]) => multipleTex(value, monomialTex(key))))
}

/** With whole numbers above and below if they are short, and its sign in front. The bottom may be squared. */
export function quotientTex({ top, bottom, power = 1 }: Quotient & { power?: number }, symbols: string[]): string {
  if (!top.size || (bottom.size === 1 && bottom.has(''))) {
    return polynomialTex(times(bottom.get('')?.inverse() ?? 1, top), symbols)
  }
  const { factor, plain } = primitiveOf(top)
  const below = isReadable(factor) ? Number(factor.d) : 1
  const over = polynomialTex(times(factor.abs().mul(below), plain), symbols)
  const under =
    power > 1 && bottom.size > 1
      ? `${below > 1 ? below : ''}(${polynomialTex(bottom, symbols)})^{2}`
      : polynomialTex(times(below, power > 1 ? product(bottom, bottom) : bottom), symbols)
  return `${factor.lt(0) ? '-' : ''}\\frac{${over}}{${under}}`
}
