// Decides what a run of letters is: one name such as “chairs”, or a product such as “xy”. It goes by the whole problem.
import { askAt, type Choice, refuseAt, type Remarks, replaced } from '../expression/remarks.ts'
import { FUNCTION_NAMES, type Token } from '../expression/tokens.ts'
import { nameWith } from '../expression/tree.ts'
import { flattened, isPredicate, isSign, isVariable, type Item, keyOf } from './items.ts'

const PIECES = new RegExp(`${FUNCTION_NAMES.join('|')}|pi|.`, 'gu')

export const fullName = ({ text, index = '' }: Item): string => nameWith(text, index)

/** The tokens that the expression parser takes for some items. */
export type Naming = (items: Item[]) => Token[]

/** MATLAB writes x(1) and x(2) for x₁ and x₂. A letter that is followed by a 1 and by a 2 in brackets is read so. */
function indexedByBrackets(tokens: Item[]): (at: number, list: Item[]) => boolean {
  const hasIndex = (at: number, list: Item[]): boolean =>
    isVariable(list[at]) &&
    list[at].index === undefined &&
    isSign(list[at + 1], '(') &&
    !list[at + 1].gap &&
    /^\d\d?$/.test(list[at + 2]?.text) &&
    isSign(list[at + 3], ')')
  const seen = new Set(tokens.flatMap((token, at) => (hasIndex(at, tokens) ? token.text + tokens[at + 2].text : [])))
  const isBare = (token: Item, at: number): boolean =>
    isVariable(token) && !hasIndex(at, tokens) && !isPredicate(tokens[at + 1])
  const bare = new Set(tokens.filter(isBare).map(keyOf))
  return (at, list) =>
    hasIndex(at, list) && !bare.has(list[at].text) && seen.has(`${list[at].text}1`) && seen.has(`${list[at].text}2`)
}

/** `known` are the names that the text defines or declares, and `functions` those of them that take arguments. */
export function namingOf(clauses: Item[][], known: Set<string>, functions: Set<string>, remarks: Remarks): Naming {
  const lists = clauses.map(flattened)
  const tokens = lists.flat()
  const names = tokens.filter(isVariable)
  const letters = new Set([...known, ...names.map(({ text }) => text)].filter((text) => text.length === 1))
  const runs = [...new Set(names.map(({ text }) => text).filter((text) => text.length > 1))].slice(0, 200)
  const keys = new Set(
    tokens.flatMap((token, at) => (isVariable(token) && !isSign(tokens[at + 1], '^') ? keyOf(token) : [])),
  )
  const bounded = new Set(
    lists
      .slice(1)
      .flatMap((list) =>
        list.length === 1 || (isPredicate(list[1]) && (list[1].kind === 'type' || list[2]?.text === '0'))
          ? list[0].text
          : [],
      ),
  )
  const hasBracketIndex = indexedByBrackets(tokens)
  const hasWords = runs.some(
    (run) =>
      run.length > 3 &&
      !/[s-z]{4}/.test(run) &&
      piecesOf(run).every((piece) => piece.length === 1) &&
      !isAllLetters(run),
  )

  /** In plain text, xi ≥ 0 is often written for x_i ≥ 0. */
  function isRunningEntry(run: string): boolean {
    return /^[a-z](?:ij|[ij])$/.test(run) && !letters.has(run[1]) && keys.has(`${run[0]}_${'1'.repeat(run.length - 1)}`)
  }

  function piecesOf(run: string): string[] {
    return run.match(PIECES) as string[]
  }

  function isAllLetters(run: string): boolean {
    return piecesOf(run).every((piece) => piece.length > 1 || letters.has(piece) || /[xyz]/.test(piece))
  }

  /** In lw + lh + wh no letter stands alone, but each is paired with more than one other. */
  const isShared = (run: string): boolean =>
    run.length <= 3 &&
    /^[a-z]+$/.test(run) &&
    !bounded.has(run) &&
    [...run].every((letter) => runs.filter((other) => other.length <= 3 && other.includes(letter)).length > 1)

  const recurs = (run: string): boolean => names.filter(({ text }) => text === run).length > 1

  /** In “max KL s.t. wL + rK = 100” the runs share letters, and none is used twice, as a variable would be. */
  const isChance = (run: string): boolean =>
    run.length <= 3 &&
    !runs.some((other) => other.length <= 3 && recurs(other)) &&
    [...run].some(
      (letter) =>
        letters.has(letter) || runs.some((other) => other !== run && other.length <= 3 && other.includes(letter)),
    )

  function isProduct(run: string): boolean {
    if (known.has(run) || run === 'all' || isRunningEntry(run)) return false
    if (isAllLetters(run)) return true
    if (/^[s-z]+$/.test(run)) return [...run].some((letter) => letters.has(letter)) || !(hasWords || bounded.has(run))
    // A coefficient comes first, as in ax or wL.
    return (
      isShared(run) ||
      (isChance(run) && !/^(?:or|if|no|to|not|but|kg)$/.test(run)) ||
      (run.length <= 3 &&
        !bounded.has(run) &&
        [...run].slice(1).every((letter) => letters.has(letter) || (/[xyz]/.test(letter) && !recurs(run))))
    )
  }

  const products = new Set(runs.filter(isProduct))
  const isWord = (token?: Item): boolean =>
    !!token &&
    isVariable(token) &&
    token.text.length > 1 &&
    token.text !== 'all' &&
    !products.has(token.text) &&
    !isRunningEntry(token.text)

  for (const run of runs) {
    const uses = tokens.flatMap((token, at) => (isVariable(token) && token.text === run ? at : []))
    const first = tokens[uses[0]]
    const choices: Choice[] = [
      { label: `${run} is one variable`, edits: [remarks.lineAdded(`variables ${fullName(first)}`)] },
      ...(run.length > 3
        ? []
        : [
            {
              label: `${run} is a product`,
              edits: uses.map((at) =>
                replaced({ from: tokens[at].from, to: tokens[at].from + run.length }, [...run].join(' ')),
              ),
            },
          ]),
    ]
    if (products.has(run) && isShared(run) && !isAllLetters(run) && !/^[s-z]+$/.test(run)) {
      remarks.warn(`${remarks.quote(first)} was read as a product.`, choices.reverse())
    }
    if (!isWord(first) || known.has(run) || known.has(fullName(first))) continue
    if (
      uses.every((at) => /^[([]$/.test(tokens[at + 1]?.text) && !tokens[at + 1].gap && !hasBracketIndex(at, tokens))
    ) {
      refuseAt(
        first,
        `${remarks.quote(first)} is not understood. The functions are ${FUNCTION_NAMES.join(', ')}, min and max.`,
      )
    }
    const neighbours = (at: number): Item[] =>
      [tokens[at - 1], tokens[at + 1]].filter(
        (other) => isVariable(other) && lists.some((list) => list.includes(other) && list.includes(tokens[at])),
      )
    if (uses.length === 1 || uses.slice(0, 20).every((at) => neighbours(at).length)) {
      const message = `${remarks.quote(first)} is not understood. It is no keyword, and is not used as a variable would be.`
      if (first.to >= remarks.source.trimEnd().length || !tokens.some(isPredicate)) refuseAt(first, message, true)
      askAt(first, `${message} Delete it if it is a remark.`, choices)
    }
    if (run.length === 2 && !bounded.has(run)) {
      remarks.warn(`${remarks.quote(first)} was read as one variable.`, choices)
    }
  }

  function resolved(token: Item, next?: Item): Item[] {
    if (!isVariable(token)) return [token]
    const name = fullName(token)
    if (functions.has(name) && isSign(next, '(')) return [{ ...token, kind: 'function', text: name }]
    if (isRunningEntry(name)) return [{ ...token, text: `${name[0]}_${name.slice(1)}` }]
    if (!products.has(token.text) || known.has(name)) return [{ ...token, text: name }]
    let from = token.from
    return piecesOf(token.text).map((piece, i, all): Item => {
      const isLast = i === all.length - 1
      const span = { from, to: isLast ? token.to : (from += piece.length), gap: i ? 0 : token.gap }
      if (piece.length > 1) {
        return piece === 'pi' ? { ...span, kind: 'name', text: 'π' } : { ...span, kind: 'function', text: piece }
      }
      return { ...span, kind: 'name', text: isLast ? nameWith(piece, token.index ?? '') : piece }
    })
  }

  return (items) => {
    const list = flattened(items)
    const result: Token[] = []
    for (let at = 0; at < list.length; at++) {
      if (hasBracketIndex(at, list)) {
        result.push({ ...list[at], text: list[at].text + list[at + 2].text, to: list[at + 3].to })
        at += 3
      } else result.push(...resolved(list[at], list[at + 1]))
    }
    return result
  }
}

/** In a file, a name is whatever stands between signs. It is respelled so that it can be typed again outside a file. */
export function fileNaming(clauses: Item[][], remarks: Remarks): Naming {
  const spelled = (text: string): string => {
    const [, letters, rest] = /^([a-zA-Z]+)(.*)$/.exec(text) as string[]
    return nameWith(letters, rest.replace(/[^a-zA-Z\d]+/g, '_').replace(/^_|_$/g, ''))
  }
  const owners = new Map<string, string>()
  for (const token of clauses.flatMap(flattened).filter(isVariable)) {
    const other = owners.get(spelled(token.text)) ?? token.text
    if (other !== token.text) {
      refuseAt(token, `${remarks.quote(token)} and “${other}” would be one name here. Rename one of them.`)
    }
    owners.set(spelled(token.text), token.text)
  }
  // A term that follows a name with no sign between them is added to it.
  return (items) =>
    flattened(items).flatMap((token, at, list): Token[] => [
      ...(isVariable(list[at - 1]) && (isVariable(token) || token.kind === 'number')
        ? [{ ...token, kind: 'sign' as const, text: '+' }]
        : []),
      isVariable(token) ? { ...token, text: spelled(token.text) } : token,
    ])
}
