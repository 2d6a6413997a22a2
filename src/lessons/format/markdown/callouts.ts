// Callouts between lines of colons, as Pandoc, Quarto, MyST and Docusaurus write them:
//
//   ::: {.callout-note title="Slater"}      :::{note} Slater      :::note[Slater]      ::: note Slater
//
// Their ends are paired after parsing, and do not nest the tokens, so a scene or a question inside one is still found.
import type { StateBlock, Token } from 'markdown-it'
import type { Findings } from '../findings.ts'

const MOST_NESTED = 10

/** With the lines of options that MyST puts under an opening. */
const MARK = /:{3,}(.*)(?:\n[ \t]*:[\w-]+:.*)*/y

/** A rule for markdown-it, which makes one token of each line of colons. */
export function calloutMark(state: StateBlock, line: number, _: number, isSilent: boolean): boolean {
  MARK.lastIndex = state.bMarks[line] + state.tShift[line]
  const [found, info] = MARK.exec(state.src) ?? []
  if (found === undefined) return false
  if (isSilent) return true
  state.line = line + found.split('\n').length
  const token = state.push('callout_mark', 'aside', 0)
  Object.assign(token, { content: found, info: info.replace(/:+\s*$/, '').trim(), map: [line, state.line] })
  return true
}

/** Quarto gives the kind of a theorem as the start of its id. */
const KINDS_BY_ID: Record<string, string> = {
  thm: 'theorem',
  lem: 'lemma',
  cor: 'corollary',
  prp: 'proposition',
  cnj: 'conjecture',
  def: 'definition',
  exm: 'example',
  exr: 'exercise',
  sol: 'solution',
  rem: 'remark',
}
const KINDS = new Set([
  ...Object.values(KINDS_BY_ID),
  ...'note tip hint warning caution important info danger attention proof algorithm problem question answer'.split(' '),
])

/** `kind` is empty where the colons only group or arrange text, as for columns. */
function openingOf(info: string): { kind: string; title: string } {
  const [, attributes = '', bare, rest] = /^(?:\{(.*?)\}(?=\s|$)|([\w-]+))?\s*(.*)$/.exec(info) as string[]
  const [, , named = ''] = /\b(?:title|name)=(["'])(.*?)\1/.exec(attributes) ?? []
  const [, prefix = ''] = /#(\w+)-/.exec(attributes) ?? []
  const words = (bare ?? attributes.replace(/#\S+|\S+=(?:"[^"]*"|\S+)/g, '')).toLowerCase().split(/[^a-z]+/)
  const kind = words.find((word) => KINDS.has(word)) ?? (Object.hasOwn(KINDS_BY_ID, prefix) ? KINDS_BY_ID[prefix] : '')
  const isOwnLabel = !kind && bare && !/^(?:columns?|center|div|container)$/.test(bare)
  const title = (named || rest).replace(/^\[(.*)\]$/, '$1')
  return isOwnLabel ? { kind: '', title: `${bare} ${title}`.trim() } : { kind, title }
}

const labelOf = (kind: string, title: string): string =>
  [kind && kind[0].toUpperCase() + kind.slice(1), title].filter(Boolean).join(': ')

/**
 * Turns the marks into tokens that open and close a callout, with its label in `info`. A callout also ends where a step
 * starts. With `takesHeadings`, a heading that comes first in one is its title, as in Quarto, and starts no step.
 */
export function withCallouts(tokens: Token[], takesHeadings: boolean, findings: Findings): Token[] {
  const result: Token[] = []
  const open: Token[] = []
  const like = (mark: Token, changes: Partial<Token>): Token => Object.assign(Object.create(mark), changes)
  const close = (content = ''): void =>
    void result.push(like(open.pop() as Token, { type: 'callout_close', nesting: -1, content }))
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]
    const startsStep = token.type === 'heading_open' && token.markup === '##' && !token.level
    while (open.length && (startsStep || token.level < open[open.length - 1].level)) close()
    if (token.type !== 'callout_mark') result.push(token)
    else if (!token.info) {
      if (open.at(-1)?.level === token.level) close(token.content)
    } else if (open.length < MOST_NESTED) {
      const { kind, title } = openingOf(token.info)
      const hasHeading = takesHeadings && kind && !title && tokens[at + 1]?.type === 'heading_open'
      const info = labelOf(kind, hasHeading ? tokens[at + 2].content.replace(/ *\{#.*\}/, '') : title)
      if (hasHeading) at += 3
      open.push(like(token, { type: 'callout_open', nesting: 1, info }))
      result.push(open[open.length - 1])
    }
  }
  for (const { map } of open) findings.warn(map?.[0] ?? 1, 'This callout needs a line of ::: at its end.')
  while (open.length) close()
  return result
}
