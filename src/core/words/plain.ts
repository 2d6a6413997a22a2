import { GREEK } from '../expression/greek.ts'
import { subscript } from './numbers.ts'

const LETTERS: Record<string, string> = { ...GREEK, varsigma: 'ς', Xi: 'Ξ', pi: 'π' }
const SIGNS: Record<string, string> = {
  ...LETTERS,
  in: ' ∈ ',
  dots: '…',
  infty: '∞',
  le: ' ≤ ',
  ge: ' ≥ ',
  succ: ' ≻ ',
  succeq: ' ⪰ ',
  preceq: ' ⪯ ',
  nabla: '∇',
  partial: '∂',
  approx: ' ≈ ',
  ne: ' ≠ ',
  lVert: '‖',
  rVert: '‖',
  cdot: '·',
  quad: '  ',
}
const FUNCTION = /^(?:min|max|inf|sup|l[no]g?|exp|(?:arc)?(?:sin|cos|tan)h?)$/
const RAISED: Record<string, string> = { 2: '²', 3: '³', 4: '⁴', T: 'ᵀ', d: 'ᵈ' }
const bracketed = (part: string, loose = /.[+-]/): string =>
  loose.test(part) && !/^\([^()]*\)[²³⁴]?$/.test(part) ? `(${part})` : part

/** From the inside out. A fraction that has a factor after it is bracketed, or the factor would seem to be beneath. */
function withoutFractions(tex: string): string {
  const next = tex
    .replace(/\^\{([^{}]*)\}/g, (_, power) => `^${/^(?:[\d.]+|\p{L})$/u.test(power) ? power : `(${power})`}`)
    .replace(/\\sqrt\{([^{}]*)\}/g, (_, inner) => `√${/^\w+$/.test(inner) ? inner : `(${inner})`}`)
    .replace(/\\t?frac\{([^{}]*)\}\{([^{}]*)\}(?=\s*([\p{L}(√|]?))/gu, (_, top, bottom, factor) => {
      const text = `${bracketed(top)}/${bracketed(bottom, /^(?!(?:[\d.]+|\p{L}[₀-₉]*[²³⁴]?)$)/u)}`
      return factor ? `(${text})` : text
    })
  return next === tex ? tex : withoutFractions(next)
}

/** The app's own TeX, near enough, as text. */
export function plainOf(tex: string): string {
  const scripted = tex
    .replace(/\\(?:htmlClass|begin|end)\{\w+\}|\\mathsf /g, '')
    .replace(/\\(?:mathit|text)\{([^{}]*)\}/g, '$1')
    .replaceAll('\\mathbb Z', 'ℤ')
    .replace(/\\([a-zA-Z]+) ?/g, (whole, name) => LETTERS[name] ?? whole)
    .replaceAll('\\tfrac12', '½')
    .replace(/\^(?:\{([234Td])\}|([234Td]))/g, (_, braced, bare) => RAISED[braced ?? bare])
    .replace(/_\{(\d+)\}|_(\d)/g, (_, long, short) => subscript(Number(long ?? short)))
  const ungrouped = scripted
    .replace(/(?<!frac|sqrt|[\^_])\{([σςτλνα][₀-₉]*)\}/g, '$1')
    .replace(/\{(\([^{}]*\))\}²/g, '$1²')
  return withoutFractions(ungrouped)
    .replace(/\\([a-zA-Z]+) ?|\\([{}])|\\.|[{}&]/g, (whole, name, brace) =>
      name ? (FUNCTION.test(name) ? name : (SIGNS[name] ?? '')) : (brace ?? (whole.length > 1 ? ' ' : '')),
    )
    .replace(/(?<=[^\s(=])[-+=<>]/g, ' $& ')
    .replaceAll('-', '−')
}
