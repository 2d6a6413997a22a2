import { type JSX, useId, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { isUnfinished } from '../../core/problem/number.ts'
import { figuresShown } from '../../scene/moment/moment.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { useDisplay } from '../../session/state/display.ts'
import { openSetup, useSession } from '../../session/state/session.ts'
import { useHidden } from '../../session/state/shown.ts'
import { lazily } from '../../ui/controls/lazily.tsx'
import { type Scope, valueIn } from '../format/conditions.ts'
import type { Playing, Question } from '../format/lesson.ts'
import { askedScope, assumptionAbout, doubtAbout, type Judgement } from '../homework/judge.ts'
import { isLocked, recordAnswer, useSheet } from './answers.ts'
import { Blocks } from './Blocks.tsx'
import { Derivation } from './Derivation.tsx'
import { checkAnswer } from './player.ts'
import { isSameAnswer, markOf } from './progress.ts'
import { ifSolvable, useSolver } from './solver.ts'

const ReviewDecision = lazily(() => import('./Decisions.tsx'))

interface Props {
  playing: Playing
  question: Question
  /** The screen as it is now. */
  live: Scope | null
}

/** The same numbers, but for those that would give a secret away. */
const withHidden = ({ moment, numbers }: Scope, hidden: Secret[]): Scope => ({
  moment: moment && { ...moment, hidden, figures: figuresShown(moment.solved, 'fixed', hidden) },
  numbers,
})

function Feedback({ question, judgement }: { question: Question; judgement: Judgement }): JSX.Element {
  const hidden = useHidden((state) => state.hidden)
  const { mark, feedback, scope } = judgement
  const words = { right: '✓ Right.', wrong: question.kind === 'predict' ? '✗ Not so.' : '✗ Not yet.', unread: '?' }
  return (
    <p className="finding" data-holds={mark === 'unread' ? undefined : mark === 'right'}>
      <b>{words[mark]}</b> <Blocks blocks={feedback} scope={withHidden(scope, hidden)} />
    </p>
  )
}

export function QuestionBox({ playing, question, live }: Props): JSX.Element {
  const { id, kind, options, within } = question
  const { answers, use } = useSheet()
  const session = useSession()
  const hidden = useHidden((state) => state.hidden)
  const [showsHint, setShowsHint] = useState(false)
  const [isTyping, setTyping] = useState(false)
  const lacksEditor = useDisplay(({ panel, embed }) => panel !== 'problem' && !embed)
  const group = useId()
  const feedback = useRef<HTMLDivElement>(null)
  const saved = answers.get(id)
  const given = kind === 'do' ? session : saved
  const judgement = markOf(playing, question)
  const isReview = use === 'review'
  // A task's live numbers follow the screen. Those of any other question come from the scene by which it is marked.
  const hasSolver = useSolver((solver) => solver.isLoaded)
  const asked = useMemo(
    () => (kind === 'do' ? null : hasSolver ? askedScope(playing) : ifSolvable(() => askedScope(playing))),
    [kind, playing, hasSolver],
  )
  const scope = kind === 'do' ? live : asked && withHidden(asked, hidden)
  const hasDrifted =
    kind === 'number' &&
    judgement?.mark !== 'right' &&
    !!(asked && live && session.start && !isSameAnswer(session, session.start)) &&
    Math.abs(valueIn(question.right.text, live) / valueIn(question.right.text, asked) - 1) > 1e-6
  const doubt =
    kind === 'number' &&
    typeof saved === 'string' &&
    !judgement &&
    !(isTyping && (!/\d/.test(saved) || isUnfinished(saved))) &&
    (doubtAbout(playing, question, saved) ?? assumptionAbout(question, saved))
  const draft = (answer: string | number): void => recordAnswer(playing.lesson, question, answer, false)

  return (
    <form
      className="task"
      onSubmit={(event) => {
        event.preventDefault()
        if (given === undefined) return
        flushSync(() => checkAnswer(playing, question, given))
        feedback.current?.scrollIntoView({ block: 'nearest' })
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
                disabled={isLocked(question) && given !== i + 1}
                onChange={() => draft(i + 1)}
              />
              <span>
                <Blocks blocks={option} scope={scope} />
              </span>
            </label>
          ))}
        </div>
      )}
      {kind === 'derive' && (
        <Derivation
          playing={playing}
          question={question}
          text={typeof saved === 'string' ? saved : ''}
          isReadOnly={isReview}
          isJudged={!!judgement}
          onChange={draft}
        />
      )}
      {question.formerly && typeof saved === 'object' && (
        <p className="tip">You answered an earlier form of this question. That answer counts until you type another.</p>
      )}
      <div className="actions">
        {kind === 'number' && (
          <input
            aria-label="Your answer"
            value={typeof given === 'string' ? given : ''}
            placeholder={/^[\d.]+ ?%?$/.test(within?.text ?? '') ? `to within ${within?.text}` : undefined}
            maxLength={100}
            readOnly={isReview}
            autoComplete="off"
            data-own-keys
            onChange={(event) => draft(event.target.value)}
            onFocus={() => setTyping(true)}
            onBlur={() => setTyping(false)}
          />
        )}
        <button className="main" disabled={isReview || given === undefined}>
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
        {typeof saved === 'object' && !isSameAnswer(saved, session) && (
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
      {hasDrifted && <p className="tip">This asks about the step’s own scene. “Reset step” brings it back.</p>}
      <div ref={feedback} role="status" aria-label="Feedback">
        {judgement && <Feedback question={question} judgement={judgement} />}
        {doubt && <p className="finding">{doubt}</p>}
      </div>
      {isReview && <ReviewDecision question={question} />}
    </form>
  )
}
