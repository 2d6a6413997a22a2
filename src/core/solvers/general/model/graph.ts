// A program as one list of operations, each after its arguments. The variables come first, in their order.
import { refuseAt } from '../../../expression/remarks.ts'
import type { Expression, Span } from '../../../expression/tree.ts'
import { refuse } from '../../../problem/problem.ts'
import type { Constraint, Program } from '../../../program/program.ts'
import { Builder, type Node, sumNode } from './builder.ts'
import { domainOf } from './functions.ts'
import { constantSum, plus, scaledSum, type Sum, sumOfNode } from './sums.ts'

/** sign·node is ≤ 0, = 0 or < 0. At a pole the sign is 0, and the node may be anything but 0. */
export interface Row {
  node: number
  sign: 1 | -1 | 0
  relation: '≤' | '=' | '<'
  /** Whether it is the edge of a function's domain, and was not typed as a constraint. */
  isEdge: boolean
}

/** Some variables take one of these points. */
interface Table {
  variables: number[]
  points: number[][]
}

export interface Graph {
  n: number
  nodes: Node[]
  /** The node to be minimised. It and each constraint's node are sums that no other node uses. */
  objective: number
  /** The priced constraints in their order, then the kept ones, then the edges. */
  rows: Row[]
  /** How many rows are priced. */
  m: number
  integers: number[]
  tables: Table[]
  /** Where the function with each edge was typed, by row. */
  origins: Map<number, Expression>
}

const CALLS = ['exp', 'log', 'sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const
const RELATIONS = { '≤': '≤', '≥': '≤', '=': '=', '<': '<', '>': '<' } as const

class Translator {
  readonly builder: Builder
  /** By the node that a function with a domain takes as its argument. */
  readonly origins = new Map<number, Expression>()
  private readonly names = new Map([['π', constantSum(Math.PI)]])

  constructor({ variables, parameters }: Program) {
    this.builder = new Builder(variables.length)
    for (const { name, value } of parameters) this.names.set(name, constantSum(this.numberOf(value)))
    variables.forEach((name, i) => this.names.set(name, sumOfNode(i)))
  }

  numberOf(expression: Expression): number {
    const { terms, constant } = this.sumOf(expression)
    return terms.size ? refuseAt(expression, 'This must be a number, with no variable in it.') : constant
  }

  differenceOf({ left, sign, right, span }: Constraint): Sum {
    const [lesser, greater] = sign === '≥' || sign === '>' ? [right, left] : [left, right]
    return checked(plus(this.sumOf(lesser), -1, this.sumOf(greater)), span)
  }

  sumOf(expression: Expression): Sum {
    const { nodes } = this.builder
    const before = nodes.length
    const sum = checked(this.unchecked(expression), expression)
    for (let i = before; i < nodes.length; i++) {
      const { op, args, constant } = nodes[i]
      if (domainOf(op, constant) !== 'any' && !this.origins.has(args[0])) this.origins.set(args[0], expression)
    }
    return sum
  }

  private unchecked(part: Expression): Sum {
    const { builder } = this
    switch (part.kind) {
      case 'number':
        return constantSum(part.value)
      case 'name':
        return this.names.get(part.name) ?? refuseAt(part, `“${part.name}” is neither a variable nor a parameter.`)
      case 'group':
        return this.sumOf(part.inner)
      case 'sum':
        return part.terms.reduce((sum, { sign, term }) => plus(sum, sign, this.sumOf(term)), constantSum(0))
      case 'product':
        return part.factors.reduce((product, { isDivisor, factor }) => {
          const sum = this.sumOf(factor)
          if (isDivisor && !sum.terms.size && !sum.constant) refuseAt(part, 'This divides by zero.')
          return builder.times(product, isDivisor ? builder.power(sum, -1) : sum)
        }, constantSum(1))
      case 'power':
        return this.power(this.sumOf(part.base), this.sumOf(part.exponent), part)
      case 'extremum': {
        const sign = part.name === 'max' ? 1 : -1
        const operands = part.operands.map((operand) => scaledSum(sign, this.sumOf(operand)))
        const greatest = operands.reduce((one, other) => builder.max(one, other))
        return scaledSum(sign, greatest)
      }
      case 'call': {
        const argument = this.sumOf(part.argument)
        if (part.name === 'abs') return builder.norm([argument])
        if (part.name === 'sqrt' || part.name === 'length') return builder.power(argument, 0.5)
        const op = part.name === 'ln' ? 'log' : CALLS.find((name) => name === part.name)
        return builder.call(op ?? refuseAt(part, `“${part.name}” is not a known function.`), argument)
      }
      default:
        return refuseAt(part, 'This is not one number.')
    }
  }

  private power(base: Sum, exponent: Sum, span: Span): Sum {
    const { builder } = this
    if (!exponent.terms.size) return builder.power(base, exponent.constant)
    if (!base.terms.size && base.constant <= 0) {
      refuseAt(span, 'A power with a variable in its exponent needs a positive base.')
    }
    return builder.call('exp', builder.times(exponent, builder.call('log', base)))
  }
}

function checked(sum: Sum, span: Span): Sum {
  for (const value of [sum.constant, ...sum.terms.values()]) {
    if (Number.isNaN(value)) refuseAt(span, 'A number here is outside its function’s domain, so it has no real value.')
    if (!Number.isFinite(value)) refuseAt(span, 'A number here overflows: it is too large to represent.')
  }
  return sum
}

/** The nodes that the wanted ones need, and the new place of each. */
function compacted(nodes: Node[], n: number, wanted: number[]): { nodes: Node[]; places: number[] } {
  const isNeeded = nodes.map((_, i) => i < n)
  for (const node of wanted) isNeeded[node] = true
  for (let i = nodes.length - 1; i >= n; i--) if (isNeeded[i]) for (const arg of nodes[i].args) isNeeded[arg] = true
  let count = 0
  const places = isNeeded.map((is) => (is ? count++ : -1))
  const moved = ({ op, args, weights, constant }: Node): Node => ({
    op,
    args: args.map((arg) => places[arg]),
    weights,
    constant,
  })
  return { nodes: nodes.filter((_, i) => isNeeded[i]).map(moved), places }
}

/** 1 if the node's form shows that it is positive, 0 if it shows that it is not negative, and otherwise −1. */
function positivityOf(nodes: Node[], index: number): number {
  const { op, args, weights, constant } = nodes[index]
  if (op === 'exp' || op === 'cosh') return 1
  if (op === 'norm' || (op === 'power' && constant % 2 === 0)) return 0
  if (op !== 'sum') return -1
  const parts = [Math.sign(constant), ...args.map((arg, j) => (weights[j] > 0 ? positivityOf(nodes, arg) : -1))]
  return parts.includes(-1) ? -1 : Math.max(...parts)
}

const EDGES = {
  nonzero: { sign: 0, relation: '<' },
  nonnegative: { sign: -1, relation: '≤' },
  positive: { sign: -1, relation: '<' },
} as const

/** Under `max` the objective is turned round. Throws a ProblemError for a name or a number that has no value. */
export function graphOf(program: Program): Graph {
  const { variables, constraints, kept, discrete } = program
  const n = variables.length
  const translator = new Translator(program)
  const typed = [...constraints, ...kept]
  const sums = [
    scaledSum(program.sense === 'max' ? -1 : 1, translator.sumOf(program.objective)),
    ...typed.map((constraint) => translator.differenceOf(constraint)),
  ]
  const { nodes: all, guards } = translator.builder
  const roots = sums.map((sum) => all.push(sumNode(sum)) - 1)
  const { nodes, places } = compacted(all, n, [...roots, ...guards])

  const rows = typed.map(({ sign }, i): Row => ({
    node: places[roots[i + 1]],
    sign: 1,
    relation: RELATIONS[sign],
    isEdge: false,
  }))
  const origins = new Map<number, Expression>()
  all.forEach(({ op, args: [arg], constant }, i) => {
    const domain = domainOf(op, constant)
    if (domain === 'any' || places[i] < 0 || positivityOf(all, arg) > 0) return
    const { sign, relation } = EDGES[domain]
    if (rows.some((row) => row.node === places[arg] && row.sign === sign && row.relation === relation)) return
    origins.set(rows.length, translator.origins.get(arg) as Expression)
    rows.push({ node: places[arg], sign, relation, isEdge: true })
  })

  const placeOf = (name: string): number =>
    variables.includes(name) ? variables.indexOf(name) : refuse(`“${name}” is not a variable.`)
  const integers = discrete.flatMap((set) => (set.kind === 'integers' ? placeOf(set.variable) : []))
  const tables = discrete.flatMap((set) =>
    set.kind === 'points'
      ? {
          variables: set.variables.map(placeOf),
          points: set.points.map((point) => point.map((entry) => translator.numberOf(entry))),
        }
      : [],
  )
  return { n, nodes, objective: places[roots[0]], rows, m: constraints.length, integers, tables, origins }
}

export const isAffine = (nodes: Node[], i: number): boolean =>
  nodes[i].op === 'variable' || (nodes[i].op === 'sum' && nodes[i].args.every((arg) => nodes[arg].op === 'variable'))

/** Whether the discrete variables have values that they may take. */
export function isAllowed({ integers, tables }: Graph, x: number[], share = 0): boolean {
  const isAt = (i: number, value: number): boolean => Math.abs(x[i] - value) <= share * (1 + Math.abs(value))
  return (
    integers.every((i) => isAt(i, Math.round(x[i]))) &&
    tables.every(({ variables, points }) => points.some((point) => variables.every((i, j) => isAt(i, point[j]))))
  )
}
