// What a reader has to say about a text: a refusal that points at its cause, a warning, or a question.
import { quoted } from '../problem/characters.ts'
import { ProblemError } from '../problem/problem.ts'
import type { Span } from './tree.ts'

export interface Edit extends Span {
  text: string
}

/** One of the ways to read a text, as the edits after which it can be read in that way only. */
export interface Choice {
  label: string
  edits: Edit[]
}

/** With choices it is a question. Unless it is a refusal, the text was read as the first choice says. */
export interface Remark {
  message: string
  choices: Choice[]
}

export class TextError extends ProblemError implements Remark {
  constructor(
    message: string,
    readonly span: Span,
    /** Whether more typing could mend it. */
    readonly isUnfinished = false,
    readonly choices: Choice[] = [],
  ) {
    super(message)
  }
}

export function refuseAt({ from, to }: Span, message: string, isUnfinished = false): never {
  throw new TextError(message, { from, to }, isUnfinished)
}

/** Refuses a text that has several readings, none of them much likelier than the others. */
export function askAt({ from, to }: Span, message: string, choices: Choice[]): never {
  throw new TextError(message, { from, to }, false, choices)
}

const MOST_REMARKS = 20

export class Remarks {
  readonly list: Remark[] = []

  constructor(readonly source: string) {}

  textAt({ from, to }: Span): string {
    return this.source.slice(from, to)
  }

  quote(span: Span): string {
    return quoted(this.textAt(span).trim())
  }

  warn(message: string, choices: Choice[] = []): void {
    if (this.list.length < MOST_REMARKS && this.list.every((one) => one.message !== message)) {
      this.list.push({ message, choices })
    }
  }

  /** An edit that adds a line to the text. */
  lineAdded(line: string): Edit {
    return { from: this.source.trimEnd().length, to: this.source.length, text: `\n${line}` }
  }
}

export const replaced = ({ from, to }: Span, text: string): Edit => ({ from, to, text })
export const inserted = (at: number, text: string): Edit => ({ from: at, to: at, text })
export const bracketed = ({ from, to }: Span): Edit[] => [inserted(from, '('), inserted(to, ')')]

export function withEdits(source: string, edits: Edit[]): string {
  return edits
    .toSorted((one, other) => other.from - one.from)
    .reduce((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), source)
}
