// From vectors, matrices, sums and named functions to plain expressions in single variables.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import {
  type Expression,
  type Name,
  namesIn,
  nameWith,
  numberNode,
  partsOfName,
  powerOf,
  productNode,
  rootOf,
  type Span,
  spanOf,
  substituted,
  sumNode,
  withOperands,
  withoutBrackets,
} from '../expression/tree.ts'
import { transposed } from '../linear/vectors.ts'

type Grid = Expression[][]

export interface Definition {
  body: Expression
  /** Those of a function. */
  variables: string[] | null
}

/** The value that each running index has, as i does in a sum. */
export type Running = Map<string, string>

/** An index such as i, ij, 1j or t+1 with the values put in. It is unchanged unless each letter has one. */
export function indexAt(typed: string, running?: Running): string {
  const index = typed.replace(/([a-z])([-+]\d)?/g, (_, letter, shift) => {
    const value = running?.get(letter) ?? NaN
    return String(shift ? Number(value) + Number(shift) : value)
  })
  return index.includes('NaN') ? typed : index
}

const isSingle = (grid: Grid): boolean => grid.length === 1 && grid[0].length === 1
const isVector = (grid: Grid): boolean => grid.length === 1 || grid[0].length === 1
const sizeOf = (grid: Grid): string => `${grid.length}×${grid[0].length}`

/** With a definition that uses another twice, and so on, a short text can stand for a vast one. */
const MOST_NODES = 200_000
const DEEPEST = 200

export class Lowering {
  private count = 0
  private depth = 0
  private readonly open: string[] = []

  constructor(
    private readonly remarks: Remarks,
    private readonly definitions: Map<string, Definition>,
    /** The entries of each name that stands for a vector. */
    private readonly vectors: Map<string, string[]>,
    /** Whether e is Euler's number. */
    private readonly hasEuler: boolean,
  ) {}

  private refuse(span: Span, cause: string): never {
    refuseAt(span, `${this.remarks.quote(span)} ${cause}`)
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

  single(node: Expression, running?: Running): Expression {
    const grid = this.grid(node, running)
    return isSingle(grid) ? grid[0][0] : this.refuse(node, `is a ${sizeOf(grid)} matrix, where one number is needed.`)
  }

  private times(one: Grid, other: Grid, span: Span): Grid {
    if (isSingle(one) || isSingle(other)) {
      return this.matched(one, other, span).map((row) => row.map(([a, b]) => productNode(a, b, span)))
    }
    // Two vectors side by side are an inner product.
    const [left, right] = isVector(one) && isVector(other) ? [[one.flat()], transposed([other.flat()])] : [one, other]
    if (left[0].length !== right.length) {
      this.refuse(span, `has sizes that do not fit: ${sizeOf(one)} and ${sizeOf(other)}.`)
    }
    this.spend(left.length * right.flat().length, span)
    return left.map((row) =>
      transposed(right).map((column) =>
        sumNode(
          row.map((entry, k) => productNode(entry, column[k], span)),
          span,
        ),
      ),
    )
  }

  private spend(count: number, span: Span): void {
    if ((this.count += count) > MOST_NODES) {
      this.refuse(span, `stands for more than the limit of ${MOST_NODES.toLocaleString('en')} terms.`)
    }
  }

  private defined(name: string, body: Expression, span: Span, running?: Running): Grid {
    if (this.open.includes(name)) this.refuse(span, 'is defined by itself.')
    this.open.push(name)
    const grid = this.grid(body, running)
    this.open.pop()
    return grid.map((row) => row.map((inner) => ({ kind: 'group', inner, ...spanOf(span) })))
  }

  private named(node: Name, running?: Running): Grid {
    const [letters, typed] = partsOfName(node.name)
    const index = indexAt(typed, running)
    const name = nameWith(letters, index)
    const [own, whole] = [this.definitions.get(name), this.definitions.get(letters)]
    if (running?.has(name)) return [[numberNode(Number(running.get(name)), node)]]
    if (own) return this.defined(name, own.body, node, running)
    if (whole?.body.kind === 'matrix' && /^(?:\d+|\d_\d)$/.test(index)) {
      const grid = this.defined(letters, whole.body, node)
      const [row, column] = [...index.replace('_', '')].map(Number)
      const entry = isVector(grid) ? grid.flat()[Number(index) - 1] : grid[row - 1]?.[column - 1]
      return [[entry ?? this.refuse(node, `is past the end of ${letters}.`)]]
    }
    const entries = this.vectors.get(name)
    if (entries) return entries.map((entry) => [{ ...node, name: entry }])
    if (/^(?:[ij]|i_?j|[ijk]?[-+]\d)$/.test(index)) this.refuse(node, 'needs a sum, or a constraint of its own.')
    if (name === 'e' && this.hasEuler) {
      return [[{ kind: 'call', name: 'exp', argument: numberNode(1, node), ...spanOf(node) }]]
    }
    return [[{ ...node, name }]]
  }

  /** The values that a running index takes in an expression: those of the first vector that has it as its index. */
  valuesOf(letter: string, node: Expression): string[] {
    for (const { name } of namesIn(node)) {
      const [letters, index] = partsOfName(name)
      const body = this.definitions.get(letters)?.body
      const entries =
        body?.kind === 'matrix' ? body.rows.flat().map((_, i) => letters + (i + 1)) : this.vectors.get(letters)
      if (index === letter && entries) return entries.map((entry) => partsOfName(entry)[1])
    }
    return this.refuse(node, 'does not say how many terms it has. Write them out.')
  }

  private summed(node: Expression & { kind: 'call' }, running?: Running): Expression {
    const [, isProduct, typed, first = '1', last = 'n'] =
      /^sum(\*?)(?:_([a-z])(?:=(\d{1,2}))?(?:\^(\w{1,2}))?)?$/.exec(node.name) ??
      this.refuse(node, 'has limits that are not understood.')
    const letter =
      typed ??
      namesIn(node)
        .map(({ name }) => partsOfName(name)[1])
        .find((index) => /^[ijk]$/.test(index))
    const joined = (terms: Expression[]): Expression =>
      isProduct ? terms.reduce((all, term) => productNode(all, term, node)) : sumNode(terms, node)
    if (!letter) return joined(this.grid(node.argument, running).flat())
    const values = Number(last)
      ? Array.from({ length: Number(last) - Number(first) + 1 }, (_, i) => String(Number(first) + i))
      : this.valuesOf(letter, node).filter((value) => !node.name.includes('=') || !(Number(value) < Number(first)))
    if (!values.length) this.refuse(node, 'has no terms.')
    return joined(values.map((value) => this.single(node.argument, new Map(running).set(letter, value))))
  }

  /** f(x) for f(x1, x2) = … names the variables as a whole, and replaces none. */
  private applied(node: Expression & { kind: 'call' }, { body, variables }: Definition, running?: Running): Grid {
    const inner = withoutBrackets(node.argument)
    const given = inner.kind === 'matrix' ? inner.rows.flat() : [inner]
    const typed = given.map((one) => (one.kind === 'name' ? one.name : '?')).join()
    if (
      !variables ||
      (given.length < variables.length && variables.join().startsWith(typed)) ||
      variables.join() === typed
    ) {
      return this.defined(node.name, body, node, running)
    }
    if (given.length !== variables.length) this.refuse(node, 'must have as many variables as its definition.')
    const values = new Map(variables.map((name, i) => [name, this.single(given[i], running)]))
    return this.defined(node.name, substituted(body, values), node, running)
  }

  private norm(node: Expression & { kind: 'call' }, grid: Grid, order: string): Expression {
    const sizes = grid.flat().map((argument): Expression => ({ ...node, name: 'abs', argument }))
    if (!isVector(grid) || !/^(?:[1-9]|∞|inf)$/.test(order)) {
      this.refuse(node, 'is not a norm that is known: those are the norms 1 to 9 and ∞ of a vector.')
    }
    if (sizes.length === 1) return sizes[0]
    if (order === '1') return sumNode(sizes, node)
    if (/∞|inf/.test(order)) return { kind: 'extremum', name: 'max', operands: sizes, ...spanOf(node) }
    if (order === '2') return { ...node, name: 'length', argument: this.times(grid, grid, node)[0][0] }
    const degree = numberNode(Number(order), node)
    return rootOf(
      degree,
      sumNode(
        sizes.map((size) => powerOf(size, degree, node)),
        node,
      ),
      node,
    )
  }

  private called(node: Expression & { kind: 'call' }, running?: Running): Grid {
    const { name, argument } = node
    const definition = this.definitions.get(name)
    if (definition) return this.applied(node, definition, running)
    if (name.startsWith('sum')) return [[this.summed(node, running)]]
    const [first, second, third] = argument.kind === 'matrix' ? argument.rows.flat() : []
    if (name === 'norm' && second && !third && !isSingle(this.grid(first, running))) {
      return [[this.norm(node, this.grid(first, running), this.remarks.textAt(second).toLowerCase())]]
    }
    const grid = this.grid(argument, running)
    if (/^(?:pow|root|frac)$/.test(name)) {
      if (!second || third) this.refuse(node, 'needs two arguments.')
      const [one, other] = grid.flat().map((inner): Expression => ({ kind: 'group', inner, ...spanOf(inner) }))
      return [
        [name === 'frac' ? productNode(one, other, node, true) : (name === 'pow' ? powerOf : rootOf)(one, other, node)],
      ]
    }
    if (name === "'" && isSingle(grid)) {
      this.refuse(node, 'is not understood. A prime can only transpose a vector. Use an index, as in x1 and x2.')
    }
    if (name === 'ᵀ' || name === "'") return transposed(grid)
    if (name === 'min' || name === 'max') return [[{ kind: 'extremum', name, operands: grid.flat(), ...spanOf(node) }]]
    if (name === 'abs' || name.startsWith('norm')) return [[this.norm(node, grid, name.slice(4) || '2')]]
    if (!isSingle(grid)) this.single(argument, running)
    const [, base] = /^log(\d*)$/.exec(name) ?? []
    const call: Expression = { ...node, name: base === undefined ? name : 'ln', argument: grid[0][0] }
    return [[base ? productNode(call, { ...call, argument: numberNode(Number(base), node) }, node, true) : call]]
  }

  private matrix(node: Expression & { kind: 'matrix' }, running?: Running): Grid {
    // A list of lists is a matrix by its rows.
    const entries = node.rows.flat()
    const rows = entries.every(({ kind }) => kind === 'matrix')
      ? entries.map((row) => this.grid(row, running).flat())
      : node.rows.map((row) => row.map((entry) => this.single(entry, running)))
    return rows.some((row) => row.length !== rows[0].length)
      ? this.refuse(node, 'has rows of different lengths.')
      : rows
  }

  private lowered(node: Expression, running?: Running): Grid {
    switch (node.kind) {
      case 'name':
        return this.named(node, running)
      case 'call':
        return this.called(node, running)
      case 'matrix':
        return this.matrix(node, running)
      case 'group':
        return this.grid(node.inner, running).map((row) => row.map((inner) => ({ ...node, inner })))
      case 'sum': {
        const grids = node.terms.map(({ term }) => this.grid(term, running))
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
          grid: isDivisor ? [[this.single(factor, running)]] : this.grid(factor, running),
        }))
        // In 1ᵀx the 1 is a vector of ones.
        node.factors.forEach(({ factor }, i) => {
          const [own, next] = [factors[i], factors[i + 1]?.grid]
          if (factor.kind !== 'call' || !/^[ᵀ']$/.test(factor.name) || factor.argument.kind !== 'number' || !next) {
            return
          }
          own.grid = [next.flat().map(() => own.grid[0][0])]
        })
        if (factors.every(({ grid }) => isSingle(grid))) {
          return [[{ ...node, factors: factors.map(({ isDivisor, grid }) => ({ isDivisor, factor: grid[0][0] })) }]]
        }
        return factors
          .slice(1)
          .reduce(
            (all, { isDivisor, grid }) =>
              isDivisor
                ? all.map((row) => row.map((entry) => productNode(entry, grid[0][0], node, true)))
                : this.times(all, grid, node),
            factors[0].grid,
          )
      }
      default:
        if (node.kind === 'power' && node.base.kind === 'name' && node.base.name === 'e' && this.hasEuler) {
          return [[{ kind: 'call', name: 'exp', argument: this.single(node.exponent, running), ...spanOf(node) }]]
        }
        return [[withOperands(node, (operand) => this.single(operand, running))]]
    }
  }

  grid(node: Expression, running?: Running): Grid {
    this.spend(1, node)
    if (++this.depth > DEEPEST) {
      this.refuse(node, `is nested past the limit of ${DEEPEST} levels, with its definitions put in.`)
    }
    const grid = this.lowered(node, running)
    this.depth--
    return grid
  }
}
