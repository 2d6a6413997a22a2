// The table of marks as CSV. Its columns keep their order, and a new one goes last.
import { csvOf, textCell } from '../../core/words/csv.ts'
import { type Lesson, questionsOf } from '../format/lesson.ts'
import type { Decisions } from './decisions.ts'
import { type Marked, marksOf, remarksOf, scoreOf } from './marking.ts'

const CELLS = { right: 1, wrong: 0, unread: '' }

const MONTH = '(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}'
/** What a spreadsheet takes for a number, a date, a time or a truth value. */
const CONVERTED = new RegExp(
  String.raw`^(?:true|false|(?=.*\d)(?![-+])(?:[-+\d.,:/%() eE\p{Sc}]|${MONTH}(?!\p{L})|[ap]m?$){1,60})$`,
  'iu',
)
/** Excel shows a longer number with an exponent. */
const SHORT_INTEGER = /^[1-9]\d{0,10}$/

/** Quotes alone do not stop Excel from turning 00123 into 123, but it shows the formula ="00123" as that text. */
const spreadsheetCell = (text: string): string =>
  CONVERTED.test(text) && !SHORT_INTEGER.test(text) ? `"=""${text}"""` : textCell(text)

interface CsvOptions {
  /** A spreadsheet needs a byte-order mark and guarded identifiers. Any other program would trip on both. */
  isForSpreadsheet?: boolean
  decisions?: Decisions
}

export function marksCsv(lesson: Lesson, rows: Marked[], options: CsvOptions = {}): string {
  const { isForSpreadsheet = false, decisions = new Map() } = options
  const idCell = isForSpreadsheet ? spreadsheetCell : textCell
  const ids = questionsOf(lesson).map(({ question }) => question.id)
  const csv = csvOf([
    ['student', 'score', 'out of', ...ids.map(idCell), 'file', 'remarks', 'marked by hand'],
    ...rows.map((row) => {
      const marks = marksOf(row, decisions)
      const byHand = ids.filter((_, i) => decisions.has(row.answers?.[i]?.decisionKey ?? ''))
      return [
        idCell(row.handIn?.student ?? ''),
        ...(marks ? [scoreOf(marks), ids.length] : ['', '']),
        ...ids.map((_, i) => CELLS[marks?.[i] ?? 'unread']),
        textCell(row.file),
        textCell(remarksOf(row, decisions).join(' ')),
        idCell(byHand.join(' ')),
      ]
    }),
  ])
  return isForSpreadsheet ? csv : csv.slice(1)
}
