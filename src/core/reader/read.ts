// Reads a problem as people write it, and gives a Program.
//
//   text → tokens (dialects.ts) → items nested by brackets → the goal, the objective and clauses (layout.ts, clauses.ts)
//        → expression trees (names.ts, claims.ts) → single variables (vectors.ts) → a check that it is plausible
//
// Where a text has two readings, a step drops one only for a reason. Otherwise it asks: it refuses, or it reads on with a
// warning, and either way it offers edits that settle the question.
import { parseTokens } from '../expression/parse.ts'
import { askAt, refuseAt, type Remark, Remarks, replaced } from '../expression/remarks.ts'
import { type Expression, namesIn, nodesOf, numberNode, operandsOf, type Span, spanOf } from '../expression/tree.ts'
import { LIMITS } from '../problem/limits.ts'
import { refuse } from '../problem/problem.ts'
import type { Constraint, Parameter, Program } from '../program/program.ts'
import { Expander } from '../program/recognise/expand.ts'
import { withBarsOpened } from './bars.ts'
import { withoutGrouping } from './brackets.ts'
import { ClaimReader, type Comparison } from './claims.ts'
import { type Clause, clausesOf, habitsOf, withoutBreaks } from './clauses.ts'
import { withWholeNumbers } from './digits.ts'
import { checkCalls, sortedClauses } from './definitions.ts'
import { lpFileTokens, problemTokens } from './dialects.ts'
import { withExponentsParted } from './exponents.ts'
import { defaultBounds, type FileFormat, fileFormatOf, refuseSourceCode, withFileSeparators } from './files.ts'
import { isPredicate, isVariable, type Item, itemsOf } from './items.ts'
import { type Layout, layoutOf } from './layout.ts'
import { type Definition, Lowering } from './lowering.ts'
import { withoutLabels, withoutMarkers } from './markers.ts'
import { fileNaming, fullName, namingOf } from './names.ts'
import { checkPlausible } from './plausibility.ts'
import { dropTagsAndUnits } from './tags.ts'
import { BY_NAME, expressionsOf, lowered, type Statement } from './vectors.ts'

export interface Reading {
  program: Program
  remarks: Remark[]
  /** The numbers that can be dragged without changing the form: all but the powers. */
  numbers: Span[]
}

interface Parts extends Pick<Layout, 'goal' | 'label' | 'objective'> {
  before: Clause[]
  under: Clause[]
  after: Clause[]
}

function partsOf(format: FileFormat | null, remarks: Remarks): Parts {
  const nested = itemsOf(
    format ? lpFileTokens(remarks.source) : withExponentsParted(problemTokens(remarks.source), remarks),
    remarks,
  )
  const items = format
    ? withoutLabels(withFileSeparators(nested, format, remarks))
    : withoutLabels(withoutMarkers(withoutGrouping(nested), remarks))
  const layout = layoutOf(items, remarks, !!format)
  const habits = habitsOf(items)
  const [before, under, after] = [
    clausesOf(layout.before, 'before', habits, remarks),
    clausesOf(layout.under, 'variables', habits, remarks),
    clausesOf(layout.after, 'priced', habits, remarks),
  ]
  const objective = { items: withoutBreaks(layout.objective, remarks) }
  if (!format) dropTagsAndUnits([objective, ...after], remarks)
  for (const part of [objective, ...before.filter(({ items }) => items.some(isPredicate)), ...under, ...after]) {
    part.items = withWholeNumbers(part.items, habits, remarks)
  }
  return { ...layout, objective: objective.items, before, under, after: after.filter(({ items }) => items.length) }
}

/** e is Euler's number where it is only ever raised to a power, and a variable where it stands by itself more than once. */
function isEuler(statement: Omit<Statement, 'hasEuler'>, remarks: Remarks): boolean {
  const nodes = expressionsOf(statement).flatMap(nodesOf)
  const bases = new Set(nodes.flatMap((node) => (node.kind === 'power' ? node.base : [])))
  const exponentials = nodes.filter(
    (node) =>
      node.kind === 'power' && node.base.kind === 'name' && node.base.name === 'e' && namesIn(node.exponent).length,
  )
  const [first, second] = nodes.filter((node) => node.kind === 'name' && node.name === 'e' && !bases.has(node))
  if (statement.parameters.includes('e') || statement.declared.some(({ name }) => name === 'e')) return false
  if (!first || exponentials.length) return true
  if (second) return false
  askAt(first, '“e” may be Euler’s number or a variable.', [
    { label: 'It is Euler’s number', edits: [replaced(first, 'exp(1)')] },
    { label: 'It is a variable', edits: [remarks.lineAdded('variables e')] },
  ])
}

function statementOf(
  parts: Parts,
  format: FileFormat | null,
  remarks: Remarks,
): { statement: Statement; parameters: Parameter[]; underGoal: string[] } {
  const { label, under } = parts
  const sorted = format
    ? { definitions: [], constraints: parts.after }
    : sortedClauses(parts.before, parts.objective, parts.after, remarks)
  const clauses = [...under, ...sorted.constraints]
  const lists = [parts.objective, ...sorted.definitions.map(({ body }) => body), ...clauses.map(({ items }) => items)]
  const defined = new Set(sorted.definitions.map(({ name }) => name))
  const listed = clauses.flatMap(({ items, section }) =>
    section === 'variables' && items.length === 1 && isVariable(items[0]) ? fullName(items[0]) : [],
  )
  const functions = new Set(sorted.definitions.flatMap(({ name, variables }) => (variables ? name : [])))
  const known = new Set([...defined, ...listed, ...(label ? [fullName(label)] : [])])
  if (!format) for (const items of lists) checkCalls(items, defined, remarks)
  const naming = format ? fileNaming(lists, remarks) : namingOf(lists, known, functions, remarks)
  /** The n of a sum up to n, if the text gives it. */
  const limitOf = (letter: string): string =>
    sorted.definitions.find(({ name, body }) => name === letter && body.length === 1)?.body[0].text ?? letter
  const parse = (items: Item[]): Expression => {
    const end = items.at(-1)?.to ?? remarks.source.length
    const tokens = naming(items).map((token) =>
      token.kind === 'function' ? { ...token, text: token.text.replace(/(?<=\^)\D$/, limitOf) } : token,
    )
    return parseTokens([...tokens, { kind: 'end', text: '', from: end, to: end, gap: 0 }], remarks)
  }

  const end = { from: remarks.source.length, to: remarks.source.length }
  if (!parts.objective.length && !format) {
    refuseAt(end, 'Write what to minimise, as in: min x + y s.t. x^2 + y^2 <= 1', true)
  }
  const objective = parts.objective.length ? parse(parts.objective) : numberNode(0, end)
  const definitions = new Map<string, Definition>()
  const parameters: Parameter[] = []
  for (const { name, variables, body: items } of sorted.definitions) {
    const body = parse(items)
    if (variables || nodesOf(body).some(({ kind }) => kind === 'matrix') || namesIn(body).length) {
      definitions.set(name, { body, variables })
    } else parameters.push({ name, value: new Lowering(remarks, new Map(), new Map(), true).single(body) })
  }
  function onlyVariable(span: Span): Expression {
    const [first, ...rest] = [objective, ...[...definitions.values()].map(({ body }) => body)]
      .flatMap(namesIn)
      .filter(({ name }) => !defined.has(name) && name !== 'e')
    return first && rest.every(({ name }) => name === first.name)
      ? first
      : refuseAt(span, 'Say which variable the interval is for, as in x in [0, 3].')
  }
  const { comparisons, memberships, declared, unbounded } = new ClaimReader(parse, remarks, onlyVariable)
    .read(under)
    .read(sorted.constraints)

  // In max z = 3x s.t. z ≤ 6, the constraint is about the objective.
  const own = label && !format && fullName(label)
  const mentions = (node: Expression): boolean => namesIn(node).some(({ name }) => name === own)
  if (
    own &&
    !defined.has(own) &&
    !mentions(objective) &&
    comparisons.some(({ left, right }) => mentions(left) || mentions(right))
  ) {
    remarks.warn(`In the constraints, ${remarks.quote(label)} was read as the objective.`)
    definitions.set(own, { body: objective, variables: null })
  }
  const statement = {
    objective,
    definitions,
    comparisons,
    memberships,
    declared,
    unbounded,
    parameters: parameters.map(({ name }) => name),
  }
  const underGoal = under.every(({ items }) => items.length === 1)
    ? under.flatMap(({ items }) => namesIn(parse(items)).map(({ name }) => name))
    : []
  return { statement: { ...statement, hasEuler: !format && isEuler(statement, remarks) }, parameters, underGoal }
}

function numbersOf(node: Expression): Span[] {
  if (node.kind === 'number') return node.to > node.from ? [spanOf(node)] : []
  return (node.kind === 'power' ? [node.base] : operandsOf(node)).flatMap(numbersOf)
}

/** Refuses a constant that has no value, such as 1/0 or the root of −1. It works in fractions, where 0.1 + 0.2 − 0.3 is 0. */
function checkConstants(node: Expression, expander: Expander): void {
  const isNamed = (one: Expression): boolean => namesIn(one).length > 0
  if (!isNamed(node)) return void expander.constantOf(node)
  const divisors =
    node.kind === 'product' ? node.factors.filter(({ isDivisor, factor }) => isDivisor && !isNamed(factor)) : []
  if (divisors.some(({ factor }) => expander.constantOf(factor)?.equals(0))) expander.refuse(node, 'divides by zero.')
  for (const operand of operandsOf(node)) checkConstants(operand, expander)
}

/** Throws a ProblemError, which is a TextError if it can point at its cause. */
export function readProgram(source: string): Reading {
  if (source.length > LIMITS.formulaLength) {
    refuse(`The formula is past the limit of ${LIMITS.formulaLength.toLocaleString('en')} characters.`)
  }
  refuseSourceCode(source)
  const remarks = new Remarks(source)
  const format = fileFormatOf(source)
  const parts = partsOf(format, remarks)
  const { statement, parameters, underGoal } = statementOf(parts, format, remarks)
  const { objective, comparisons, discrete } = lowered(statement, remarks, !!format)

  const expressions = [objective, ...comparisons.flatMap(({ left, right }) => [left, right])]
  const names = new Set(expressions.flatMap(namesIn).map(({ name }) => name))
  const listed = discrete.flatMap((set) => (set.kind === 'integers' ? set.variable : set.variables))
  const variables = [...new Set([...names, ...listed])]
    .filter((name) => !statement.parameters.includes(name))
    .sort(BY_NAME.compare)
  if (!variables.length) refuseAt(objective, 'There is no variable. Use names such as x, y or x1.', true)
  if (variables.length > LIMITS.variables) {
    refuse(`This has ${variables.length} variables, past the limit of ${LIMITS.variables} variables.`)
  }
  const freed = [...statement.unbounded, ...statement.declared.flatMap(({ name, isFree }) => (isFree ? name : []))]
  const all = [
    ...comparisons,
    ...(format ? defaultBounds(format, variables, comparisons, discrete, freed, remarks) : []),
  ]
  const isKept = ({ section, sign }: Comparison): boolean => section === 'kept' || sign === '<' || sign === '>'
  const plain = ({ left, sign, right, span }: Comparison): Constraint => ({ left, sign, right, span })
  const program: Program = {
    sense: parts.goal === 'min' ? 'min' : 'max',
    ...(parts.goal === 'both' && { asksBothExtremes: true }),
    variables,
    objective,
    constraints: all.filter((one) => !isKept(one)).map(plain),
    kept: all.filter(isKept).map(plain),
    discrete,
    parameters,
  }
  const expander = new Expander(source, [])
  for (const node of [...expressions, ...parameters.map(({ value }) => value)]) checkConstants(node, expander)
  if (!format) {
    checkPlausible(
      program,
      statement.declared.map(({ name }) => name),
      underGoal,
      remarks,
    )
  }
  const typed = [...expressionsOf(statement), ...parameters.map(({ value }) => value)].flatMap(numbersOf)
  const numbers = [...new Map(typed.map((span) => [span.from, span])).values()].filter(
    (span) => !/[\s\\'’]|,\d{3}/.test(remarks.textAt(span)),
  )
  return {
    program: withBarsOpened(program, remarks),
    remarks: remarks.list,
    numbers: numbers.sort((one, other) => one.from - other.from),
  }
}
