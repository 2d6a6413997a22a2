import { type JSX, memo } from 'react'
import { Symbols } from '../controls/Text.tsx'
import type { Solution } from '../solver/solution.ts'
import { requestScene, useResults } from '../state/results.ts'
import { formatNumber } from '../words/numbers.ts'
import { figuresOf, verdictOf } from '../words/verdict.ts'

const Row = memo(function Row({ solution, isWhole }: { solution: Solution; isWhole?: boolean }): JSX.Element {
  const { outcome, headline, detail } = verdictOf(solution)
  const figures = figuresOf(solution, solution.x.length > 5 ? 3 : 5)
  const dualMu = formatNumber(solution.dual.mu, 4)
  const facts = [
    ['x*', figures.x],
    ...(isWhole ? [['μ*', figures.mu]] : []),
    ['(ς,σ)', figures.dualPoint + (dualMu === figures.mu ? '' : ` at μ = ${dualMu}`)],
    [isWhole ? 'min P₀' : 'V', figures.value],
    [isWhole ? 'min D' : 'D', figures.dualValue],
    ['least eigenvalue of G', figures.leastEigenvalue],
  ]
  return (
    <div className="verdict-row" data-outcome={outcome} data-scope={isWhole ? 'whole' : 'fixed'}>
      <span className="scope">
        <Symbols>{isWhole ? 'Whole problem' : `At μ = ${figures.mu}`}</Symbols>
      </span>{' '}
      <p className="sentence">
        <strong>
          <Symbols>{`${headline}:`}</Symbols>
        </strong>{' '}
        <Symbols>{detail}</Symbols>
      </p>
      <dl className="facts explained" tabIndex={0}>
        {facts.map(([name, text]) => (
          <div key={name}>
            <dt>
              <Symbols>{name}</Symbols>
            </dt>{' '}
            <dd translate="no">{text}</dd>{' '}
          </div>
        ))}
      </dl>
    </div>
  )
})

export function Freshness(): JSX.Element | null {
  const outdated = useResults((results) => results.outdated)
  const progress = useResults((results) => results.progress)
  const failure = useResults((results) => results.failure)
  if (failure) {
    return (
      <p className="freshness" role="alert">
        Out of date. {failure} Your data is safe. <button onClick={requestScene}>Try again</button>
      </p>
    )
  }
  if (outdated === 'invalid') return <p className="freshness">Out of date: waiting for a valid problem</p>
  if (!outdated && !progress) return null
  return (
    <p className="freshness">
      {outdated && 'Out of date. '}
      {progress?.doing ?? 'Solving'}… <progress aria-label="Progress" value={progress?.share} />
    </p>
  )
}

export function Verdict(): JSX.Element {
  const whole = useResults(({ scene }) => scene?.whole.solution)
  const fixed = useResults(({ scene }) => scene?.fixed.solution)
  const isCurrent = useResults((results) => results.isCurrent)
  return (
    <div className="verdict" role="status" aria-label="Verdict" aria-busy={!isCurrent}>
      {whole && <Row solution={whole} isWhole />}
      {fixed && <Row solution={fixed} />}
      <Freshness />
    </div>
  )
}
