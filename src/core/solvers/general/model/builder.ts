// Products, powers and functions of sums. Each distinct node is made once, and some shapes get a node of their own:
// u·log u, a norm, and the log of a sum of exponentials.
import { domainOf, type Unary, valueOf } from './functions.ts'
import { constantSum, multiplied, plus, scaledSum, type Sum, sumOfNode, tidied } from './sums.ts'

/** A `product` and a `max` have two arguments. `abs` is the norm of one. */
export interface Node {
  op: 'variable' | 'sum' | 'product' | 'max' | 'norm' | Unary
  /** Earlier nodes. */
  args: number[]
  /** Of a sum, one for each argument. */
  weights: number[]
  /** A sum's constant term, or a power's exponent. */
  constant: number
}

/** coefficient · Π node^exponent, with whole exponents. */
interface Monomial {
  coefficient: number
  powers: Map<number, number>
}

export function sumNode({ terms, constant }: Sum): Node {
  const args = [...terms.keys()].sort((one, other) => one - other)
  return { op: 'sum', args, weights: args.map((node) => terms.get(node) as number), constant }
}

export class Builder {
  readonly nodes: Node[] = []
  /** Nodes that restrict the domain, and so must stay even if their terms cancel. */
  readonly guards = new Set<number>()
  private readonly known = new Map<string, number>()

  constructor(private readonly n: number) {
    for (let i = 0; i < n; i++) this.nodes.push({ op: 'variable', args: [], weights: [], constant: 0 })
  }

  private add(op: Node['op'], args: number[], constant = 0, weights: number[] = []): number {
    const key = `${op} ${args} ${constant} ${weights}`
    const index = this.known.get(key) ?? this.nodes.push({ op, args, weights, constant }) - 1
    this.known.set(key, index)
    if (domainOf(op, constant) !== 'any') this.guards.add(index)
    return index
  }

  private nodeOf(sum: Sum): number {
    const { args, weights, constant } = sumNode(sum)
    return args.length === 1 && weights[0] === 1 && !constant ? args[0] : this.add('sum', args, constant, weights)
  }

  private sumOf(index: number): Sum {
    const { op, args, weights, constant } = this.nodes[index]
    return op === 'sum' ? { terms: new Map(args.map((arg, j) => [arg, weights[j]])), constant } : sumOfNode(index)
  }

  private monomialOf(sum: Sum): Monomial {
    const [[node, coefficient]] = sum.terms.size === 1 && !sum.constant ? sum.terms : [[this.nodeOf(sum), 1]]
    const powers = new Map<number, number>()
    const gather = (index: number, exponent: number): void => {
      const { op, args, constant } = this.nodes[index]
      if (op === 'product') args.forEach((arg) => gather(arg, exponent))
      else if (op === 'power' && Number.isInteger(constant)) gather(args[0], exponent * constant)
      else powers.set(index, exponent + (powers.get(index) ?? 0))
    }
    gather(node, 1)
    return { coefficient, powers }
  }

  private productOf({ coefficient, powers }: Monomial): Sum {
    const factors = [...powers]
      .filter(([, exponent]) => exponent)
      .sort(([one], [other]) => one - other)
      .map(([node, exponent]) => (exponent === 1 ? node : this.add('power', [node], exponent)))
    if (!factors.length) return constantSum(coefficient)
    return scaledSum(coefficient, this.sumOf(factors.reduce((all, factor) => this.add('product', [all, factor]))))
  }

  /** one·other^exponent */
  private joined(one: Monomial, other: Monomial, exponent: 1 | -1): Monomial {
    const powers = new Map(one.powers)
    for (const [node, own] of other.powers) powers.set(node, exponent * own + (powers.get(node) ?? 0))
    return { coefficient: multiplied(one.coefficient, other.coefficient ** exponent), powers }
  }

  /** factor/argument, if the two vanish together. Then factor·log(argument) is that much of an entropy. */
  private quotient(factor: Sum, argument: Sum): Sum | null {
    const [[node, weight]] = argument.terms
    const ratio = (factor.terms.get(node) ?? 0) / weight
    const rest = plus(factor, -ratio, argument)
    if (!rest.terms.size && !rest.constant) return constantSum(ratio)
    const [top, bottom] = [this.monomialOf(factor), this.monomialOf(argument)]
    const zeros = [...bottom.powers].filter(([, exponent]) => exponent > 0)
    const isShared = zeros.length && zeros.every(([base, exponent]) => (top.powers.get(base) ?? 0) >= exponent)
    return isShared ? this.productOf(this.joined(top, bottom, -1)) : null
  }

  /** The product, if it has a term u·log u. */
  private withEntropy(factor: Sum, other: Sum): Sum | null {
    for (const [node, weight] of other.terms) {
      const { op, args } = this.nodes[node]
      const share = op === 'log' && this.quotient(factor, this.sumOf(args[0]))
      if (!share) continue
      this.guards.delete(node)
      const rest = this.times(factor, plus(other, -weight, sumOfNode(node)))
      return plus(rest, weight, this.times(share, sumOfNode(this.add('entropy', args))))
    }
    return null
  }

  times(one: Sum, other: Sum): Sum {
    if (!one.terms.size) return scaledSum(one.constant, other)
    if (!other.terms.size) return scaledSum(other.constant, one)
    return (
      this.withEntropy(one, other) ??
      this.withEntropy(other, one) ??
      this.productOf(this.joined(this.monomialOf(one), this.monomialOf(other), 1))
    )
  }

  power(base: Sum, exponent: number): Sum {
    if (!base.terms.size) return constantSum(tidied(valueOf('power', base.constant, exponent)))
    if (!Number.isInteger(exponent)) {
      return (
        (exponent === 0.5 && this.rootOfSquares(base)) || sumOfNode(this.add('power', [this.nodeOf(base)], exponent))
      )
    }
    const { coefficient, powers } = this.monomialOf(base)
    const raisedPowers = new Map([...powers].map(([node, own]) => [node, own * exponent]))
    return this.productOf({ coefficient: tidied(coefficient ** exponent), powers: raisedPowers })
  }

  private rootOfSquares({ terms, constant }: Sum): Sum | null {
    const entries = constant ? [constantSum(Math.sqrt(constant))] : []
    for (const [node, weight] of terms) {
      const { op, args, constant: exponent } = this.nodes[node]
      if (op !== 'power' || exponent !== 2 || weight < 0 || constant < 0) {
        return this.rootOfQuadratic({ terms, constant })
      }
      entries.push(scaledSum(Math.sqrt(weight), this.sumOf(args[0])))
    }
    return this.norm(entries)
  }

  /** The root of a quadratic that is never negative is a norm too, as completing its squares shows. */
  private rootOfQuadratic({ terms, constant }: Sum): Sum | null {
    // The quadratic is Σ rows[i]·xᵢ, where the last x stands for 1.
    const n = this.n
    const rows = Array.from({ length: n + 1 }, (_, i) => constantSum(i < n ? 0 : constant))
    const entryOf = (sum: Sum, i: number): number => (i < n ? (sum.terms.get(i) ?? 0) : sum.constant)
    for (const [node, weight] of terms) {
      const { op, args, constant: exponent } = this.nodes[node]
      const factors = op === 'product' ? args : op === 'power' && exponent === 2 ? [args[0], args[0]] : [node]
      const [u, v = constantSum(1)] = factors.map((factor) => this.sumOf(factor))
      if (![u, v].every((factor) => this.isAffine(factor))) return null
      rows.forEach(
        (row, i) => (rows[i] = plus(plus(row, (weight * entryOf(u, i)) / 2, v), (weight * entryOf(v, i)) / 2, u)),
      )
    }
    const entries: Sum[] = []
    for (let i = 0; i <= n; i++) {
      const [row, pivot] = [rows[i], entryOf(rows[i], i)]
      if (!(pivot > 0) && (row.terms.size || row.constant)) return null
      for (let j = i + 1; j <= n && pivot; j++) rows[j] = plus(rows[j], -entryOf(row, j) / pivot, row)
      for (let j = i + 1; j <= n; j++) rows[j].terms.delete(i)
      if (pivot) entries.push(scaledSum(1 / Math.sqrt(pivot), row))
    }
    return this.norm(entries)
  }

  private isAffine({ terms }: Sum): boolean {
    return [...terms.keys()].every((node) => node < this.n)
  }

  norm(entries: Sum[]): Sum {
    if (entries.every(({ terms }) => !terms.size)) return constantSum(Math.hypot(...entries.map((one) => one.constant)))
    const args = entries.map((entry) => this.nodeOf(entry))
    return sumOfNode(this.add('norm', args))
  }

  max(one: Sum, other: Sum): Sum {
    const difference = plus(one, -1, other)
    if (!difference.terms.size) return difference.constant > 0 ? one : other
    return sumOfNode(this.add('max', [this.nodeOf(one), this.nodeOf(other)]))
  }

  /** log Σ c·exp(u) for affine u, as b + softplus(a − b) again and again. Null for any other sum. */
  private logOfExponentials({ terms, constant }: Sum): Sum | null {
    const exponents = constant > 0 ? [constantSum(Math.log(constant))] : []
    for (const [node, weight] of terms) {
      const { op, args } = this.nodes[node]
      const exponent = op === 'exp' && weight > 0 && this.sumOf(args[0])
      if (!exponent || !this.isAffine(exponent)) return null
      exponents.push(plus(exponent, 1, constantSum(Math.log(weight))))
    }
    return constant < 0
      ? null
      : exponents.reduce((all, next) => plus(next, 1, this.call('softplus', plus(all, -1, next))))
  }

  call(op: Exclude<Unary, 'power'>, argument: Sum): Sum {
    if (!argument.terms.size) return constantSum(valueOf(op, argument.constant, 0))
    const smooth = op === 'log' && this.logOfExponentials(argument)
    if (smooth) return smooth
    const node = this.nodeOf(argument)
    // The poles of tan are those of 1/cos.
    if (op === 'tan') this.add('power', [this.add('cos', [node])], -1)
    const [[only, weight]] = argument.terms
    const inner = this.nodes[only]
    const isInverse = argument.terms.size === 1 && !argument.constant && inner.op === 'power' && inner.constant === -1
    if (op !== 'log' || !isInverse || weight < 0) return sumOfNode(this.add(op, [node]))
    // log(c/u) is log c − log u, in which p·log(1/p) shows as an entropy.
    this.guards.delete(only)
    return plus(constantSum(Math.log(weight)), -1, sumOfNode(this.add('log', inner.args)))
  }
}
