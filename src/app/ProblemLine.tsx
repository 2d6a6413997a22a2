import { Fragment, type JSX, memo } from 'react'
import type { Subject } from '../core/program/subject.ts'
import { statementOf } from '../core/words/tex.ts'
import { useResults } from '../session/state/results.ts'
import { Formula } from '../ui/controls/Formula.tsx'
import { usePaced } from '../ui/gestures/usePaced.ts'

/** The problem as it was typed. The parts wrap where there is no width for one line. */
const ProblemLine = memo(function ProblemLine({ subject }: { subject: Subject }): JSX.Element {
  const { sense, objective, constraints, kept, parameters } = statementOf(subject)
  const listed = (word: string, parts: string[]): string[] =>
    parts.map((part, i) => `${i ? '' : `\\operatorname{${word}}\\ `}${part}${i + 1 < parts.length ? ',' : ''}`)
  const numbered = constraints.map((one, i) => (constraints.length > 1 ? `{\\scriptstyle(${i + 1})}\\ ${one}` : one))
  return (
    <div className="problem-line" role="group" aria-label="The problem" tabIndex={0}>
      <span className="primal">
        <Formula tex={`\\operatorname{${sense}}\\ ${objective}`} />
      </span>
      {[...listed('s.t.', numbered), ...listed('keeping', kept), ...listed('where', parameters)].map((tex, i) => (
        <Fragment key={i}>
          {' '}
          <Formula tex={tex} />
        </Fragment>
      ))}
    </div>
  )
})

export function ShownProblem(): JSX.Element | null {
  const subject = usePaced(useResults(({ solved }) => solved?.subject))
  return subject ? <ProblemLine subject={subject} /> : null
}
