// Finds the objective and the constraints in the text. Whatever is dropped becomes blanks, so every place stays as typed.
import { quoted } from '../characters.ts'
import type { Span } from '../../expression/tree.ts'
import { blank, undressed } from './dressing.ts'
import { equationNumbers, type Stray, subscriptIn } from './strays.ts'

export interface Clauses {
  /** The text with its dressing blanked out. */
  text: string
  isMaximised: boolean
  objective: Span
  constraints: Span[]
  /** Lines such as f(x) = … that stand before the problem. */
  definitions: Span[]
  /** The variables that are named under “min”. */
  declared: string[]
  isNovel: boolean
  strays: Stray[]
}

export const RELATION = /<=|>=|=<|=>|[≤≥⩽⩾≦≧≠<>]|!=|(?<!_\{[ij] ?)==?|\\(?:[lg]eq?(?:slant|q)?|[lg]t|neq?)(?![a-z])/g

const GOAL = /^(\s*(?:\(\w{1,3}\):?\s*)?)\\?(min|max|inf|sup)(?:imi[sz]e|imum)?(?![a-z])/i
const SUBSCRIPT = /^\s*_(?:\{((?:[^{}]|\{[^{}]*\}){0,200})\}|[a-z])/
const LINK =
  /(?<![a-z\\])(?:s\\?\.[ \\,]{0,2}t\\?\.?|s\/t|st\.?|subject\\? ?to|subj\. to|such that|over|where|with|on|for)(?![a-z]):?|:(?!=)|\\mid|\\colon/i
/** A name for a function, as in f(x, y) = … or g₁(x) := … */
export const LABEL =
  /^\s*(?:[a-zA-Z](?:_?\d|_\{\d\}|[₀-₉])? ?(?:\\left)?\([a-z\d_{}₀-₉, ]{1,40}(?:\\right)?\)) *:?=(?![=<>])/

/** As in max z = … */
const NAMED = /^[a-zA-Z](?:_?\d|\*|\^\*)? *:?=(?![=<>])/

/** Splits at the commas, semicolons and line breaks that no bracket encloses and no sign leaves hanging. */
function listIn(text: string, { from, to }: Span): Span[] {
  const spans: Span[] = []
  const relationAfter = (place: number): number => {
    const found = text.slice(place, to).search(RELATION)
    return found < 0 ? to : place + found
  }
  let [start, depth, relation] = [from, 0, relationAfter(from)]
  for (const { 0: sign, index } of text
    .slice(from, to)
    .matchAll(/[[({]|[\])}]|(?<!\\)(?:;|,(?!(?<=\d,)\d))|\b(?:and|where|with)\b|\n/g)) {
    const at = from + index
    depth += '[({'.includes(sign) ? 1 : '])}'.includes(sign) ? -1 : 0
    const isContinued = sign === '\n' && (at <= relation || /[-+*=≤≥] *$/.test(text.slice(Math.max(from, at - 20), at)))
    if (depth > 0 || '[({])}'.includes(sign) || isContinued) continue
    spans.push({ from: start, to: at })
    start = at + sign.length
    if (relation < start) relation = relationAfter(start)
  }
  return [...spans, { from: start, to }]
}

export function clausesOf(source: string): Clauses {
  const dressing = undressed(source)
  let { text } = dressing
  const drop = (from: number, length: number): void => {
    text = text.slice(0, from) + blank(text.slice(from, from + length)) + text.slice(from + length)
  }
  /** Without the blanks and punctuation round it. */
  const trimmed = ({ from, to }: Span): Span => {
    let end = to
    while (end > from && /[\s.,;\\~]/.test(text[end - 1])) end--
    const [lead] = /^(?:[\s:~]+|\\[,;:! ]){0,20}/.exec(text.slice(from, end)) as string[]
    return { from: from + lead.length, to: end }
  }

  /** Braces may enclose a constraint, or a list of them. */
  function unwrapped(given: Span): Span[] {
    const span = trimmed(given)
    const [, opener, inside] = /^(\\?[{(])([^]*[})])$/.exec(text.slice(span.from, span.to)) ?? []
    const inner = { from: span.from + (opener?.length ?? 0), to: span.to - (opener?.length ?? 0) }
    const isEnclosed =
      inside &&
      inside.search(RELATION) >= 0 &&
      listIn(
        text.replace(RELATION, (sign) => ';'.padEnd(sign.length)),
        span,
      ).length === 1
    return isEnclosed ? listIn(text, inner).flatMap(unwrapped) : [span]
  }

  const strays: Stray[] = []
  function dropStrays(found: Stray[]): void {
    const characters = text.split('')
    for (const { from, to, isKept } of found) if (!isKept) characters.fill(' ', from, to)
    text = characters.join('')
    strays.push(...found)
  }
  dropStrays(equationNumbers(text, LINK))

  const wrapper = /^\s*\{(?=\s*\\?(?:min|max))/i.exec(text)
  if (wrapper && text.trimEnd().endsWith('}')) {
    for (const at of [wrapper[0].length - 1, text.lastIndexOf('}')]) drop(at, 1)
  }

  const late = GOAL.test(text)
    ? null
    : /(?<![a-z]|(?:->|→|\\to|arrow) *\\?)\\?(?:min|max)(?:imi[sz]e)?(?![a-z])/i.exec(text)
  const definitions = late
    ? listIn(text, { from: 0, to: late.index })
        .map(trimmed)
        .filter(({ from, to }) => to > from)
    : []
  const [goal = '', , word = ''] =
    GOAL.exec(blank(text.slice(0, late?.index ?? 0)) + text.slice(late?.index ?? 0)) ?? []
  const tail = /(?:->|→|\\to|\\(?:long)?rightarrow) *\\?(min|max)(?![a-z])!?(?:\s*_(?:\{[a-z\d_, ]*\}|[a-z]))?/i.exec(
    text,
  )
  if (tail) drop(tail.index, tail[0].length)
  let start = goal.length
  const constraints: Span[] = []
  const [subscript = '', below = ''] = SUBSCRIPT.exec(text.slice(start, start + 300)) ?? []
  const beneath = below || subscript.replace(/^\s*_/, '')
  const beneathAt = start + subscript.length - Number(!!below) - beneath.length
  const isInSet = /∈|\\in|\bin\b/.test(beneath)
  const isConstraint = beneath.search(RELATION) >= 0 || (isInSet && /[[ℤℕ]|\{ *[-\dZN]/.test(beneath))
  if (isInSet && !isConstraint) {
    const warning = `The set in ${quoted(beneath.trim())} was left out: only the constraints that are written out count.`
    strays.push({ from: beneathAt, to: beneathAt + beneath.length, warning, isKept: true })
  }
  if (isConstraint) constraints.push(...listIn(text, { from: beneathAt, to: beneathAt + beneath.length }))
  start += subscript.length
  start += /^\s*:(?!=)/.exec(text.slice(start))?.[0].length ?? 0

  // In min { objective : constraint } the braces enclose both.
  const braces = /^\s*(?:\\left)?\\?\{/.exec(text.slice(start))
  const closing = /(?:\\right)?\\?\}\.?$/.exec(text.trimEnd())
  if (
    braces &&
    closing &&
    LINK.test(text.slice(start)) &&
    listIn(
      text.replace(LINK, (found) => ','.padEnd(found.length)),
      { from: start, to: text.length },
    ).length === 1
  ) {
    drop(start, braces[0].length)
    drop(closing.index, closing[0].length)
  }

  const linkAt = text.slice(start).search(LINK)
  if (goal) dropStrays(subscriptIn(text, { from: start, to: linkAt < 0 ? text.length : start + linkAt }))
  const label = /^[\s:]*/.exec(text.slice(start))?.[0].length ?? 0
  const named = start + label
  start = named + ((LABEL.exec(text.slice(named)) ?? NAMED.exec(text.slice(named)))?.[0].length ?? 0)
  const link = LINK.exec(text.slice(start))
  let [end, rest] = link ? [start + link.index, start + link.index + link[0].length] : [text.length, text.length]
  const relation = text.slice(start).search(RELATION)
  if (!link && relation >= 0) {
    const separators = [...text.slice(start, start + relation).matchAll(/[;\n]|,(?= )/g)]
    if (separators.length) {
      ;[end, rest] = [
        start + separators[separators.length - 1].index,
        start + separators[separators.length - 1].index + 1,
      ]
    }
  }
  constraints.push(...listIn(text, { from: rest, to: text.length }))
  return {
    text,
    strays,
    definitions,
    declared: isConstraint || isInSet ? [] : (beneath.match(/(?<![a-zA-Z\\])[a-zA-Z](?![a-zA-Z])/g) ?? []),
    isNovel: dressing.isNovel || !!late || NAMED.test(text.slice(named)),
    isMaximised: /max|sup/i.test(word || (tail?.[1] ?? '')),
    objective: trimmed({ from: start, to: end }),
    constraints: constraints.flatMap(unwrapped).filter(({ from, to }) => to > from),
  }
}
