import { type JSX, memo, useMemo } from 'react'
import { proofInWords } from '../core/words/programVerdict.ts'
import { mergedInterval, withConstraints } from '../scene/editing/rewrite.ts'
import { namesFor } from '../scene/moment/namesFor.ts'
import { type VerdictRow, verdictRows } from '../scene/moment/verdict.ts'
import { type Solved, traitsIn } from '../scene/oracle/solved.ts'
import { useDisplay } from '../session/state/display.ts'
import { requestSolution, useResults } from '../session/state/results.ts'
import { editFormula, endGroup, useSession } from '../session/state/session.ts'
import { useTraits } from '../session/state/shown.ts'
import { useSample } from '../session/state/useSample.ts'
import { Symbols } from '../ui/controls/Text.tsx'
import { usePaced } from '../ui/gestures/usePaced.ts'
import type certifySampler from '../scene/samples/checked/sample.ts'
import type fractionsSampler from '../scene/samples/fractions/sample.ts'

/** In characters. The verdict keeps its height, or the plots would jump in a drag, so a longer sentence gets smaller type. */
const LONG_SENTENCE = 95

const Row = memo(function Row({
  row: { scope, outcome, headline, detail, facts },
  isFixed,
}: {
  row: VerdictRow
  isFixed: boolean
}): JSX.Element {
  return (
    <div className="verdict-row" data-outcome={outcome} data-scope={isFixed ? 'fixed' : 'whole'}>
      {scope && (
        <span className="scope">
          <Symbols>{scope}</Symbols>
        </span>
      )}
      <p className="sentence" data-long={headline.length + detail.length > LONG_SENTENCE || undefined}>
        <strong>
          <Symbols>{`${headline}:`}</Symbols>
        </strong>{' '}
        <Symbols>{detail}</Symbols>
      </p>
      <dl className="facts explained" tabIndex={0}>
        {facts.map(([name, text], i) => (
          <div key={i}>
            <dt>
              <Symbols>{name}</Symbols>
            </dt>
            <dd translate="no">{` ${text} `}</dd>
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
        Out of date. {failure} Your data is safe. <button onClick={requestSolution}>Try again</button>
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

function ProofNote({ solved, rows }: { solved: Solved; rows: number }): JSX.Element {
  const checked = useSample<typeof certifySampler>('scene/samples/checked', undefined).value
  const isCurrent = useResults((results) => results.isCurrent)
  const ticked = isCurrent && (rows < 2 || checked?.fixed === checked?.whole) && checked?.whole
  // A proof of the whole answer says more than an exact check of a part of it.
  const claim = !(ticked && /Bound|point/.test(ticked) && solved.answer.proof && solved.answer.certified) && ticked
  const what = claim === 'Optimum' ? (traitsIn(solved).isMaximum ? 'Maximum' : 'Minimum') : claim
  const { isRounded } = traitsIn(solved)
  const title = what
    ? `A separate checker has verified this in exact fractions.${isRounded ? ' The problem’s irrational numbers were rounded first.' : ''}`
    : solved.answer.proof
      ? 'The proof is in floating point, with every bound rounded outward. It is not checked in fractions.'
      : 'The solver works in floating point. When you stop editing, it tries to confirm the answer in exact fractions.'
  return (
    <p className="proof-note" data-exact={!!what} title={title} aria-live="off">
      {what ? `✓ ${what} checked ${isRounded ? 'for rounded data' : 'exactly'}` : proofInWords(solved.answer)}
    </p>
  )
}

/** An interval can be written as two bounds or as their product, and the two forms have different duals. */
function IntervalOffer({ solved }: { solved: Solved }): JSX.Element | null {
  const formula = useSession((session) => session.draft.formula)
  const canEdit = useDisplay(({ embed }) => embed?.includes('editor') ?? true)
  const { hasGap, x } = solved.answer
  const { program } = solved
  const changes = useMemo(() => program && (hasGap || x?.length === 1) && mergedInterval(program), [program, hasGap, x])
  if (!changes || !formula || !canEdit) return null
  function merge(): void {
    endGroup()
    editFormula(withConstraints(formula as string, changes || {}))
    endGroup()
  }
  return (
    <button className="offer" onClick={merge}>
      Multiply the two bounds into one
    </button>
  )
}

export function Verdict(): JSX.Element {
  const newest = useResults((results) => results.solved)
  const fractions = useSample<typeof fractionsSampler>('scene/samples/fractions', undefined).value
  const { solved, exact } = usePaced(useMemo(() => ({ solved: newest, exact: fractions }), [newest, fractions]))
  const letters = useSession((session) => session.letters)
  const rows = useMemo(
    () => (solved ? verdictRows(solved, exact ?? {}, namesFor(solved, letters)) : []),
    [solved, exact, letters],
  )
  const isCurrent = useResults((results) => results.isCurrent)
  return (
    <div
      className="verdict"
      role="status"
      aria-label="Verdict"
      aria-busy={!isCurrent}
      data-rows={useTraits().hasMu || rows.length > 1 ? 2 : 1}
    >
      {rows.map((row, i) => (
        <Row key={i} row={row} isFixed={i > 0} />
      ))}
      <div className="asides">
        {solved && isCurrent && <IntervalOffer solved={solved} />}
        {solved && <ProofNote solved={solved} rows={rows.length} />}
      </div>
      <Freshness />
    </div>
  )
}
