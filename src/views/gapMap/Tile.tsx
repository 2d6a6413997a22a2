import { type JSX, useState } from 'react'
import { readCells } from '../../draft/draft.ts'
import { clamp } from '../../linear/vectors.ts'
import { type Frame, holds, type Point, widthOf } from '../../plane/frame.ts'
import type { Model } from '../../solver/model.ts'
import { editCells, useSession } from '../../state/session.ts'
import { useMoment } from '../../state/useMoment.ts'
import { useViewSample } from '../../tiles/context.ts'
import { Flat } from '../../tiles/Flat.tsx'
import { Hint, TileFrame } from '../../tiles/TileFrame.tsx'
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
  const moment = useMoment()
  const isPlanar = moment?.scene.model.n === 2
  const frame = useGapFrame(isPlanar ? moment.scene.model : null)
  const { value, isFinal } = useViewSample<typeof sampler>('gapMap', frame as Frame, !!frame)
  const map = JSON.stringify(value?.frame) === JSON.stringify(frame) ? value : null

  function onMove(point: Point): void {
    const { cells } = useSession.getState().draft
    if (!frame || readCells(cells).problem?.f.length !== 2) return
    const digits = clamp(4 - Math.ceil(Math.log10(widthOf(frame.x))), 0, 100)
    const f = [frame.x, frame.y].map((range, i) => [String(clamp(Number(point[i].toFixed(digits)), ...range))])
    editCells({ ...cells, f })
  }

  return (
    <TileFrame
      images={['png', 'svg']}
      ignoresMu
      lags={isPlanar && !(map && isFinal)}
      description={isPlanar ? describeGapMap(moment, map) : null}
      footer={isPlanar && <Hint>Drag f. In the green, the dual falls short</Hint>}
    >
      {moment && !isPlanar ? (
        <p className="placeholder">The map is over (f₁, f₂), so it needs n = 2.</p>
      ) : (
        <Flat figure={(palette) => moment && map && gapMapFigure(moment, map, isFinal, palette)} onMove={onMove} />
      )}
    </TileFrame>
  )
}
