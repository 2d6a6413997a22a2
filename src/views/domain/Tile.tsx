import type { JSX } from 'react'
import { nearestOn } from '../../core/plane/clip.ts'
import type { Frame, Point } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { probeHint } from '../../scene/moment/sentences.ts'
import { useAscentPath } from '../../session/state/ascent.ts'
import { change } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { AscentRow, AscentToggle, isAscending } from '../tile/ascent.tsx'
import { useViewSample, useZoom } from '../tile/context.ts'
import { Picker, ProbeFooter, useListedKkt } from '../tile/dual.tsx'
import { Flat } from '../tile/Flat.tsx'
import { TileFrame } from '../tile/TileFrame.tsx'
import { domainFigure } from './figure.ts'
import { describeDomain } from './words.ts'
import type meshSampler from '../../scene/samples/mesh/sample.ts'
import type sampler from './sample.ts'

function PairPicker({ moment: { names, pair, probe, setting, oracle } }: { moment: Moment }): JSX.Element[] {
  function pick(k: number, at: number): void {
    const next = (at === pair[1 - k] ? pair.toReversed() : pair.with(k, at)) as typeof pair
    // A multiplier that is no longer drawn goes back to its best, or the probe would leave the surface.
    const drawn = probe && setting.dualProbe && Object.fromEntries(next.map((place) => [place, probe.prices[place]]))
    change({ pair: next, dualProbe: drawn && multipliersWith(oracle, drawn) })
  }
  return ['Multiplier across', 'Multiplier up'].map((label, k) => (
    <Picker
      key={k}
      label={label}
      names={names.prices}
      places={names.used}
      value={pair[k]}
      onPick={(at) => pick(k, at)}
    />
  ))
}

export default function DomainTile(): JSX.Element {
  const moment = useMoment()
  const [zoom, onZoom] = useZoom()
  const pair = moment?.pair ?? [1, 0]
  const surface = useViewSample<typeof meshSampler>('scene/samples/mesh', pair).value
  const patch = useViewSample<typeof sampler>('views/domain', { zoom: zoom as Frame, pair }, !!zoom).value
  const listed = useListedKkt(moment)
  const ascent = useAscentPath(moment)
  // With other multipliers at their best, a KKT point's own have no place here.
  const kktPoints = moment?.names.used.length === 2 ? listed : []

  function onMove(point: Point): void {
    if (!moment || !surface) return
    // A hand cannot stay on a line.
    const [across, up] = surface.isThin ? nearestOn(surface.region, point, surface.frame) : point
    change({ dualProbe: multipliersWith(moment.oracle, { [surface.pair[0]]: across, [surface.pair[1]]: up }) })
  }

  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeDomain(moment, surface)}
      controls={
        <>
          {moment && moment.names.used.length > 2 && <PairPicker moment={moment} />}
          <AscentToggle moment={moment} places={pair} />
        </>
      }
      footer={moment && !isAscending(moment) && <ProbeFooter moment={moment} hint={probeHint(moment)} />}
    >
      <Flat
        figure={(palette) => moment && surface && domainFigure(moment, { surface, patch, kktPoints, ascent }, palette)}
        onMove={onMove}
        onZoom={onZoom}
      />
      <AscentRow moment={moment} places={pair} />
    </TileFrame>
  )
}
