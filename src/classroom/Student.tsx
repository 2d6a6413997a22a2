// Who is answering, and their hand-in.
import { type JSX, useState } from 'react'
import { download } from '../export/download.ts'
import { builtInLessons } from '../lessons/course.ts'
import { formatHandIn } from '../lessons/handIn.ts'
import { questionsOf } from '../lessons/marking.ts'
import { isVaried, studentKey } from '../lessons/variants.ts'
import { LIMITS } from '../problem/limits.ts'
import { loadAnswers, rememberStudent, useSheet } from './answers.ts'
import { goToStep, placeOfStep, type Playing } from './player.ts'

export function IdentifierForm({
  action,
  onGive,
}: {
  action: string
  onGive: (identifier: string) => void
}): JSX.Element {
  const [text, setText] = useState(useSheet.getState().student)
  return (
    <form
      className="actions"
      onSubmit={(event) => {
        event.preventDefault()
        onGive(text.trim())
      }}
    >
      <input
        aria-label="Your identifier"
        placeholder="Name or student number"
        value={text}
        maxLength={LIMITS.nameLength}
        data-own-keys
        onChange={(event) => setText(event.target.value)}
      />
      <button disabled={!studentKey(text)}>{action}</button>
    </form>
  )
}

export function becomeStudent({ lesson, step }: Playing, identifier: string): void {
  rememberStudent(identifier)
  loadAnswers(lesson, identifier)
  goToStep(placeOfStep(lesson, step))
}

export function HandInForm({ playing }: { playing: Playing }): JSX.Element {
  const { lesson, variant } = playing
  const { student, answers, pending } = useSheet()
  const ids = questionsOf(lesson).map(({ question }) => question.id)
  // What is typed and not yet checked is the student's latest word.
  const latest = new Map([...answers, ...pending].filter(([id, answer]) => ids.includes(id) && answer !== ''))

  function save(identifier: string): void {
    rememberStudent(identifier)
    download(
      `${lesson.id} ${identifier}`,
      '.json',
      formatHandIn(lesson, identifier, variant, latest),
      'application/json',
    )
  }

  return (
    <details className="hand-in" open={playing.step === lesson.steps.at(-1) && !builtInLessons().includes(lesson)}>
      <summary>{`Hand in: ${latest.size} of ${ids.length} answered`}</summary>
      {isVaried(lesson) ? (
        <>
          <button onClick={() => save(student)}>Save the hand-in</button>
          <p className="tip">Your numbers come from this identifier.</p>
          <IdentifierForm action="Change" onGive={(identifier) => becomeStudent(playing, identifier)} />
        </>
      ) : (
        <IdentifierForm action="Save the hand-in" onGive={save} />
      )}
    </details>
  )
}
