// The lesson's text in CodeMirror.
import { defaultKeymap, history, historyKeymap, insertNewline } from '@codemirror/commands'
import { markdownLanguage } from '@codemirror/lang-markdown'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { search, searchKeymap } from '@codemirror/search'
import { type Extension, Transaction } from '@codemirror/state'
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator, ViewPlugin, WidgetType } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { PICTURE_DATA } from '../../scene/setup/setting.ts'
import type { Finding } from '../format/findings.ts'
import { type Insertion, withInsertion } from '../format/ids.ts'

const STYLE = HighlightStyle.define([
  { tag: [tags.heading, tags.strong], fontWeight: 'bold' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: [tags.monospace, tags.labelName, tags.link], color: 'var(--primal)' },
  { tag: [tags.comment, tags.processingInstruction], color: 'var(--muted)' },
])

class Ellipsis extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement('b'), { textContent: '…' })
  }
}

/** A picture's data is shown as one sign. */
const foldedPictures = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const folded = Decoration.replace({ widget: new Ellipsis() })
  const found = [...doc.toString().matchAll(PICTURE_DATA)]
  return Decoration.set(found.map(({ 0: data, index }) => folded.range(index, index + data.length)))
})

const formulas = new MatchDecorator({
  regexp: /\$+[^$]+\$+|\{\{[^{}]+\}\}/g,
  decoration: Decoration.mark({ class: 'dual' }),
})
const colouredFormulas = ViewPlugin.define(
  (view) => ({
    marks: formulas.createDeco(view),
    update(update): void {
      this.marks = formulas.updateDeco(update, this.marks)
    },
  }),
  { decorations: ({ marks }) => marks },
)

export function createEditor(parent: HTMLElement, doc: string, ...extensions: Extension[]): EditorView {
  return new EditorView({
    parent,
    doc,
    extensions: [
      ...extensions,
      [lineNumbers(), lintGutter(), history(), search(), EditorView.lineWrapping],
      [markdownLanguage, syntaxHighlighting(STYLE), colouredFormulas, foldedPictures],
      // An indent that is carried over would be doubled by anyone who types their own.
      keymap.of([{ key: 'Enter', run: insertNewline }, ...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'The lesson’s Markdown', 'data-own-keys': '', tabindex: '0' }),
    ],
  })
}

export function select(view: EditorView, anchor: number, head = anchor): void {
  view.focus()
  view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) })
}

export const lineIn = ({ state: { doc } }: EditorView, line: number): { from: number; to: number; text: string } =>
  doc.line(Math.min(line, doc.lines))

export function showFindings(view: EditorView, findings: Finding[]): void {
  const diagnostics = findings.map(({ line, message, isError }) => {
    const { from, to } = lineIn(view, line)
    return { from, to, message, severity: isError ? ('error' as const) : ('warning' as const) }
  })
  view.dispatch(setDiagnostics(view.state, diagnostics))
}

/** Undo passes over these, or it would take away ids that answers depend on. */
export function insertAtLineEnds(view: EditorView, insertions: Insertion[]): void {
  const changes = insertions.map(({ line, text }) => {
    const { from, to, text: old } = lineIn(view, line)
    return { from: from + withInsertion(old, '').length, to, insert: text }
  })
  if (changes.length) view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) })
}
