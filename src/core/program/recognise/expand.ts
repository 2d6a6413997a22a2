// Multiplies an expression out in fractions, but for a quadratic's square and a fraction, which are kept as typed.
import type Fraction from 'fraction.js'
import { evaluate } from '../../expression/evaluate.ts'
import { refuseAt } from '../../expression/remarks.ts'
import { type Expression, nodesOf, type Span } from '../../expression/tree.ts'
import { near } from '../../linear/exact.ts'
import { quoted } from '../../problem/characters.ts'
import { LIMITS } from '../../problem/limits.ts'
import { approximately, exactly, fractionOf, ONE } from '../../problem/rational.ts'
import type { Constraint, Program } from '../program.ts'
import { exactCoefficient, exactConstant, type ExactPolynomial, type ExactSquare, isSameExactly } from './exact.ts'
import { degreeOf, monomial } from './polynomial.ts'

export interface Expansion {
  polynomial: ExactPolynomial
  squares: ExactSquare[]
  fractions: { top: Expansion; bottom: ExactPolynomial; span: Span }[]
}

export const WHAT_FITS = 'The objective can be a quadratic, plus one squared term such as (x² + y² − 4)².'

/** A fraction with a longer denominator is rounded, or a sum of many could take for ever. */
const LONGEST = 10n ** 390n

const plain = (polynomial: ExactPolynomial): Expansion => ({ polynomial, squares: [], fractions: [] })
const isConstant = ({ polynomial, squares, fractions }: Expansion): boolean =>
  !degreeOf(polynomial) && !squares.length && !fractions.length

export class Expander {
  private multiplications = 0
  /** Whether a number has had to be rounded. */
  isRounded = false

  constructor(
    private readonly text: string,
    readonly variables: string[],
  ) {}

  refuse(span: Span, cause: string): never {
    refuseAt(span, `${this.quote(span)} ${cause}`)
  }

  quote({ from, to }: Span): string {
    return quoted(this.text.slice(from, to).trim())
  }

  private rounded(value: number): Fraction {
    this.isRounded = true
    return exactly(value)
  }

  /** Among rounded numbers, a term that cancels to within rounding is gone, as in √2·√2·x − 2x. */
  private addTerm(sum: ExactPolynomial, key: string, value: Fraction): void {
    const total = sum.get(key)?.add(value) ?? value
    const isNoise =
      this.isRounded && Math.abs(approximately(total)) <= 8 * Number.EPSILON * Math.abs(approximately(value))
    if (!total.n || isNoise) sum.delete(key)
    else {
      sum.set(
        key,
        total.d > LONGEST && Number.isFinite(approximately(total)) ? this.rounded(approximately(total)) : total,
      )
    }
  }

  /** sum ← sum + factor·other */
  add(sum: ExactPolynomial, factor: Fraction, other: ExactPolynomial): ExactPolynomial {
    for (const [key, value] of other) this.addTerm(sum, key, factor === ONE ? value : factor.mul(value))
    return sum
  }

  private addAll(sum: Expansion, factor: Fraction, { polynomial, squares, fractions }: Expansion): Expansion {
    if (!factor.n) return sum
    this.add(sum.polynomial, factor, polynomial)
    for (const { weight, base } of squares) sum.squares.push({ weight: factor.mul(weight), base })
    for (const fraction of fractions) sum.fractions.push({ ...fraction, top: this.scaled(factor, fraction.top) })
    return sum
  }

  scaled(factor: Fraction, expansion: Expansion): Expansion {
    return this.addAll(plain(new Map()), factor, expansion)
  }

  /** Counts the cost of a product against the limit. */
  spend(count: number, span: Span): void {
    if ((this.multiplications += count) > LIMITS.multiplications) {
      this.refuse(
        span,
        `is too long to multiply out: the limit is ${LIMITS.multiplications.toLocaleString('en')} products.`,
      )
    }
  }

  multiply(one: ExactPolynomial, other: ExactPolynomial, span: Span): ExactPolynomial {
    const degree = degreeOf(one) + degreeOf(other)
    if (degree > 4) this.refuse(span, `has degree ${degree} or more, and the limit is 4. ${WHAT_FITS}`)
    // Long numbers cost more.
    const words = [...one.values(), ...other.values()].some(({ n, d }) => n * d > 10n ** 60n) ? 30 : 1
    this.spend(one.size * other.size * words, span)
    const product: ExactPolynomial = new Map()
    for (const [first, a] of one) {
      for (const [second, b] of other) this.addTerm(product, [...first, ...second].sort().join(''), a.mul(b))
    }
    return product
  }

  /** With its squares multiplied out. */
  polynomialOf({ polynomial, squares, fractions }: Expansion, span: Span): ExactPolynomial {
    if (fractions.length) {
      this.refuse(fractions[0].span, 'divides by a variable. Only a whole term of the objective can do that.')
    }
    return squares.reduce(
      (sum, { weight, base }) => this.add(sum, weight, this.multiply(base, base, span)),
      new Map(polynomial),
    )
  }

  /** The k of k ≤ 0 or k = 0. */
  differenceOf({ left, sign, right }: Constraint): ExactPolynomial {
    const [small, large] = (sign === '≥' ? [right, left] : [left, right]).map((node) =>
      this.polynomialOf(this.expand(node), node),
    )
    return this.add(small, ONE.neg(), large)
  }

  refuseKept({ kept: [kept], discrete: [discrete] }: Program): void {
    if (discrete) this.refuse(discrete.span, 'is not allowed here, where variables are real numbers.')
    if (kept) {
      this.refuse(
        kept.span,
        /[<>]/.test(kept.sign)
          ? 'is a strict inequality, which leaves out the boundary. Write <= or >=.'
          : 'is kept, and here every constraint has a multiplier.',
      )
    }
  }

  expand(node: Expression): Expansion {
    const expansion = this.unchecked(node)
    const sizes = [...expansion.polynomial.values(), ...expansion.squares.map(({ weight }) => weight)]
    const fits = (size: Fraction): boolean => size.n < 1e300 || Number.isFinite(approximately(size))
    return sizes.every(fits) ? expansion : this.refuse(node, 'is too large to represent.')
  }

  /** Null if it has a variable in it. */
  constantOf(node: Expression): Fraction | null {
    if (node.kind === 'number') return node.exact ? fractionOf(node.exact) : exactly(node.value)
    if (nodesOf(node).some((part) => part.kind === 'name' && this.variables.includes(part.name))) return null
    const value = evaluate(node, this.text)
    if (node.kind === 'name') return this.rounded(value)
    if (node.kind === 'extremum') {
      const values = node.operands.map((operand) => this.constantOf(operand) as Fraction)
      return values.reduce((best, one) => (one.gt(best) === (node.name === 'max') ? one : best))
    }
    if (node.kind !== 'power' && node.kind !== 'call') return exactCoefficient(this.expand(node).polynomial)
    const base = this.constantOf(node.kind === 'power' ? node.base : node.argument) as Fraction
    if (node.kind === 'call' && node.name === 'abs') return base.abs()
    const exponent =
      node.kind === 'power' ? (this.constantOf(node.exponent) as Fraction) : node.name === 'sqrt' ? ONE.div(2) : null
    const isShort = exponent && Number(exponent.n) * String(base.n * base.d).length < 2000
    if (!base.n && exponent?.lt(0)) this.refuse(node, 'divides by zero.')
    if (base.lt(0) && exponent && exponent.d > 1n) this.refuse(node, 'is not a real number.')
    if (!base.n && node.kind === 'call' && node.name === 'ln') this.refuse(node, 'is not a real number.')
    if (isShort && exponent.d === 1n) return base.pow(exponent)
    // A root is exact if the plainest fraction near it has that power.
    const root = near(value, 0)
    return isShort && exponent.d < 9n && root.pow(exponent.d).equals(base.pow(exponent.s * exponent.n))
      ? root
      : this.rounded(value)
  }

  private unchecked(node: Expression): Expansion {
    if (node.kind === 'group') return this.expand(node.inner)
    if (node.kind === 'sum') {
      return node.terms.reduce(
        (sum, { sign, term }) => this.addAll(sum, sign > 0 ? ONE : ONE.neg(), this.expand(term)),
        plain(new Map()),
      )
    }
    if (node.kind === 'product') {
      return node.factors.reduce(
        (product, { isDivisor, factor }) =>
          (isDivisor ? this.over : this.times).call(this, product, this.expand(factor), node),
        plain(exactConstant(ONE)),
      )
    }
    const constant = this.constantOf(node)
    if (constant) return plain(exactConstant(constant))
    if (node.kind === 'name') return plain(new Map([[monomial(this.variables.indexOf(node.name)), ONE]]))
    if (node.kind === 'power') return this.power(node)
    const isRoot = node.kind === 'call' && /sqrt|abs|length/.test(node.name)
    return this.refuse(
      node,
      `is not a polynomial. ${isRoot ? 'Square it: a length or a distance can be minimised or bounded by its square.' : WHAT_FITS}`,
    )
  }

  private times(one: Expansion, other: Expansion, span: Span): Expansion {
    if (isConstant(one)) return this.scaled(exactCoefficient(one.polynomial), other)
    if (isConstant(other)) return this.scaled(exactCoefficient(other.polynomial), one)
    const [first, second] = [one, other].map((expansion) => this.polynomialOf(expansion, span))
    if (degreeOf(first) === 2 && isSameExactly(first, second)) {
      return { ...plain(new Map()), squares: [{ weight: ONE, base: first }] }
    }
    return plain(this.multiply(first, second, span))
  }

  private over(top: Expansion, under: Expansion, span: Span): Expansion {
    const bottom = this.polynomialOf(under, span)
    if (!bottom.size) this.refuse(span, 'divides by zero.')
    if (!degreeOf(bottom)) return this.scaled(exactCoefficient(bottom).inverse(), top)
    if (top.fractions.length) this.polynomialOf(top, span)
    return { ...plain(new Map()), fractions: [{ top, bottom, span }] }
  }

  private power(node: Expression & { kind: 'power' }): Expansion {
    const exponent = approximately(
      this.constantOf(node.exponent) ?? this.refuse(node, `has a variable in its exponent. ${WHAT_FITS}`),
    )
    if (!Number.isInteger(exponent) || exponent < 0) {
      this.refuse(node, `is not a polynomial: a variable’s power must be a whole number up to 4.`)
    }
    if (exponent > 4) this.refuse(node, `has degree ${exponent} or more, and the limit is 4. ${WHAT_FITS}`)
    // An even power has no use for bars, or for the root in a length.
    const { base } = node
    const isUndone = base.kind === 'call' && exponent % 2 === 0 && (base.name === 'abs' || base.name === 'length')
    const factor = this.expand(isUndone ? base.argument : base)
    return Array.from({ length: isUndone && base.name === 'length' ? exponent / 2 : exponent }).reduce<Expansion>(
      (product) => this.times(product, factor, node),
      plain(exactConstant(ONE)),
    )
  }
}
