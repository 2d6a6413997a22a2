// Tells the clauses that define something, such as f(x) = x^2 or “where a = 2”, from those that constrain.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import type { Clause } from './clauses.ts'
import { cutAt, flattened, isPredicate, isSign, isVariable, type Item, keysIn } from './items.ts'
import { fullName } from './names.ts'

export interface TypedDefinition {
  name: string
  /** Those of a function. */
  variables: string[] | null
  body: Item[]
}

const isEquals = (item?: Item): boolean => item?.kind === 'relation' && item.text.endsWith('=')

/** The names in a list such as (x, y). Null if it holds anything else. */
export function namesListedIn(item?: Item): string[] | null {
  const entries = item?.inner && item.text !== '[' ? cutAt(item.inner, (one) => isSign(one, ',')) : []
  return entries.length && entries.every((entry) => entry.length === 1 && isVariable(entry[0]))
    ? entries.map(([name]) => fullName(name))
    : null
}

const holdsMatrix = (items: Item[]): boolean => flattened(items).some(({ text }) => /^[⟮,;]$/.test(text))

/** Words before the problem are its introduction. They are left out, but not in silence if they say something of the variables. */
function checkIntroduction({ items }: Clause, remarks: Remarks): void {
  const span = spanOf(items[0], items.at(-1))
  const last = items[items.length - 1]
  // As in p* = min …
  if (isEquals(last) && items.length <= 5) return
  if (
    items.some(({ kind }) => kind === 'relation') &&
    items.some(({ text, kind }) => kind === 'relation' && text !== '∈')
  ) {
    refuseAt(span, `${remarks.quote(span)} stands before the problem, and is no definition such as f(x) = x^2.`)
  }
  if (
    isSign(last, '-') ||
    isSign(last, '*') ||
    items.some((item) => item.kind === 'type' || isSign(item, '+') || isSign(item, '^'))
  ) {
    remarks.warn(`${remarks.quote(span)} stands before the problem, and was left out.`)
  }
}

/** `before` are the clauses that stand before the goal. A label such as the g(x) of g(x) = x + y ≤ 1 is dropped. */
export function sortedClauses(
  before: Clause[],
  objective: Item[],
  after: Clause[],
  remarks: Remarks,
): { definitions: TypedDefinition[]; constraints: Clause[] } {
  const definitions: TypedDefinition[] = []
  const constraints: Clause[] = []
  const mentioned = new Set(keysIn(objective).map((key) => key.replace('_', '')))
  const hasOnlyLastLetters = [objective, ...after.map(({ items }) => items)]
    .flatMap(keysIn)
    .every((key) => /^[s-z]+(?:_|$)/.test(key))
  for (const [at, clause] of [...before, ...after].entries()) {
    const { items } = clause
    const variables = namesListedIn(items[1])
    const sign = items[variables ? 2 : 1]
    const body = items.slice(variables ? 3 : 2)
    const name = isVariable(items[0]) && isEquals(sign) && body.length ? fullName(items[0]) : ''
    const isBefore = at < before.length && clause.section !== 'priced'
    const isAside = isBefore || /^(?:where|for)$/.test(clause.after) || definitions.length > 0 || sign?.text === ':='
    const isConstant = flattened(body)
      .filter(isVariable)
      .every(
        (item) => !variables && isAside && definitions.some((one) => one.name === fullName(item) && !one.variables),
      )
    // “where y = 2” constrains y, since the last letters of the alphabet are variables.
    const isVariableLike = !isBefore && sign?.text !== ':=' && (hasOnlyLastLetters || /^[xyz]/.test(name))
    const defines = variables
      ? (!isConstant || holdsMatrix(body)) && (isAside || mentioned.has(name))
      : isConstant
        ? !isVariableLike && (isAside || holdsMatrix(body))
        : isBefore || sign?.text === ':='
    if (name && defines && !body.some(isPredicate) && definitions.every((one) => one.name !== name)) {
      definitions.push({ name, variables, body })
    } else if (isBefore) checkIntroduction(clause, remarks)
    else {
      constraints.push(name && variables && body.some(isPredicate) ? { ...clause, items: body } : clause)
      for (const key of keysIn(items)) mentioned.add(key.replace('_', ''))
    }
  }
  return { definitions, constraints }
}

/** f(x) with no f in sight is a function that was not written out, and no product. */
export function checkCalls(items: Item[], defined: Set<string>, remarks: Remarks): void {
  items.forEach((item, at) => {
    const [next, after] = [items[at + 1], items[at + 2]]
    const variables =
      isVariable(item) && next?.text === '(' && item.text.length === 1 && !defined.has(fullName(item))
        ? namesListedIn(next)
        : null
    if (
      variables &&
      (/[fghFGHJL]/.test(item.text) || variables.length > 1) &&
      !isSign(after, '^') &&
      after?.kind !== 'raised'
    ) {
      const span = spanOf(item, next)
      refuseAt(
        span,
        `${remarks.quote(span)} is not defined. Write it out, or add a line such as ${remarks.textAt(span).slice(0, 30)} = x^2.`,
        true,
      )
    }
    checkCalls(item.inner ?? [], defined, remarks)
  })
}
