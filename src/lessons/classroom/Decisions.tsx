// Marking by hand: an answer beside its expected value, with a button for each mark.
import type { JSX } from 'react'
import { counted } from '../../core/words/numbers.ts'
import { type Lesson, type Question, questionsOf } from '../format/lesson.ts'
import { plainTitle } from '../format/titles.ts'
import { expectedText, type JudgedAnswer } from '../homework/decisions.ts'
import { groupsOfAnswers } from '../homework/marking.ts'
import { decide, useMarks } from './marks.ts'
import './decisions.css'

const MOST_NAMED = 3

const namesOf = (students: string[]): string =>
  students.slice(0, MOST_NAMED).join(', ') +
  (students.length > MOST_NAMED ? ` and ${students.length - MOST_NAMED} more` : '')

function givenText({ answer }: JudgedAnswer): string {
  if (typeof answer === 'string') return `“${answer}”`
  return typeof answer === 'number' ? `option ${answer}` : answer ? 'the screen as the student left it' : 'damaged'
}

function wantedText({ expected }: JudgedAnswer, { kind, right }: Question): string {
  if (expected === undefined) return right.text.replace(/[⟦⟧]/g, '')
  return kind === 'predict' ? `option ${expected}` : expectedText(expected)
}

function Decision({ judged, question }: { judged: JudgedAnswer; question: Question }): JSX.Element {
  const decision = useMarks(({ decisions }) => decisions.get(judged.decisionKey))
  return (
    <>
      <span>
        <small>Answer</small> <bdi translate="no">{givenText(judged)}</bdi>
      </span>
      <span>
        <small>Expected</small> <b translate="no">{wantedText(judged, question)}</b>
      </span>
      <span className="actions">
        {(['right', 'wrong'] as const).map((mark) => (
          <button
            key={mark}
            type="button"
            aria-pressed={decision === mark}
            title={decision === mark ? 'Press again to take this decision back' : undefined}
            onClick={() => decide(judged.decisionKey, decision === mark ? null : mark)}
          >
            {mark === 'right' ? 'Right' : 'Wrong'}
          </button>
        ))}
      </span>
    </>
  )
}

function Unsaved(): JSX.Element | null {
  if (!useMarks((marks) => marks.isUnsaved)) return null
  return (
    <p className="fault" role="alert">
      This browser cannot keep your decisions. Save the marks as CSV before you leave.
    </p>
  )
}

/** Each different answer that was not understood or has been decided, with the students who gave it. */
export function DecisionList({ lesson }: { lesson: Lesson }): JSX.Element {
  const { rows, decisions } = useMarks()
  const groups = [...groupsOfAnswers(rows).values()].filter(
    ({ judged }) => judged.mark === 'unread' || decisions.has(judged.decisionKey),
  )
  return (
    <>
      <Unsaved />
      {groups.length > 0 && (
        <details className="by-hand" open>
          <summary>Marking by hand</summary>
          <p className="tip">
            Your decisions are kept in this browser, and apply again when you drop these hand-ins or a later download. A
            browser may clear them, so save the CSV.
          </p>
          <div>
            {questionsOf(lesson).map(({ question }) => {
              const own = groups.filter(({ judged }) => judged.questionId === question.id)
              if (!own.length) return null
              return (
                <section key={question.id}>
                  <h3>
                    {question.id} <small>{plainTitle(question.ask)}</small>
                  </h3>
                  {own.map(({ judged, students }) => (
                    <div
                      key={judged.decisionKey}
                      className="decision"
                      role="group"
                      aria-label={`${question.id}: ${givenText(judged)}, from ${namesOf(students)}`}
                    >
                      <Decision judged={judged} question={question} />
                      <bdi className="tip" translate="no">
                        {namesOf(students)}
                      </bdi>
                    </div>
                  ))}
                </section>
              )
            })}
          </div>
        </details>
      )}
    </>
  )
}

/** Under a question of the hand-in that is being reviewed. */
export default function ReviewDecision({ question }: { question: Question }): JSX.Element | null {
  const { rows, reviewed } = useMarks()
  const judged = reviewed?.answers?.find((one) => one?.questionId === question.id)
  if (!judged) return null
  const others = (groupsOfAnswers(rows).get(judged.decisionKey)?.students.length ?? 1) - 1
  return (
    <div className="decision" role="group" aria-label="Mark by hand">
      <Decision judged={judged} question={question} />
      {others > 0 && (
        <p className="tip">{`Your decision also covers the same answer in ${counted(others, 'other hand-in')}.`}</p>
      )}
      <Unsaved />
    </div>
  )
}
