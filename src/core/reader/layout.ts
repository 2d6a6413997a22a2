// Finds the goal and the objective, and with them what stands before the problem and what follows the objective.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import { isDigitComma } from './digits.ts'
import {
  endsOperand,
  isBreak,
  isOperator,
  isPlusOrMinus,
  isPredicate,
  isPunctuation,
  isSign,
  isVariable,
  type Item,
  keyOf,
  keysIn,
  madeAt,
  startsOperand,
} from './items.ts'

export interface Layout {
  goal: 'min' | 'max' | 'both'
  before: Item[]
  /** What stands under “min”. */
  under: Item[]
  /** The z of `max z = …`. */
  label: Item | null
  objective: Item[]
  after: Item[]
}

const isFiller = (item?: Item): boolean => isBreak(item) || isPunctuation(item)

function trimmed(items: Item[]): Item[] {
  return items.slice(
    Math.max(
      0,
      items.findIndex((item) => !isFiller(item)),
    ),
    items.findLastIndex((item) => !isFiller(item)) + 1,
  )
}

/** Whether the line break at a place is inside an expression: a sign hangs before it, or the next line is only more terms. */
export function isContinued(items: Item[], at: number): boolean {
  let [before, after] = [at, at]
  while (isBreak(items[before])) before--
  while (isBreak(items[after])) after++
  if (isOperator(items[before]) || items[before]?.kind === 'relation' || items[after]?.kind === 'relation') return true
  if (!isOperator(items[after])) return false
  while (items[after] && !isBreak(items[after]) && items[after].kind !== 'link' && !isPredicate(items[after])) after++
  return !isPredicate(items[after]) && !(isBreak(items[after]) && isPredicate(items[after + 1]))
}

/** Rewrites `f → min`, `z = f (min)` and `\underset{x}{min} f` as `min f` and `min_{x} f`. */
function withGoalFirst(items: Item[]): Item[] {
  const underset = items.findIndex((item, at) => isSign(item, 'underset') && items[at + 2]?.kind === 'goal')
  if (underset >= 0) {
    return withGoalFirst(
      items.toSpliced(underset, 3, items[underset + 2], madeAt(items[underset], 'sign', '_'), items[underset + 1]),
    )
  }
  const goal = items.findIndex(({ kind }) => kind === 'goal')
  const endsLine = goal > 3 && (!items[goal + 1] || isFiller(items[goal + 1]) || items[goal + 1].kind === 'link')
  const isLast = endsLine && !items.slice(goal + 1).some(({ kind }) => kind === 'goal')
  if (
    isLast &&
    endsOperand(items[goal - 1]) &&
    !/\p{L}\p{L}/u.test(items[goal - 1].text) &&
    items.slice(0, goal).some(isOperator)
  ) {
    return withGoalFirst(items.toSpliced(goal, 0, madeAt(items[goal], 'sign', '→')))
  }
  const arrow = items.findIndex(
    (item, at) =>
      items[at + 1]?.kind === 'goal' &&
      (isSign(item, '→') ||
        (item.text === '=' && (!items[at + 2] || isFiller(items[at + 2]) || items[at + 2].kind === 'link'))),
  )
  if (arrow < 0) return items
  const length = isSign(items[arrow + 2], '_') ? 3 : 1
  const start =
    items.findLastIndex(
      (item, at) =>
        at < arrow &&
        (isSign(item, ';') ||
          isSign(item, ':') ||
          (isBreak(item) && at < arrow - 1 && !isContinued(items.slice(0, arrow), at))),
    ) + 1
  return [
    ...items.slice(0, start),
    ...items.slice(arrow + 1, arrow + 1 + length),
    ...items.slice(start, arrow),
    madeAt(items[arrow], 'link', 'priced'),
    ...items.slice(arrow + 1 + length),
  ]
}

/** In “Find the maximum profit: max 3x” the last of the words counts. “The maximum and the minimum” asks for both. */
function goalIn(items: Item[]): { first: number; last: number; goal: Layout['goal'] } | null {
  const first = items.findIndex(
    (item, at) =>
      item.kind === 'goal' &&
      (item.text !== 'inf' || !items.slice(0, at).some(isPredicate) || items[at - 1].text === '='),
  )
  if (first < 0) return null
  const senseOf = ({ text }: Item): Layout['goal'] => (text === 'inf' ? 'min' : (text as Layout['goal']))
  let [last, goal] = [first, senseOf(items[first])]
  for (let at = first + 1; at < items.length; at++) {
    const item = items[at]
    const isJoined = at === last + 2 && /^(?:and|or|\/)$/.test(items[at - 1].text)
    if (item.kind === 'goal' && (senseOf(item) === goal || isJoined)) {
      ;[last, goal] = [at, senseOf(item) === goal ? goal : 'both']
    } else if (!isFiller(item) && !/^(?:\/|\p{L}{2,})$/u.test(item.kind === 'goal' ? '' : item.text)) break
  }
  return { first, last, goal }
}

/** The length of a label such as `z =`, `profit P =`, `f(x, y) :=` or `z:`. */
function labelLength(items: Item[]): number {
  const end = items.findIndex(
    (item, at) =>
      !(item.kind === 'name' || (at > 0 && (item.inner || /^[*^]$/.test(item.text) || item.kind === 'index'))),
  )
  const isName = end > 0 && items.slice(0, end).every((item, at) => !(item.text === '*' && at < end - 1))
  if (isName && /^:?=$/.test(items[end].text)) return end + 1
  const next = items
    .slice(end + 1)
    .find((item, at) => isPredicate(item) || item.kind === 'link' || isSign(item, ';') || (at > 0 && isBreak(item)))
  return isName && isSign(items[end], ':') && !isPredicate(next) && !(next && isSign(next, ',')) ? end + 1 : 0
}

/** It ends at a word such as “s.t.”, or without one at the first separator. */
function objectiveLength(items: Item[]): number {
  const end = items.findIndex((item) => item.kind === 'link' || isSign(item, ':') || isPredicate(item))
  if (end < 0) return items.length
  const separator = items.findIndex(
    (item, at) =>
      at < end &&
      at > 0 &&
      (isBreak(item) ? !isContinued(items, at) : isSign(item, ';') || (isSign(item, ',') && !isDigitComma(items, at))),
  )
  return !isPredicate(items[end]) || separator < 0 ? end : separator
}

/** A copy from a printed page puts the variables under “min” on a line of their own, before or after the objective. */
function withoutStrayVariables(objective: Item[], startsLine: boolean, remarks: Remarks): Item[] {
  const isListed = (item: Item): boolean =>
    (isVariable(item) && /^[a-z]$/.test(item.text)) ||
    isSign(item, ',') ||
    !!(item.inner?.some((one) => isSign(one, ',')) && item.inner.every(isListed))
  const dropped = (list: Item[], rest: Item[]): Item[] => {
    if (!keysIn(rest).length) return objective
    remarks.warn(`${remarks.quote(spanOf(list[0], list.at(-1)))} was taken for the variable under “min”, and left out.`)
    return trimmed(rest)
  }
  const lastLine = objective.findLastIndex(isBreak) + 1
  if (
    lastLine &&
    objective.slice(lastLine).every(isListed) &&
    endsOperand(trimmed(objective.slice(0, lastLine)).at(-1))
  ) {
    return dropped(objective.slice(lastLine), objective.slice(0, lastLine))
  }
  const length = objective.findIndex(
    (item, at) => !isListed(item) || (at > 0 && !isSign(item, ',') && !isSign(objective[at - 1], ',')),
  )
  const [list, rest] = [objective.slice(0, length), objective.slice(length)]
  const next = rest.find((item) => !isBreak(item))
  if (
    !startsLine ||
    length < 1 ||
    !next ||
    !(next.gap || next !== rest[0]) ||
    !(startsOperand(next) || next.text === '-')
  ) {
    return objective
  }
  if (isBreak(rest[0]) || length > 1 || list[0].inner || next.kind === 'number' || next.text[0] === list[0].text) {
    return dropped(list, rest)
  }
  if (!isPlusOrMinus(next) || !rest[1]?.gap) {
    remarks.warn(`${remarks.quote(list[0])} was read as part of the objective. If it stood under “min”, delete it.`)
  }
  return objective
}

export function layoutOf(given: Item[], remarks: Remarks, isFile: boolean): Layout {
  const items = withGoalFirst(given)
  const found = goalIn(items)
  const { first, last, goal } = found ?? { first: 0, last: -1, goal: 'min' as const }
  // Anywhere else, inf is infinity and min is the unit of time.
  let rest = items
    .slice(last + 1)
    .map((item): Item =>
      item.kind !== 'goal'
        ? item
        : item.text === 'inf'
          ? { ...item, kind: 'sign', text: '∞' }
          : item.text === 'min'
            ? { ...item, kind: 'name' }
            : item,
    )
  const under = isSign(rest[0], '_') && rest[1] ? (rest[1].inner ?? [rest[1]]) : []
  rest = rest.slice(isSign(rest[0], '_') ? 2 : 0)
  const start = rest.findIndex(
    (item, at) => !(isFiller(item) && !(isFile && isSign(item, ';'))) && !(!at && item.text === '='),
  )
  const startsLine = start > 0 && rest[start - 1].text === '\n' && !under.length && !isFile
  rest = start < 0 ? [] : rest.slice(start)
  const named = labelLength(rest)
  const label = rest.slice(0, named).findLast(isVariable) ?? null
  // “Maximise profit 3x + 2y”
  const isWord = (item?: Item): boolean =>
    !isFile &&
    !!found &&
    !!item &&
    /^\p{L}{4,}$/u.test(item.text) &&
    item.kind === 'name' &&
    keysIn(items).filter((key) => key === keyOf(item)).length === 1
  rest = rest.slice(named || Number(isWord(rest[0]) && startsOperand(rest[1]) && rest[1].gap > 0))
  const length = isFile && isSign(rest[0], ';') ? 0 : objectiveLength(rest)
  if (isPredicate(rest[length]) && length) {
    const advice = found
      ? 'Put “s.t.” between the objective and the constraints.'
      : 'Begin with min or max, then the objective, and then “s.t.”.'
    refuseAt(rest[length], `${remarks.quote(rest[length])} cannot stand in the objective. ${advice}`, true)
  }
  if (!found) remarks.warn('It does not say whether to minimise or to maximise, so it was read as min.')
  const objective = withoutStrayVariables(trimmed(rest.slice(0, length)), startsLine && !named, remarks)
  return { goal, before: items.slice(0, first), under, label, objective, after: rest.slice(length) }
}
