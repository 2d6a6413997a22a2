import type { JSX } from 'react'
import type sliceSampler from '../../scene/samples/slice/sample.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { useViewSample } from '../tile/context.ts'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { boundFigure } from './figure.ts'
import { boundState, describeBound } from './words.ts'

export default function BoundTile(): JSX.Element {
  const moment = useMoment()
  const slice = useViewSample<typeof sliceSampler>('scene/samples/slice', undefined).value
  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeBound(moment, slice)}
      footer={<Hint>{moment ? boundState(moment) : ''}</Hint>}
    >
      <Flat figure={(palette) => moment && slice && boundFigure(moment, slice, palette)} />
    </TileFrame>
  )
}
