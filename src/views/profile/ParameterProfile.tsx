import type { JSX } from 'react'
import { shownName } from '../../core/words/names.ts'
import type sampler from '../../scene/samples/sweep/sample.ts'
import { slideParameter, useSliders } from '../../session/state/parameters.ts'
import { change, useSession } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { useViewSample } from '../tile/context.ts'
import { Picker } from '../tile/dual.tsx'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { describeSweep, parameterFigure, sweepCsv } from './ofParameter.ts'

export default function ParameterProfile(): JSX.Element {
  const [moment, sliders] = [useMoment(), useSliders()]
  const chosen = useSession((session) => session.parameter)
  const slider = sliders.find(({ name }) => name === chosen) ?? sliders.at(0)
  const { name = '', range = [0, 1] } = slider ?? {}
  const sampled = useViewSample<typeof sampler>('scene/samples/sweep', { name, range }, !!slider).value
  const sweep = sampled?.name === name ? sampled : null
  return (
    <TileFrame
      images={['png', 'svg']}
      csv={(title) => moment && sweep && sweepCsv(moment, title, sweep)}
      description={moment && slider && describeSweep(moment, name)}
      controls={
        <Picker
          label="Parameter"
          names={sliders.map((one) => shownName(one.name))}
          places={[...sliders.keys()]}
          value={slider ? sliders.indexOf(slider) : 0}
          onPick={(at) => change({ parameter: sliders[at].name })}
        />
      }
      footer={<Hint>{`Click or drag to set ${shownName(name)}`}</Hint>}
    >
      <Flat
        figure={(palette) => moment && sweep && parameterFigure(moment, sweep, palette)}
        onMove={([value]) => slider && slideParameter(slider, value)}
      />
    </TileFrame>
  )
}
