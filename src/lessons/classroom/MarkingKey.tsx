// Which lesson the marks come from, and where answers that match no question belong.
import type { JSX } from 'react'
import { counted } from '../../core/words/numbers.ts'
import { notifyError } from '../../session/state/notices.ts'
import { questionsOf } from '../format/lesson.ts'
import { plainTitle } from '../format/titles.ts'
import { revisionOf } from '../homework/handIn.ts'
import { unmatchedIn, type Rulings } from '../homework/marking.ts'
import { type Key, markBy, useMarks } from './marks.ts'

const nameOf = ({ lesson, origin }: Key): string =>
  `“${plainTitle(lesson.heading)}”, revision ${revisionOf(lesson)}: ${origin}`

const remark = (key: Key, rulings?: Rulings): void =>
  void markBy(key, rulings).catch((error) => notifyError('That lesson cannot be the key.', error))

export function MarkingKey({ inUse }: { inUse: Key }): JSX.Element {
  const { keys, rows, rulings } = useMarks()
  const loose = unmatchedIn(inUse.lesson, rows)
  const otherVersions = keys.filter((key) => key !== inUse && key.lesson.id === inUse.lesson.id).length
  const unmatched = [...new Map([...[...rulings.questions.keys()].map((id) => [id, 0] as const), ...loose.questions])]

  function move(id: string, target: string): void {
    const questions = new Map(rulings.questions).set(id, target)
    remark(inUse, { ...rulings, questions })
  }

  return (
    <div className="rulings">
      <label>
        Answer key
        <select
          aria-label="Answer key"
          value={keys.indexOf(inUse)}
          onChange={({ target }) => remark(keys[+target.value])}
        >
          {keys.map((key, i) => (
            <option key={i} value={i} label={nameOf(key)} />
          ))}
        </select>
        {otherVersions > 0 && <b>{`${counted(otherVersions, 'other version')} of it can be chosen here.`}</b>}
      </label>
      {loose.lessons.map(([title, count]) => (
        <p key={title}>
          <span>{`“${title}” has ${counted(count, 'hand-in')} here.`}</span>
          <button onClick={() => remark(inUse, { ...rulings, lessons: [...rulings.lessons, title] })}>
            That is this lesson
          </button>
        </p>
      ))}
      {rulings.lessons.map((title) => (
        <p key={title}>
          <span>{`Hand-ins for “${title}” are marked by this lesson.`}</span>
          <button
            onClick={() => remark(inUse, { ...rulings, lessons: rulings.lessons.filter((one) => one !== title) })}
          >
            That is another lesson
          </button>
        </p>
      ))}
      {unmatched.sort().map(([id]) => (
        <label key={id}>
          {`Answers to “${id}” belong to`}
          <select value={rulings.questions.get(id) ?? ''} onChange={({ target }) => move(id, target.value)}>
            <option value="" label="no question" />
            {questionsOf(inUse.lesson).map(({ step, question }) => (
              <option key={question.id} value={question.id} label={`${question.id} (${plainTitle(step.heading)})`} />
            ))}
          </select>
        </label>
      ))}
    </div>
  )
}
