// Finds which letters stand for vectors, and writes the problem out in single variables.
import { refuseAt, type Remarks, TextError } from '../expression/remarks.ts'
import { type Expression, namesIn, nameWith, nodesOf, operandsOf, partsOfName } from '../expression/tree.ts'
import type { DiscreteSet } from '../program/program.ts'
import type { Claims, Comparison } from './claims.ts'
import { type Definition, indexAt, Lowering, type Running } from './lowering.ts'

/** A problem as it was typed, in expressions that may hold vectors, sums and defined names. */
export interface Statement extends Claims {
  objective: Expression
  definitions: Map<string, Definition>
  hasEuler: boolean
  /** The names that are given numbers, and so are no variables. */
  parameters: string[]
}

export interface Lowered {
  objective: Expression
  comparisons: Comparison[]
  discrete: DiscreteSet[]
}

type Vectors = Map<string, string[]>

export const BY_NAME = new Intl.Collator('en', { numeric: true })

export const expressionsOf = ({
  objective,
  definitions,
  comparisons,
  memberships,
}: Omit<Statement, 'hasEuler' | 'parameters'>): Expression[] => [
  objective,
  ...[...definitions.values()].map(({ body }) => body),
  ...comparisons.flatMap(({ left, right }) => [left, right]),
  ...memberships.flatMap(({ subject, points }) => [subject, ...(points ?? [])]),
]

const numbered = (letters: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => letters + (first + i))

const withoutShift = (index: string): string => index.replace(/[-+]\d$/, '')

/** The letters and the index of each name, less what a sum runs over: the i of Σ_j x_ij. */
function openIndicesIn(node: Expression): [letters: string, index: string][] {
  if (node.kind === 'name') return [partsOfName(node.name)]
  const all = operandsOf(node).flatMap(openIndicesIn)
  if (node.kind !== 'call' || !node.name.startsWith('sum')) return all
  const own = /_([a-z])/.exec(node.name)?.[1]
  return own ? all.map(([letters, index]) => [letters, index.replace(own, '').replace('_', '')]) : []
}

/** The k of x_k runs, unless x_k is a variable beside x_l. */
const isRunning = ([letters, index]: string[], vectors: Vectors): boolean =>
  /^[ij]$/.test(index) || (/^[kt]$/.test(index) && vectors.get(letters)?.includes(nameWith(letters, index)) === false)

/** The running index of a constraint, such as the i of x_i ≥ 0. */
function runningLetterOf({ left, right, range }: Comparison, vectors: Vectors): string | undefined {
  return [left, right]
    .flatMap(openIndicesIn)
    .map(([letters, index]) => [letters, withoutShift(index)])
    .find((parts) => parts[1] === range?.letter || isRunning(parts, vectors))?.[1]
}

/** The entries of each letter that has indices: x stands for x1, x2, …, or for x_A and x_B. */
function indexedVectors(statement: Statement, remarks: Remarks): Vectors {
  const expressions = expressionsOf(statement)
  const uses = expressions
    .flatMap(namesIn)
    .filter(({ name }) => !statement.definitions.has(name) && !statement.parameters.includes(name))
  const names = new Set(uses.map(({ name }) => name))
  const found = new Map<string, Set<string>>()
  const add = (name: string): void =>
    void found.set(partsOfName(name)[0], (found.get(partsOfName(name)[0]) ?? new Set<string>()).add(name))
  const lists: Vectors = new Map()
  const running = new Set(['i', 'j', 'ij', 'i_j', ...statement.comparisons.flatMap(({ range }) => range?.letter ?? [])])
  for (const use of uses) {
    const [letters, index] = partsOfName(use.name)
    const listed = index.split('_').map((one) => letters + one)
    // With no x1 in sight, x2 beside x is more likely a square that has lost its power than an entry of x.
    const mayBePower =
      /^[2-9]/.test(index) &&
      !names.has(`${letters}1`) &&
      !names.has(`${letters}11`) &&
      remarks.textAt(use) === use.name
    // x_{1,2,3} ≥ 0 is about x1, x2 and x3, if those exist.
    if (
      listed.length > 1 &&
      listed.every((name) => names.has(name)) &&
      uses.filter(({ name }) => name === use.name).length === 1 &&
      !namesIn(statement.objective).includes(use)
    ) {
      lists.set(use.name, listed)
    } else if (
      index &&
      !running.has(withoutShift(index)) &&
      !mayBePower &&
      !(index === 'k' && names.has(`${letters}1`))
    ) {
      add(use.name)
    }
  }
  // A sum with its limits names entries too.
  function addSummed(node: Expression, cases: Running[]): void {
    const [letters, typed] = partsOfName(node.kind === 'name' ? node.name : '')
    for (const index of cases.map((one) => indexAt(typed, one)).filter((index) => index !== typed)) {
      found.get(letters)?.delete(nameWith(letters, typed))
      add(nameWith(letters, index))
    }
    const [, letter, first = '1', last] =
      (node.kind === 'call' && /^sum\*?_([a-z])(?:=(\d\d?))?\^(\d\d?)$/.exec(node.name)) || []
    const values = last ? numbered('', Number(first), Number(last)) : null
    const inner = values && cases.flatMap((one) => values.map((value) => new Map(one).set(letter, value))).slice(0, 100)
    for (const operand of operandsOf(node)) addSummed(operand, inner ?? cases)
  }
  for (const node of expressions) addSummed(node, [new Map()])
  const vectors: Vectors = new Map(lists)
  for (const [letters, entries] of found) {
    const indices = [...entries].map((name) => Number(partsOfName(name)[1]))
    const [first, last] = [Math.min(1, ...indices), Math.max(...indices)]
    // x1 and x3 imply x2, but x11 and x21 are the entries of a table.
    const all =
      last <= 10 || (last <= 100 && first < 2 && entries.has(`${letters}1`))
        ? numbered(letters, first, last)
        : [...entries].sort(BY_NAME.compare)
    for (const name of [letters, `${letters}_ij`, `${letters}_i_j`]) vectors.set(name, all)
  }
  return vectors
}

/** The ways in which letters could stand for vectors, likeliest first. Last of all, x beside x1 is a variable of its own. */
function vectorsToTry(statement: Statement, remarks: Remarks): Vectors[] {
  const indexed = indexedVectors(statement, remarks)
  const expressions = expressionsOf(statement)
  const names = new Set(expressions.flatMap(namesIn).map(({ name }) => name.replace(/_[ij]$/, '')))
  const bare = [...names].filter(
    (name) =>
      name.length === 1 &&
      !indexed.has(name) &&
      !statement.definitions.has(name) &&
      !statement.parameters.includes(name),
  )
  const sides = expressions
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === 'matrix' ? [node.rows.length, node.rows[0].length] : []))
  const stated = statement.declared.flatMap(({ name, dimension = 0 }) =>
    name === bare[0] && dimension <= 100 ? dimension : [],
  )
  const sized = [...new Set([...stated, ...sides])]
    .filter((size) => size > 1 && size <= 100 && bare.length === 1)
    .slice(0, 4)
  return [
    ...sized.map((size): Vectors => new Map([...indexed, [bare[0], numbered(bare[0], 1, size)]])),
    indexed,
    new Map(),
  ]
}

function loweredWith(vectors: Vectors, statement: Statement, remarks: Remarks): Lowered {
  const lowering = new Lowering(remarks, statement.definitions, vectors, statement.hasEuler)
  const objective = lowering.single(statement.objective)
  const isAboutAll = (node: Expression): boolean => node.kind === 'name' && node.name === 'all'

  function expanded(comparison: Comparison): Comparison[] {
    const { left, right, span, range } = comparison
    const letter = runningLetterOf(comparison, vectors)
    const hasShift = [left, right].flatMap(openIndicesIn).some(([, index]) => /^[a-z][-+]\d$/.test(index))
    const known = (): string[] =>
      hasShift
        ? refuseAt(span, `Say where ${remarks.quote(span)} holds, as in “for ${letter} = 1, 2”.`)
        : lowering.valuesOf(letter as string, { kind: 'matrix', rows: [[left, right]], ...span })
    const values = !letter
      ? ['']
      : range?.letter !== letter
        ? known()
        : range.values.includes(Infinity)
          ? known().filter((value) => range.values.includes(Number(value)))
          : range.values.map(String)
    return values.flatMap((value) => {
      const running = letter ? new Map([[letter, value]]) : undefined
      const pairs = lowering.matched(lowering.grid(left, running), lowering.grid(right, running), span).flat()
      return pairs.map(([one, other]) => ({ ...comparison, left: one, right: other }))
    })
  }

  const own = statement.comparisons.map((one) => (isAboutAll(one.left) || isAboutAll(one.right) ? null : expanded(one)))
  const used = [objective, ...own.flatMap((list) => list ?? []).flatMap(({ left, right }) => [left, right])].flatMap(
    namesIn,
  )
  vectors.set(
    'all',
    [...new Set(used.map(({ name }) => name))]
      .filter((name) => !statement.parameters.includes(name))
      .sort(BY_NAME.compare),
  )
  if (!vectors.get('all')?.length) vectors.delete('all')

  const discrete = statement.memberships.flatMap(({ subject, points, span, range }): DiscreteSet[] => {
    const [letters, index] = partsOfName(subject.kind === 'name' ? subject.name : '')
    const values = index === range?.letter && !range.values.includes(Infinity) && range.values
    const whole =
      subject.kind === 'name' && isRunning([letters, index], vectors) ? { ...subject, name: letters } : subject
    const variables = (
      values
        ? values.map((value) => lowering.single(subject, new Map([[index, String(value)]])))
        : lowering.grid(whole).flat()
    ).map((node) =>
      node.kind === 'name' && !statement.parameters.includes(node.name)
        ? node.name
        : refuseAt(span, `${remarks.quote(span)} must be about variables.`),
    )
    if (!points) return variables.map((variable) => ({ kind: 'integers', variable, span }))
    const rows = points.map((point) => lowering.grid(point).flat())
    if (
      rows
        .flat()
        .flatMap(namesIn)
        .some(({ name }) => !statement.parameters.includes(name))
    ) {
      refuseAt(span, `The set in ${remarks.quote(span)} must hold only numbers.`)
    }
    if (rows.every((row) => row.length === 1)) {
      return variables.map((variable) => ({ kind: 'points', variables: [variable], points: rows, span }))
    }
    if (rows.some((row) => row.length !== variables.length)) {
      refuseAt(span, `Each point in ${remarks.quote(span)} needs ${variables.length} entries.`)
    }
    return [{ kind: 'points', variables, points: rows, span }]
  })
  return { objective, discrete, comparisons: own.flatMap((list, i) => list ?? expanded(statement.comparisons[i])) }
}

export function lowered(statement: Statement, remarks: Remarks, isFile: boolean): Lowered {
  let refusal: unknown
  for (const vectors of isFile ? [new Map()] : vectorsToTry(statement, remarks)) {
    try {
      return loweredWith(vectors, statement, remarks)
    } catch (error) {
      if (!(error instanceof TextError)) throw error
      refusal ??= error
    }
  }
  throw refusal
}
