import type { JSX } from 'react'
import { Choice } from '../../controls/Choice.tsx'
import { Symbols } from '../../controls/Text.tsx'
import type { Point } from '../../plane/frame.ts'
import { rimLevel } from '../../scene/extent.ts'
import { keptWithin } from '../../scene/probe.ts'
import { lift } from '../../scene/section.ts'
import type sliceSampler from '../../scene/slice/sample.ts'
import { descendFrom } from '../../state/motion.ts'
import { change, useSession } from '../../state/session.ts'
import { useMoment } from '../../state/useMoment.ts'
import { useViewSample } from '../../tiles/context.ts'
import { Flat } from '../../tiles/Flat.tsx'
import { Hint, TileFrame } from '../../tiles/TileFrame.tsx'
import { landscapeFigure } from './figure.ts'
import type sampler from './sample.ts'
import { describeLandscape, landscapeHint } from './words.ts'

const OBJECTIVES = [
  { value: 'whole', text: 'P₀', name: 'Show P₀' },
  { value: 'fixed', text: 'P_μ', name: 'Show Pμ' },
] as const

export default function LandscapeTile(): JSX.Element {
  const moment = useMoment()
  const objective = useSession((session) => session.objective)
  const landscape = useViewSample<typeof sampler>('landscape', objective).value
  const slice = useViewSample<typeof sliceSampler>('slice', undefined, !!moment?.topics.includes('slice')).value
  const isMoved = !!moment?.setting.primalProbe

  function onMove(point: Point): void {
    if (!moment || !landscape) return
    const { model } = moment.scene
    change({ primalProbe: keptWithin(model, rimLevel(model), lift(landscape.section, point)) })
  }

  const footer = (
    <>
      <Hint>{moment ? landscapeHint(moment) : ''}</Hint>
      {isMoved && !moment.rest && <button onClick={() => descendFrom(moment)}>Descend from here</button>}
      {isMoved && (
        <button onClick={() => change({ primalProbe: null })}>
          <Symbols>Back to x*</Symbols>
        </button>
      )}
    </>
  )
  const controls = (
    <Choice label="Objective" options={OBJECTIVES} value={objective} onChoose={(next) => change({ objective: next })} />
  )
  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeLandscape(moment)}
      controls={controls}
      footer={footer}
    >
      <Flat
        figure={(palette) => moment && landscape && landscapeFigure({ ...moment, landscape }, slice, palette)}
        onMove={onMove}
      />
    </TileFrame>
  )
}
