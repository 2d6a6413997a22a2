// Who is answering, and their hand-in.
import { type JSX, useState } from 'react'
import { LIMITS } from '../../core/problem/limits.ts'
import { counted } from '../../core/words/numbers.ts'
import { download } from '../../session/export/download.ts'
import { notifyError } from '../../session/state/notices.ts'
import { FileButton } from '../../ui/controls/FileButton.tsx'
import { builtInLessons } from '../course.ts'
import { type Playing, questionsOf } from '../format/lesson.ts'
import { plainTitle } from '../format/titles.ts'
import { formatHandIn } from '../homework/handIn.ts'
import { studentKey, visibleIdentifier } from '../homework/students.ts'
import { isVaried } from '../homework/variants.ts'
import { knownSheets, signSheet, useHandIn, useSheet } from './answers.ts'
import { changeSheet, goToStep, placeOfStep } from './player.ts'
import { omissionsIn } from './progress.ts'
import { blankSheet, lastStudent, type Sheet, sheetFromFile } from './sheets.ts'

/** The first action is the form's own. */
function IdentifierForm({ actions }: { actions: Record<string, (identifier: string) => void> }): JSX.Element {
  const [text, setText] = useState('')
  const identifier = visibleIdentifier(text)
  return (
    <form className="actions" onSubmit={(event) => event.preventDefault()}>
      <input
        aria-label="Your identifier"
        placeholder="Name or student number"
        value={text}
        maxLength={LIMITS.nameLength}
        autoComplete="off"
        data-own-keys
        onChange={(event) => setText(event.target.value)}
      />
      {Object.entries(actions).map(([label, act]) => (
        <button key={label} disabled={!studentKey(identifier)} onClick={() => act(identifier)}>
          {label}
        </button>
      ))}
    </form>
  )
}

export function SheetChooser({ playing, onDone }: { playing: Playing; onDone: () => void }): JSX.Element {
  const { lesson } = playing
  const shown = useSheet()
  const sheets = knownSheets(lesson).filter(({ student, answers }) => student || answers.size)
  const sheetFor = (student: string): Sheet =>
    sheets.find((sheet) => studentKey(sheet.student) === studentKey(student)) ?? blankSheet(lesson, student)
  const offered = sheets.length || !lastStudent() ? sheets : [sheetFor(lastStudent())]
  function choose(sheet: Sheet): void {
    const failed = (error: unknown): void => notifyError('This sheet cannot be opened.', error)
    void (changeSheet(playing, sheet)?.then(onDone, failed) ?? onDone())
  }
  async function continueFrom(file: File): Promise<void> {
    try {
      choose(await sheetFromFile(lesson, file))
    } catch (error) {
      notifyError(`“${file.name}” cannot be continued.`, error)
    }
  }
  const rename = (student: string): void => choose({ ...shown, key: blankSheet(lesson, student).key, student })
  return (
    <div className="chooser">
      <p>
        {`${isVaried(lesson) ? 'This lesson gives each student their own numbers. ' : ''}Type the identifier that your lecturer asked for. Whenever you stop, save your hand-in, because the browser may clear your answers.`}
      </p>
      <IdentifierForm
        actions={{
          Start: (student) => choose(sheetFor(student)),
          ...(shown.student && !isVaried(lesson) && { 'Only correct my name': rename }),
        }}
      />
      {offered.map((sheet) => (
        <button key={sheet.key} onClick={() => choose(sheet)}>
          {sheet.student ? 'Continue as ' : 'Continue with no name'}
          <bdi translate="no">{sheet.student}</bdi>
          {` (${counted(sheet.answers.size, 'answer')})`}
        </button>
      ))}
      {!isVaried(lesson) && <button onClick={() => choose(blankSheet(lesson, ''))}>A fresh sheet with no name</button>}
      <FileButton onFiles={([file]) => void continueFrom(file)}>Continue from a saved hand-in</FileButton>
      {sheets.length > 0 && <p className="tip">Each sheet is kept, whichever you choose.</p>}
    </div>
  )
}

export function SheetOwner({ onChange }: { onChange: () => void }): JSX.Element {
  const student = useSheet((sheet) => sheet.student)
  return (
    <p className="owner">
      <span>
        {student ? 'Answering as ' : 'No name yet'}
        <b translate="no">
          <bdi>{student}</bdi>
        </b>
      </span>
      <button onClick={onChange}>{student ? 'Not you?' : 'Another sheet'}</button>
    </p>
  )
}

function Omissions({ playing, areMissing }: { playing: Playing; areMissing: boolean }): JSX.Element | null {
  const { lesson } = playing
  const omissions = omissionsIn(playing).filter(({ isMissing }) => isMissing === areMissing)
  if (!omissions.length) return null
  return (
    <p className="omissions">
      <b>{areMissing ? 'Not answered:' : 'Cannot be read:'}</b>
      {omissions.map(({ step, question }) => (
        <button key={question.id} onClick={() => goToStep(placeOfStep(lesson, step))}>
          {`${lesson.steps.indexOf(step) + 1}. ${plainTitle(step.heading)}${step.questions.length > 1 ? `, question ${step.questions.indexOf(question) + 1}` : ''}`}
        </button>
      ))}
    </p>
  )
}

export function HandInForm({ playing }: { playing: Playing }): JSX.Element {
  const { lesson, variant } = playing
  const sheet = useSheet()
  const isAskedFor = useHandIn((handIn) => handIn.isAskedFor)
  const count = questionsOf(lesson).length

  function save(identifier: string): void {
    signSheet(lesson, identifier)
    const { student, answers } = useSheet.getState()
    download(`${lesson.id} ${student}`, '.json', formatHandIn(lesson, student, variant, answers), 'application/json')
  }

  return (
    <details
      className="hand-in"
      open={builtInLessons().includes(lesson) ? isAskedFor : playing.step === lesson.steps.at(-1)}
    >
      <summary>{`Hand in: ${count - omissionsIn(playing).length} of ${count} answered`}</summary>
      <Omissions playing={playing} areMissing={false} />
      <Omissions playing={playing} areMissing />
      {sheet.student ? (
        <button onClick={() => save(sheet.student)}>Save the hand-in</button>
      ) : (
        <IdentifierForm actions={{ 'Save the hand-in': save }} />
      )}
      <p className="tip">
        Send this file to your lecturer. You can also continue from it if the browser clears your answers.
      </p>
    </details>
  )
}
