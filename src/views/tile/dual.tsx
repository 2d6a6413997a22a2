import type { JSX } from 'react'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type kktSampler from '../../scene/samples/kkt/sample.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { change } from '../../session/state/session.ts'
import { useRespelled } from '../../ui/spelling.ts'
import { useViewSample } from './context.ts'
import { Hint } from './TileFrame.tsx'

/** The footer of a view in which the dual probe is dragged. */
export function ProbeFooter({
  moment,
  hint,
  back = `To the ${moment.names.words.maximum}`,
}: {
  moment: Moment
  hint: string
  back?: string
}): JSX.Element {
  const { value, prices } = moment.answer.dual
  const label = useRespelled(prices ? back : `Let ${moment.names.multiplier} → ∞`)
  return (
    <>
      <Hint>{hint}</Hint>
      {moment.setting.dualProbe && Number.isFinite(value) && shows(moment, 'minimum', 'maximiser') && (
        <button onClick={() => change({ dualProbe: null })}>{label}</button>
      )}
    </>
  )
}

function Option({ value, name }: { value: number; name: string }): JSX.Element {
  return <option value={value}>{useRespelled(name)}</option>
}

/** A choice among some multipliers or constraints, by their places. It is not shown where there is none to make. */
export function Picker({
  label,
  names,
  places,
  value,
  onPick,
}: {
  label: string
  names: string[]
  places: number[]
  value: number
  onPick: (at: number) => void
}): JSX.Element | null {
  if (places.length < 2) return null
  return (
    <select
      className="picker"
      aria-label={label}
      value={value}
      onChange={(event) => onPick(Number(event.target.value))}
    >
      {places.map((at) => (
        <Option key={at} value={at} name={names[at]} />
      ))}
    </select>
  )
}

export function ConstraintPicker({
  moment,
  label,
  names,
}: {
  moment: Moment
  label: string
  names: string[]
}): JSX.Element {
  const places = [...moment.names.violations.keys()]
  return <Picker {...{ label, names, places }} value={moment.picked} onPick={(picked) => change({ picked })} />
}

/** The KKT points, while a view lists them. */
export function useListedKkt(moment: Moment | null): NumberedPoint[] {
  const isListed = !!moment && moment.topics.includes('kkt') && shows(moment, 'minimum', 'maximiser')
  return useViewSample<typeof kktSampler>('scene/samples/kkt', undefined, isListed).value ?? []
}
