// What follows a constraint and is no part of it: a tag such as (2) or (labour), or a unit.
import { inserted, Remarks, replaced } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import { endsOperand, isOperator, isPredicate, isSign, isVariable, type Item, keysIn } from './items.ts'

const NUMBER_TAG = /^[([]\s*(?:(?:[A-Z]\.)?[1-9]\d{0,2}(?:\.\d{1,3}){0,2}[a-h]?'?|[*∗†]{1,3})\s*[)\]]$/

/** The tag at the end of a constraint, if it has the shape of one: a number, or names with no arithmetic between them. */
function tagOf(items: Item[], remarks: Remarks): Item[] {
  const last = items.at(-1)
  if (isVariable(last) && isSign(items.at(-2), ':')) return items.slice(-2)
  if (!last?.inner || last.text === '{' || last.text === '⟮') return []
  const hasLeader = isSign(items.at(-2), '…') || (isSign(items.at(-2), '-') && isSign(items.at(-3), '-'))
  const length = hasLeader ? (isSign(items.at(-2), '…') ? 2 : 3) : 1
  const before = items.at(-1 - length)
  const isApart =
    hasLeader ||
    !before ||
    (last.gap > 0 && (endsOperand(before) || before.kind === 'type') && !isSign(items.at(-3), 'frac'))
  const isHyphen = (item: Item, i: number): boolean =>
    item.text === '-' && !item.gap && (last.inner?.[i - 1]?.text.length ?? 0) > 2
  const isWords = last.inner.every(
    (item, i) =>
      !(isOperator(item) || item.inner || item.kind === 'raised' || item.kind === 'function') || isHyphen(item, i),
  )
  const startsWithWord = last.inner[0]?.kind !== 'number' && last.inner[0]?.text !== 'π'
  return isApart && (NUMBER_TAG.test(remarks.textAt(last)) || (isWords && startsWithWord)) ? items.slice(-length) : []
}

/**
 * Takes the tags and the units off the ends of the clauses. A name in either must be in use nowhere else, or it may be
 * a factor: in `x <= 4 (y)` it is one if y is a variable.
 */
export function dropTagsAndUnits(clauses: { items: Item[] }[], remarks: Remarks): void {
  const tags = clauses.map(({ items }) => tagOf(items, remarks))
  const bodies = clauses.map(({ items }, i) => items.slice(0, items.length - tags[i].length))
  const units = bodies.map((items) => {
    const start = items.findLastIndex((item) => !isVariable(item) && !isSign(item, '/')) + 1
    const isUnit = items[start - 1]?.kind === 'number' && items[start]?.text.length > 1 && items.some(isPredicate)
    return isUnit && (items[start].gap > 0 || /^(?:kg|[ckm]m|ml|hrs?)$/.test(items[start].text))
      ? items.slice(start)
      : []
  })
  const used = new Set(bodies.flatMap((items, i) => keysIn(items.slice(0, items.length - units[i].length))))
  const isUsed = (key: string): boolean =>
    used.has(key) || (key.length < 4 && [...key].every((letter) => used.has(letter)))
  const numbers: string[] = []
  clauses.forEach((clause, i) => {
    const [tag, unit, keys] = [tags[i], units[i], keysIn(tags[i])]
    const last = tag[tag.length - 1]
    const isFactor = keys.length > 0 && keys.every(isUsed)
    if (isFactor && tag.length === 1 && bodies[i].length) {
      const choices = [
        { label: 'It is a factor', edits: [inserted(last.from, '* ')] },
        { label: 'It names the constraint', edits: [replaced(last, '')] },
      ]
      const isTag = bodies[i].some(isPredicate) && (last.gap > 1 || bodies[i].at(-1)?.kind === 'number')
      remarks.warn(
        `${remarks.quote(last)} was read as ${isTag ? 'the name of the constraint' : 'a factor'}.`,
        isTag ? choices.reverse() : choices,
      )
      if (!isTag) return
    } else if (isFactor && !bodies[i].length) return
    else if (tag.length && (!keys.length || /^[a-zA-Z]{1,2}(?:_\d+[a-h]?)?$/.test(keys.join()))) {
      numbers.push(remarks.quote(last))
    }
    clause.items = bodies[i]
    if (
      !unit.length ||
      keysIn(unit).some(isUsed) ||
      unit.some(({ text }) => /^(?:thousand|[mb]illion|hundred|dozen|per(?:cent)?$|or$|if$|not$)/i.test(text))
    ) {
      return
    }
    remarks.warn(`${remarks.quote(spanOf(unit[0], unit.at(-1)))} was taken for a unit or a remark, and left out.`)
    clause.items = bodies[i].slice(0, -unit.length)
  })
  if (numbers.length) {
    remarks.warn(
      `${numbers.slice(0, 9).join(', ')} ${numbers.length > 1 ? 'were taken for the numbers of equations' : 'was taken for an equation’s number'}, and left out.`,
    )
  }
}
