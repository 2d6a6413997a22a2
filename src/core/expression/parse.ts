// Tokens to a tree. Nothing here, or in what reads the tree, runs any of the text as code.
import { LIMITS } from '../problem/limits.ts'
import { approximately, exactly, fractionOf } from '../problem/rational.ts'
import { decimalOf } from './decimal.ts'
import { bracketed, refuseAt, Remarks } from './remarks.ts'
import { arithmeticTokens, FUNCTION_NAMES, type Token } from './tokens.ts'
import {
  type Expression,
  namesIn,
  nodesOf,
  numberNode,
  productNode,
  rootOf,
  type Span,
  spanOf,
  sumNode,
} from './tree.ts'

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '|': '|', '⟮': '⟯' }

class Parser {
  private at = 0
  /** The closers that are awaited, innermost last. */
  private readonly open: string[] = []
  private depth = 0
  /** The arguments that were typed without brackets. */
  private readonly bare = new Set<Expression>()

  constructor(
    private readonly tokens: Token[],
    private readonly remarks: Remarks,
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

  private isNext(sign: string): boolean {
    return this.next.kind === 'sign' && this.next.text === sign
  }

  private takes(sign: string): boolean {
    return this.isNext(sign) && !!++this.at
  }

  /** Whether what comes next multiplies what came before, with no sign between them. */
  private get isFactorNext(): boolean {
    const { kind, text } = this.next
    if (kind !== 'sign') return kind === 'name' || kind === 'function'
    return text === 'frac' || (text in CLOSERS && text !== this.open.at(-1))
  }

  private refuseNext(): never {
    const [last, next] = [this.tokens[this.at - 1], this.next]
    const shown = this.remarks.quote(next)
    if (next.kind === 'end') {
      refuseAt(
        last ?? next,
        last ? `Something is missing after ${this.remarks.quote(last)}.` : 'Nothing is written.',
        true,
      )
    }
    if (next.kind === 'number') refuseAt(next, `A sign such as + or * is missing before ${shown}.`)
    if (next.kind !== 'sign' && next.kind !== 'raised') {
      refuseAt(
        next,
        `${shown} is not understood here.`,
        /^[\\_.]/.test(next.text) && next.to === this.remarks.source.length,
      )
    }
    if (/[)\]}]/.test(next.text) && next.text !== this.open.at(-1)) refuseAt(next, `${shown} closes nothing.`)
    refuseAt(next, `Something is missing before ${shown}.`, true)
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
      const isDivisor = this.takes('/')
      if (isDivisor || this.takes('*')) factors.push({ isDivisor, factor: this.signedPower() })
      else if (this.isFactorNext) {
        const [last, { text, gap }, factor] = [factors[factors.length - 1], this.next, this.power()]
        const both = spanOf(last.factor, factor)
        if (text === 'frac' && last.factor.kind === 'number' && nodesOf(factor).every((node) => node.kind !== 'name')) {
          refuseAt(both, `${this.remarks.quote(both)} is ambiguous: a mixed number, or a product?`)
        }
        if (last.factor.kind === 'call' && /^(?:\(|sqrt)$/.test(text) && this.bare.has(last.factor.argument)) {
          this.askForArgument(last.factor, last.factor.argument, factor)
        }
        // 1/2x is half of x by custom, but x/2y and 1/(x+1)(y+1) have none.
        const isOpen =
          last.isDivisor && !gap && namesIn(factor).length && factors.some((one) => namesIn(one.factor).length)
        if (
          last.isDivisor &&
          (isOpen || last.factor.kind === 'name' || (factor.kind === 'name' && factor.name === 'π'))
        ) {
          this.remarks.warn(
            `In ${this.remarks.quote(this.since(from))}, only ${this.remarks.quote(last.factor)} was read as the divisor.`,
            [
              { label: 'Divide by the first factor', edits: bracketed({ from, to: last.factor.to }) },
              { label: 'Divide by both', edits: bracketed(both) },
            ],
          )
        }
        factors.push({ isDivisor, factor })
      } else return factors.length === 1 ? factors[0].factor : { kind: 'product', factors, ...this.since(from) }
    }
  }

  private signedPower(): Expression {
    const { from } = this.next
    const [sign, term] = [this.signs(), this.power()]
    return sign === -1 ? sumNode([term], this.since(from), -1) : term
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > LIMITS.expressionNesting) {
      refuseAt(this.next, `This is nested past the limit of ${LIMITS.expressionNesting} levels.`)
    }
    const expression = parse()
    this.depth--
    return expression
  }

  /** The exponent that comes next, if any. A function's own, as in sin^2 x, is a single atom. */
  private exponent(isSingle = false): Expression | null {
    const token = this.next
    if (token.kind !== 'raised') {
      if (!this.takes('^')) return null
      // In x^+ - y the sign is part of a name, and begins no exponent.
      if (/^[-+]$/.test(this.next.text) && /^[-+]$/.test(this.tokens[this.at + 1].text)) this.refuseNext()
      return this.nested(() => (isSingle ? this.atom() : this.signedPower()))
    }
    if (Number.isNaN(Number(token.text))) refuseAt(token, `${this.remarks.quote(token)} is not a whole power.`, true)
    this.at++
    return numberNode(Number(token.text), token)
  }

  private power(): Expression {
    let base = this.nested(() => this.atom())
    const mark = this.next.text
    if (this.takes('ᵀ') || this.takes("'")) {
      base = { kind: 'call', name: mark, argument: base, ...this.since(base.from) }
    }
    const exponent = this.exponent()
    if (exponent) this.checkEndOfExponent(base, exponent)
    const power: Expression = exponent ? { kind: 'power', base, exponent, ...this.since(base.from) } : base
    if (power.kind !== 'number' || !this.takes('%')) return power
    const share = (power.exact ? fractionOf(power.exact) : exactly(power.value)).div(100)
    return { ...power, value: approximately(share), ...(power.exact && { exact: share.toFraction() }) }
  }

  /** Nobody raises to the power 1, so x^1/2 may well mean a root. In e^2x the x may well be meant to be raised too. */
  private checkEndOfExponent(base: Expression, exponent: Expression): void {
    const typed = this.remarks.textAt(exponent)
    const isExponential = /^(?:e|2)$/.test(this.remarks.textAt(base)) && /^[-\w.]+$/.test(typed)
    const isDivided = this.isNext('/') && (isExponential || (/^-?1$/.test(typed) && namesIn(base).length > 0))
    if (this.next.gap || !(isDivided || (isExponential && this.next.kind === 'name'))) return
    const last = this.tokens[this.at + Number(isDivided)]
    if (last.kind !== 'number' && last.kind !== 'name') return
    this.remarks.warn(`In ${this.remarks.quote(spanOf(base, last))}, only ${typed} was read as the exponent.`, [
      { label: `The exponent is ${typed}`, edits: bracketed(exponent) },
      { label: 'All of it is the exponent', edits: bracketed(spanOf(exponent, last)) },
    ])
  }

  /** LaTeX gives a command one digit at a time, as in \frac12. */
  private commandArgument(): Expression {
    const { kind, text, from, to } = this.next
    if (kind !== 'number' || !/^\d\d/.test(text)) return this.nested(() => this.atom())
    this.tokens[this.at] = { kind, text: text.slice(1), from: from + 1, to, gap: 0 }
    return numberNode(Number(text[0]), { from, to: from + 1 })
  }

  /** Without brackets, a function takes the factors that touch, as in cos 2π. A root sign takes only the first. */
  private bareArgument(token: Token): Expression {
    const isRoot = token.text === 'sqrt'
    const { from } = this.next
    let argument = isRoot ? this.atom() : this.power()
    // LaTeX needs a space after a command, so that one is no gap.
    const touches = (): boolean =>
      !this.next.gap || /\\[a-zA-Z]+ $/.test(this.remarks.textAt({ from, to: this.next.from }))
    while (!isRoot && this.next.kind === 'name' && touches()) {
      argument = productNode(argument, this.power(), this.since(from))
    }
    const isDivided = !isRoot && this.isNext('/')
    const last = this.tokens[this.at + Number(isDivided)]
    if ((last.kind === 'name' || (isDivided && last.kind === 'number')) && this.remarks.textAt(token) !== '\\sqrt') {
      this.askForArgument(token, argument, last)
    }
    if (this.remarks.textAt(token) !== '\\sqrt') this.bare.add(argument)
    return argument
  }

  private askForArgument(call: Span, argument: Span, last: Span): void {
    this.remarks.warn(
      `In ${this.remarks.quote(spanOf(call, last))}, the function was applied to ${this.remarks.quote(argument)} alone.`,
      [
        { label: 'Only to that', edits: bracketed(argument) },
        { label: 'To all of it', edits: bracketed(spanOf(argument, last)) },
      ],
    )
  }

  private call(token: Token): Expression {
    const { text: name, from } = token
    if (name.startsWith('sum')) return { kind: 'call', name, argument: this.product(), ...this.since(from) }
    if (this.remarks.textAt(token) === '\\sqrt' && this.isNext('[')) {
      return rootOf(this.atom(), this.commandArgument(), this.since(from))
    }
    const exponent = FUNCTION_NAMES.includes(name) ? this.exponent(true) : null
    if (exponent && this.remarks.textAt(exponent).match(/[-−⁻]/)) {
      refuseAt(
        this.since(from),
        `${this.remarks.quote(this.since(from))} may be an inverse function, and none is known.`,
      )
    }
    const argument = this.next.kind === 'sign' && this.next.text in CLOSERS ? this.atom() : this.bareArgument(token)
    const call: Expression = { kind: 'call', name, argument, ...this.since(from) }
    return exponent ? { kind: 'power', base: call, exponent, ...this.since(from) } : call
  }

  /** Brackets with commas or semicolons in them hold a vector or a matrix. */
  private enclosed(opener: Token): Expression {
    const { text, from } = opener
    this.open.push(CLOSERS[text])
    const rows = [[this.sum()]]
    while (this.isNext(',') || this.isNext(';')) {
      if (this.tokens[this.at++].text === ';') rows.push([])
      if (!this.isNext(CLOSERS[text])) rows[rows.length - 1].push(this.sum())
    }
    if (this.next.kind === 'end') refuseAt(opener, `${this.remarks.quote(opener)} is never closed.`, true)
    if (!this.takes(CLOSERS[text])) this.refuseNext()
    this.open.pop()
    const isSingle = text !== '⟮' && rows.flat().length === 1
    const inner: Expression = isSingle
      ? rows[0][0]
      : { kind: 'matrix', rows: rows.filter((row) => row.length), ...this.since(from) }
    if (text !== '|') return isSingle ? { kind: 'group', inner, ...this.since(from) } : inner
    const name = this.next.kind === 'index' ? `norm${this.tokens[this.at++].text}` : 'abs'
    return { kind: 'call', name, argument: inner, ...this.since(from) }
  }

  private atom(): Expression {
    const token = this.next
    const { kind, text, from, to } = token
    if (!/^(?:number|name|function)$/.test(kind) && !(kind === 'sign' && (text === 'frac' || text in CLOSERS))) {
      this.refuseNext()
    }
    this.at++
    if (kind === 'number') {
      if (text.includes('/')) return { kind, value: approximately(fractionOf(text)), exact: text, from, to }
      const value = decimalOf(text, (cause) => refuseAt(token, `${this.remarks.quote(token)} ${cause}`))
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
    if (kind === 'function') return this.call(token)
    if (text !== 'frac') return this.enclosed(token)
    return productNode(this.commandArgument(), this.commandArgument(), this.since(from), true)
  }
}

/** Reads tokens that end with one of the kind `end`. Throws a TextError. */
export const parseTokens = (tokens: Token[], remarks: Remarks): Expression => new Parser(tokens, remarks).whole()

/** Reads arithmetic in which a run of letters is one name. Throws a TextError. */
export const parseExpression = (text: string): Expression => parseTokens(arithmeticTokens(text), new Remarks(text))
