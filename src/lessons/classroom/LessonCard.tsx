import { type JSX, useEffect, useMemo, useRef, useState } from 'react'
import { hasSameProblem } from '../../scene/setup/draft/draft.ts'
import type { LessonPlace } from '../../scene/setup/setting.ts'
import { isNarrow, useDisplay } from '../../session/state/display.ts'
import { useResults } from '../../session/state/results.ts'
import { type Session, useSession } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { builtInLessons } from '../course.ts'
import { isMet, type Scope } from '../format/conditions.ts'
import { type Playing, questionsOf } from '../format/lesson.ts'
import { isVaried } from '../homework/variants.ts'
import { useHandIn, useSheet } from './answers.ts'
import { Blocks } from './Blocks.tsx'
import { goToStep, leaveLesson, openStep, placeAfter, playingAt, startOf } from './player.ts'
import { QuestionBox } from './QuestionBox.tsx'
import { needsReadingLayout } from './reading.ts'
import { HandInForm, SheetChooser, SheetOwner } from './Student.tsx'
import { Worksheet } from './Worksheet.tsx'
import './reading.css'

/** Whether the problem on screen is one that the step set, but for what its tasks allow to change. */
function isAsSet(playing: Playing, { draft, start }: Session): boolean {
  const { questions } = playing.step
  if (questions.some(({ edit }) => edit.length)) return true
  const own = [start, ...questions.map(({ then }) => then && startOf(playing, then))]
  return own.some((setup) => setup && hasSameProblem(setup.draft, draft))
}

function useLiveScope({ variant: numbers }: Playing): Scope | null {
  const moment = useMoment()
  const isOld = useResults((results) => results.outdated !== null)
  return moment && !isOld ? { moment, numbers } : null
}

function Heading({ playing }: { playing: Playing }): JSX.Element {
  const { lesson, step } = playing
  return <Blocks blocks={step.heading.length ? step.heading : lesson.heading} scope={useLiveScope(playing)} />
}

function Words({ playing }: { playing: Playing }): JSX.Element {
  const { step } = playing
  const isLive = useGestureState((gesture) => gesture.isLive)
  // The scene lags a turn of the page, and until it catches up it says nothing about this step.
  const isSettled = useResults((results) => results.isCurrent) || isLive
  const isOwn = useSession((session) => isAsSet(playing, session))
  const scope = useLiveScope(playing)
  const fits = isOwn && (!scope || !isSettled || !step.holds || isMet(step.holds, scope))
  return (
    <>
      <div className="prose">
        <Blocks blocks={step.text} scope={scope} />
      </div>
      {!fits && (
        <p className="tip moved-on" role="status">
          You have moved on from the scene that these words describe. “Reset step” brings it back.
        </p>
      )}
      {step.questions.map((question) => (
        <QuestionBox key={question.id} playing={playing} question={question} live={scope} />
      ))}
    </>
  )
}

export default function LessonCard({ place }: { place: LessonPlace }): JSX.Element | null {
  const { student, use, isUnsaved } = useSheet()
  const isAskedFor = useHandIn((handIn) => handIn.isAskedFor)
  const [isChoosing, setChoosing] = useState(false)
  const { lesson: shown, step: at, variant } = playingAt(place) ?? {}
  const playing = useMemo(() => shown && at && variant && { lesson: shown, step: at, variant }, [shown, at, variant])
  const card = useRef<HTMLElement>(null)
  const needsStudent = use === 'asking' || (use === 'own' && isChoosing)
  const isReading = !needsStudent && !!at && needsReadingLayout(at)
  // A step is read from its start, wherever the last one was scrolled to.
  useEffect(() => {
    card.current?.parentElement?.scrollTo(0, 0)
    if (isReading && isNarrow() && use !== 'preview') card.current?.scrollIntoView()
  }, [at?.id, isReading, use])
  if (!playing) return null
  const { lesson, step } = playing
  const own = { moment: null, numbers: playing.variant }
  const number = builtInLessons().indexOf(lesson) + 1
  const [previous, next] = [placeAfter(playing, -1), placeAfter(playing, 1)]
  const isSelfStudy = number > 0 && !student && !isAskedFor
  const canHandIn = use === 'own' && !isSelfStudy && questionsOf(lesson).length > 0
  const hasOwner = canHandIn || (use === 'own' && isVaried(lesson))
  return (
    <section className={isReading ? 'lesson reading' : 'lesson compact'} aria-label="Lesson" ref={card}>
      <header>
        <span>
          {number > 0 && `${number}. `}
          <Blocks blocks={lesson.heading} scope={own} />
        </span>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </header>
      <nav aria-label="Lesson steps">
        <IconButton icon="previous" label="Previous step" disabled={!previous} onClick={() => goToStep(previous)} />
        <span>{`${lesson.steps.indexOf(step) + 1} of ${lesson.steps.length}`}</span>
        <button className="main" disabled={!next} onClick={() => goToStep(next)}>
          {next && next.id !== lesson.id ? 'Next lesson' : 'Next'}
        </button>
        <button onClick={() => openStep(place)}>Reset step</button>
      </nav>
      {hasOwner && !needsStudent && <SheetOwner onChange={() => setChoosing(true)} />}
      <h2 aria-live="polite">{needsStudent ? 'Who is answering?' : <Heading playing={playing} />}</h2>
      <div className="says" key={`${lesson.id}.${step.id}`} tabIndex={-1}>
        {use === 'review' && (
          <p className="tip">
            <bdi translate="no">{student}</bdi>’s answers.{' '}
            <button onClick={() => useDisplay.setState({ isMarking: true })}>Back to the marks</button>
          </p>
        )}
        {needsStudent ? (
          <SheetChooser playing={playing} onDone={() => setChoosing(false)} />
        ) : (
          <>
            {step === lesson.steps[0] && !number && lesson.summary.length > 0 && (
              <div className="prose">
                <Blocks blocks={lesson.summary} scope={own} />
              </div>
            )}
            <Words playing={playing} />
            {isUnsaved && (
              <p className="fault" role="alert">
                {`This browser cannot keep your answers.${canHandIn ? ' Save the hand-in before you leave.' : ''}`}
              </p>
            )}
            {canHandIn && (!number || isAskedFor || step === lesson.steps.at(-1)) && <HandInForm playing={playing} />}
          </>
        )}
      </div>
      <Worksheet playing={playing} />
    </section>
  )
}
