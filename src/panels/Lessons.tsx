import { type JSX, useState } from 'react'
import { IconButton } from '../controls/Icon.tsx'
import { Prose } from '../controls/Text.tsx'
import { exampleWithCells } from '../draft/setup.ts'
import { useGestureState } from '../gestures/gesture.ts'
import { judgeTask, LESSONS, placeAfter, stepAt } from '../lessons/course.ts'
import type { Judgement, Step, Task } from '../lessons/lesson.ts'
import { withLiveNumbers } from '../lessons/live.ts'
import { goToStep } from '../lessons/player.ts'
import { DEFAULT_SETTING, type LessonPlace } from '../scene/setting.ts'
import { isFolded, useDisplay } from '../state/display.ts'
import { useResults } from '../state/results.ts'
import { change, useSession } from '../state/session.ts'
import { currentMoment, useMoment } from '../state/useMoment.ts'

export function LessonList(): JSX.Element {
  return (
    <div className="lesson-list">
      <p>
        Six short lessons, about 50 minutes in all. The controls stay free throughout. Page Down and Page Up turn the
        steps.
      </p>
      {LESSONS.map(({ id, title, steps }, i) => (
        <button key={id} className="item" onClick={() => goToStep({ id, step: 1 })}>
          <span>
            {i + 1}. {title}
          </span>{' '}
          <small>
            {steps
              .slice(0, -1)
              .map((step) => step.title)
              .join(' · ')}
          </small>
        </button>
      ))}
    </div>
  )
}

function TaskBox({ step, task }: { step: Step; task: Task }): JSX.Element {
  const [judgement, setJudgement] = useState<Judgement | null>(null)
  const [showsHint, setShowsHint] = useState(false)
  const canJudge = useResults((results) => results.isCurrent)
  const lacksEditor = useDisplay(isFolded)
  function check(): void {
    const moment = currentMoment()
    if (!moment) return
    const { isRight, feedback } = judgeTask(step.example, task, moment)
    setJudgement({ isRight, feedback: withLiveNumbers(feedback, moment) })
  }
  return (
    <div className="task">
      <button className="main" disabled={!canJudge} onClick={check}>
        Check
      </button>{' '}
      <button aria-expanded={showsHint} onClick={() => setShowsHint(!showsHint)}>
        Hint
      </button>{' '}
      {task.mayEdit && lacksEditor && (
        <button onClick={() => useDisplay.setState({ panel: 'problem' })}>Show the editor</button>
      )}
      {showsHint && (
        <p className="tip">
          <Prose>{task.hint}</Prose>
        </p>
      )}
      <div role="status" aria-label="Feedback">
        {judgement && (
          <p className="finding" data-holds={judgement.isRight}>
            <b>{judgement.isRight ? '✓ Right.' : '✗ Not yet.'}</b> <Prose>{judgement.feedback}</Prose>
          </p>
        )}
      </div>
    </div>
  )
}

export function LessonCard({ place }: { place: LessonPlace }): JSX.Element | null {
  const moment = useMoment()
  const isOld = useResults((results) => results.outdated !== null)
  const isLive = useGestureState((gesture) => gesture.isLive)
  const isSettled = useResults((results) => results.isCurrent) || isLive
  const example = useSession((session) => exampleWithCells(session.draft.cells))
  const workId = useSession((session) => session.workId)
  const index = LESSONS.findIndex((lesson) => lesson.id === place.id)
  const step = stepAt(place)
  if (!step) return null
  const isAsGiven = example === step.example || !!step.task?.mayEdit
  // The scene lags a turn of the page, and until it catches up it says nothing about this step.
  const fits = isAsGiven && (!moment || !isSettled || (step.fits?.(moment) ?? true))
  const [previous, next] = [placeAfter(place, -1), placeAfter(place, 1)]
  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <span>
          {index + 1}. {LESSONS[index].title}
        </span>
        <IconButton
          icon="close"
          label="Leave the lesson"
          onClick={() => change({ lesson: null, views: DEFAULT_SETTING.views, splits: null })}
        />
      </header>
      <nav aria-label="Lesson steps">
        <IconButton icon="previous" label="Previous step" disabled={!previous} onClick={() => goToStep(previous)} />
        <span>
          {place.step} of {LESSONS[index].steps.length}
        </span>
        <button className="main" disabled={!next} onClick={() => goToStep(next)}>
          {next && next.id !== place.id ? 'Next lesson' : 'Next'}
        </button>
        <button onClick={() => goToStep(place)}>Reset step</button>
      </nav>
      <h2 aria-live="polite">{step.title}</h2>
      <div className="says">
        <p className={fits ? undefined : 'unfit'}>
          <Prose>{withLiveNumbers(step.text, isOld ? null : moment)}</Prose>
        </p>
        {!fits && (
          <p className="tip" role="status">
            You have moved on from the scene that these words describe. “Reset step” brings it back.
          </p>
        )}
        {step.task && <TaskBox key={workId} step={step} task={step.task} />}
      </div>
    </section>
  )
}
