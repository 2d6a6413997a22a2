// Tokens nested by their brackets, so that the grammar can walk along one level without counting them.
import { refuseAt, type Remarks } from '../expression/remarks.ts'
import type { Token } from '../expression/tokens.ts'
import { LIMITS } from '../problem/limits.ts'

/** A token, or a pair of brackets with what they hold. The `text` of a pair is its opening bracket. */
export interface Item extends Token {
  inner?: Item[]
  closer?: Token
  /** Of a name: the 1 of x_1. */
  index?: string
  /** Whether a label such as “c1:” stood before it. */
  isLabelled?: boolean
}

const signIn = (signs: string): ((item?: Item) => boolean) => {
  const list = signs.split(' ')
  return (item) => item?.kind === 'sign' && list.includes(item.text)
}

export const isSign = (item: Item | undefined, text: string): boolean => item?.kind === 'sign' && item.text === text
export const isPlusOrMinus = signIn('+ -')
export const isOperator = signIn('+ - * / ^')
export const isPunctuation = signIn(', ; . : ! ?')
const isOpener = signIn('( [ { ⟮ text{ font{')
const isCloser = signIn(') ] } ⟯')

export const isBreak = (item?: Item): boolean => item?.kind === 'break'
export const isVariable = (item?: Item): boolean => item?.kind === 'name' && item.text !== 'π'
/** Whether it turns what stands around it into a claim: a comparison, or a word such as “integer”. */
export const isPredicate = (item?: Item): boolean => item?.kind === 'relation' || item?.kind === 'type'

export const endsOperand = (item?: Item): boolean =>
  !!item && (!!item.inner || /^(?:number|name|raised|index)$/.test(item.kind) || signIn("| ᵀ ' % ∞")(item))
export const startsOperand = (item?: Item): boolean =>
  !!item && (!!item.inner || /^(?:number|name|function)$/.test(item.kind) || signIn('| frac')(item))

export const flattened = (items: Item[]): Item[] =>
  items.flatMap((item) =>
    item.inner
      ? [
          { ...item, to: item.from + 1, inner: undefined },
          ...flattened(item.inner),
          ...(item.closer ? [item.closer] : []),
        ]
      : item,
  )

export const keyOf = ({ text, index }: Item): string => (index === undefined ? text : `${text}_${index}`)

/** The names among some items, with their indices. */
export const keysIn = (items: Item[]): string[] => flattened(items).filter(isVariable).map(keyOf)

/** A token that was not typed, which stands at the start of another. */
export const madeAt = ({ from }: Token, kind: Token['kind'], text: string): Item => ({
  kind,
  text,
  from,
  to: from,
  gap: 1,
})

/** Cuts a list at each item that passes a test, and leaves that item out. */
export function cutAt(items: Item[], isCut: (item: Item, at: number) => boolean): Item[][] {
  const parts: Item[][] = [[]]
  items.forEach((item, at) => (isCut(item, at) ? parts.push([]) : parts[parts.length - 1].push(item)))
  return parts
}

/** An index joins the name before it, even across a power, as in x^2_1. That of a norm may stand after its square. */
function attachIndex(items: Item[], token: Token): void {
  const powerLength = items.at(-1)?.kind === 'raised' ? 1 : isSign(items.at(-2), '^') ? 2 : 0
  const last = items.at(-1)
  const isOwn = isVariable(last) && last?.index === undefined
  const owner = isOwn ? last : items.at(-1 - powerLength)
  if (owner && isVariable(owner) && owner.index === undefined) {
    Object.assign(owner, { index: token.text }, owner === last && { to: token.to })
  } else if (isSign(owner, '|')) items.splice(items.length - powerLength, 0, token)
  else {
    items.push(
      /^\d+$/.test(token.text) && token.to - token.from === token.text.length ? { ...token, kind: 'number' } : token,
    )
  }
}

export function itemsOf(tokens: Token[], remarks: Remarks): Item[] {
  const top: Item[] = []
  const open: Item[] = []
  let gap = 0
  for (const given of tokens) {
    const holder = open.at(-1)
    const items = holder?.inner ?? top
    const token = { ...given, gap: given.gap + gap }
    gap = 0
    if (token.kind === 'comment') {
      if (items.length && !isBreak(items.at(-1)) && /[<>≤≥]/.test(token.text)) {
        remarks.warn(`${remarks.quote(token)} was taken for a comment, and left out.`)
      }
    } else if (holder?.text === '⟮' && (isSign(token, '&') || isBreak(token))) {
      if (token.text !== '\n') items.push({ ...token, kind: 'sign', text: isBreak(token) ? ';' : ',' })
    } else if (isSign(token, '&')) gap = token.gap + 1
    else if (token.kind === 'index') attachIndex(items, token)
    else if (isOpener(token)) {
      if (open.push({ ...token, inner: [] }) > LIMITS.expressionNesting) {
        refuseAt(token, `This is nested past the limit of ${LIMITS.expressionNesting} levels.`)
      }
      items.push(open[open.length - 1])
    } else if (holder && isCloser(token) && !isListMarker(token, items, holder)) {
      Object.assign(holder, { closer: token, to: token.to })
      open.pop()
      if (holder.text.length > 1) {
        const [outer, space] = [open.at(-1)?.inner ?? top, Number(holder.text === 'text{')]
        outer.pop()
        items.forEach((item, i) => outer.push(i ? item : { ...item, gap: item.gap + holder.gap + space }))
        gap = token.gap + space
      }
    } else if (token.kind !== 'end') items.push(token)
  }
  // A brace may stand down the side of a system of constraints, with no partner.
  const unclosed = open.find(({ text }) => text !== '{')
  if (unclosed) refuseAt(unclosed, `${remarks.quote(unclosed)} is never closed.`, true)
  return top
}

/** The bracket of “1)” inside a system's brace closes nothing. */
const isListMarker = (token: Token, items: Item[], holder: Item): boolean =>
  token.text === ')' && holder.text === '{' && (items.length === 1 || isBreak(items.at(-2)))
