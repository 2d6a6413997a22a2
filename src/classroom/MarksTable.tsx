import type { JSX } from 'react'
import { IconButton } from '../controls/Icon.tsx'
import { download } from '../export/download.ts'
import type { Lesson } from '../lessons/lesson.ts'
import { type Marked, marksCsv, questionsOf, scoreOf } from '../lessons/marking.ts'
import { useDisplay } from '../state/display.ts'
import { showAnswer, useMarks } from './marks.ts'

function Row({ lesson, row: { file, handIn, marks, remarks } }: { lesson: Lesson; row: Marked }): JSX.Element {
  const questions = questionsOf(lesson)
  return (
    <tr>
      <th scope="row" translate="no">
        <bdi>{handIn?.student || '–'}</bdi>
      </th>
      <td className="score">{marks ? `${scoreOf(marks)} / ${marks.length}` : '–'}</td>
      {questions.map(({ step, question }, i) => (
        <td key={question.id}>
          {handIn && typeof marks?.[i] === 'boolean' && (
            <button
              data-holds={marks[i]}
              aria-label={`${question.id}: ${marks[i] ? 'right' : 'wrong'}. Show the answer`}
              onClick={() => showAnswer(lesson, step, question, handIn)}
            >
              {marks[i] ? '✓' : '✗'}
            </button>
          )}
        </td>
      ))}
      <td className="words" translate="no">
        <bdi>{file}</bdi>
      </td>
      <td className="words">{remarks.join(' ')}</td>
    </tr>
  )
}

export default function MarksTable(): JSX.Element | null {
  const { lesson, rows, done, total } = useMarks()
  if (!lesson) return null
  const unmarked = rows.filter(({ marks }) => !marks).length
  const duplicates = rows.filter(({ remarks }) => remarks[0]?.startsWith('Duplicate')).length
  return (
    <section className="marks" aria-label="Marks" aria-busy={!rows.length}>
      <header className="actions">
        <h2>{`Marks for “${lesson.title}”`}</h2>
        <button
          className="main"
          disabled={!rows.length}
          onClick={() => download(lesson.title, '-marks.csv', marksCsv(lesson, rows), 'text/csv')}
        >
          Save as CSV
        </button>
        <IconButton icon="close" label="Close the marks" onClick={() => useDisplay.setState({ isMarking: false })} />
      </header>
      {rows.length ? (
        <p role="status">{`${rows.length - unmarked} marked, of which ${duplicates} are duplicates, and ${unmarked} not marked. Press a mark to see the answer in its scene.`}</p>
      ) : (
        <progress aria-label="Marking" value={done} max={total} />
      )}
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
              <Row key={i} lesson={lesson} row={row} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  )
}
