// Someone who writes a sentence after “hint:” should not have to know YAML. Here it becomes YAML that says the same.
import { quoted } from '../../core/problem/characters.ts'

const SENTENCES = 'title do predict number derive hint correct wrong say if right formerly holds keep formula'.split(
  ' ',
)
/** No one reads these as prose, so a # in them can only start a comment. */
const CODE = ['if', 'right', 'formerly', 'holds', 'keep', 'formula']
const LISTS = ['options', 'wrong']

const ENTRY = /^( *(?:- +)?)([\w-]+):(?: +|$)(.*)$/
const ITEM = /^( *- +)()(.*)$/

type Warn = (message: string) => void

/** What stands between quotes that enclose the whole value; null if none do. */
function unquoted(value: string): string | null {
  const [, single] = /^'([^]*?)'(?:\s+#.*)?$/.exec(value) ?? /^‘([^]*)’$/.exec(value) ?? []
  if (single !== undefined) return /[^']' .* '[^']|’ .* ‘/.test(single) ? null : single.replaceAll("''", "'")
  const [, double] = /^"((?:[^"\\]|\\[^])*)"(?:\s+#.*)?$/.exec(value) ?? []
  if (double === undefined) return null
  // TeX's \nabla and \theta only look like escapes.
  const isEscaped = /^(?:[^\\]|\\["\\]|\\u[\da-fA-F]{4}|\\n(?![a-z]))*$/.test(double)
  return isEscaped ? JSON.parse(`"${double.replace(/\p{Cc}/gu, ' ')}"`) : double.replaceAll('\\"', '"')
}

function sentenceOf(value: string, warn?: Warn): string {
  const inner = unquoted(value)
  if (inner !== null) return inner
  // “#1”, “the # of” and a # inside a formula are part of the sentence.
  const signs = value.matchAll(warn ? /\$[^$]*\$|(?<!\bthe)\s#(?!\d|⟦| of )/g : /\s#/g)
  const comment = [...signs].find(([sign]) => sign.endsWith('#'))
  if (!comment) return value
  warn?.(`${quoted(value.slice(comment.index + 1))} is taken for a comment. To show it, put the whole text in quotes.`)
  return value.slice(0, comment.index).trimEnd()
}

/** The items of [a, b], split at the commas that no bracket, formula or quotes enclose. Null if it is no such list. */
function itemsOf(value: string): string[] | null {
  const [, inside] = /^\[([^]*)\](?:\s+#.*)?$/.exec(value) ?? []
  if (inside === undefined || /\{\s*(?:if|say):/.test(inside)) return null
  // Beside commas with a space after them, one between digits is a decimal comma.
  const comma = /, /.test(inside) ? /,(?!(?<=\d,)\d)/ : /,/
  const pieces = new RegExp(
    String.raw`(?<=^\s*|,\s*)(['"]).*?\1(?=\s*(?:,|$))|\$[^$]*\$(?!\d)|[([{⟦]|[)\]}⟧]|${comma.source}`,
    'g',
  )
  const items: string[] = []
  let [start, depth] = [0, 0]
  for (const { 0: piece, index } of inside.matchAll(pieces)) {
    depth = Math.max(0, depth + Number(/^[([{⟦]$/.test(piece)) - Number(/^[)\]}⟧]$/.test(piece)))
    if (piece !== ',' || depth) continue
    items.push(inside.slice(start, index))
    start = index + 1
  }
  return [...items, inside.slice(start)].map((item) => item.trim()).filter(Boolean)
}

/** Line breaks separate a formula's constraints, so they are kept, except in the middle of a sum. */
function breakBetween(key: string, before: string, line: string): string {
  const isMidSum =
    /[-+*/=<>≤≥^(]$/.test(before) ||
    (/^[-+*/=<>≤≥^)]/.test(line) &&
      !/\n[a-z](?:, ?[a-z])*$/.test(before) &&
      !/[=<>≤≥].*\n.*[=<>≤≥]/.test(`${before.split('\n').at(-1)}\n${line}`))
  return !before ? '' : key === 'formula' && !isMidSum ? '\n' : ' '
}

const indentOf = (line: string): number => line.search(/\S/)

/** The same lines, so that every error keeps its place. `warn` is told the index of the line. */
export function withSentencesQuoted(yaml: string, warn: (index: number, message: string) => void): string {
  const lines = yaml.split('\n')
  let list = ''
  for (let at = 0; at < lines.length; at++) {
    const entry = ENTRY.exec(lines[at])
    const isKeyed = entry && (!entry[1].includes('-') || (list === 'wrong' && /^(?:if|say)$/.test(entry[2])))
    const [, lead, key, first] = (isKeyed ? entry : ITEM.exec(lines[at])) ?? []
    if (lead === undefined) continue
    if (key && indentOf(lines[at]) === indentOf(yaml.replace(/^(?: *(?:#.*)?\n)*/, '')) && !lead.includes('-')) {
      list = key
    }
    const isProse = key ? SENTENCES.includes(key) || key === 'options' : LISTS.includes(list)
    if (!isProse || /^(?:vary|problem)$/.test(list)) continue

    const depth = key ? lead.length : indentOf(lines[at])
    let end = at + 1
    for (let next = end; next < lines.length && (indentOf(lines[next]) > depth || !lines[next].trim()); next++) {
      if (lines[next].trim()) end = next + 1
    }
    if (first.startsWith('[') && /^\s*\]\s*$/.test(lines[end] ?? '')) end++
    const rest = lines.slice(at + 1, end).map((line) => line.trim())
    const value = [first.trim(), ...rest]
      .filter((line) => line && !/^# /.test(line))
      .reduce((all, line) => all + breakBetween(key, all, line) + line, '')
    if (!value || (!first.trim() && LISTS.includes(key) && /^(?:- |if:|say:)/.test(value))) continue
    // A key that is indented by mistake is left as it is, so that the YAML parser reports it.
    const hasKeyBelow = rest.some((line) => SENTENCES.includes(ENTRY.exec(line)?.[2] ?? ''))
    const items = LISTS.includes(key) ? itemsOf(value) : null
    const isYaml = /^[|>][-+\d]*(?:\s+#.*)?\s*$/.test(first) || /^\[?\s*\{\s*(?:if|say):/.test(value) || hasKeyBelow
    if (!isYaml && (items || key !== 'options')) {
      const index = at
      const read = (text: string): string =>
        sentenceOf(text, CODE.includes(key) ? undefined : (message) => warn(index, message))
      lines.fill('', at, end)[at] =
        `${lead}${key && `${key}: `}${JSON.stringify(items ? items.map(read) : read(value))}`
    }
    at = end - 1
  }
  return lines.join('\n')
}
