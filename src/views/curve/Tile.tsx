import type { JSX } from 'react'
import { type Point, widthOf } from '../../core/plane/frame.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { probeHint } from '../../scene/moment/sentences.ts'
import { useAscentPath } from '../../session/state/ascent.ts'
import { change } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { AscentRow, AscentToggle, isAscending } from '../tile/ascent.tsx'
import { useViewSample, useZoom } from '../tile/context.ts'
import { ConstraintPicker, ProbeFooter, useListedKkt } from '../tile/dual.tsx'
import { Flat } from '../tile/Flat.tsx'
import { TileFrame } from '../tile/TileFrame.tsx'
import { fallsFigure } from './falls.ts'
import { curveFigure, isOnePoint } from './figure.ts'
import { describeCurve, whyNowhere } from './words.ts'
import type sampler from '../../scene/samples/curve/sample.ts'

export default function CurveTile(): JSX.Element {
  const moment = useMoment()
  const [zoom, onZoom] = useZoom(moment?.oracle.sign)
  const curve = useViewSample<typeof sampler>('scene/samples/curve', { zoom, at: moment?.picked ?? 0 }).value
  const kktPoints = useListedKkt(moment)
  const ascent = useAscentPath(moment)
  const places = [moment?.picked ?? 0]

  function onMove([price]: Point): void {
    if (!moment || !curve || 'falls' in curve) return
    // A hand cannot hit the one multiplier that gives a bound.
    const only = moment.answer.dual.prices?.[curve.at] ?? NaN
    const isNear =
      isOnePoint(curve) &&
      Math.abs(price - only) <
        Math.min(0.01 * widthOf(curve.frame.x), Math.abs(price - (moment.probe?.prices[curve.at] ?? 0)) / 2)
    change({ dualProbe: multipliersWith(moment.oracle, { [curve.at]: isNear ? only : price }) })
  }

  const hint = !moment
    ? ''
    : !moment.traits.hasDual
      ? whyNowhere(moment)
      : moment.setting.dualProbe
        ? probeHint(moment)
        : `Drag the circled point to try other ${moment.names.prices[moment.picked]}`
  return (
    <TileFrame
      images={['png', 'svg']}
      description={moment && describeCurve(moment, curve)}
      controls={
        moment?.traits.hasDual && (
          <>
            <ConstraintPicker moment={moment} label="Multiplier" names={moment.names.prices} />
            <AscentToggle moment={moment} places={places} />
          </>
        )
      }
      footer={moment && !isAscending(moment) && <ProbeFooter moment={moment} hint={hint} />}
    >
      <Flat
        figure={(palette) =>
          moment &&
          curve &&
          ('falls' in curve
            ? fallsFigure(moment, curve, palette)
            : curveFigure(moment, curve, kktPoints, palette, ascent))
        }
        onMove={onMove}
        onZoom={onZoom}
      />
      <AscentRow moment={moment} places={places} />
    </TileFrame>
  )
}
