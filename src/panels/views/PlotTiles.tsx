import { type JSX, useMemo, useState } from 'react'
import type { FlatView } from '../../plots/figure.ts'
import { boundView } from '../../plots/figures/bound.ts'
import { domainView } from '../../plots/figures/domain.ts'
import { gapMapView } from '../../plots/figures/gapMap.ts'
import { landscapeView } from '../../plots/figures/landscape.ts'
import { profileView } from '../../plots/figures/profile.ts'
import { FlatPlot } from '../../plots/FlatPlot.tsx'
import { PlotArea } from '../../plots/PlotArea.tsx'
import { SolidPlot } from '../../plots/SolidPlot.tsx'
import { hasWebGl } from '../../plots/webgl.ts'
import { useGapMap } from '../../state/gapMap.ts'
import { descendFrom } from '../../state/motion.ts'
import type { ViewId } from '../../state/session.ts'
import { change, useSession } from '../../state/store.ts'
import { useMoment } from '../../state/useMoment.ts'
import { formatNumber } from '../../words/numbers.ts'
import {
  bowlState,
  describeBound,
  describeDomain,
  describeLandscape,
  describeProfile,
  describeSurface,
  NO_BOUND,
} from '../../words/descriptions.ts'
import { figuresOf } from '../../words/verdict.ts'
import { Choice } from '../Choice.tsx'
import { Hint, Tile, useIsHidden } from './Tile.tsx'

function Flat({ id, view }: { id: ViewId; view: FlatView }): JSX.Element {
  const moment = useMoment()
  const isHidden = useIsHidden(id)
  return (
    <PlotArea moment={moment && !isHidden && !view.inputs(moment).includes(null) ? moment : null}>
      {(shown, size) => <FlatPlot id={id} view={view} moment={shown} size={size} />}
    </PlotArea>
  )
}

const OBJECTIVES = [
  { value: 'whole', text: 'P₀', name: 'Show P₀' },
  { value: 'fixed', text: 'P_μ', name: 'Show Pμ' },
] as const

export function LandscapeTile(): JSX.Element {
  const moment = useMoment()
  const objective = useSession((session) => session.objective)
  const isMoved = !!moment?.setting.primalProbe
  const rest = moment?.rest
  const footer = (
    <>
      <Hint>
        {rest
          ? rest.isGlobal
            ? 'The global minimum'
            : 'Only a local minimum'
          : isMoved
            ? ''
            : 'Drag the circled point to move x'}
      </Hint>
      {isMoved && !rest && <button onClick={() => descendFrom(moment)}>Descend from here</button>}
      {isMoved && <button onClick={() => change({ primalProbe: null })}>Back to x*</button>}
    </>
  )
  const controls = (
    <Choice label="Objective" options={OBJECTIVES} value={objective} onChoose={(next) => change({ objective: next })} />
  )
  return (
    <Tile
      id="landscape"
      formats={['png', 'svg']}
      description={moment && describeLandscape(moment)}
      controls={controls}
      footer={footer}
    >
      <Flat id="landscape" view={landscapeView} />
    </Tile>
  )
}

export function DomainTile(): JSX.Element {
  const moment = useMoment()
  const standing = moment?.setting.dualProbe && moment.probe?.standing
  const footer = (
    <>
      <Hint>
        {standing ? (NO_BOUND[standing]?.brief ?? 'Inside S_μ⁺: a bound') : 'Drag the circled point to try other (ς,σ)'}
      </Hint>
      {standing && <button onClick={() => change({ dualProbe: null })}>To the maximiser</button>}
    </>
  )
  return (
    <Tile id="domain" formats={['png', 'svg']} description={moment && describeDomain(moment)} footer={footer}>
      <Flat id="domain" view={domainView} />
    </Tile>
  )
}

export function SurfaceTile(): JSX.Element {
  const isHidden = useIsHidden('surface')
  const moment = useMoment()
  const [lags, setLags] = useState(true)
  const canDraw = hasWebGl()
  const footer = canDraw && <Hint>Drag to turn it</Hint>
  return (
    <Tile
      id="surface"
      formats={canDraw ? ['png', 'csv'] : ['csv']}
      lags={canDraw && lags}
      description={moment && describeSurface(moment)}
      footer={footer}
    >
      {canDraw ? (
        <PlotArea moment={moment?.scene.surface ? moment : null}>
          {(shown, size) => <SolidPlot moment={shown} size={size} isHidden={isHidden} onLag={setLags} />}
        </PlotArea>
      ) : (
        <p className="placeholder">
          This browser has no WebGL, so the surface cannot be drawn in 3-D. The Dual domain shows it from above.
        </p>
      )}
    </Tile>
  )
}

export function BoundTile(): JSX.Element {
  const moment = useMoment()
  return (
    <Tile
      id="bound"
      formats={['png', 'svg']}
      description={moment && describeBound(moment)}
      footer={<Hint>{moment ? bowlState(moment) : ''}</Hint>}
    >
      <Flat id="bound" view={boundView} />
    </Tile>
  )
}

const MU_AXES = [
  { value: 'mu', text: 'μ', name: 'Plot against μ' },
  { value: 'inverse', text: '1/μ', name: 'Plot against 1/μ' },
] as const

export function ProfileTile(): JSX.Element {
  const moment = useMoment()
  const muAxis = useSession((session) => session.muAxis)
  const controls = (
    <Choice label="Axis" options={MU_AXES} value={muAxis} onChoose={(next) => change({ muAxis: next })} />
  )
  const footer = <Hint>{muAxis === 'mu' ? 'Click or drag to set μ' : 'D is convex in 1/μ: each bound is a line'}</Hint>
  return (
    <Tile
      id="profile"
      formats={['png', 'svg', 'csv']}
      description={moment && describeProfile(moment)}
      controls={controls}
      footer={footer}
    >
      <Flat id="profile" view={profileView} />
    </Tile>
  )
}

export function GapMapTile(): JSX.Element {
  const moment = useMoment()
  const { map, isCurrent, failure } = useGapMap()
  const view = useMemo(() => gapMapView(isCurrent ? map : null), [map, isCurrent])
  const isPlanar = moment?.scene.model.n === 2
  const excuse = failure ?? (moment && !isPlanar && 'The map is over (f₁, f₂), so it needs n = 2.')
  const share = map && isCurrent ? `${formatNumber(100 * map.shareWithGap, 2)}% of the map has a gap. ` : ''
  const description = isPlanar
    ? `${share}At the current f, the whole problem’s gap is ${figuresOf(moment.scene.whole.solution).gap}.`
    : null
  const footer = isPlanar && <Hint>Drag f. In the green, the dual falls short</Hint>
  return (
    <Tile
      id="gapMap"
      formats={['png', 'svg']}
      lags={!excuse && !(isCurrent && map?.isFinal)}
      description={description}
      footer={footer}
    >
      {excuse ? <p className="placeholder">{excuse}</p> : <Flat id="gapMap" view={view} />}
    </Tile>
  )
}
