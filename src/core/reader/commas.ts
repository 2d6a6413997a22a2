// A comma between digits, or a space, can part two constraints or two entries. This file decides where they do, and
// asks where it cannot. Those that are left belong to numbers, and digits.ts joins them.
import { askAt, type Choice, inserted, type Remarks, replaced } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import { type Habits, isDigitComma, isThousandsGap } from './digits.ts'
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
  startsOperand,
} from './items.ts'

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
