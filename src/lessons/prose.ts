// Markdown to a tree of a few harmless elements. HTML is never interpreted, and so stays text.
import MarkdownIt, { type StateInline, type Token } from 'markdown-it'
import { type Block, LessonError, type Located } from './lesson.ts'

const TAGS = new Set('p em strong s ul ol li blockquote table thead tbody tr th td a h3 hr br'.split(' '))
const SPECIAL = /\$\$([^$]+)\$\$|\$(?!\s)((?:[^$\\]|\\[^])+)(?<!\s)\$|⟦([^⟦⟧\n]*)⟧/y

export const markdown = new MarkdownIt({ html: false, maxNesting: 20 })

function special(state: StateInline, isSilent: boolean): boolean {
  SPECIAL.lastIndex = state.pos
  const [found, display, tex, live] = SPECIAL.exec(state.src) ?? []
  if (!found || state.pos + found.length > state.posMax) return false
  if (!isSilent) state.push(display ? 'display' : tex ? 'tex' : 'live', '', 0).content = display ?? tex ?? live
  state.pos += found.length
  return true
}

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
markdown.inline.ruler.before('escape', 'special', special)

/** `firstLine` is where the tokens' own count of lines starts. */
export function blocksOf(tokens: Token[], firstLine: number): Block[] {
  const open: Block[][] = [[]]
  let line = firstLine

  function add(token: Token): void {
    const { type, content } = token
    const siblings = open[open.length - 1]
    if (token.map) line = firstLine + token.map[0]
    if (token.hidden) return
    if (type === 'inline') return token.children?.forEach(add)
    if (type === 'image') throw new LessonError(line, 'A lesson cannot hold images. Link to the picture instead.')
    if (token.nesting < 0) return void open.pop()
    const tag = /^h\d$/.test(token.tag) ? 'h3' : token.tag
    if (type === 'softbreak') siblings.push({ kind: 'text', text: ' ', line: line++ })
    else if (token.nesting > 0 || type === 'hr' || type === 'hardbreak') {
      const href = String(token.attrGet('href') ?? '') || undefined
      if (href && !/^(?:https?:\/\/|mailto:|#)/i.test(href)) {
        throw new LessonError(line, 'A link must start with https://, mailto: or #.')
      }
      const children: Block[] = []
      siblings.push({
        kind: 'element',
        tag: TAGS.has(tag) ? tag : 'span',
        href,
        start: Number(token.attrGet('start')) || undefined,
        children,
      })
      if (token.nesting) open.push(children)
    } else {
      const kind =
        type === 'tex' || type === 'display' || type === 'live' ? type : token.tag === 'code' ? 'code' : 'text'
      siblings.push({ kind, text: content, line })
      line += content.split('\n').length - 1
    }
  }

  tokens.forEach(add)
  return open[0]
}

/** One line of prose, as in a question. */
export function phraseOf(text: string | undefined, line: number): Block[] {
  return text ? blocksOf(markdown.parseInline(text, {}), line) : []
}

export function leavesOf(blocks: Block[]): (Block & Located)[] {
  return blocks.flatMap((block) => (block.kind === 'element' ? leavesOf(block.children) : block))
}
