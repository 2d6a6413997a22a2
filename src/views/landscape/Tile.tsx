import { type JSX, useEffect, useState } from 'react'
import { cached } from '../../core/cached.ts'
import { distance } from '../../core/linear/vectors.ts'
import { type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import { type Shaper, shaperOf } from '../../scene/editing/shaping.ts'
import { lift } from '../../scene/geometry/section.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import type { Moment, PaperMoment } from '../../scene/moment/moment.ts'
import { snapped } from '../../scene/moment/snap.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { useDisplay } from '../../session/state/display.ts'
import { notifyError } from '../../session/state/notices.ts'
import { change, editFormula, editNumbers, useSession } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { Choice } from '../../ui/controls/Choice.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { loader } from '../../ui/loader.ts'
import { useHeldFrame } from '../../ui/plots/hooks.ts'
import { useHost, useViewSample, useZoom } from '../tile/context.ts'
import { Flat } from '../tile/Flat.tsx'
import { Hint, TileFrame } from '../tile/TileFrame.tsx'
import { landscapeFigure } from './figure.ts'
import { shapingBy } from './shaping.ts'
import { describeLandscape, landscapeHint } from './words.ts'
import type kktSampler from '../../scene/samples/kkt/sample.ts'
import type sliceSampler from '../../scene/samples/slice/sample.ts'
import type sampler from './sample.ts'

/** It brings most of the solver with it, which the first plot need not wait for. */
const loadDescent = loader(() => import('../../session/state/descent.ts'))

function descend(moment: Moment): void {
  loadDescent().then(
    ({ descendFrom }) => descendFrom(moment as PaperMoment),
    (error) => notifyError('Descent cannot start.', error),
  )
}

const OBJECTIVES = [
  { value: 'whole', text: 'P₀', name: 'Show P₀' },
  { value: 'fixed', text: 'P_μ', name: 'Show Pμ' },
] as const

function Checklist({ moment }: { moment: Moment }): JSX.Element {
  return (
    <ul className="checklist" aria-label="KKT conditions">
      {balanceAt(moment).conditions.map(({ name, formula, holds }) => (
        <li key={name} data-holds={holds} title={name} aria-label={`${name} ${holds ? 'holds' : 'fails'}`}>
          <Symbols>{`${holds ? '✓' : '✗'} ${formula}`}</Symbols>
          <small>{name}</small>
        </li>
      ))}
    </ul>
  )
}

function Footer({
  moment,
  shaper,
  isShaping,
  onShape,
}: {
  moment: Moment
  shaper: Shaper | null
  isShaping: boolean
  onShape: (isOn: boolean) => void
}): JSX.Element {
  const { setting, rest, names, traits, answer } = moment
  const { showsGradients } = setting
  const isMoved = !!setting.primalProbe && !isShaping
  useEffect(() => void (isMoved && loadDescent().catch(() => {})), [isMoved])
  const canEdit = useDisplay(({ embed }) => embed?.includes('editor') ?? true)
  return (
    <>
      <Hint>{isShaping && shaper ? shaper.hint : landscapeHint(moment)}</Hint>
      {isMoved && !rest && !showsGradients && traits.hasMatrices && (
        <button onClick={() => descend(moment)}>Descend from here</button>
      )}
      {isMoved && answer.x && shows(moment, 'minimum') && (
        <button onClick={() => change({ primalProbe: null })}>
          <Symbols>{`Back to ${names.best.length < 4 ? names.best : 'the best'}`}</Symbols>
        </button>
      )}
      {!isShaping && !rest && (
        <button
          aria-pressed={showsGradients}
          title="Gradients and the KKT conditions"
          onClick={() => change({ showsGradients: !showsGradients })}
        >
          KKT
        </button>
      )}
      {shaper && canEdit && !isMoved && !showsGradients && (
        <button aria-pressed={isShaping} title={shaper.hint} onClick={() => onShape(!isShaping)}>
          Shape
        </button>
      )}
    </>
  )
}

export default function LandscapeTile(): JSX.Element {
  const moment = useMoment()
  const [zoom, onZoom] = useZoom()
  const [wantsShaping, setShaping] = useState(false)
  const showsGradients = !!moment?.setting.showsGradients
  const listsKkt = !!moment?.topics.includes('kkt')
  const landscape = useViewSample<typeof sampler>('views/landscape', {
    objective: moment?.objective ?? 'whole',
    zoom,
  }).value
  const slice = useViewSample<typeof sliceSampler>(
    'scene/samples/slice',
    undefined,
    !!moment?.topics.includes('slice'),
  ).value
  const kktPoints = useViewSample<typeof kktSampler>('scene/samples/kkt', undefined, listsKkt || showsGradients).value
  // Following the text itself would draw the landscape twice for each move of a drag.
  const { formula } = useSession.getState().draft
  const shaper =
    moment?.traits.variables === 2 && moment.traits.constraints > 0 ? shaperOf(moment.solved, formula) : null
  const isShaping = wantsShaping && !!shaper && !showsGradients
  const scale = useHeldFrame(isShaping ? shaper.scale : 0, String(isShaping), useHost().isHeld)

  function onMove(point: Point, handle: string): void {
    if (!moment || !landscape) return
    const frame = zoom ?? landscape.window
    if (isShaping) {
      const edit = shaper.moved(handle, point, frame, scale)
      return 'formula' in edit ? editFormula(edit.formula) : editNumbers(edit.shown, edit.numbers)
    }
    const x = lift(landscape.section, point)
    // An arrow key's step is shorter than the reach of a snap, which must not hold the probe for ever.
    const reach = Math.min(0.03 * widthOf(frame.x), distance(x, moment.x) / 2)
    change({ primalProbe: snapped(moment, landscape.section, x, kktPoints ?? [], showsGradients ? reach : 0) })
  }

  const controls = moment?.traits.hasMu && (
    <Choice
      label="Objective"
      options={OBJECTIVES}
      value={moment.objective}
      onChoose={(objective) => change({ objective, ...(objective === 'whole' && { showsGradients: false }) })}
    />
  )
  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeLandscape(moment, landscape?.section)}
      controls={controls}
      footer={moment && <Footer moment={moment} shaper={shaper} isShaping={isShaping} onShape={setShaping} />}
    >
      <Flat
        figure={(palette) =>
          moment &&
          landscape &&
          landscapeFigure(
            {
              ...moment,
              landscape,
              slice,
              kktPoints: listsKkt && (!landscape.isWhole || moment.names.best === moment.names.star) ? kktPoints : null,
            },
            isShaping ? shapingBy(cached((frame: Frame) => shaper.handlesIn(frame, scale, landscape.outlines))) : null,
            palette,
          )
        }
        onMove={onMove}
        onZoom={onZoom}
      />
      {moment && showsGradients && <Checklist moment={moment} />}
    </TileFrame>
  )
}
