import { Fragment, type JSX, useMemo, useState } from 'react'
import { workedSolution } from '../../scene/moment/worked.ts'
import { useResults } from '../../session/state/results.ts'
import { Prose } from '../../ui/controls/Formula.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { usePlacement } from '../tile/context.ts'
import { TileFrame } from '../tile/TileFrame.tsx'

export default function WorkedTile(): JSX.Element {
  const { isHidden } = usePlacement()
  const isLive = useGestureState((gesture) => gesture.isLive)
  const newest = useResults((results) => results.solved)
  // Finding small fractions is too slow for a drag, and nobody reads a proof while it moves.
  const [solved, setSolved] = useState(newest)
  if (solved !== newest && !isLive && !isHidden) setSolved(newest)
  const sections = useMemo(() => (solved ? workedSolution(solved) : []), [solved])
  return (
    <TileFrame lags={solved !== newest}>
      <div
        className="worked"
        tabIndex={0}
        role="group"
        aria-label="The steps"
        data-stale={solved !== newest || undefined}
      >
        {sections.map(({ title, paragraphs }) => (
          <Fragment key={title}>
            <h3>
              <Symbols>{title}</Symbols>
            </h3>
            {paragraphs.map((paragraph, i) => (
              <p key={i}>
                <Prose>{paragraph}</Prose>
              </p>
            ))}
          </Fragment>
        ))}
      </div>
    </TileFrame>
  )
}
