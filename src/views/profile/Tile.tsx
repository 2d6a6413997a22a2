import type { JSX } from 'react'
import { clamp } from '../../core/linear/vectors.ts'
import { extent, type Point } from '../../core/plane/frame.ts'
import { muRange } from '../../core/solvers/ellipsoid/model.ts'
import { change, useSession } from '../../session/state/session.ts'
import { useTraits } from '../../session/state/shown.ts'
import { usePaperMoment } from '../../session/state/useMoment.ts'
import { Choice } from '../../ui/controls/Choice.tsx'
import { lazily } from '../../ui/controls/lazily.tsx'
import { useViewSample, useZoom } from '../tile/context.ts'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { profileCsv } from './csv.ts'
import { muFigure, onAxis } from './ofMu.ts'
import { describeProfile } from './words.ts'
import type sampler from './sample.ts'

const ParameterProfile = lazily(() => import('./ParameterProfile.tsx'))

const MU_AXES = [
  { value: 'mu', text: 'μ', name: 'Plot against μ' },
  { value: 'inverse', text: '1/μ', name: 'Plot against 1/μ' },
] as const

function MuProfile(): JSX.Element {
  const moment = usePaperMoment()
  const muAxis = useSession((session) => session.muAxis)
  const [zoom, onZoom] = useZoom()
  const mus = moment && zoom && extent(zoom.x.map((end) => onAxis(moment, Math.max(end, 1e-300))))
  const profile = useViewSample<typeof sampler>('views/profile', mus).value

  function onMove([position]: Point): void {
    if (moment) {
      change({ mu: clamp(onAxis(moment, Math.max(position, Number.MIN_VALUE)), ...muRange(moment.solved.model)) })
    }
  }

  return (
    <TileFrame
      images={['png', 'svg']}
      csv={(name) => profile && profileCsv(name, profile)}
      description={moment && describeProfile(moment)}
      controls={<Choice label="Axis" options={MU_AXES} value={muAxis} onChoose={(next) => change({ muAxis: next })} />}
      footer={<Hint>{muAxis === 'mu' ? 'Click or drag to set μ' : 'D is convex in 1/μ: each bound is a line'}</Hint>}
    >
      <Flat
        figure={(palette) => moment && profile && muFigure(moment, profile, palette)}
        onMove={onMove}
        onZoom={onZoom}
      />
    </TileFrame>
  )
}

export default function ProfileTile(): JSX.Element {
  return useTraits().hasMu ? <MuProfile /> : <ParameterProfile />
}
