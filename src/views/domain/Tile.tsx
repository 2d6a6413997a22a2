import type { JSX } from 'react'
import type meshSampler from '../../scene/mesh/sample.ts'
import { change } from '../../state/session.ts'
import { useMoment } from '../../state/useMoment.ts'
import { useViewSample } from '../../tiles/context.ts'
import { Flat } from '../../tiles/Flat.tsx'
import { Hint, TileFrame } from '../../tiles/TileFrame.tsx'
import { domainFigure } from './figure.ts'
import { describeDomain, domainHint } from './words.ts'

export default function DomainTile(): JSX.Element {
  const moment = useMoment()
  const surface = useViewSample<typeof meshSampler>('mesh', undefined).value
  const footer = (
    <>
      <Hint>{moment ? domainHint(moment) : ''}</Hint>
      {moment?.setting.dualProbe && <button onClick={() => change({ dualProbe: null })}>To the maximiser</button>}
    </>
  )
  return (
    <TileFrame images={['png', 'svg']} description={moment && describeDomain(moment, surface)} footer={footer}>
      <Flat
        figure={(palette) => moment && surface && domainFigure(moment, surface, palette)}
        onMove={([varsigma, sigma]) => change({ dualProbe: { varsigma, sigma } })}
      />
    </TileFrame>
  )
}
