// Joins the digits of a number across commas and spaces, which may mark its thousands or its decimals.
import { askAt, type Choice, type Remarks, replaced } from '../expression/remarks.ts'
import { isPlusOrMinus, isSign, type Item, madeAt } from './items.ts'

export const isDigitComma = (items: Item[], at: number): boolean =>
  isSign(items[at], ',') &&
  !items[at].gap &&
  items[at - 1]?.kind === 'number' &&
  items[at + 1]?.kind === 'number' &&
  !items[at + 1].gap &&
  items[at + 1].from === items[at].to &&
  items[at].to - items[at].from === 1

/** What the rest of the text shows of its writer's habits. */
export interface Habits {
  /** Whether a comma somewhere can only be parting two constraints, or a point can only be a decimal point. */
  hasSeparatingCommas: boolean
  hasDecimalCommas: boolean
}

export const isThousandsGap = (items: Item[], at: number): boolean =>
  items[at].kind === 'number' &&
  items[at].gap === 1 &&
  /^\d{3}(?:\.\d+)?$/.test(items[at].text) &&
  items[at - 1]?.kind === 'number' &&
  /^\d{1,3}$/.test(items[at - 1].text) &&
  items[at - 1].text !== '0'

/** The number that digits with commas between them stand for. */
function joinedNumber(token: Item, habits: Habits, remarks: Remarks): Item {
  const { text } = token
  const as = (spelling: string): Choice => ({
    label: `It is ${Number(spelling)}`,
    edits: [replaced(token, String(Number(spelling)))],
  })
  const [thousands, decimal] = [text.replace(/[.,]/g, ''), text.replace(',', '.')]
  if (/^[1-9]\d{0,2}(?:\.000|\.\d{3}$(?<=0))$/.test(text) && (habits.hasDecimalCommas || text.endsWith('.000'))) {
    remarks.warn(`${remarks.quote(token)} was read with a decimal point.`, [as(text), as(thousands)])
  }
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    const message = `${remarks.quote(token)} is ambiguous: write ${decimal} or ${thousands}.`
    if (habits.hasDecimalCommas || !text.endsWith('00')) askAt(token, message, [as(thousands), as(decimal)])
    remarks.warn(`${remarks.quote(token)} was read as ${thousands}.`, [as(thousands), as(decimal)])
  }
  if (/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text)) return { ...token, text: text.replaceAll(',', '') }
  if (/[.,].*[.,]/.test(text)) askAt(token, `${remarks.quote(token)} is not a number.`, [])
  return { ...token, text: decimal }
}

/** Brackets that hold only numbers are a vector or a matrix, whose entries spaces may part. (0,5) as a factor is a half. */
function asEntries({ text, inner = [] }: Item, before?: Item, after?: Item): Item[] | null {
  const startsEntry = (item: Item, at: number): boolean =>
    item.gap > 0 &&
    inner[at - 1]?.kind === 'number' &&
    (item.kind === 'number' || (isPlusOrMinus(item) && !inner[at + 1]?.gap))
  const isNumeric = inner.every(
    (item) => item.kind === 'number' || (item.kind === 'sign' && /^[-+/,;]$/.test(item.text)),
  )
  const commas = inner.filter((item) => isSign(item, ',')).length
  const isList =
    text === '[' ||
    commas > Number(before?.text !== '=' || !!after) ||
    isSign(after, 'ᵀ') ||
    inner.some((item, at) => isSign(item, ';') || (item.kind === 'number' && startsEntry(item, at)))
  return isNumeric && isList && text !== '{'
    ? inner.flatMap((item, at) => (startsEntry(item, at) ? [madeAt(item, 'sign', ','), item] : item))
    : null
}

/** Joins the digits of each number. In a list, such as a set or the arguments of max, a comma parts entries instead. */
export function withWholeNumbers(items: Item[], habits: Habits, remarks: Remarks, isList = false): Item[] {
  const joined: Item[] = []
  items.forEach((item, at) => {
    const [last, before] = [joined.at(-1), items[at - 1]]
    if (item.inner) {
      const isSet =
        before?.text === '∈' ||
        (isList && item.text !== '{') ||
        (before?.kind === 'function' && /^(?:m|pow|root|frac)/.test(before.text)) ||
        (!at && item.text === '[' && items.length === 1)
      const hasSemicolon = item.inner.some((one) => isSign(one, ';'))
      const entries = isSet ? null : asEntries(item, before, items[at + 1])
      const holdsList =
        !!entries ||
        item.text === '⟮' ||
        (isSet && !hasSemicolon) ||
        (item.text === '[' && item.inner.some((one) => one.text === '['))
      joined.push({ ...item, inner: withWholeNumbers(entries ?? item.inner, habits, remarks, holdsList) })
    } else if (
      last &&
      !isList &&
      (isDigitComma(items, at) || isDigitComma(items, at - 1) || isThousandsGap(items, at))
    ) {
      joined[joined.length - 1] = { ...last, text: last.text + item.text, to: item.to }
    } else if (!(isSign(item, '.') && before?.kind === 'number' && !item.gap)) joined.push(item)
  })
  return joined.map((item) =>
    item.kind === 'number' && /[.,]/.test(item.text) ? joinedNumber(item, habits, remarks) : item,
  )
}
