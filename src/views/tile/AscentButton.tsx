import type { JSX } from 'react'
import type { Moment } from '../../scene/moment/moment.ts'
import { openAscent } from '../../session/state/ascending.ts'
import { change } from '../../session/state/session.ts'

export default function AscentButton({ moment, places }: { moment: Moment; places: number[] }): JSX.Element {
  const isOn = !!moment.setting.ascentStep
  return (
    <button
      className="toggle"
      aria-pressed={isOn}
      title="Dual ascent: step the multipliers along the violation"
      onClick={() => (isOn ? change({ ascentStep: null }) : openAscent(moment, places))}
    >
      Ascent
    </button>
  )
}
