import type { JSX } from 'react'
import { shownName } from '../../core/words/names.ts'
import type sampler from '../../scene/samples/sweep/sample.ts'
import { slideParameter, useSliderRange } from '../../session/state/parameters.ts'
import { change, useSession } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { useViewSample } from '../tile/context.ts'
import { Picker } from '../tile/dual.tsx'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { describeSweep, parameterFigure, sweepCsv } from './ofParameter.ts'

export default function ParameterProfile(): JSX.Element {
  const moment = useMoment()
  const { names, name = '', range } = useSliderRange(useSession((session) => session.parameter))
  const sampled = useViewSample<typeof sampler>('scene/samples/sweep', { name, range }, !!name).value
  const sweep = sampled?.name === name ? sampled : null
  return (
    <TileFrame
      images={['png', 'svg']}
      csv={(title) => moment && sweep && sweepCsv(moment, title, sweep)}
      description={moment && name && describeSweep(moment, name)}
      controls={
        <Picker
          label="Parameter"
          names={names.map(shownName)}
          places={[...names.keys()]}
          value={Math.max(0, names.indexOf(name))}
          onPick={(at) => change({ parameter: names[at] })}
        />
      }
      footer={<Hint>{`Click or drag to set ${shownName(name)}`}</Hint>}
    >
      <Flat
        figure={(palette) => moment && sweep && parameterFigure(moment, sweep, palette)}
        onMove={([value]) => name && slideParameter({ name, range }, value)}
      />
    </TileFrame>
  )
}
