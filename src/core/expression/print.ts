// An expression just as it was read, as TeX or as plain text that reads back as the same expression.
import { GREEK } from './greek.ts'
import { type Expression, namesIn, numberNode, partsOfName, withoutBrackets } from './tree.ts'

/** How the parts of an expression are spelled. */
export interface Spelling {
  number: (node: Expression & { kind: 'number' }) => string
  name: (name: string) => string
  bracket: (inner: string) => string
  call: (name: string, inner: string) => string
  power: (base: string, exponent: string) => string
  product: (factors: (Expression & { kind: 'product' })['factors']) => string
  /** Between terms, and round a comparison's sign. */
  sign: (sign: string) => string
}

const GREEK_NAMES = new Map([
  ...Object.entries(GREEK)
    .reverse()
    .map(([name, letter]) => [letter, name] as const),
  ['π', 'pi'],
])

function lettersTex(letters: string): string {
  if (GREEK_NAMES.has(letters)) return `\\${GREEK_NAMES.get(letters)}`
  if (/^[a-zA-Z]?$|^[\d,]+$/.test(letters)) return letters
  return /^[a-zA-Z\d,]+$/.test(letters) ? `\\mathit{${letters}}` : `\\text{${letters.replace(/[^\p{L}\d,+-]/gu, '')}}`
}

export function nameTex(name: string): string {
  const [letters, index] = partsOfName(name)
  return lettersTex(letters) + (index && `_{${lettersTex(index.replaceAll('_', ','))}}`)
}

export function plainName(name: string): string {
  const [letters, index] = partsOfName(name)
  return /^\d?$|^[a-zA-Z]$/.test(index) ? name : `${letters}_{${index.replaceAll('_', ',')}}`
}

const isNumeric = (node: Expression): boolean => !namesIn(node).length && !printed(node, PLAIN_TEXT).includes('π')

function productTex(factors: (Expression & { kind: 'product' })['factors']): string {
  const of = (node: Expression): string => printed(node, TEX_TEXT)
  let [tex, done]: [string, Expression[]] = ['', []]
  for (const { isDivisor, factor } of factors) {
    const own = factor.kind === 'sum' ? TEX_TEXT.bracket(of(factor)) : of(factor)
    const under = isDivisor ? of(withoutBrackets(factor)) : ''
    // A fraction within a fraction is too small to read.
    if (
      isDivisor &&
      done.length === 1 &&
      withoutBrackets(done[0]).kind === 'power' &&
      tex.includes('\\frac') &&
      isNumeric(factor)
    ) {
      tex = `\\tfrac{1}{${under}}${tex}`
    } else if (isDivisor) {
      const size = [...done, factor].every(isNumeric) ? 't' : ''
      tex = `\\${size}frac{${done.length === 1 ? of(withoutBrackets(done[0])) : tex}}{${under}}`
    } else {
      const hasWord = tex && /\\(?:mathit|text)\{[^{}]*\}$/.test(tex + own.replace(/(?<=\}).*/, ''))
      tex += (tex && /^(?:\d|\\t?frac)/.test(own) ? '\\cdot ' : hasWord ? '\\,' : /[a-z]$/.test(tex) ? ' ' : '') + own
    }
    done = [...done, factor]
  }
  return tex
}

export const TEX_TEXT: Spelling = {
  number({ value, exact }) {
    const [, top, bottom] = /^(\d+)\/(\d\d?)$/.exec(exact ?? '') ?? []
    return bottom ? `\\tfrac{${top}}{${bottom}}` : String(value).replace(/e\+?(-?\d+)/, '\\cdot10^{$1}')
  },
  name: nameTex,
  bracket: (inner) => (inner.includes('\\frac') ? `\\left(${inner}\\right)` : `(${inner})`),
  call: (name, inner) =>
    name === 'abs'
      ? `|${inner}|`
      : /sqrt|length/.test(name)
        ? `\\sqrt{${inner}}`
        : `\\${name}${TEX_TEXT.bracket(inner)}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  product: productTex,
  sign: (sign) => ({ '≤': '\\le ', '≥': '\\ge ' })[sign] ?? sign,
}

function productText(factors: (Expression & { kind: 'product' })['factors']): string {
  return factors.reduce((text, { isDivisor, factor }, i) => {
    const inner = printed(factor, PLAIN_TEXT)
    const own = factor.kind === 'sum' || (factor.kind === 'product' && i > 0) ? `(${inner})` : inner
    const isTouching = /^[\d.]+$/.test(text) && /^(?:\(|[^eE\d](?!\p{L}))/u.test(own)
    const needsStar =
      /^[\d.]/.test(own) || factors[i - 1]?.isDivisor || /^\(|\p{L}{2}/u.test(own) || /\p{L}{2}$/u.test(text)
    const before = isDivisor && /\^1$/.test(text) ? `(${text})` : text
    return i ? before + (isDivisor ? '/' : isTouching ? '' : needsStar ? '*' : ' ') + own : own
  }, '')
}

export const PLAIN_TEXT: Spelling = {
  number: ({ value, exact }) => (exact ? (exact.includes('/') ? `(${exact})` : exact) : String(value)),
  name: plainName,
  bracket: (inner) => `(${inner})`,
  call: (name, inner) => `${name === 'length' ? 'sqrt' : name}(${inner})`,
  power: (base, exponent) => `${base}^${/^[\d.]+$/.test(exponent) ? exponent : `(${exponent})`}`,
  product: productText,
  sign: (sign) => ` ${{ '≤': '<=', '≥': '>=' }[sign] ?? sign} `,
}

function printed(node: Expression, spelling: Spelling): string {
  const bare = (one: Expression): string => printed(withoutBrackets(one), spelling)
  switch (node.kind) {
    case 'number':
      return spelling.number(node)
    case 'name':
      return spelling.name(node.name)
    case 'matrix':
      return spelling.bracket(node.rows.flat().map(bare).join(', '))
    case 'extremum':
      return spelling.call(node.name, node.operands.map(bare).join(', '))
    case 'group':
      return /sum|product/.test(withoutBrackets(node).kind) ? spelling.bracket(bare(node)) : bare(node)
    case 'call':
      return spelling.call(node.name, bare(node.argument))
    case 'power': {
      const [inner, exponent] = [withoutBrackets(node.base), bare(node.exponent)]
      if (exponent === '2' && inner.kind === 'call' && inner.name === 'length') {
        return spelling.bracket(bare(inner.argument))
      }
      const base = bare(inner)
      const isPlain = inner.kind === 'name' || /^[\d.]+$/.test(base) || (inner.kind === 'call' && /[)|]$/.test(base))
      return spelling.power(isPlain ? base : spelling.bracket(base), exponent)
    }
    case 'sum':
      return node.terms
        .map(({ sign, term }, i) => {
          const own = printed(term, spelling)
          const before = i ? spelling.sign(sign < 0 ? '-' : '+') : sign < 0 ? '-' : ''
          return before + (term.kind === 'sum' && before ? spelling.bracket(own) : own)
        })
        .join('')
    case 'product': {
      // An inner product of a vector with itself is made of these.
      const [one, other, more] = node.factors
      return !more && !other.isDivisor && one.factor === other.factor
        ? printed({ ...node, kind: 'power', base: one.factor, exponent: numberNode(2, node) }, spelling)
        : spelling.product(node.factors)
    }
  }
}

/** With no brackets round the whole. */
export function printExpression(node: Expression, spelling: Spelling): string {
  const inner = withoutBrackets(node)
  const base = inner.kind === 'power' && withoutBrackets(inner.base)
  const isSquaredLength =
    base && base.kind === 'call' && base.name === 'length' && printed(inner.exponent, spelling) === '2'
  return printed(isSquaredLength ? base.argument : inner, spelling)
}
