// Tokens to a tree of a few harmless elements. What is not supported degrades, with a warning.
import type { Token } from 'markdown-it'
import { quoted } from '../../../core/problem/characters.ts'
import type { Findings } from '../findings.ts'
import type { Block, Element, Leaf } from '../lesson.ts'
import { PICTURE_LIMITS, pictureAddress } from './pictures.ts'
import { inlineTokensOf, unmasked } from './syntax.ts'

const TAGS = new Set('p em strong s ul ol li blockquote table thead tbody tr th td a h3 hr br aside'.split(' '))
const OUTWARD = /^(?:https?:\/\/|mailto:)/i
/** A link to a problem or to the course, as the page itself writes them. */
const APP_LINK = /^#(?:v|example|lesson|s)=/
const RAW_TEX = /\\[a-zA-Z]{2,}|\$[$\\a-zA-Z]|[_^]\{/
const DIALECT = /^!!! |\{%|\{[:#][\w .=-]+\}|@(?:eq|fig|thm|sec|tbl)[-:]\w/
const HTML = /<\/?(?:a|b|br|center|details|div|figure|font|h\d|i|iframe|img|p|script|span|style|su[bp]|table)\b[^<>]*>/i

export const blockLabel = ({ type, info }: Token): string =>
  type === 'fence'
    ? info
        .trim()
        .toLowerCase()
        .replace(/^\{\.?(\w+)\}$/, '$1')
    : ''

const element = (tag: string, line: number, children: Block[] = []): Element => ({
  kind: 'element',
  tag,
  line,
  children,
})

const touching = (token?: Token): string =>
  token?.type === 'live' ? '⟦⟧' : token?.type === 'text' ? token.content : ''

/** Reads the prose of one lesson. */
export class ProseReader {
  /** Links within the lesson, for whoever knows its steps. */
  readonly anchors: Element[] = []
  private pictureUses = 0

  constructor(
    readonly findings: Findings,
    private readonly pictures: string[],
  ) {}

  private link(href: string, line: number): Element {
    const link = { ...element('a', line), href }
    if (OUTWARD.test(href) || APP_LINK.test(href)) return link
    if (href.startsWith('#')) return this.anchors[this.anchors.push(link) - 1]
    this.findings.warn(line, `The link to ${quoted(href)} is shown as text. A link starts with https://, mailto: or #.`)
    return element('span', line)
  }

  private picture(token: Token, line: number): Block {
    const [source, text] = [String(token.attrGet('src')), unmasked(token.content)]
    const [, number] = /^data:image\/(?:png|jpeg);base64,(\d*)$/.exec(source) ?? []
    let cause = `The page fetches nothing, so ${quoted(source)} is not shown. Drop a PNG or JPEG into the writer.`
    if (number === '') cause = 'This picture is only in the lesson’s file.'
    else if (number && ++this.pictureUses > PICTURE_LIMITS.uses) cause = `The limit is ${PICTURE_LIMITS.uses} pictures.`
    else if (number) {
      try {
        return { kind: 'picture', source: pictureAddress(this.pictures[Number(number)] ?? ''), text, line }
      } catch (error) {
        cause = (error as Error).message
      }
    }
    this.findings.warn(line, cause)
    const standIn = OUTWARD.test(source) ? this.link(source, line) : element('span', line)
    return { ...standIn, children: [{ kind: 'text', text: `[Picture${text && `: ${text}`}]`, line }] }
  }

  private leaf(token: Token, line: number): Block {
    const { type, tag } = token
    const text = unmasked(token.content)
    if (type === 'tex' || type === 'display' || type === 'live' || type === 'ref') return { kind: type, text, line }
    if (/^(?:math|katex)$/.test(blockLabel(token))) {
      return {
        kind: 'display',
        text: text.replace(/^:(\w+): *(.*)/gm, (_, key, name) => (key === 'label' ? `\\label{${name}}` : '')),
        line,
      }
    }
    if (tag === 'code') {
      return token.block ? element('pre', line, [{ kind: 'code', text, line }]) : { kind: 'code', text, line }
    }
    const [tex, html, other] = [RAW_TEX, HTML, DIALECT].map((pattern) => pattern.exec(text))
    if (tex) {
      this.findings.warn(line, `${quoted(text.slice(tex.index))} is left as raw TeX. Put mathematics between two $.`)
    }
    const [note] = /\[\^[^\s\]]+\]/.exec(text) ?? []
    if (note) {
      this.findings.warn(
        line,
        `${quoted(note)} is shown as text. A footnote needs its definition, and cannot be cited in a heading or a question.`,
      )
    }
    if (/^#{2,6}\p{L}/u.test(text)) {
      this.findings.warn(line, `${quoted(text)} is no heading. Put a space after the # signs.`)
    }
    if (html) this.findings.warn(line, `${quoted(html[0])} is HTML, which is shown as text.`)
    if (other) {
      this.findings.warn(line, `${quoted(text.slice(other.index))} is another program’s markup, and is shown as text.`)
    }
    return { kind: 'text', text, line }
  }

  blocks(tokens: Token[], firstLine: number): Block[] {
    const open: Block[][] = [[]]
    let line = firstLine
    const add = (token: Token, index: number, row: Token[]): void => {
      const { type, nesting } = token
      const siblings = open[open.length - 1]
      line = token.map?.[0] ?? line
      if (token.hidden || type === 'footnote_anchor') return
      if (type === 'inline') return token.children?.forEach(add)
      if (nesting < 0) return void open.pop()
      if (type === 'softbreak') return void siblings.push({ kind: 'text', text: ' ', line: line++ })
      if (type === 'image') return void siblings.push(this.picture(token, line))
      if (type === 'footnote_ref') {
        const note = Number(Object(token.meta).id) + 1
        return void siblings.push({ ...element('sup', line, [{ kind: 'text', text: String(note), line }]), note })
      }
      if (!nesting && type !== 'hr' && type !== 'hardbreak') {
        const [before, after] = [touching(row[index - 1]).slice(-4), touching(row[index + 1]).slice(0, 4)]
        siblings.push({ ...this.leaf(token, line), ...(type === 'live' && { between: [before, after] }) })
        return void (line += unmasked(token.content).split('\n').length - 1)
      }
      const tag = /^h\d$/.test(token.tag) ? 'h3' : token.tag
      const made =
        tag === 'a' ? this.link(String(token.attrGet('href')), line) : element(TAGS.has(tag) ? tag : 'span', line)
      if (tag === 'ol') made.start = Number(token.attrGet('start')) || undefined
      if (tag === 'aside' && token.info) {
        made.children.push(element('header', line, this.phrase(unmasked(token.info), line)))
      }
      if (type === 'hardbreak') line++
      siblings.push(made)
      if (nesting) open.push(made.children)
    }
    tokens.forEach(add)
    return open[0]
  }

  /** One line of prose, as in a question or a title. */
  phrase(text: string | undefined, line: number): Block[] {
    return text ? this.blocks(inlineTokensOf(text, line, this.findings), line) : []
  }
}

export function leavesOf(blocks: Block[]): Leaf[] {
  return blocks.flatMap((block) => (block.kind === 'element' ? leavesOf(block.children) : block))
}

export function elementsOf(blocks: Block[]): Element[] {
  return blocks.flatMap((block) => (block.kind === 'element' ? [block, ...elementsOf(block.children)] : []))
}

/** The blocks, followed by the footnotes that they refer to. `notes` has one block for each, in order. */
export function withFootnotes(blocks: Block[], notes: Element[]): Block[] {
  const citedIn = (some: Block[]): number[] => elementsOf(some).flatMap(({ note }) => note ?? [])
  const cited = new Set(citedIn(blocks))
  // A footnote may cite another. The loop also visits those that it adds.
  for (const note of cited) for (const inner of citedIn(notes[note - 1].children)) cited.add(inner)
  const lists = [...cited]
    .sort((a, b) => a - b)
    .map((note): Block => {
      const { line, children } = notes[note - 1]
      return { ...element('ol', line, [element('li', line, children)]), start: note }
    })
  return cited.size ? [...blocks, element('small', notes[0].line, lists)] : blocks
}
