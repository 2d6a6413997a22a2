// A mathematician's Markdown, as tokens. HTML is never interpreted, and so stays text.
import MarkdownIt, { type Token } from 'markdown-it'
import footnote from 'markdown-it-footnote'
import texmath from 'markdown-it-texmath'
import { refuse } from '../../../core/problem/problem.ts'
import type { Findings } from '../findings.ts'
import { LESSON_LIMITS } from '../lesson.ts'
import { calloutMark, withCallouts } from './callouts.ts'
import { BLOCK, INLINE } from './delimiters.ts'

const markdown = new MarkdownIt({ html: false, maxNesting: 20 }).use(footnote).disable('footnote_inline')

const RUN_OF_TEXT = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~⟦]+/y

// The built-in rule for plain text would run past a placeholder.
markdown.inline.ruler.at('text', (state, isSilent) => {
  RUN_OF_TEXT.lastIndex = state.pos
  const run = RUN_OF_TEXT.exec(state.src)?.[0].slice(0, state.posMax - state.pos)
  if (!run) return false
  if (!isSilent) state.pending += run
  state.pos += run.length
  return true
})
for (const rule of INLINE) markdown.inline.ruler.before('escape', rule.name, texmath.inline(rule))
for (const rule of BLOCK) {
  markdown.block.ruler.before('table', rule.name, texmath.block(rule), { alt: ['paragraph', 'blockquote', 'list'] })
}
markdown.block.ruler.before('table', 'callout', calloutMark, { alt: ['paragraph', 'blockquote', 'list'] })
// A table fills in the cells that its rows leave out, so a short text can ask for millions.
markdown.block.ruler.before('table', 'bulk', ({ tokens }) => (checkCount(tokens), false))

function checkCount(tokens: Token[]): Token[] {
  if (tokens.length <= 3 * LESSON_LIMITS.blocks) return tokens
  refuse(`The lesson is past the limit of ${LESSON_LIMITS.blocks.toLocaleString('en')} paragraphs and cells.`)
}

/** Private-use characters that mask a formula's line breaks, bars and leading >, so that Markdown does not act on them. */
const [LINE_BREAK, BAR, GREATER] = ['\ue000', '\ue001', '\ue002']

export const unmasked = (text: string): string =>
  text.replaceAll(LINE_BREAK, '\n').replaceAll(BAR, '|').replaceAll(GREATER, '>')

const VERBATIM =
  /^[ \t>]*(`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:^[ \t>]*\1[`~]*[ \t]*$|(?![^]))|(`+)(?!`)(?:[^`\n]|\n(?!\s*\n)){1,500}\2|\\[^\n]|`+|\$\$/my

function formulaAt(text: string, at: number): string | undefined {
  const rule = INLINE.find(({ tag, pre }) => text.startsWith(tag, at) && pre?.(text, false, at))
  if (!rule) return undefined
  rule.rex.lastIndex = at
  return rule.rex.exec(text)?.[0]
}

/** `opening` is what precedes the formula on its line. In a quotation, later lines lose as many > as that has, and no more. */
function maskedFormula(formula: string, opening: string): string {
  const [markers] = /^(?:\s*(?:>|[-*+]\s|\d+[.)]\s))*/.exec(opening) as string[]
  const depth = markers.split('>').length - 1
  return formula
    .replace(new RegExp(String.raw`\n(?:[ \t]*>){0,${depth}}`, 'g'), LINE_BREAK)
    .replace(/^(\$\$\s*)>/, `$1${GREATER}`)
    .replaceAll('|', BAR)
}

/** Drops comments, and folds each formula into one line, so that none of its lines is taken for a list or a heading. */
function masked(text: string, firstLine: number, findings: Findings): string {
  let [result, at] = ['', 0]
  let unclosed: number | undefined
  const lastClose = text.lastIndexOf('-->')
  const starts = /^[ \t>]*(?:```|~~~)|[`$\\]|<!--|(?<=(?:\d|\b[a-z]|\)))\*(?=\d|[a-z]\b|\()/gm
  for (let found = starts.exec(text); found; starts.lastIndex = at, found = starts.exec(text)) {
    result += text.slice(at, found.index)
    at = found.index
    const opening = (): string => text.slice(text.lastIndexOf('\n', at - 1) + 1, at)
    const formula = formulaAt(text, at)
    if (formula) {
      result += maskedFormula(formula, formula.includes('\n') ? opening() : '')
      at += formula.length
    } else if (found[0] === '*') {
      // In 2*x*y the stars are products.
      result += '\\*'
      at++
    } else if (found[0] === '<!--') {
      const isClosed = at < lastClose
      const [comment] = (isClosed ? /^[^]*?-->/ : /^[^]*?(?=\n\s*\n|$)/).exec(text.slice(at)) as string[]
      if (!isClosed) unclosed ??= at
      result += comment.replace(/[^\n]/g, '').replaceAll('\n', opening().trim() ? LINE_BREAK : '\n')
      at += comment.length
    } else {
      VERBATIM.lastIndex = at
      const kept = VERBATIM.exec(text)?.[0] ?? found[0]
      result += kept
      at += kept.length
    }
  }
  if (unclosed !== undefined) {
    findings.warn(firstLine + text.slice(0, unclosed).split('\n').length - 1, 'This comment needs --> at its end.')
  }
  return result + text.slice(at)
}

function warnOfLostCells(tokens: Token[], rows: string[], lines: number[], findings: Findings): void {
  const cellsIn = (row: string): number =>
    row
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/).length
  for (const [from, to] of tokens.flatMap(({ type, map }) => (type === 'table_open' && map ? [map] : []))) {
    const wide = rows.slice(from, to).findIndex((row) => cellsIn(row) > cellsIn(rows[from]))
    if (wide > 0) {
      findings.warn(lines[from + wide], 'This row has more cells than the heading. Write \\| for a bar in a cell.')
    }
  }
}

/** Notes for Jekyll have no single dollars, and mean $$x$$ within a sentence to stay there. */
function inlineDoubledDollars(tokens: Token[]): void {
  const formulas = tokens.flatMap(
    ({ children }) => children?.filter(({ type }) => type === 'tex' || type === 'display') ?? [],
  )
  if (formulas.length < 4 || formulas.some(({ markup }) => markup === '$')) return
  for (const token of formulas) if (token.markup === '$$' && !token.content.includes(LINE_BREAK)) token.type = 'tex'
}

const ODD_SPACE = String.raw`[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]`
/** A heading's or a list's marker with a space that Markdown does not know. On a Mac, # is typed with the key that makes one. */
const ODD_MARKER = new RegExp(
  String.raw`^${ODD_SPACE}+(#{1,6})(?: |${ODD_SPACE})|^( *(?:#{1,6}|[-*+]|\d+\.))${ODD_SPACE}+`,
  'gm',
)
const CALLOUT_HEADING = /^ *:::.*\w.*\n(?: *\n)* *#{1,4} /m

/** Where the first heading is that earlier releases read otherwise, so that they split the steps otherwise. −1 if there is none. */
export const unusualHeadingIn = (text: string): number =>
  [...text.matchAll(ODD_MARKER)].find(([marker]) => marker.includes('#'))?.index ?? text.search(CALLOUT_HEADING)

/**
 * Each token's `map` holds its lines in the lesson, counted from 1. With `isStrict`, only Markdown's own rules say what
 * is a heading: an odd space makes none, and one in a callout is not its title.
 */
export function tokensOf(text: string, firstLine: number, findings: Findings, isStrict: boolean): Token[] {
  const plain = masked(text, firstLine, findings)
  const safe = isStrict ? plain : plain.replace(ODD_MARKER, '$1$2 ')
  const lines = [firstLine]
  for (const line of safe.split('\n')) lines.push(lines[lines.length - 1] + line.split(LINE_BREAK).length)
  const tokens = checkCount(markdown.parse(safe, {}))
  warnOfLostCells(tokens, safe.split('\n'), lines, findings)
  inlineDoubledDollars(tokens)
  for (const token of tokens) token.map &&= [lines[token.map[0]], lines[token.map[1]]]
  return withCallouts(tokens, !isStrict, findings)
}

/** Of one line of prose, as in a question or a title. */
export const inlineTokensOf = (text: string, line: number, findings: Findings): Token[] =>
  markdown.parseInline(masked(text, line, findings), {})[0].children ?? []
