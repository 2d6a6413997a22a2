// The ways in for someone who has just arrived.
import type { JSX } from 'react'
import { BLANK_DRAFT } from '../scene/setup/draft/draft.ts'
import { useDisplay } from '../session/state/display.ts'
import { notifyError } from '../session/state/notices.ts'
import { withReader } from '../session/state/reader.ts'
import { editFormula, openDraft } from '../session/state/session.ts'
import { loadPlayer } from './opening.ts'

export function startNewProblem(): void {
  withReader(() => {
    openDraft(BLANK_DRAFT)
    useDisplay.setState({ panel: 'problem' })
  })
}

function startCourse(): void {
  loadPlayer().then(
    ({ goToStep, firstPlace }) => goToStep(firstPlace()),
    (error) => notifyError('The course cannot be opened.', error),
  )
}

export function Doors(): JSX.Element {
  return (
    <nav className="doors" aria-label="Ways in">
      <button onClick={startNewProblem}>Type your own problem</button>
      <button onClick={startCourse}>Start the course</button>
    </nav>
  )
}

const STARTERS = [
  'min x^2 s.t. x >= 1',
  'max x + y s.t. x^2 + y^2 = 2',
  'max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0',
  'max ln(x) + 2 ln(y) s.t. x + y <= 6',
  'min x^4 - 8x^2 + 6x s.t. (x+1)(x-3) <= 0',
]

/** What stands in the views' place until a problem has been typed. */
export function Starters(): JSX.Element {
  return (
    <section className="starters" aria-label="Problems to try">
      <h2>Type a problem as it is printed, or try one of these</h2>
      {STARTERS.map((formula) => (
        <button key={formula} translate="no" onClick={() => editFormula(formula.replace(' s.t.', '\ns.t.'))}>
          {formula}
        </button>
      ))}
      <p className="tip">
        A problem can have powers, roots, logarithms and integer variables. Add “where a = 2” to get a slider for a.
      </p>
    </section>
  )
}
