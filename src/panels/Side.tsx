import type { JSX } from 'react'
import { type Panel, useRoom } from '../state/room.ts'
import { useShelf } from '../state/shelf.ts'
import { useSession } from '../state/store.ts'
import { Choice } from './Choice.tsx'
import { Editor } from './editor/Editor.tsx'
import { Fallback } from './Fallback.tsx'
import { Introduction } from './Introduction.tsx'
import { LessonCard, LessonList } from './Lessons.tsx'
import { Theory } from './Theory.tsx'

const PANELS: { value: Panel; text: string }[] = [
  { value: 'problem', text: 'Problem' },
  { value: 'lessons', text: 'Lessons' },
  { value: 'theory', text: 'Theory' },
]

function StorageTrouble(): JSX.Element | null {
  const trouble = useShelf((shelf) => shelf.trouble)
  const unreadable = useShelf((shelf) => shelf.unreadable)
  if (!trouble && !unreadable) return null
  return (
    <p className="fault" role="alert">
      {trouble
        ? `Dualscope cannot save in this browser: its storage is ${trouble}. Copy the link or save a file to keep your work.`
        : `${unreadable} stored ${unreadable === 1 ? 'problem is' : 'problems are'} corrupt or from a newer version. Dualscope cannot save over that or read it; new work is saved apart.`}
    </p>
  )
}

export function Side(): JSX.Element | null {
  const panel = useRoom((room) => room.panel)
  const isEmbedded = useRoom((room) => room.embed !== null)
  const lesson = useSession((session) => session.lesson)
  if (!panel && !lesson) return null
  return (
    <aside className="side" aria-label="Problem and lessons">
      <StorageTrouble />
      <Fallback what="This panel">
        {lesson && <LessonCard place={lesson} />}
        {panel && (
          <div className="panel">
            {!isEmbedded && (
              <Choice
                label="Panel"
                options={PANELS}
                value={panel}
                onChoose={(next) => useRoom.setState({ panel: next })}
              />
            )}
            {panel === 'problem' && !lesson && <Introduction />}
            {panel === 'problem' ? <Editor /> : panel === 'lessons' ? <LessonList /> : <Theory />}
          </div>
        )}
      </Fallback>
    </aside>
  )
}
