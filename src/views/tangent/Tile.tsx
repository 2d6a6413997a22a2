import type { JSX } from 'react'
import { zeros } from '../../core/linear/vectors.ts'
import { steepnessOf } from '../../scene/oracle/oracle.ts'
import { change } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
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
        onMove={([xi]) =>
          moment &&
          change({
            dualProbe: (moment.probe?.prices ?? zeros(moment.oracle.least.length)).with(
              -1,
              steepnessOf(moment.oracle) * xi,
            ),
          })
        }
      />
    </TileFrame>
  )
}
