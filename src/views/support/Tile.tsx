import { type JSX, useEffect, useState } from 'react'
import { clamp } from '../../core/linear/vectors.ts'
import { type Point, widthOf } from '../../core/plane/frame.ts'
import { csvTable } from '../../core/words/csv.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { prefersStillness } from '../../session/state/display.ts'
import { change } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { useHeldFrame } from '../../ui/plots/hooks.ts'
import { useHost, useViewSample, useZoom } from '../tile/context.ts'
import { ConstraintPicker, ProbeFooter } from '../tile/dual.tsx'
import { Flat } from '../tile/Flat.tsx'
import { TileFrame } from '../tile/TileFrame.tsx'
import { supportFigure } from './figure.ts'
import { tiltedTo } from './line.ts'
import { needsLevelling, planeFor } from './shear.ts'
import { describeSupport, supportHint } from './words.ts'
import type sampler from '../../scene/samples/values/sample.ts'

const SHEAR_MS = 600

/** Glides to 1 or back to 0. It jumps when `subject` changes, since another problem has no picture to glide from. */
function useShear(isLevelled: boolean, subject: unknown): number {
  const target = Number(isLevelled)
  const [state, setState] = useState({ shear: target, subject })
  if (state.subject !== subject) setState({ shear: target, subject })
  useEffect(() => {
    if (state.shear === target) return
    const last = performance.now()
    const frame = requestAnimationFrame(() => {
      const step = prefersStillness() ? 1 : (performance.now() - last + 8) / SHEAR_MS
      setState({ subject, shear: clamp(target, state.shear - step, state.shear + step) })
    })
    return () => cancelAnimationFrame(frame)
  }, [state, target, subject])
  return state.shear
}

export default function SupportTile(): JSX.Element {
  const moment = useMoment()
  const [zoom, onZoom] = useZoom(moment?.oracle.sign)
  const sampled = useViewSample<typeof sampler>('scene/samples/values', { zoom, at: moment?.picked ?? 0 }).value
  const set = sampled?.at === moment?.picked ? sampled : null
  const { subject, isHeld } = useHost()
  const isNeeded = useHeldFrame(!!moment && !!set && needsLevelling(moment, set), String(subject), isHeld)
  const canLevel = !!moment && !!moment.answer.dual.prices && shows(moment, 'minimum', 'maximiser')
  const isLevelled = canLevel && (moment.setting.isLevelled ?? isNeeded)
  const shear = useShear(isLevelled, moment?.solved)

  function onMove([u, y]: Point): void {
    if (!moment || !set) return
    const point: Point = [u, moment.oracle.sign * y]
    const sigma = tiltedTo(moment, planeFor(moment, set, shear), point, widthOf((zoom ?? { x: set.span }).x) / 5)
    change({ dualProbe: multipliersWith(moment.oracle, { [set.at]: sigma }) })
  }

  const controls = canLevel && (
    <button
      className="toggle"
      aria-pressed={isLevelled}
      title="Shear the picture until the best line is level"
      onClick={() => change({ isLevelled: !isLevelled })}
    >
      Level
    </button>
  )
  return (
    <TileFrame
      images={['png', 'svg']}
      csv={(name) =>
        set &&
        csvTable(
          name,
          ['violation', 'least', 'greatest'],
          set.edges.map(({ u, low, high }) => (moment?.traits.isMaximum ? [u, -high, -low] : [u, low, high])),
        )
      }
      lags={shear !== Number(isLevelled)}
      description={moment && describeSupport(moment, set)}
      controls={
        <>
          {moment && <ConstraintPicker moment={moment} label="Constraint" names={moment.names.violations} />}
          {controls}
        </>
      }
      footer={moment && <ProbeFooter moment={moment} hint={supportHint(moment, set)} back="To the best tilt" />}
    >
      <Flat
        figure={(palette) => moment && set && supportFigure(moment, set, shear, palette)}
        onMove={onMove}
        onZoom={onZoom}
      />
    </TileFrame>
  )
}
