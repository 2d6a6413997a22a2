import { Fragment, type JSX, useMemo } from 'react'
import { workedSolution } from '../../scene/moment/worked.ts'
import { useNames } from '../../session/state/useMoment.ts'
import { Prose } from '../../ui/controls/Formula.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { TileFrame } from '../tile/TileFrame.tsx'
import { useRested } from '../tile/useRested.ts'

export default function WorkedTile(): JSX.Element {
  // Finding small fractions is too slow for a drag, and nobody reads a proof while it moves.
  const { solved, isStale } = useRested()
  const letters = useNames(solved)?.letters
  const steps = useMemo(
    () =>
      solved &&
      workedSolution(solved, letters).map(({ title, paragraphs }) => (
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
      )),
    [solved, letters],
  )
  return (
    <TileFrame lags={isStale}>
      <div className="worked" tabIndex={0} role="group" aria-label="The steps" data-stale={isStale || undefined}>
        {steps}
      </div>
    </TileFrame>
  )
}
