// A comma between digits can part two constraints, two entries, the thousands of a number, or its decimals. So can a
// space. This file decides which, and asks where it cannot.
import { askAt, type Choice, inserted, type Remarks, replaced } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import {
  cutAt,
  endsOperand,
  isOperator,
  isPlusOrMinus,
  isPredicate,
  isSign,
  isVariable,
  type Item,
  keyOf,
  keysIn,
  madeAt,
  startsOperand,
} from './items.ts'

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

const isRelation = (item: Item): boolean => item.kind === 'relation'
const hasName = (items: Item[]): boolean => keysIn(items).length > 0
const directionOf = ({ text }: Item): number => (/[≤<]/.test(text) ? 1 : /[≥>]/.test(text) ? -1 : 0)

/** Spanish, Italian and Portuguese join constraints with a word of one letter. */
const isConjunction = (items: Item[], at: number): boolean =>
  /^[ye]$/.test(items[at]?.text) &&
  !items[at].index &&
  items[at].gap > 0 &&
  startsOperand(items[at + 1]) &&
  items[at + 1].gap > 0

/** Two comparisons with one stretch between them. They are either a chain, or two constraints that meet in that stretch. */
interface Junction {
  left: Item[]
  signs: [Item, Item]
  middle: Item[]
  right: Item[]
}

/** A chain runs one way, and its middle has variables that its ends do not. */
function couldBeChain({ left, signs, middle, right }: Junction): boolean {
  const [own, ends] = [keysIn(middle), new Set(keysIn([...left, ...right]))]
  const isLabel = signs[0].text.endsWith('=') && left.length === 2 && !!left[1].inner
  if (isLabel || !hasName(left)) return true
  const [first, second] = signs.map(directionOf)
  return first === second && signs[1].text !== '∈' && own.every((key) => !ends.has(key))
}

/** The place in the middle where the second constraint starts, or null if it is a chain. */
function meetingPlace(junction: Junction, habits: Habits, remarks: Remarks): number | null {
  const { left, signs, middle, right } = junction
  const leavesVariables = (at: number): boolean =>
    at > 0 && hasName([...left, ...middle.slice(0, at)]) && hasName([...middle.slice(at), ...right])
  const places = (test: (item: Item, at: number) => boolean): number[] =>
    middle.flatMap((item, at) => (test(item, at) && leavesVariables(at) ? at : []))
  const parted = (at: number): Choice => ({
    label: 'Two constraints',
    edits: [isSign(middle[at - 1], ',') ? replaced(middle[at - 1], ', ') : inserted(middle[at - 1].to, ', ')],
  })
  const whole = remarks.quote(spanOf(left[0] ?? signs[0], signs[1]))
  const isChain = couldBeChain(junction)

  const gaps = places(
    (item, at) => item.gap > 0 && startsOperand(item) && endsOperand(middle[at - 1]) && !isSign(middle[at - 2], 'frac'),
  )
  const isSetOff = (at: number): boolean =>
    isPlusOrMinus(middle[at]) && middle[at].gap > 0 && (!middle[at + 1]?.gap || middle[at].gap > 1)
  const hasOtherPlace = gaps.length > 0 || places((_, at) => isSetOff(at)).length > 0
  const isCommaDecimal = hasOtherPlace && habits.hasDecimalCommas && !habits.hasSeparatingCommas
  const commas = isCommaDecimal ? [] : places((item, at) => isDigitComma(middle, at - 1) && !/^0\d/.test(item.text))
  const sure = gaps.filter(
    (at) =>
      (middle[at].kind === 'number' && !isThousandsGap(middle, at)) ||
      middle[at].gap > 1 ||
      (at === 1 && middle[0].text === '0') ||
      signs[0].text === '∈',
  )
  const isTag = (at: number): boolean =>
    middle[at]?.gap > 0 &&
    /^(?:number|sign)$/.test(middle[at - 1]?.kind) &&
    !isOperator(middle[at - 1]) &&
    !!middle[at].inner?.every(({ kind }) => kind !== 'sign')
  const [afterTag] = places((item, at) => item.gap > 0 && isTag(at - 1))
  if (afterTag && hasName(left)) return afterTag
  if (
    isConjunction(middle, 1) &&
    middle[0].kind === 'number' &&
    hasName(left) &&
    hasName([...middle.slice(2), ...right])
  ) {
    return 1
  }
  if (sure.length && hasName(left)) return sure.find((at) => middle[at].gap > 1) ?? sure[0]
  if (commas.length > 1) {
    askAt(
      spanOf(middle[commas[0] - 2], middle[commas[commas.length - 1]]),
      `It is not clear which comma in ${whole} ends the constraint. Put a space after that one.`,
      commas.map(parted),
    )
  }
  if (commas.length) {
    const choices = [
      parted(commas[0]),
      { label: 'It is a decimal comma', edits: [replaced(middle[commas[0] - 1], '.')] },
    ]
    const isDecimal = isChain && habits.hasDecimalCommas && !habits.hasSeparatingCommas
    if ((isChain || hasOtherPlace) && !habits.hasSeparatingCommas) {
      remarks.warn(
        `The comma in ${whole} was read as ${isDecimal ? 'a decimal comma' : 'the end of a constraint'}.`,
        isDecimal ? choices.reverse() : choices,
      )
    }
    return isDecimal ? null : commas[0]
  }
  if (sure.length) return sure[0]
  // A sign with a space before it and none after it may start the second constraint.
  const [sign] = places((item, at) => isPlusOrMinus(item) && !hasName(middle.slice(0, at)))
  const isSignApart = sign !== undefined && isSetOff(sign)
  if (
    gaps.length &&
    !isSignApart &&
    (hasName(left) || !isChain) &&
    !(isChain && signs[0].text === '=' && left[1]?.inner)
  ) {
    const choices = [
      parted(gaps[0]),
      { label: 'One chain, with a product', edits: [inserted(middle[gaps[0] - 1].to, '*')] },
    ]
    if (isChain) askAt(middle[gaps[0]], 'Put a comma here if two constraints meet, or * if it is a product.', choices)
    remarks.warn(`${whole} was read as two constraints with no comma between them.`, choices)
    return gaps[0]
  }
  // What is left is a sign or a point that may have been meant to start the second constraint.
  const point = middle[0]?.kind === 'number' && hasName(left) ? middle[0].text.indexOf('.') : -1
  if (isChain && !(isSignApart && hasName(left))) return null
  const chain = {
    label: 'One chain',
    edits: [inserted(signs[1].from, `, ${middle.length ? remarks.textAt(spanOf(middle[0], middle.at(-1))) : ''} `)],
  }
  const pointAt = (middle[0]?.from ?? 0) + point
  const other =
    sign !== undefined
      ? parted(sign)
      : point > 0
        ? { label: 'Two constraints', edits: [replaced({ from: pointAt, to: pointAt + 1 }, ', ')] }
        : null
  if (other && !isChain && isSignApart) {
    remarks.warn(`${whole} was read as two constraints with no comma between them.`, [other, chain])
    return sign
  }
  if (other) remarks.warn(`${whole} was read as one chain of comparisons.`, [chain, other])
  else if (directionOf(signs[0]) * directionOf(signs[1]) < 0) {
    remarks.warn(`The two signs in ${whole} point opposite ways.`)
  }
  return null
}

/** Cuts a run of comparisons wherever two constraints meet with only a comma between digits, or a space, to part them. */
export function partedConstraints(items: Item[], habits: Habits, remarks: Remarks): Item[][] {
  const signs = items.filter(isRelation)
  const sides = cutAt(items, isRelation)
  const clauses = [sides[0]]
  let left = sides[0]
  signs.forEach((sign, i) => {
    const middle = sides[i + 1]
    const at = signs[i + 1]
      ? meetingPlace(
          {
            left,
            signs: [sign, signs[i + 1]],
            middle,
            right: sides[i + 2].slice(0, i + 2 < signs.length ? firstOperandsOf(sides[i + 2]) : undefined),
          },
          habits,
          remarks,
        )
      : null
    const own = at === null ? middle : middle.slice(0, isSign(middle[at - 1], ',') ? at - 1 : at)
    clauses.push([...(clauses.pop() as Item[]), sign, ...own])
    const isAnd = at !== null && isConjunction(middle, at)
    if (isAnd) remarks.warn(`${remarks.quote(middle[at])} between two constraints was read as “and”.`)
    left = at === null ? middle : middle.slice(at + Number(isAnd))
    if (at !== null) clauses.push(left)
  })
  return clauses
}

/** In “x + y ≤ 4 x, y ≥ 0” the second x starts a list, and is no factor of the 4. `own` is the constraint so far. */
export function startsList(items: Item[], at: number, own: Item[], remarks: Remarks): boolean {
  const [last, name, comma, ...rest] = items.slice(at - 1, at + 30)
  const end = rest.findIndex((item) => !isVariable(item) && !isSign(item, ',') && !isSign(item, '…'))
  const isNumberLast = last.kind === 'number' && own.findLastIndex(isRelation) >= own.length - 3
  if (!isNumberLast || !isVariable(name) || !name.gap || !isSign(comma, ',') || !isPredicate(rest[end])) return false
  if (
    keysIn(rest.slice(0, end)).includes(keyOf(name)) ||
    rest.slice(0, end).some((_, i) => startsOperand(rest[i]) && startsOperand(rest[i + 1]))
  ) {
    return false
  }
  const left = own.slice(0, own.findLastIndex(isRelation))
  const isList = hasName(left) && (name.gap > 1 || keysIn(left).includes(keyOf(name)))
  if (name.gap < 2 && (isList || (name.text.length === 1 && rest[end + 1]?.text === '0'))) {
    const choices = [
      { label: 'It is a product', edits: [inserted(last.to, '*')] },
      { label: 'Two constraints', edits: [inserted(last.to, ',')] },
    ]
    remarks.warn(
      `${remarks.quote(spanOf(last, name))} was read as ${isList ? 'parts of two constraints' : 'a product'}.`,
      isList ? choices.reverse() : choices,
    )
  }
  return isList
}

/** How much of a side surely belongs to the comparison before it, when another follows. */
function firstOperandsOf(side: Item[]): number {
  const end = side.findIndex(
    (item, at) => at > 0 && (isSign(item, ',') || (item.gap > 0 && startsOperand(item) && endsOperand(side[at - 1]))),
  )
  return end < 0 ? side.length : end
}

const isThousandsGap = (items: Item[], at: number): boolean =>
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
