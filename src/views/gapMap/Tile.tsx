import { type JSX, useState } from 'react'
import { clamp } from '../../core/linear/vectors.ts'
import { type Frame, holds, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import { editNumbers } from '../../session/state/session.ts'
import { usePaperMoment } from '../../session/state/useMoment.ts'
import { useViewSample, useZoom } from '../tile/context.ts'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { gapMapFigure } from './figure.ts'
import { allButF, gapFrame } from './frame.ts'
import type sampler from './sample.ts'
import { describeGapMap } from './words.ts'

/** The frame stays while only f changes, and f stays in view. */
function useGapFrame(model: Model | null): Frame | null {
  const [held, setHeld] = useState<{ data: string; frame: Frame } | null>(null)
  if (!model) return null
  const data = allButF(model)
  if (held?.data === data && holds(held.frame, model.problem.f as Point)) return held.frame
  const frame = gapFrame(model)
  setHeld({ data, frame })
  return frame
}

export default function GapMapTile(): JSX.Element {
  const moment = usePaperMoment()
  const isPlanar = moment?.solved.model.n === 2
  const frame = useGapFrame(isPlanar ? moment.solved.model : null)
  const [zoom, onZoom] = useZoom()
  const sampled = zoom ?? frame
  const { value: map, isFinal } = useViewSample<typeof sampler>('views/gapMap', sampled as Frame, !!frame)
  const isCurrent = isFinal && JSON.stringify(map?.frame) === JSON.stringify(sampled)

  function onMove(point: Point): void {
    if (!moment || !frame || !sampled) return
    const digits = clamp(4 - Math.ceil(Math.log10(widthOf(sampled.x))), 0, 100)
    editNumbers(moment.solved.model.problem, {
      f: [frame.x, frame.y].map((range, i) => clamp(Number(point[i].toFixed(digits)), ...range)),
    })
  }

  return (
    <TileFrame
      images={['png', 'svg']}
      ignoresMu
      lags={isPlanar && !isCurrent}
      description={isPlanar ? describeGapMap(moment, map) : null}
      footer={isPlanar && <Hint>Drag f. Green marks a duality gap</Hint>}
    >
      {moment && !isPlanar ? (
        <p className="placeholder">This map varies the linear term (f₁, f₂), so it needs n = 2 variables.</p>
      ) : (
        <Flat
          figure={(palette) => moment && map && frame && gapMapFigure(moment, { ...map, frame }, isCurrent, palette)}
          onMove={onMove}
          onZoom={onZoom}
        />
      )}
    </TileFrame>
  )
}
