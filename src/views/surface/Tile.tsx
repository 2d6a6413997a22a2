import { type JSX, useState } from 'react'
import type meshSampler from '../../scene/samples/mesh/sample.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { PlotArea } from '../../ui/plots/PlotArea.tsx'
import { hasWebGl } from '../../ui/plots/webgl.ts'
import { useViewSample } from '../tile/context.ts'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { surfaceCsv } from './csv.ts'
import { SolidPlot } from './SolidPlot.tsx'
import { describeSurface } from './words.ts'

export default function SurfaceTile(): JSX.Element {
  const moment = useMoment()
  const surface = useViewSample<typeof meshSampler>('scene/samples/mesh', moment?.pair ?? [1, 0]).value
  const [lags, setLags] = useState(true)
  const canDraw = hasWebGl()
  return (
    <TileFrame
      images={canDraw ? ['png', 'svg'] : []}
      csv={(name) => moment && surface && surfaceCsv(name, moment, surface)}
      lags={canDraw && lags}
      description={moment && describeSurface(moment)}
      footer={canDraw && <Hint>Drag to turn it</Hint>}
    >
      {canDraw ? (
        <PlotArea content={moment && surface && { moment, surface }}>
          {(content, size) => <SolidPlot {...content} size={size} onLag={setLags} />}
        </PlotArea>
      ) : (
        <p className="placeholder">
          This browser has no WebGL, so the surface cannot be drawn in 3-D. The Dual domain shows it from above.
        </p>
      )}
    </TileFrame>
  )
}
