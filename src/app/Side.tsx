import type { JSX } from 'react'
import { isNarrow, type Panel, useDisplay } from '../session/state/display.ts'
import { useSession } from '../session/state/session.ts'
import { useShelf } from '../session/storage/shelf.ts'
import { Choice } from '../ui/controls/Choice.tsx'
import { Fallback } from '../ui/controls/Fallback.tsx'
import { lazily } from '../ui/controls/lazily.tsx'
import { Editor } from './editor/Editor.tsx'
import { Introduction } from './Introduction.tsx'
import { openFiles } from './opening.ts'

const LessonCard = lazily(() => import('../lessons/classroom/LessonCard.tsx'))
const LessonsPanel = lazily(() => import('../lessons/classroom/LessonsPanel.tsx'))
const Theory = lazily(() => import('./Theory.tsx'))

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
        : `${unreadable} stored ${unreadable === 1 ? 'problem is' : 'problems are'} corrupt or from a newer version. Dualscope leaves that data untouched, and saves new work separately.`}
    </p>
  )
}

/** While a lesson is being written, its preview runs across the top of the views. */
export function Preview(): JSX.Element | null {
  const lesson = useSession((session) => session.lesson)
  const isWriting = useDisplay((display) => display.isWriting)
  if (!lesson || !isWriting) return null
  return (
    <div className="preview-card">
      <Fallback what="The preview">
        <LessonCard place={lesson} />
      </Fallback>
    </div>
  )
}

export function Side(): JSX.Element | null {
  const { panel, embed, isPresenting, isWriting } = useDisplay()
  const lesson = useSession((session) => session.lesson)
  const hasPanel = !!panel || !(embed || isPresenting || lesson)
  if (!hasPanel && !lesson) return null
  const choose = (next: Panel): void => useDisplay.setState({ panel: next === panel && isNarrow() ? null : next })
  return (
    <aside
      className={hasPanel ? 'side' : 'side banner'}
      data-writing={(isWriting && panel === 'lessons') || undefined}
      aria-label="Problem and lessons"
    >
      <StorageTrouble />
      <Fallback what="This panel">
        {lesson && !isWriting && <LessonCard place={lesson} />}
        {hasPanel && (
          <div className="panel">
            {!embed && <Choice label="Panel" options={PANELS} value={panel} onChoose={choose} />}
            {(panel ?? 'problem') === 'problem' && !lesson && <Introduction />}
            {panel === 'problem' && <Editor />}
            {panel === 'lessons' && <LessonsPanel onFiles={openFiles} />}
            {panel === 'theory' && <Theory />}
          </div>
        )}
      </Fallback>
    </aside>
  )
}
