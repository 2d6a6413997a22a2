import type { JSX } from 'react'
import { change } from '../../state/session.ts'
import { useMoment } from '../../state/useMoment.ts'
import { Flat } from '../../tiles/Flat.tsx'
import { Hint, TileFrame } from '../../tiles/TileFrame.tsx'
import { tangentFigure } from './figure.ts'
import { describeTangent, tangentHint } from './words.ts'

export default function TangentTile(): JSX.Element {
  const moment = useMoment()
  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeTangent(moment)}
      footer={moment && <Hint>{tangentHint(moment)}</Hint>}
    >
      <Flat
        figure={(palette) => moment && tangentFigure(moment, palette)}
        onMove={([varsigma]) => change({ dualProbe: { varsigma, sigma: moment?.probe?.sigma ?? 0 } })}
      />
    </TileFrame>
  )
}
