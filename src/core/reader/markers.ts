// What stands before a constraint and is no part of it: a list's marker or a label.
import { inserted, type Remarks, replaced } from '../expression/remarks.ts'
import { spanOf } from '../expression/tree.ts'
import {
  endsOperand,
  isBreak,
  isPlusOrMinus,
  isPredicate,
  isPunctuation,
  isSign,
  isVariable,
  type Item,
  keysIn,
  madeAt,
  startsOperand,
} from './items.ts'

const LONGEST_LABEL = 8

const followsSeparator = (items: Item[], at: number): boolean =>
  !at || isBreak(items[at - 1]) || items[at - 1].kind === 'link' || isPunctuation(items[at - 1])

/** The items from a place to the end of its line. */
function restOfLine(items: Item[], at: number): Item[] {
  let end = at
  while (end < items.length && end < at + 200 && !isBreak(items[end])) end++
  return items.slice(at, end)
}

/** Leaves out “c1:”, “Labour hours:” and the like. */
export function withoutLabels(items: Item[]): Item[] {
  const kept: Item[] = []
  const goalAt = items.findIndex(({ kind }) => kind === 'goal')
  for (let at = 0; at < items.length; at++) {
    const ahead = items.slice(at, at + LONGEST_LABEL)
    const colon = ahead.findIndex((item) => isSign(item, ':'))
    const isWordLike = (item: Item, i: number): boolean =>
      /^(?:name|number)$/.test(item.kind) ||
      !!item.inner ||
      (item.kind === 'goal' && at + i > goalAt && goalAt >= 0 && colon > 1) ||
      (i > 0 && ((isSign(item, '-') && !item.gap) || /^(?:and|for)$/.test(item.text)))
    const isObjective =
      goalAt >= 0 &&
      at > goalAt &&
      items.slice(goalAt + 1, at).length < 3 &&
      items.slice(goalAt + 1, at).every((item) => !endsOperand(item)) &&
      restOfLine(items, at + colon).some(isPredicate)
    // In “x <= 4 c2: y <= 3” only a space parts the label from the constraint before it.
    const isInLine =
      colon === 1 &&
      items[at].gap > 0 &&
      items[at - 1]?.kind === 'number' &&
      kept.some(isPredicate) &&
      restOfLine(items, at).some(isPredicate)
    if (
      colon > 0 &&
      ahead.slice(0, colon).every(isWordLike) &&
      !isObjective &&
      (followsSeparator(items, at) || isInLine)
    ) {
      if (at && !(at > goalAt && !kept.slice(goalAt).some(endsOperand))) kept.push(madeAt(items[at], 'sign', ';'))
      at += colon + 1
      while (isBreak(items[at])) at++
      if (items[at]) kept.push({ ...items[at], isLabelled: true })
    } else kept.push(items[at])
  }
  return kept
}

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii']

interface Marker {
  at: number
  length: number
  /** Where it would stand in a list. A letter such as i has two places. */
  ranks: number[]
  /** Whether it cannot be read as arithmetic. */
  isSure: boolean
}

/** 1., 1), (1), [1], a), (a), (ii) and the like. */
function markerAt(items: Item[], at: number, remarks: Remarks): Marker | null {
  const [first, second] = [items[at], items[at + 1]]
  const length = first.inner ? 1 : (isSign(second, '.') || isSign(second, ')')) && !second.gap ? 2 : 0
  const [, name] =
    /^[([]?\s*([a-z]{0,4}\d{0,3}(?:\.\d{1,2})?[a-h]?)\s*[.)\]]$/i.exec(
      length ? remarks.textAt(spanOf(first, items[at + length - 1])) : '',
    ) ?? []
  const next = items[at + length]
  if (!name || !next || !restOfLine(items, at).some(isPredicate)) return null
  if (!startsOperand(next) && !isPlusOrMinus(next) && !/goal|link/.test(next.kind)) return null
  const lower = name.toLowerCase()
  const ranks = [
    Number(/\d+(?=\D?$)/.exec(name)?.[0]),
    ROMAN.indexOf(lower) + 1 || NaN,
    lower.length === 1 ? lower.charCodeAt(0) - 96 : NaN,
  ]
  const isApart = next.kind === 'number' || (next.gap > 1 && !isPlusOrMinus(next)) || /goal|link/.test(next.kind)
  const isSure =
    isSign(second, ')') || isApart || (/[A-Z]|^[a-z]{2}/.test(name) && next.gap > 0 && !isPlusOrMinus(next))
  return { at, length, ranks, isSure }
}

/** A marker that could be a factor is a marker when the markers count up. */
function numberedMarkers(items: Item[], remarks: Remarks): Marker[] {
  const isStart = (at: number): boolean =>
    followsSeparator(items, at) && !(items[at].gap === 0 && items[at - 2]?.kind === 'number' && !isBreak(items[at - 1]))
  const found = items.flatMap((item, at) => {
    const isInLine = item.gap > 0 && items[at - 1]?.kind === 'number' && (item.kind === 'number' || !!item.inner)
    const marker = (isStart(at) || isInLine) && markerAt(items, at, remarks)
    return marker ? { ...marker, isSure: marker.isSure && isStart(at) } : []
  })
  const follows = (one?: Marker, other?: Marker): boolean =>
    !!one && !!other?.ranks.some((rank, i) => rank === one.ranks[i] + 1)
  return found.filter((marker, i) => {
    const [first, next] = [items[marker.at], items[marker.at + marker.length]]
    const span = spanOf(first, items[marker.at + marker.length - 1])
    const isUsed = keysIn([first]).some(
      (key) => keysIn(items.slice(0, 2000)).filter((other) => other === key).length > 1,
    )
    const isCounted = follows(found[i - 1], marker) || follows(marker, found[i + 1])
    // A lesson writes a varied number in brackets, with no space after it.
    if (marker.isSure || (isCounted && (next.gap > 0 || !first.inner))) return true
    if (!isStart(marker.at) || !next.gap || isPlusOrMinus(next) || isUsed) return false
    if (isVariable(first.inner?.[0] ?? first) || marker.ranks[0] === 1) return true
    remarks.warn(`${remarks.quote(span)} was read as a factor. If it is an equation’s number, delete it.`, [
      { label: 'It is a factor', edits: [inserted(span.to, '*')] },
      { label: 'It numbers the constraint', edits: [replaced(span, '')] },
    ])
    return false
  })
}

/** A dash that starts a line is a bullet if mathematics opens after it, or, less surely, if every such line has one. */
function dashMarkers(items: Item[], remarks: Remarks): Item[] {
  const starts = items.flatMap((item, at) =>
    (!at || items[at - 1].text === '\n') && !isBreak(item) && !(at > 1 && items[at - 2].text === '\\\\') ? [at] : [],
  )
  const isDash = (at: number): boolean => (isPlusOrMinus(items[at]) || items[at].text === '>') && !!items[at + 1]?.gap
  const between = (at: number): string => remarks.textAt({ from: items[at].to, to: items[at + 1].from })
  const sure = starts.filter(
    (at) =>
      isDash(at) &&
      (/^\s+(?:\$|\\\(|`)/.test(between(at)) ||
        /goal|link/.test(items[at + 1].kind) ||
        isPlusOrMinus(items[at + 1]) ||
        (items[at].text === '>' && restOfLine(items, at + 1).some(isPredicate))),
  )
  const lines = starts.filter(
    (at) =>
      restOfLine(items, at).some(isPredicate) &&
      restOfLine(items, at).every(({ kind, text }) => kind !== 'goal' && text !== 'priced'),
  )
  const doubtful = lines
    .filter((at) => isDash(at) && items[at].text === '-' && !sure.includes(at) && !between(at).includes('&'))
    .map((at) => items[at])
  const hasOwnLine = items.some(
    (item, at) => item.kind === 'link' && (isBreak(items[at + 1]) || isBreak(items[at + 2])),
  )
  const isEvery =
    doubtful.length > 0 && doubtful.length + sure.filter((at) => lines.includes(at)).length === lines.length
  const isList =
    isEvery && (sure.length > 0 || (lines.length > 1 && (hasOwnLine || items.every(({ text }) => text !== 'priced'))))
  if (isList || (isEvery && hasOwnLine)) {
    const choices = [
      { label: 'Each dash is a bullet', edits: doubtful.map((dash) => replaced(dash, '•')) },
      {
        label: 'Each dash is a minus sign',
        edits: doubtful.map((dash) => replaced({ from: dash.from, to: items[items.indexOf(dash) + 1].from }, '-')),
      },
    ]
    remarks.warn(
      `The dash before each constraint was read as a ${isList ? 'bullet' : 'minus sign'}.`,
      isList ? choices : choices.reverse(),
    )
  }
  return [...sure.map((at) => items[at]), ...(isList ? doubtful : [])]
}

/** In a list typed as “1.x + y” and “2.3x + y”, the second marker has run into a number. */
function withPointsParted(items: Item[], remarks: Remarks): Item[] {
  const firsts = items.filter(
    (item, at) => isBreak(items[at - 1]) && item.kind === 'number' && restOfLine(items, at).some(isPredicate),
  )
  const isCounted = firsts.length > 1 && firsts.every(({ from }, i) => remarks.source.startsWith(`${i + 1}.`, from))
  const decimals = firsts.filter(({ text }) => text.includes('.'))
  if (!isCounted || !decimals.length) return items
  const pointOf = ({ from, text }: Item): number => from + text.indexOf('.')
  if (decimals.length === firsts.length) {
    remarks.warn('The lines start with 1., 2. and so on, which were read as parts of decimals.', [
      { label: 'They are decimals', edits: [inserted(firsts[0].from, '+')] },
      { label: 'They number the lines', edits: decimals.map((item) => inserted(pointOf(item) + 1, ' ')) },
    ])
    return items
  }
  return items.flatMap((item): Item[] => {
    if (!decimals.includes(item)) return [item]
    const [[whole, rest], point] = [item.text.split('.'), pointOf(item)]
    return [
      { ...item, text: whole, to: point },
      { kind: 'sign', text: '.', from: point, to: point + 1, gap: 0 },
      { ...item, text: rest, from: point + 1, gap: 1 },
    ]
  })
}

/** Each marker becomes a separator, since a constraint starts after it. */
export function withoutMarkers(given: Item[], remarks: Remarks): Item[] {
  const items = withPointsParted(given, remarks)
  const numbered = numberedMarkers(items, remarks).flatMap(({ at, length }) => items.slice(at, at + length))
  const markers = new Set([...numbered, ...dashMarkers(items, remarks), ...items.filter((item) => isSign(item, '•'))])
  const brackets = numbered.filter((item) => item.inner?.[0].kind === 'number')
  if (brackets.length === 1) {
    remarks.warn(`${remarks.quote(brackets[0])} was taken for an equation’s number, and left out.`)
  }
  return items.map((item) => (markers.has(item) ? madeAt(item, 'sign', ';') : item))
}
