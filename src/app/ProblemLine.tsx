import { Fragment, type JSX, memo } from 'react'
import type { Problem } from '../core/problem/problem.ts'
import type { CoefficientProgram } from '../core/program/coefficients.ts'
import { statementOf } from '../core/words/tex.ts'
import { problemIn } from '../scene/solved.ts'
import { useResults } from '../session/state/results.ts'
import { Formula } from '../ui/controls/Formula.tsx'
import { usePaced } from '../ui/gestures/usePaced.ts'

/** The problem as it was typed. The parts wrap where there is no width for one line. */
export const ProblemLine = memo(function ProblemLine({
  problem,
}: {
  problem: Problem | CoefficientProgram
}): JSX.Element {
  const { sense, objective, constraints } = statementOf(problem)
  return (
    <div className="problem-line" role="group" aria-label="The problem" tabIndex={0}>
      <span className="primal">
        <Formula tex={`\\${sense}\\ ${objective}`} />
      </span>
      {constraints.map((constraint, i) => (
        <Fragment key={i}>
          {' '}
          <Formula tex={`${i ? '' : '\\operatorname{s.t.}\\ '}${constraint}${i + 1 < constraints.length ? ',' : ''}`} />
        </Fragment>
      ))}
    </div>
  )
})

export function ShownProblem(): JSX.Element | null {
  const problem = usePaced(useResults(({ solved }) => solved && problemIn(solved)))
  return problem ? <ProblemLine problem={problem} /> : null
}
