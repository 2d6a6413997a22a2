// An expression as TeX, just as it was typed.
import { type Expression, nodesOf } from '../../expression/tree.ts'
import type { Relation } from './relations.ts'

const SIGNS = { '≤': '\\le ', '≥': '\\ge ', '=': '=' }

const bare = (node: Expression): Expression => (node.kind === 'group' ? bare(node.inner) : node)
const bracketed = (tex: string): string => (tex.includes('\\frac') ? `\\left(${tex}\\right)` : `(${tex})`)
const isNumeric = (node: Expression): boolean => nodesOf(node).every(({ kind }) => kind !== 'name')

function numberTex({ value, exact }: Expression & { kind: 'number' }): string {
  const [, top, bottom] = /^(\d+)\/(\d\d?)$/.exec(exact ?? '') ?? []
  return bottom ? `\\tfrac{${top}}{${bottom}}` : String(value).replace(/e\+?(-?\d+)/, '\\cdot10^{$1}')
}

function productTex(factors: { isDivisor: boolean; factor: Expression }[]): string {
  let [tex, done]: [string, Expression[]] = ['', []]
  for (const { isDivisor, factor } of factors) {
    const own = factor.kind === 'sum' ? bracketed(texOf(factor)) : texOf(factor)
    // A fraction within a fraction is too small to read.
    if (
      isDivisor &&
      done.length === 1 &&
      bare(done[0]).kind === 'power' &&
      tex.includes('\\frac') &&
      isNumeric(factor)
    ) {
      tex = `\\tfrac{1}{${texOf(bare(factor))}}${tex}`
    } else if (isDivisor) {
      const size = [...done, factor].every(isNumeric) ? 't' : ''
      tex = `\\${size}frac{${done.length === 1 ? texOf(bare(done[0])) : tex}}{${texOf(bare(factor))}}`
    } else tex += (tex && /^(?:\d|\\t?frac)/.test(own) ? '\\cdot ' : /[a-z]$/.test(tex) ? ' ' : '') + own
    done = [...done, factor]
  }
  return tex
}

function texOf(node: Expression): string {
  switch (node.kind) {
    case 'number':
      return numberTex(node)
    case 'name':
      return node.name.replace('π', '\\pi').replace(/\d+/, '_{$&}')
    case 'matrix':
    case 'extremum':
      return ''
    case 'group': {
      const inner = bare(node)
      return inner.kind === 'sum' || inner.kind === 'product' ? bracketed(texOf(inner)) : texOf(inner)
    }
    case 'call': {
      const inner = texOf(bare(node.argument))
      if (node.name === 'abs') return `|${inner}|`
      return /sqrt|length/.test(node.name) ? `\\sqrt{${inner}}` : `\\${node.name}${bracketed(inner)}`
    }
    case 'power': {
      const inner = bare(node.base)
      const isSquare = wholeTex(node.exponent) === '2'
      if (isSquare && inner.kind === 'call' && inner.name === 'length') {
        return texOf({ ...inner, kind: 'group', inner: inner.argument })
      }
      const base = texOf(node.base)
      const isPlain = /^(?:[a-zA-Z](?:_\{\d+\})?|[\d.]+|\\pi)$/.test(base) || /[)|]$/.test(base)
      return `${isPlain ? base : bracketed(base)}^{${texOf(bare(node.exponent))}}`
    }
    case 'sum':
      return node.terms
        .map(({ sign, term }, i) => {
          const own = texOf(term)
          return `${sign < 0 ? '-' : i ? '+' : ''}${term.kind === 'sum' && (i || sign < 0) ? bracketed(own) : own}`
        })
        .join('')
    case 'product': {
      // An inner product of a vector with itself is made of these.
      const [one, other, more] = node.factors
      const isSquare = !more && !other.isDivisor && one.factor === other.factor
      return isSquare
        ? texOf({ ...node, kind: 'power', base: one.factor, exponent: { ...node, kind: 'number', value: 2 } })
        : productTex(node.factors)
    }
  }
}

export function wholeTex(node: Expression): string {
  const [inner, tex] = [bare(node), texOf(bare(node))]
  return inner.kind === 'power' && /^\(.*\)$/.test(tex) ? tex.slice(1, -1) : tex
}

export const relationTex = ({ left, sign, right }: Relation): string => wholeTex(left) + SIGNS[sign] + wholeTex(right)
