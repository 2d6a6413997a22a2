// Brackets that hold a comparison group constraints, and do no arithmetic. Such brackets are taken away here.
import { cutAt, isBreak, isPredicate, isSign, type Item, madeAt } from './items.ts'

const hasComma = (item?: Item): boolean => !!item?.inner?.some((one) => isSign(one, ',') || isSign(one, ';'))
const hasPredicate = (items: Item[]): boolean =>
  items.some((item) => isPredicate(item) || hasPredicate(item.inner ?? []))
const goalsIn = (items: Item[]): [goal: Item, next?: Item][] =>
  items.flatMap((item, i) => (item.kind === 'goal' ? [[item, items[i + 1]]] : goalsIn(item.inner ?? [])))

/** In `min max(x, y)` the second word is a function. It is one wherever a list follows it and another word is the goal. */
function markFunctions(items: Item[]): void {
  const goals = goalsIn(items)
  const calls = goals.filter(
    ([goal, next]) => goal.to - goal.from <= 4 && hasComma(next) && !hasPredicate(next?.inner ?? []),
  )
  for (const [goal] of calls.slice(Number(calls.length === goals.length))) {
    if (/^m/.test(goal.text)) goal.kind = 'function'
  }
}

/** Wolfram's Minimize[{objective, constraints}, variables, domain]. */
function wolframParts(call: Item): Item[] {
  const [first, ...rest] = cutAt(call.inner ?? [], (item) => isSign(item, ','))
  const opened = (part: Item[]): Item[] => (part.length === 1 && part[0].text === '{' && part[0].inner) || part
  return [...opened(first), ...rest.flatMap((part) => [madeAt(part[0] ?? call, 'link', 'variables'), ...opened(part)])]
}

/** As in (λ ≥ 0) beside a constraint, which names its multiplier. */
const isMultiplierTag = ({ inner = [], gap }: Item, before?: Item): boolean =>
  inner.length === 3 && /^[λμνσ]$/.test(inner[0].text) && inner[2].text === '0' && gap > 0 && before?.kind === 'number'

function opened(items: Item[]): Item[] {
  return items.flatMap((item, i): Item[] => {
    if (!item.inner) return [item]
    const before = items[i - 1]
    if (before?.kind === 'goal' && item.text === '[' && !item.gap && hasComma(item)) return opened(wolframParts(item))
    const inner = opened(item.inner)
    const isUnderGoal = isSign(before, '_') || isSign(before, 'underset')
    const holdsClaims =
      inner.some((one) => one.kind === 'relation') || (inner.length === 1 && /^(?:integer|binary)$/.test(inner[0].text))
    const holdsWords = item.text === '{' && (!item.closer || inner.some(({ kind }) => /goal|link|type/.test(kind)))
    if (isUnderGoal || isMultiplierTag(item, before)) return [{ ...item, inner }]
    if (holdsClaims) return [madeAt(item, 'break', '\\\\'), ...inner, madeAt(item.closer ?? item, 'break', '\\\\')]
    if (holdsWords || (item.text === '{' && !inner.length)) return inner
    return [{ ...item, inner: withoutBreaks(inner, item.text === '[') }]
  })
}

/** Inside brackets a new line is only a space, unless it starts a row of a matrix of numbers. */
function withoutBreaks(items: Item[], mayBeMatrix: boolean): Item[] {
  return items.flatMap((item, i) => {
    if (!isBreak(item)) return isBreak(items[i - 1]) ? { ...item, gap: 1 } : item
    const isRowEnd = mayBeMatrix && items[i - 1]?.kind === 'number' && items.every(({ kind }) => kind !== 'name')
    return isRowEnd ? madeAt(item, 'sign', ';') : []
  })
}

export function withoutGrouping(items: Item[]): Item[] {
  markFunctions(items)
  return opened(items)
}
