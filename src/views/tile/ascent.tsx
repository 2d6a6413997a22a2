// Dual ascent, in a view that draws the multipliers at `places`.
import type { JSX } from 'react'
import type { Moment } from '../../scene/moment/moment.ts'
import { openAscent } from '../../session/state/ascending.ts'
import { change } from '../../session/state/session.ts'
import { lazily } from '../../ui/controls/lazily.tsx'

interface Props {
  moment: Moment | null
  places: number[]
}

const Controls = lazily(() => import('./AscentControls.tsx'))

/** The paper's problem does not offer it, though a link or a lesson may turn it on. */
export function AscentToggle({ moment, places }: Props): JSX.Element | null {
  const isOn = !!moment?.setting.ascentStep
  if (!moment?.traits.hasDual || !(isOn || (moment.traits.isExercise && !moment.traits.hasWell))) return null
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

export function AscentRow({ moment, places }: Props): JSX.Element | null {
  return moment?.setting.ascentStep && moment.traits.hasDual ? <Controls moment={moment} places={places} /> : null
}
