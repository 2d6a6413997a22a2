import type { JSX } from 'react'
import { counted } from '../../core/words/numbers.ts'
import { download } from '../../session/export/download.ts'
import { useDisplay } from '../../session/state/display.ts'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { type Lesson, questionsOf } from '../format/lesson.ts'
import { plainTitle } from '../format/titles.ts'
import type { Decisions } from '../homework/decisions.ts'
import { type Marked, marksOf, remarksOf, scoreOf, unreadCount } from '../homework/marking.ts'
import { marksCsv } from '../homework/marksCsv.ts'
import { DecisionList } from './Decisions.tsx'
import { MarkingKey } from './MarkingKey.tsx'
import { showAnswer, useMarks } from './marks.ts'

const SIGNS = { right: '✓', wrong: '✗', unread: '?' }

function Row({ lesson, row, decisions }: { lesson: Lesson; row: Marked; decisions: Decisions }): JSX.Element {
  const { file, handIn } = row
  const marks = marksOf(row, decisions)
  const questions = questionsOf(lesson)
  return (
    <tr>
      <th scope="row" translate="no">
        <bdi>{handIn?.student || '–'}</bdi>
      </th>
      <td className="score">{marks ? `${scoreOf(marks)} / ${marks.length}` : '–'}</td>
      {questions.map(({ step, question }, i) => (
        <td key={question.id}>
          {marks?.[i] && (
            <button
              data-mark={marks[i]}
              aria-label={`${question.id}: ${marks[i]}. Show the answer`}
              onClick={() => showAnswer(lesson, step, question, row)}
            >
              {SIGNS[marks[i]]}
            </button>
          )}
        </td>
      ))}
      <td className="words" translate="no">
        <bdi>{file}</bdi>
      </td>
      <td className="words">{remarksOf(row, decisions).join(' ')}</td>
    </tr>
  )
}

function summaryOf(rows: Marked[], decisions: Decisions): string {
  const unread = unreadCount(rows, decisions)
  const unmarked = rows.filter(({ answers }) => !answers).length
  const duplicates = rows.filter(({ isDuplicate }) => isDuplicate).length
  return [
    `Marked ${counted(rows.length - unmarked, 'hand-in')}${duplicates ? `, including ${counted(duplicates, 'duplicate')}` : ''}.`,
    unmarked && `${counted(unmarked, 'file')} could not be marked.`,
    unread && `${counted(unread, 'answer')} with a “?” must be marked by hand.`,
    'Press a mark to see the answer or to change the mark.',
  ]
    .filter(Boolean)
    .join(' ')
}

export default function MarksTable(): JSX.Element | null {
  const { key, files, rows, done, decisions } = useMarks()
  if (!key) return null
  const { lesson } = key
  return (
    <section className="marks" aria-label="Marks" aria-busy={!rows.length}>
      <header className="actions">
        <h2>{`Marks for “${plainTitle(lesson.heading)}”`}</h2>
        <button
          className="main"
          disabled={!rows.length}
          onClick={() =>
            download(
              lesson.title,
              '-marks.csv',
              marksCsv(lesson, rows, { isForSpreadsheet: true, decisions }),
              'text/csv',
            )
          }
        >
          Save as CSV
        </button>
        <IconButton icon="close" label="Close the marks" onClick={() => useDisplay.setState({ isMarking: false })} />
      </header>
      <MarkingKey inUse={key} />
      {rows.length ? (
        <p role="status">{summaryOf(rows, decisions)}</p>
      ) : (
        <progress aria-label="Marking" value={done} max={files.length} />
      )}
      <DecisionList lesson={lesson} />
      <div className="listing" tabIndex={0} role="group" aria-label="The table of marks">
        <table hidden={!rows.length}>
          <thead>
            <tr>
              {['Student', 'Score', ...questionsOf(lesson).map(({ question }) => question.id), 'File', 'Remarks'].map(
                (title, i) => (
                  <th key={i} scope="col">
                    {title}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <Row key={i} lesson={lesson} row={row} decisions={decisions} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  )
}
