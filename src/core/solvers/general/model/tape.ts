// The value of every node of a graph at one point, with gradients carried forward and Hessians gathered backward.
import { clamp, zeros } from '../../../linear/vectors.ts'
import type { Node } from './builder.ts'
import { curvatureOf, slopeOf, valueOf } from './functions.ts'
import type { Graph, Row } from './graph.ts'

/** A value's rounding error is less than this share of its size. */
export const ROUNDING = 2e-15

/** Rounds each kink off over a width, so that its slope at the kink itself is the given one. */
export interface Smoothing {
  widths: number[]
  slopes: number[][]
}

export const isKink = ({ op }: Node): boolean => op === 'max' || op === 'norm'

export class Tape {
  readonly values: number[]
  /** The size of the terms that went into each value. Rounding is measured against it. */
  readonly sizes: number[]
  readonly gradients: number[][]
  /** Of each node, in each of its arguments. At a kink they are one subgradient. */
  readonly partials: number[][]
  /** After `hessian`, the size of the terms in the gradient of the same sum. Its first n entries are the variables'. */
  readonly slopeSizes: number[]
  smoothing: Smoothing | null = null
  private readonly curvatures: number[]
  private readonly adjoints: number[]
  private readonly nodes: Node[]
  private readonly n: number

  /** With `least` above 0, no slope is infinite at the edge of a domain, and none underflows to 0 far from the origin. */
  constructor(
    { n, nodes }: Graph,
    private readonly least = 0,
  ) {
    this.n = n
    this.nodes = nodes
    this.values = zeros(nodes.length)
    this.sizes = zeros(nodes.length)
    this.slopeSizes = zeros(nodes.length)
    this.curvatures = zeros(nodes.length)
    this.adjoints = zeros(nodes.length)
    this.gradients = nodes.map(() => zeros(n))
    this.partials = nodes.map(({ args }) => zeros(args.length))
    nodes.forEach(({ weights }, i) => weights.forEach((weight, j) => (this.partials[i][j] = weight)))
    for (let i = 0; i < n; i++) this.gradients[i][i] = 1
  }

  /** Whether x is in the domain of every function. */
  evaluate(x: ArrayLike<number>): boolean {
    const { n, nodes, values } = this
    let isDefined = true
    for (let i = 0; i < n; i++) values[i] = x[i]
    for (let i = n; i < nodes.length; i++) {
      const { op, args, constant } = nodes[i]
      let value = constant
      if (op === 'sum') {
        const weights = this.partials[i]
        for (let j = 0; j < args.length; j++) value += weights[j] * values[args[j]]
      } else if (op === 'product') value = values[args[0]] * values[args[1]]
      else if (op === 'max') value = this.greater(i, values[args[0]], values[args[1]])
      else if (op === 'norm') value = this.length(i, args)
      else if (op !== 'variable') value = valueOf(op, values[args[0]], constant)
      values[i] = value
      if (value !== value) isDefined = false
    }
    return isDefined
  }

  private greater(i: number, one: number, other: number): number {
    const width = this.smoothing?.widths[i] ?? 0
    const centre = this.smoothing?.slopes[i][0] ?? 0.5
    const share = one === other ? centre : clamp(centre + (one - other) / width, 0, 1)
    this.partials[i][0] = share
    this.partials[i][1] = 1 - share
    this.curvatures[i] = width && share > 0 && share < 1 ? 1 / width : 0
    return width ? share * one + (1 - share) * other - (width * (share - centre) ** 2) / 2 : Math.max(one, other)
  }

  private length(i: number, args: number[]): number {
    const { values, smoothing } = this
    const width = smoothing?.widths[i] ?? 0
    const slopes = this.partials[i]
    let length = 0
    for (let j = 0; j < args.length; j++) {
      slopes[j] = values[args[j]] + (smoothing ? width * smoothing.slopes[i][j] : 0)
      length += slopes[j] ** 2
    }
    length = args.length > 1 ? Math.sqrt(length) : Math.abs(slopes[0])
    const divisor = Math.max(length, width) || Infinity
    // A negative sign marks the rounded tip, which also curves along the norm's own gradient.
    this.curvatures[i] = length < width ? -1 / width : args.length > 1 ? 1 / divisor : 0
    let value = 0
    for (let j = 0; j < args.length; j++) {
      slopes[j] /= divisor
      if (smoothing) value += slopes[j] * values[args[j]] - (width * (slopes[j] - smoothing.slopes[i][j]) ** 2) / 2
    }
    return smoothing ? value : length
  }

  /** Fills in the gradients and the sizes at the point that was last evaluated. */
  differentiate(): void {
    const { n, nodes, values, sizes, gradients, least } = this
    for (let i = 0; i < n; i++) sizes[i] = Math.abs(values[i])
    for (let i = n; i < nodes.length; i++) {
      const { op, args, constant } = nodes[i]
      const partials = this.partials[i]
      if (op === 'product') {
        partials[0] = values[args[1]]
        partials[1] = values[args[0]]
      } else if (op !== 'sum' && op !== 'max' && op !== 'norm' && op !== 'variable') {
        const u = values[args[0]] || (op === 'entropy' || constant % 1 ? least : 0)
        const slope = slopeOf(op, u, constant)
        partials[0] = op === 'exp' || op === 'tanh' || op === 'softplus' ? Math.max(slope, least ** 3) : slope
        this.curvatures[i] = curvatureOf(op, u, constant, values[i], partials[0])
      }
      const gradient = gradients[i]
      let size = Math.abs(op === 'sum' ? constant : values[i])
      for (let k = 0; k < n; k++) gradient[k] = 0
      for (let j = 0; j < args.length; j++) {
        const [partial, inner] = [partials[j], gradients[args[j]]]
        if (values[args[j]] || op === 'sum' || op === 'max') size += Math.abs(partial) * sizes[args[j]]
        else if (op === 'norm') size += sizes[args[j]]
        for (let k = 0; k < n; k++) if (inner[k]) gradient[k] += partial * inner[k]
      }
      sizes[i] = size
    }
  }

  /** Writes the Hessian of Σ weights[j]·roots[j], row by row, at the point that was last differentiated. */
  hessian(roots: number[], weights: number[], result: number[]): void {
    const { n, nodes, gradients, adjoints, slopeSizes } = this
    for (let at = 0; at < n * n; at++) result[at] = 0
    for (let i = 0; i < nodes.length; i++) adjoints[i] = slopeSizes[i] = 0
    for (let j = 0; j < roots.length; j++) {
      adjoints[roots[j]] += weights[j]
      slopeSizes[roots[j]] += Math.abs(weights[j])
    }
    for (let i = nodes.length - 1; i >= n; i--) {
      if (!slopeSizes[i]) continue
      const { op, args } = nodes[i]
      const [adjoint, partials] = [adjoints[i], this.partials[i]]
      for (let j = 0; j < args.length; j++) {
        adjoints[args[j]] += adjoint * partials[j]
        slopeSizes[args[j]] += slopeSizes[i] * Math.abs(partials[j])
      }
      const factor = op === 'product' ? adjoint : adjoint * this.curvatures[i]
      if (!factor) continue
      const first = gradients[args[0]]
      if (op === 'product' || op === 'max') {
        const second = gradients[args[1]]
        addOuter(result, op === 'max' ? -factor : factor, first, second)
        addOuter(result, op === 'max' ? -factor : factor, second, first)
        if (op === 'max') for (const arg of args) addOuter(result, factor, gradients[arg], gradients[arg])
      } else if (op === 'norm') {
        const isTip = this.curvatures[i] < 0
        for (const arg of args) addOuter(result, isTip ? -factor : factor, gradients[arg], gradients[arg])
        if (!isTip) addOuter(result, -factor, gradients[i], gradients[i])
      } else addOuter(result, factor, first, first)
    }
  }

  /** Whether the point that was last differentiated is near the end of the range of doubles. */
  isSaturated(): boolean {
    const { nodes, values } = this
    return nodes.some(({ op }, i) =>
      op === 'log' ? values[i] < -340 : Math.abs(values[i]) > 1e150 && (op === 'exp' || op === 'sinh' || op === 'cosh'),
    )
  }

  /** Whether a row holds but for a share of its terms, at the point that was last differentiated. */
  holds({ node, sign, relation }: Row, share = ROUNDING): boolean {
    const value = sign ? sign * this.values[node] : -Math.abs(this.values[node])
    if (relation === '<') return value < 0
    const miss = relation === '=' ? Math.abs(value) : value
    return miss <= 0 || (miss <= share * this.sizes[node] && this.sizes[node] < Infinity)
  }
}

/** matrix += factor·uvᵀ */
export function addOuter(matrix: number[], factor: number, u: number[], v: number[]): void {
  const n = u.length
  for (let i = 0; i < n; i++) {
    if (u[i]) for (let j = 0; j < n; j++) if (v[j]) matrix[i * n + j] += factor * u[i] * v[j]
  }
}
