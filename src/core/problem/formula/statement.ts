// A formula as an objective and comparisons in single variables. Both readers of formulas start from here.
import { quoted } from '../characters.ts'
import { parseExpression } from '../../expression/parse.ts'
import { FUNCTION_NAMES } from '../../expression/tokens.ts'
import { type Expression, nodesOf, operandsOf, refuseAt, type Span, TextError } from '../../expression/tree.ts'
import { LIMITS } from '../limits.ts'
import { refuse } from '../problem.ts'
import { VARIABLE_NAME } from '../validate.ts'
import { type Clauses, clausesOf, LABEL, RELATION } from './clauses.ts'
import { blank } from './dressing.ts'
import { Lowering } from './lowering.ts'
import { type Relation, relationsIn } from './relations.ts'

export interface Statement {
  isMaximised: boolean
  objective: Expression
  relations: Relation[]
  /** Sorted by name. */
  variables: string[]
  /** The letters that are named under “min”. */
  declared: string[]
  warnings: string[]
  /** Whether a piece of the text was left out as no part of the problem. */
  hasStrays: boolean
  /** Whether it is in a notation that stored formulas for the paper's problem cannot have. */
  isNovel: boolean
  /** The numbers that can change without changing the form: all but the powers. */
  numbers: Span[]
}

/** A word that is no product of the usual variables, such as “cost”, or “foo”. */
const WORD = new RegExp(
  String.raw`(?<![a-z\\.])(?!(?:[s-z]|pi|${FUNCTION_NAMES.join('|')}){3,}(?![a-z])|(?:[a-z]?(?:pi|${FUNCTION_NAMES.join('|')})[a-z]?)(?![a-z])|(?:numpy|math|sympy)\.|for (?:all |each |every )?[ij]\b|(?<=for )(?:all|each|every))[a-z]{3,}`,
  'i',
)
const WHOLE =
  /\b(?:integers?|integral|binary|int|bin|ganzzahlig)\b|[ℤℕ]|\\mathbb ?\{?[ZN]|(?:∈|\\in|\bin\b) *(?:[ZN]\b|(?:\\left)?\\?\{(?= *-?\d))/i
const CALL =
  /(?<![a-zA-Z\\])([a-zA-Z](?:_?\d|_\{\d\}|[₀-₉])?) ?(?:\\left)?\(( *[a-z](?:_?\d|_\{\d\}|[₀-₉])?(?: *, *[a-z](?:_?\d|_\{\d\}|[₀-₉])?)* *)(?:\\right)?\)/g
const CONSTANT = /^([a-rA-Z]) *:?=(?![=<>])/

const BY_NAME = new Intl.Collator('en', { numeric: true })

const plainName = (name: string): string => name.normalize('NFKC').replace(/[\s_{}]/g, '')

function checkWords(text: string, spans: Span[], isOpen: boolean): void {
  for (const { from, to } of spans) {
    const clause = text.slice(from, to)
    const whole = /(?<![_a-z])[ij] *(?:∈|\\in)/.test(clause) ? null : WHOLE.exec(clause)
    const word = whole ?? WORD.exec(clause)
    const at = word && { from: from + word.index, to: from + word.index + word[0].length }
    if (whole && at) {
      refuseAt(at, 'Variables are real numbers here. Delete this, or write x^2 = x for a choice between 0 and 1.')
    }
    if (at && /^(?:optimi[sz]e|extrem|find$)/i.test(word[0])) {
      refuseAt(at, 'Ask for one thing at a time: begin with min or max, and then the formula.')
    }
    const advice = /non-?negative|positive/i.test(clause)
      ? 'Write the sign out, as in x, y >= 0.'
      : word && /\(\s*$/.test(clause.slice(0, word.index))
        ? 'Delete it if it is a remark. Use names such as x, y or x1.'
        : 'Use names such as x, y or x1.'
    if (at) refuseAt(at, `${quoted(word[0])} is not understood. ${advice}`, at.to === to || isOpen)
  }
}

/** Takes the definitions out of the constraints, and leaves of each use of a function only its name. */
function definitionsIn(clauses: Clauses): { text: string; definitions: Map<string, Expression>; constraints: Span[] } {
  let { text } = clauses
  const bodies = new Map<string, Span & { parameters: string }>()
  const calls = [...text.matchAll(CALL)]
  const isUsed = (name: string, { from }: Span): boolean =>
    calls.some((call) => plainName(call[1]) === name && call.index < from && call.index >= clauses.objective.from)
  const constraints = [...clauses.definitions, ...clauses.constraints].flatMap((span) => {
    const clause = text.slice(span.from, span.to)
    const [label] = LABEL.exec(clause) ?? ['']
    const [constant, letter] = CONSTANT.exec(clause) ?? ['']
    const body = { from: span.from + (label || constant).length, to: span.to }
    const [, called = letter, parameters = ''] = new RegExp(CALL).exec(label) ?? []
    const [name, rest] = [plainName(called ?? ''), text.slice(body.from, body.to)]
    const isChain = rest.search(RELATION) >= 0
    const isAside =
      clauses.definitions.includes(span) || /\b(?:where|with|for)\s*$/.test(text.slice(0, span.from)) || bodies.size > 0
    const defines = label
      ? /[a-z⟮]/i.test(rest) && (isAside || isUsed(name, span))
      : constant && (isAside || rest.includes('⟮')) && !/[a-z]/i.test(rest.replace(/\\\w+|sqrt/g, ''))
    if (defines && !isChain && !bodies.has(name)) {
      bodies.set(name, { ...body, parameters: plainName(parameters) })
      return []
    }
    if (clauses.definitions.includes(span)) {
      refuseAt(span, `${quoted(clause)} stands before the problem, and is no definition such as f(x) = x^2.`)
    }
    return label && isChain ? [body] : [span]
  })
  text = text.replace(CALL, (found, called: string, given: string, at: number) => {
    const span = { from: at, to: at + found.length }
    const known = bodies.get(plainName(called))
    const isInUse = [clauses.objective, ...constraints, ...bodies.values()].some(
      ({ from, to }) => at >= from && at < to,
    )
    if (
      isInUse &&
      known?.parameters &&
      known.parameters !== plainName(given) &&
      !known.parameters.startsWith(plainName(given))
    ) {
      refuseAt(span, `${quoted(found)} must have the variables of its definition.`)
    }
    if (
      isInUse &&
      !known &&
      (/^[fghFGHJL]/.test(called) || given.includes(',')) &&
      !/^\^|^[²³]/.test(text.slice(span.to))
    ) {
      refuseAt(span, `${quoted(found)} is not defined. Write it out, or add a line such as ${found} = x^2.`, true)
    }
    return known?.parameters ? called + blank(found.slice(called.length)) : found
  })
  return {
    text,
    constraints,
    definitions: new Map([...bodies].map(([name, body]) => [name, parseExpression(text, 'letters', body)])),
  }
}

const namesIn = (expressions: Expression[]): (Expression & { kind: 'name' })[] =>
  expressions.flatMap(nodesOf).flatMap((node) => (node.kind === 'name' && !/^[πe]$/.test(node.name) ? node : []))

/** The ways in which letters could stand for vectors, likeliest first. */
function lengthsToTry(source: string, expressions: Expression[], defined: Map<string, unknown>): Map<string, number>[] {
  const names = [...new Set(namesIn(expressions).map(({ name }) => name))].filter((name) => !defined.has(name))
  const indexed = new Map<string, number>()
  // With no x1 in sight, x2 beside x is more likely a square that has lost its power than an entry of x.
  const isEntry = ({ name, from, to }: Expression & { name: string }): boolean =>
    /^.\d/.test(name) && !defined.has(name) && (names.includes(`${name[0]}1`) || source.slice(from, to) !== name)
  for (const { name } of namesIn(expressions).filter(isEntry)) {
    indexed.set(name[0], Math.max(indexed.get(name[0]) ?? 0, Number(name.slice(1))))
  }
  for (const node of expressions.flatMap(nodesOf)) {
    const end = node.kind === 'call' && Number(/^sum.*\^(\d)$/.exec(node.name)?.[1])
    for (const { name } of end ? namesIn([node]) : []) {
      if (name.endsWith('_i')) indexed.set(name[0], Math.max(indexed.get(name[0]) ?? 0, Number(end)))
    }
  }
  const sides = expressions
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === 'matrix' ? [node.rows.length, node.rows[0].length] : []))
  const bare = names.filter((name) => name.length === 1 && !indexed.has(name))
  const sized = [...new Set(sides)]
    .filter((size) => size > 1 && bare.length === 1)
    .map((size) => new Map([...indexed, [bare[0], size]]))
  return [...sized, indexed]
}

function lowered(
  lowering: Lowering,
  objective: Expression,
  relations: Relation[],
  lengths: Map<string, number>,
): Pick<Statement, 'objective' | 'relations'> {
  return {
    objective: lowering.single(objective),
    relations: relations.flatMap((relation) => {
      const { left, right, span, indices } = relation
      const free = (node: Expression): Expression[] =>
        node.kind === 'call' && node.name.startsWith('sum') ? [] : [node, ...operandsOf(node).flatMap(free)]
      const indexed = [left, right]
        .flatMap(free)
        .find((node) => node.kind === 'name' && node.name.endsWith('_i')) as Expression & { name: string }
      const last = indexed && lengths.get(indexed.name[0])
      const values = indexed
        ? (indices?.filter((index) => indices.length < 50 || index <= (last ?? 0)) ?? lowering.indices(indexed))
        : [undefined]
      return values.flatMap((index) =>
        lowering
          .matched(lowering.grid(left, index), lowering.grid(right, index), span)
          .flat()
          .map(([one, other]) => ({ ...relation, left: one, right: other })),
      )
    }),
  }
}

function numbersOf(node: Expression): Span[] {
  if (node.kind === 'number') return [{ from: node.from, to: node.to }]
  return (node.kind === 'power' ? [node.base] : operandsOf(node)).flatMap(numbersOf)
}

/** Throws a ProblemError, which is a TextError if it can point at its cause. */
export function readStatement(source: string): Statement {
  if (source.length > LIMITS.formulaLength) {
    refuse(`The formula is past the limit of ${LIMITS.formulaLength.toLocaleString('en')} characters.`)
  }
  const clauses = clausesOf(source)
  const { objective: span, strays } = clauses
  if (span.from === span.to) {
    refuseAt(
      { from: source.length, to: source.length },
      'Write what to minimise, as in: min x + y s.t. x^2 + y^2 <= 1',
      true,
    )
  }
  checkWords(clauses.text, [span, ...clauses.constraints], !clauses.constraints.length)
  const { text, definitions, constraints } = definitionsIn(clauses)
  const objective = parseExpression(text, 'letters', span)
  const warnings = [...new Set(strays.slice(0, 20).map(({ warning }) => warning))]
  function only(): Expression {
    const [first, ...rest] = namesIn([objective, ...definitions.values()]).filter(({ name }) => !definitions.has(name))
    return first && rest.every(({ name }) => name === first.name)
      ? first
      : refuseAt(span, 'Say which variable the interval is for, as in x in [0, 3].')
  }
  const { relations, hasLists } = relationsIn(text, constraints, only, (warning) => warnings.push(warning))
  const typed = [objective, ...definitions.values(), ...relations.flatMap(({ left, right }) => [left, right])]

  let refusal: unknown
  // Last of all, x beside x1 is a variable of its own.
  for (const lengths of [...lengthsToTry(source, typed, definitions), new Map<string, number>()]) {
    const lowering = new Lowering(source, definitions, lengths)
    try {
      const plain = lowered(lowering, objective, relations, lengths)
      const names = namesIn([plain.objective, ...plain.relations.flatMap(({ left, right }) => [left, right])])
      const odd = names.find(({ name }) => !VARIABLE_NAME.test(name))
      if (odd) refuseAt(odd, `${quoted(odd.name)} cannot be a variable. Use names such as x, y or x1.`)
      const numbers = new Map(typed.flatMap(numbersOf).map((number) => [number.from, number]))
      return {
        ...plain,
        isMaximised: clauses.isMaximised,
        variables: [...new Set(names.map(({ name }) => name))].sort(BY_NAME.compare),
        declared: clauses.declared,
        warnings,
        hasStrays: strays.some(({ isKept }) => !isKept),
        isNovel: clauses.isNovel || hasLists || lowering.isUsed,
        numbers: [...numbers.values()].sort((one, other) => one.from - other.from),
      }
    } catch (error) {
      if (!(error instanceof TextError)) throw error
      refusal ??= error
    }
  }
  throw refusal
}
