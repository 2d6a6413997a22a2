// Cuts what follows the objective into clauses: one for each constraint, definition or declaration.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import { partedConstraints, startsList } from './commas.ts'
import { type Habits, isDigitComma } from './digits.ts'
import {
  cutAt,
  endsOperand,
  flattened,
  isBreak,
  isOperator,
  isPredicate,
  isSign,
  isVariable,
  type Item,
  startsOperand,
} from './items.ts'
import { isContinued } from './layout.ts'

export interface Clause {
  items: Item[]
  /** The last word such as “s.t.” or “keeping” before it: `priced`, `kept`, `variables` or `bounds`. */
  section: string
  /** The separator or the word just before it, such as `,` or `where`. */
  after: string
  /** The values that a running index takes, as “for i = 1, 2” gives them. Infinity stands for the last there is. */
  range?: { letter: string; values: number[] }
}

const MOST_CLAUSES = 1000
const MOST_VALUES = 100

/** A list such as 1, 2 or 1, …, n, and how many items it takes. */
export function wholeNumbersIn(items: Item[]): { values: number[]; length: number } {
  const values: number[] = []
  let [length, hasDots] = [0, false]
  for (const [at, item] of items.entries()) {
    const next = items[at + 1]
    if (isSign(item, '…') || isSign(item, ':')) hasDots = true
    else if (!isSign(item, ',')) {
      const value = /^\d{1,2}$/.test(item.text)
        ? Number(item.text)
        : hasDots && /^[nmN]$/.test(item.text)
          ? Infinity
          : NaN
      // In “i = 1, 2, 3x <= 4” the 3 begins a constraint.
      if (
        Number.isNaN(value) ||
        (next && (isOperator(next) || isPredicate(next) || (startsOperand(next) && !next.gap)))
      ) {
        break
      }
      for (let filled = values[values.length - 1] + 1; hasDots && filled < Math.min(value, MOST_VALUES); filled++) {
        values.push(filled)
      }
      values.push(value)
      ;[length, hasDots] = [at + 1, false]
    }
  }
  return { values, length }
}

/** Reads “for all i”, “i = 1, 2”, “i ∈ {1, …, n}” or “1 ≤ i ≤ 3” at a place. `running` are the letters that are used as indices. */
function rangeAt(
  items: Item[],
  at: number,
  running: Set<string>,
  remarks: Remarks,
): { range?: Clause['range']; length: number } | null {
  const hasWord = items[at].text === 'for' && items[at].kind === 'link'
  const ahead = items.slice(at + Number(hasWord), at + 2 * MOST_VALUES)
  const isRunning = (item?: Item): boolean =>
    !!item && isVariable(item) && item.index === undefined && running.has(item.text)
  const [first, sign, third] = ahead
  if (first?.kind === 'number' && sign?.text === '≤' && isRunning(third) && ahead[3]?.text === '≤' && ahead[4]) {
    const { values } = wholeNumbersIn([first, { ...sign, kind: 'sign', text: '…' }, ahead[4]])
    return { range: { letter: third.text, values }, length: Number(hasWord) + 5 }
  }
  if (!isRunning(first)) return null
  if (!/^[=∈]$/.test(sign?.text ?? '')) {
    return hasWord ? { length: isSign(sign, ',') && isRunning(third) ? 4 : 2 } : null
  }
  const { values, length } = wholeNumbersIn(third?.inner ?? ahead.slice(2))
  if (!length || (third.inner && length < third.inner.length)) {
    refuseAt(
      spanOf(first, third),
      `${remarks.quote(spanOf(first, third))} is not understood. Write it as i = 1, …, 3.`,
      true,
    )
  }
  return { range: { letter: first.text, values }, length: Number(hasWord) + 2 + (third.inner ? 1 : length) }
}

const indexLettersIn = (items: Item[]): string[] =>
  flattened(items).flatMap(({ text, index, kind }) =>
    kind === 'name'
      ? /^[a-z](?:_?[ijk]|[-+]\d)?$/.test(index ?? '')
        ? [...(index as string)]
        : /^[a-z](?:ij|[ij])$/.test(text)
          ? [...text.slice(1)]
          : []
      : [],
  )

/** Whether an item parts two clauses, given the items of the clause so far. */
function isSeparator(items: Item[], at: number, own: Item[], hasPredicate: boolean): boolean {
  const item = items[at]
  const next = items[at + 1]
  if (item.kind === 'link' || isSign(item, ';')) return true
  if (isSign(item, ',')) return !isDigitComma(items, at)
  if (isSign(item, ':')) return !own.length
  if (isSign(item, '.')) {
    return (
      items[at - 1]?.kind !== 'number' ||
      (hasPredicate && !(isOperator(next) && (next.gap === 0 || !/[-+]/.test(next.text))) && next?.gap !== 0)
    )
  }
  if (isSign(item, '!') || isSign(item, '?')) return !own.length
  if (!isBreak(item) || isContinued(items, at)) return false
  return (
    hasPredicate || (own.length < 2 && !isOperator(next)) || own.some((one) => isSign(one, '…')) || isPredicate(next)
  )
}

export function habitsOf(items: Item[]): Habits {
  const runs = cutAt(
    items,
    (item, at) =>
      isBreak(item) || item.kind === 'link' || isSign(item, ';') || (isSign(item, ',') && !isDigitComma(items, at)),
  )
  const isOutside = (run: Item[], at: number): boolean =>
    at < run.findIndex(isPredicate) || at > run.findLastIndex(isPredicate)
  return {
    hasSeparatingCommas: items.some(
      (item, at) =>
        (item.kind === 'number' && item.text.includes('.')) ||
        (isSign(item, ',') && !isDigitComma(items, at) && items[at - 1]?.kind === 'number'),
    ),
    hasDecimalCommas: runs.some(
      (run) =>
        run.length < 500 &&
        run.some((_, at) => isDigitComma(run, at) && run[at + 1].text.length < 3 && isOutside(run, at)),
    ),
  }
}

/** Juxtaposition across a line break is more often two things than a product. */
export function withoutBreaks(items: Item[], remarks: Remarks): Item[] {
  const kept: Item[] = []
  items.forEach((item, at) => {
    const last = kept.at(-1)
    if (isBreak(item)) return
    if (
      last &&
      items[at - 1].text === '\n' &&
      endsOperand(last) &&
      startsOperand(item) &&
      item.kind !== 'number' &&
      item.text !== '{'
    ) {
      remarks.warn(`${remarks.quote(spanOf(last, item))} was read as a product, across the end of a line.`)
    }
    kept.push(isBreak(items[at - 1]) ? { ...item, gap: 1 } : item)
  })
  return kept
}

export function clausesOf(items: Item[], section: string, habits: Habits, remarks: Remarks): Clause[] {
  const clauses: Clause[] = []
  const running = new Set(indexLettersIn(items))
  let [own, after, predicates]: [Item[], string, number] = [[], '', 0]
  let waitingRange: Clause['range']

  function endClause(): void {
    for (const part of own.length ? partedConstraints(withoutBreaks(own, remarks), habits, remarks) : []) {
      clauses.push({ items: part, section, after, range: waitingRange })
      after = ' '
    }
    if (own.length) waitingRange = undefined
    ;[own, predicates] = [[], 0]
  }

  for (let at = 0; at < items.length; at++) {
    const item = items[at]
    if (clauses.length + predicates > MOST_CLAUSES) {
      refuseAt(item, `This is past the limit of ${MOST_CLAUSES} constraints and definitions.`)
    }
    const found =
      running.size && (!own.length || predicates) && !isOperator(own.at(-1)) && !isPredicate(own.at(-1))
        ? rangeAt(items, at, running, remarks)
        : null
    if (found) {
      endClause()
      const open = clauses.filter(
        (clause) => !clause.range && found.range && indexLettersIn(clause.items).includes(found.range.letter),
      )
      for (const clause of open) clause.range = found.range
      if (!open.length) waitingRange = found.range
      at += found.length - Number(!isSign(items[at + found.length], ','))
    } else if (isSeparator(items, at, own, predicates > 0)) {
      const isNew = own.length > 0 || item.kind === 'link' || after === ','
      endClause()
      if (isNew && !(item.text === 'and' && after === 'where')) after = item.text
      if (item.kind === 'link' && !/^(?:and|for|where)$/.test(item.text)) section = item.text
    } else {
      // “x, y ≥ 0 integer” says two things.
      if (predicates && ((item.kind === 'type' && own.at(-1)?.text !== '∈') || startsList(items, at, own, remarks))) {
        endClause()
        after = ' '
      }
      own.push(item)
      predicates += Number(isPredicate(item))
    }
  }
  endClause()
  return clauses
}
