// Text to a tree. Nothing here, or in what reads the tree, runs any of the text as code.
import { quoted } from '../problem/characters.ts'
import { LIMITS } from '../problem/limits.ts'
import { approximately, exactly, fractionOf } from '../problem/rational.ts'
import { decimalOf } from './decimal.ts'
import { type Naming, type Token, tokensOf } from './tokens.ts'
import { type Expression, nodesOf, refuseAt, type Span } from './tree.ts'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '|': '|', '⟮': '⟯' }

class Parser {
  private at = 0
  /** The closers that are awaited, innermost last. */
  private readonly open: string[] = []
  private depth = 0

  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
  ) {}

  whole(): Expression {
    const expression = this.sum()
    return this.next.kind === 'end' ? expression : this.refuseNext()
  }

  private get next(): Token {
    return this.tokens[this.at]
  }

  private since(from: number): Span {
    return { from, to: this.tokens[this.at - 1].to }
  }

  private takes(sign: string): boolean {
    const isNext = this.next.kind === 'sign' && this.next.text === sign
    if (isNext) this.at++
    return isNext
  }

  private shown({ from, to }: Span): string {
    return quoted(this.source.slice(from, to))
  }

  private refuseNext(): never {
    const [last, next] = [this.tokens[this.at - 1], this.next]
    if (next.kind === 'end') {
      refuseAt(last ?? next, last ? `Something is missing after ${this.shown(last)}.` : 'Nothing is written.', true)
    }
    if (/[)\]}]/.test(next.text) && next.text !== this.open.at(-1)) {
      refuseAt(next, `${this.shown(next)} closes nothing.`)
    }
    if (next.kind === 'number') refuseAt(next, `A sign such as + or * is missing before ${this.shown(next)}.`)
    refuseAt(next, `Something is missing before ${this.shown(next)}.`, true)
  }

  /** The product of any signs that come next; null if there are none. */
  private signs(): 1 | -1 | null {
    let sign: 1 | -1 | null = null
    for (;;) {
      if (this.takes('-')) sign = sign === -1 ? 1 : -1
      else if (this.takes('+')) sign ??= 1
      else return sign
    }
  }

  private sum(): Expression {
    const { from } = this.next
    const terms = [{ sign: this.signs() ?? 1, term: this.product() }]
    for (let sign = this.signs(); sign; sign = this.signs()) terms.push({ sign, term: this.product() })
    return terms.length === 1 && terms[0].sign === 1 ? terms[0].term : { kind: 'sum', terms, ...this.since(from) }
  }

  /** Side by side counts as ×, and binds no tighter: 1/2x is half of x. */
  private product(): Expression {
    const { from } = this.next
    const factors = [{ isDivisor: false, factor: this.power() }]
    for (;;) {
      const { kind, text } = this.next
      const isDivisor = this.takes('/')
      if (isDivisor || this.takes('*')) factors.push({ isDivisor, factor: this.signedPower() })
      else if (
        kind === 'name' ||
        kind === 'function' ||
        text === 'frac' ||
        (CLOSERS[text] && text !== this.open.at(-1))
      ) {
        const [last, factor] = [factors[factors.length - 1].factor, this.power()]
        const isMixed =
          text === 'frac' && last.kind === 'number' && nodesOf(factor).every((node) => node.kind !== 'name')
        if (isMixed) {
          refuseAt(
            this.since(last.from),
            `${this.shown(this.since(last.from))} is ambiguous: a mixed number, or a product?`,
          )
        }
        factors.push({ isDivisor, factor })
      } else return factors.length === 1 ? factors[0].factor : { kind: 'product', factors, ...this.since(from) }
    }
  }

  private signedPower(): Expression {
    const { from } = this.next
    const [sign, term] = [this.signs(), this.power()]
    return sign === -1 ? { kind: 'sum', terms: [{ sign, term }], ...this.since(from) } : term
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.expressionNesting) {
      refuseAt(this.next, `This is nested past the limit of ${LIMITS.expressionNesting} levels.`)
    }
    const expression = parse()
    this.depth--
    return expression
  }

  private power(): Expression {
    let base = this.nested(() => this.atom())
    if (this.takes('ᵀ')) base = { kind: 'call', name: 'ᵀ', argument: base, ...this.since(base.from) }
    const { kind, text, from, to } = this.next
    if (kind === 'raised') {
      if (Number.isNaN(Number(text))) refuseAt(this.next, `${this.shown(this.next)} is not a whole power.`, true)
      this.at++
      return { kind: 'power', base, exponent: { kind: 'number', value: Number(text), from, to }, from: base.from, to }
    }
    if (!this.takes('^')) return base
    return { kind: 'power', base, exponent: this.nested(() => this.signedPower()), ...this.since(base.from) }
  }

  /** LaTeX gives a command one digit at a time, as in \frac12. */
  private argument(): Expression {
    const { kind, text, from, to } = this.next
    if (kind !== 'number' || !/^\d\d/.test(text)) return this.nested(() => this.atom())
    this.tokens[this.at] = { kind, text: text.slice(1), from: from + 1, to }
    return { kind, value: Number(text[0]), from, to: from + 1 }
  }

  private atom(): Expression {
    const token = this.next
    const { kind, text, from, to } = token
    if (kind === 'end' || kind === 'raised' || (kind === 'sign' && text !== 'frac' && !CLOSERS[text])) this.refuseNext()
    this.at++
    if (kind === 'number') {
      if (text.includes('/')) return { kind, value: approximately(fractionOf(text)), exact: text, from, to }
      const value = decimalOf(text, (cause) => refuseAt(token, `${this.shown(token)} ${cause}`))
      // Up to 15 digits, a number's shortest decimal is what was typed.
      return {
        kind,
        value,
        ...(text.length > 15 && text.length < 400 && { exact: exactly(text).toFraction() }),
        from,
        to,
      }
    }
    if (kind === 'name') return { kind, name: text, from, to }
    if (kind === 'function') {
      const argument = this.nested(() => (text.startsWith('sum') ? this.product() : this.atom()))
      if (this.source[from] === '\\' && this.source[argument.from] === '[') {
        refuseAt(this.since(from), 'Write this root as a power, such as 8^(1/3).')
      }
      return { kind: 'call', name: text, argument, ...this.since(from) }
    }
    if (text === 'frac') {
      const factors = [false, true].map((isDivisor) => ({ isDivisor, factor: this.argument() }))
      return { kind: 'product', factors, ...this.since(from) }
    }
    this.open.push(CLOSERS[text])
    const inner = this.sum()
    const rows = [[inner]]
    while (text === '⟮' && this.next.text !== '⟯' && this.next.kind !== 'end') {
      if (this.takes('⁏')) rows.push([])
      else if (!this.takes('¦')) this.refuseNext()
      if (this.next.text !== '⟯') rows[rows.length - 1].push(this.sum())
    }
    if (this.next.kind === 'end') refuseAt(token, `${this.shown(token)} is never closed.`, true)
    if (!this.takes(CLOSERS[text])) this.refuseNext()
    this.open.pop()
    if (text === '⟮') return { kind: 'matrix', rows: rows.filter((row) => row.length), ...this.since(from) }
    return text === '|'
      ? { kind: 'call', name: 'abs', argument: inner, ...this.since(from) }
      : { kind: 'group', inner, ...this.since(from) }
  }
}

/** Reads the text, or a stretch of it. Throws a TextError. */
export function parseExpression(text: string, naming: Naming, span: Span = { from: 0, to: text.length }): Expression {
  return new Parser(text, tokensOf(text, span, naming)).whole()
}
