// From vectors, matrices, sums and named functions to plain expressions in single variables.
import { transposed } from '../../linear/vectors.ts'
import { quoted } from '../characters.ts'
import { type Expression, nodesOf, refuseAt, type Span } from '../../expression/tree.ts'

export type Grid = Expression[][]

const spanOf = ({ from, to }: Span): Span => ({ from, to })
const isSingle = (grid: Grid): boolean => grid.length === 1 && grid[0].length === 1
const isVector = (grid: Grid): boolean => grid.length === 1 || grid[0].length === 1
const sizeOf = (grid: Grid): string => `${grid.length}×${grid[0].length}`

const sumOf = (terms: Expression[], span: Span): Expression => ({
  kind: 'sum',
  terms: terms.map((term) => ({ sign: 1, term })),
  ...spanOf(span),
})
const productOf = (one: Expression, other: Expression, span: Span, isDivisor = false): Expression => ({
  kind: 'product',
  factors: [
    { isDivisor: false, factor: one },
    { isDivisor, factor: other },
  ],
  ...spanOf(span),
})

/** With a definition that uses another twice, and so on, a short text can stand for a vast one. */
const MOST_NODES = 200_000

export class Lowering {
  private count = 0
  private readonly open: string[] = []
  /** Whether anything needed lowering. */
  isUsed = false

  constructor(
    private readonly text: string,
    private readonly definitions: Map<string, Expression>,
    /** The length of each letter that stands for a vector. */
    private readonly lengths: Map<string, number>,
  ) {}

  private refuse(span: Span, cause: string): never {
    refuseAt(span, `${quoted(this.text.slice(span.from, span.to).trim())} ${cause}`)
  }

  /** The two with one shape. A number goes with every entry, and a row with a column. */
  matched(one: Grid, other: Grid, span: Span): [Expression, Expression][][] {
    const shape = isSingle(one) ? other : one
    const fitted = (grid: Grid): Grid =>
      isSingle(grid)
        ? shape.map((row) => row.map(() => grid[0][0]))
        : sizeOf(grid) !== sizeOf(shape) && isVector(grid)
          ? transposed(grid)
          : grid
    const [left, right] = [fitted(one), fitted(other)]
    if (sizeOf(left) !== sizeOf(right)) {
      this.refuse(span, `has sizes that do not fit: ${sizeOf(one)} and ${sizeOf(other)}.`)
    }
    return left.map((row, i) => row.map((entry, j) => [entry, right[i][j]]))
  }

  single(node: Expression, index?: number): Expression {
    const grid = this.grid(node, index)
    return isSingle(grid) ? grid[0][0] : this.refuse(node, `is a ${sizeOf(grid)} matrix, where one number is needed.`)
  }

  private times(one: Grid, other: Grid, span: Span): Grid {
    if (isSingle(one) || isSingle(other)) {
      return this.matched(one, other, span).map((row) => row.map(([a, b]) => productOf(a, b, span)))
    }
    // Two vectors side by side are an inner product.
    const [left, right] = isVector(one) && isVector(other) ? [[one.flat()], transposed([other.flat()])] : [one, other]
    if (left[0].length !== right.length) {
      this.refuse(span, `has sizes that do not fit: ${sizeOf(one)} and ${sizeOf(other)}.`)
    }
    this.count += left.length * right.flat().length
    return left.map((row) =>
      transposed(right).map((column) =>
        sumOf(
          row.map((entry, k) => productOf(entry, column[k], span)),
          span,
        ),
      ),
    )
  }

  private named(node: Expression & { kind: 'name' }, index?: number): Grid {
    const { name } = node
    const definition = this.definitions.get(name)
    const length = this.lengths.get(name)
    const entry = (at: number): Expression => ({ ...node, name: name[0] + at })
    if (!definition && !length && !name.endsWith('_i')) return [[node]]
    this.isUsed = true
    if (length) return Array.from({ length }, (_, i) => [entry(i + 1)])
    if (!definition) return index ? [[entry(index)]] : this.refuse(node, 'needs a sum, or a constraint of its own.')
    if (this.open.includes(name)) this.refuse(node, 'is defined by itself.')
    this.open.push(name)
    const grid = this.grid(definition, index)
    this.open.pop()
    return grid.map((row) => row.map((inner) => ({ kind: 'group', inner, ...spanOf(node) })))
  }

  /** The indices that x_i runs over, given limits such as i=1^3. */
  indices(node: Expression, limits = ''): number[] {
    const [, first = '1', last = 'n'] =
      /^(?:_[ij](?:=(\d+))?(?:\^(\w))?)?$/.exec(limits) ?? this.refuse(node, 'has limits that are not understood.')
    const indexed = nodesOf(node).find((part) => part.kind === 'name' && part.name.endsWith('_i')) as
      { name: string } | undefined
    const end =
      Number(last) ||
      this.lengths.get(indexed?.name[0] ?? '') ||
      this.refuse(node, 'does not say how many terms it has. Write them out.')
    return Array.from({ length: end - Number(first) + 1 }, (_, i) => Number(first) + i)
  }

  private called(node: Expression & { kind: 'call' }, index?: number): Grid {
    const { name, argument } = node
    if (name.startsWith('sum')) {
      this.isUsed = true
      return [
        [
          sumOf(
            this.indices(node, name.slice(3)).map((at) => this.single(argument, at)),
            node,
          ),
        ],
      ]
    }
    const grid = this.grid(argument, index)
    this.isUsed ||= name === 'ᵀ'
    if (name === 'ᵀ') return transposed(grid)
    if (isSingle(grid) || name !== 'abs' || !isVector(grid)) {
      return [[{ ...node, argument: this.single(argument, index) }]]
    }
    return [[{ ...node, name: 'length', argument: this.times(grid, grid, node)[0][0] }]]
  }

  grid(node: Expression, index?: number): Grid {
    if (++this.count > MOST_NODES) {
      this.refuse(node, `stands for more than the limit of ${MOST_NODES.toLocaleString('en')} terms.`)
    }
    switch (node.kind) {
      case 'number':
        return [[node]]
      case 'name':
        return this.named(node, index)
      case 'extremum':
        return [[node]]
      case 'call':
        return this.called(node, index)
      case 'group':
        return this.grid(node.inner, index).map((row) => row.map((inner) => ({ ...node, inner })))
      case 'power':
        return [[{ ...node, base: this.single(node.base, index), exponent: this.single(node.exponent, index) }]]
      case 'matrix':
        this.isUsed = true
        if (node.rows.some((row) => row.length !== node.rows[0].length)) {
          this.refuse(node, 'has rows of different lengths.')
        }
        return node.rows.map((row) => row.map((entry) => this.single(entry, index)))
      case 'sum': {
        const grids = node.terms.map(({ term }) => this.grid(term, index))
        const shape = grids.find((grid) => !isSingle(grid)) ?? grids[0]
        if (grids.some((grid) => isSingle(grid) !== isSingle(shape))) this.refuse(node, 'adds a number to a vector.')
        const fitted = grids.map((grid) => this.matched(shape, grid, node))
        return shape.map((row, i) =>
          row.map((_, j) => ({
            ...node,
            terms: node.terms.map(({ sign }, k) => ({ sign, term: fitted[k][i][j][1] })),
          })),
        )
      }
      case 'product': {
        const factors = node.factors.map(({ isDivisor, factor }) => ({
          isDivisor,
          grid: isDivisor ? [[this.single(factor, index)]] : this.grid(factor, index),
        }))
        if (factors.every(({ grid }) => isSingle(grid))) {
          return [[{ ...node, factors: factors.map(({ isDivisor, grid }) => ({ isDivisor, factor: grid[0][0] })) }]]
        }
        return factors
          .slice(1)
          .reduce(
            (all, { isDivisor, grid }) =>
              isDivisor
                ? all.map((row) => row.map((entry) => productOf(entry, grid[0][0], node, true)))
                : this.times(all, grid, node),
            factors[0].grid,
          )
      }
    }
  }
}
