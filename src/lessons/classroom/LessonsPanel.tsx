import { Fragment, type JSX, useState } from 'react'
import template from '../../../public/lesson-template.md?raw'
import { formatTime } from '../../core/words/numbers.ts'
import { useDisplay } from '../../session/state/display.ts'
import { notify, notifyError } from '../../session/state/notices.ts'
import { useSession } from '../../session/state/session.ts'
import { writeLocal } from '../../session/storage/local.ts'
import { FileButton } from '../../ui/controls/FileButton.tsx'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { lazily } from '../../ui/controls/lazily.tsx'
import { MenuItem } from '../../ui/controls/Menu.tsx'
import { AUDIENCES, builtInLessons } from '../course.ts'
import { questionsOf } from '../format/lesson.ts'
import { plainTitle } from '../format/titles.ts'
import { useHandIn } from './answers.ts'
import { openLessonText } from './files.ts'
import {
  copyOfLesson,
  type StoredLesson,
  writtenLessons,
  openedLessons,
  startWriting,
  storeLesson,
  titleIn,
} from './storedLessons.ts'
import { goToStep, nowPlaying } from './player.ts'

const Writer = lazily(() => import('./Writer.tsx'))

interface StoredProps {
  read: () => StoredLesson[]
  onOpen: (text: string) => void
  heading?: string
}

function Stored({ read, onOpen, heading }: StoredProps): JSX.Element {
  const [list, setList] = useState(read)
  function remove(stored: StoredLesson): void {
    writeLocal(stored.key, null)
    setList(read())
    const bringBack = (): void => void (storeLesson(stored), setList(read()))
    notify(`“${titleIn(stored.text)}” was deleted.`, { actions: [{ label: 'Bring it back', run: bringBack }] })
  }
  return (
    <>
      {heading && list.length > 0 && <h2>{heading}</h2>}
      {list.map((stored) => (
        <div className="stored" key={stored.key}>
          <MenuItem onClick={() => onOpen(stored.text)} detail={formatTime(stored.savedAt)}>
            {titleIn(stored.text)}
          </MenuItem>
          <IconButton icon="close" label={`Delete ${titleIn(stored.text)}`} onClick={() => remove(stored)} />
        </div>
      ))}
    </>
  )
}

const reopen = (text: string): void =>
  void openLessonText(text).catch((error) => notifyError('The lesson cannot be opened.', error))

/** The way to hand in a lesson of the course, whose card has no such controls until they are asked for. */
function HandInOffer(): JSX.Element | null {
  const isAskedFor = useHandIn((handIn) => handIn.isAskedFor)
  const place = useSession((session) => session.lesson)
  const lesson = place && nowPlaying()?.lesson
  if (isAskedFor || !lesson || !builtInLessons().includes(lesson) || !questionsOf(lesson).length) return null
  return <button onClick={() => useHandIn.setState({ isAskedFor: true })}>Hand in this lesson</button>
}

export default function LessonsPanel({ onFiles }: { onFiles: (files: File[]) => void }): JSX.Element {
  const isWriting = useDisplay((display) => display.isWriting)
  const source = useSession((session) => session.lesson?.source)
  if (isWriting) return <Writer />
  return (
    <div className="lesson-list">
      <HandInOffer />
      <Stored read={openedLessons} onOpen={reopen} heading="Opened in this browser" />
      <h2>The course</h2>
      {builtInLessons().map(({ id, title, summary, source: text }, i) => (
        <Fragment key={id}>
          {AUDIENCES[id] && <h3>{AUDIENCES[id]}</h3>}
          <div className="stored" title={plainTitle(summary)}>
            <MenuItem
              onClick={() => goToStep({ id, step: '' })}
              detail={<span className="unseen">{plainTitle(summary)}</span>}
            >
              {`${i + 1}. ${title}`}
            </MenuItem>
            <IconButton
              icon="edit"
              label={`Rewrite lesson ${i + 1}`}
              onClick={() => startWriting(copyOfLesson(text))}
            />
          </div>
        </Fragment>
      ))}
      <h2>Your own</h2>
      <div className="actions">
        <button onClick={() => startWriting(copyOfLesson(template))}>Write a lesson</button>
        {source && <button onClick={() => startWriting(source)}>Edit this lesson</button>}
        <FileButton onFiles={onFiles}>Open a lesson</FileButton>
        <FileButton onFiles={onFiles}>Mark hand-ins</FileButton>
      </div>
      <Stored read={writtenLessons} onOpen={startWriting} />
    </div>
  )
}
