import { type JSX, useId, useState } from 'react'
import type { Scope } from '../lessons/conditions.ts'
import type { Judgement } from '../lessons/judge.ts'
import type { Question } from '../lessons/lesson.ts'
import { momentOf } from '../scene/moment.ts'
import { useDisplay } from '../state/display.ts'
import { openSetup, useSession } from '../state/session.ts'
import { useHidden } from '../state/useMoment.ts'
import { recordAnswer, setPending, useSheet } from './answers.ts'
import { Blocks } from './Blocks.tsx'
import { markOf, type Playing, startOf } from './player.ts'

interface Props {
  playing: Playing
  question: Question
  scope: Scope | null
}

function Feedback({ question, mark }: { question: Question; mark: Judgement | null }): JSX.Element {
  const hidden = useHidden((state) => state.hidden)
  const { moment, numbers = {} } = mark?.scope ?? {}
  // The words for a wrong answer must not give the right one away.
  const scope = { moment: moment ? momentOf(moment.scene, moment.setting, { hidden }) : null, numbers }
  return (
    <div role="status" aria-label="Feedback">
      {mark && (
        <p className="finding" data-holds={mark.isRight}>
          <b>{mark.isRight ? '✓ Right.' : question.kind === 'predict' ? '✗ Not so.' : '✗ Not yet.'}</b>{' '}
          <Blocks blocks={mark.feedback} scope={scope} />
        </p>
      )}
    </div>
  )
}

export function QuestionBox({ playing, question, scope }: Props): JSX.Element {
  const { id, kind, options, then } = question
  const { answers, pending, isReview } = useSheet()
  const session = useSession()
  const [showsHint, setShowsHint] = useState(false)
  const lacksEditor = useDisplay(({ panel, embed }) => panel !== 'problem' && !embed)
  const group = useId()
  const saved = answers.get(id)
  const given = kind === 'do' ? session : (pending.get(id) ?? saved)
  const mark = markOf(playing, question)

  function check(): void {
    if (given === undefined) return
    recordAnswer(playing.lesson, playing.variant, id, given)
    if (then) openSetup(startOf(playing, then), session.start)
  }

  return (
    <form
      className="task"
      onSubmit={(event) => {
        event.preventDefault()
        check()
      }}
    >
      <p className="ask" id={group}>
        <Blocks blocks={question.ask} scope={scope} />
      </p>
      {kind === 'predict' && (
        <div className="options" role="radiogroup" aria-labelledby={group}>
          {options.map((option, i) => (
            <label key={i}>
              <input
                type="radio"
                name={group}
                checked={given === i + 1}
                disabled={isReview}
                onChange={() => setPending(id, i + 1)}
              />
              <span>
                <Blocks blocks={option} scope={scope} />
              </span>
            </label>
          ))}
        </div>
      )}
      <div className="actions">
        {kind === 'number' && (
          <input
            aria-label="Your answer"
            value={typeof given === 'string' ? given : ''}
            maxLength={100}
            readOnly={isReview}
            autoComplete="off"
            data-own-keys
            onChange={(event) => setPending(id, event.target.value)}
          />
        )}
        <button className="main" disabled={isReview || given === undefined || given === ''}>
          {kind === 'predict' ? 'Reveal' : 'Check'}
        </button>
        {question.hint.length > 0 && (
          <button type="button" aria-expanded={showsHint} onClick={() => setShowsHint(!showsHint)}>
            Hint
          </button>
        )}
        {question.edit.length > 0 && lacksEditor && (
          <button type="button" onClick={() => useDisplay.setState({ panel: 'problem' })}>
            Show the editor
          </button>
        )}
        {typeof saved === 'object' && !mark && (
          <button type="button" onClick={() => openSetup({ ...saved, lesson: session.lesson }, session.start)}>
            Back to the saved answer
          </button>
        )}
      </div>
      {showsHint && (
        <p className="tip">
          <Blocks blocks={question.hint} scope={scope} />
        </p>
      )}
      <Feedback question={question} mark={mark} />
    </form>
  )
}
