// Dual ascent, in a view that draws the multipliers at `places`. Its code is fetched only for a problem that offers it.
import type { JSX } from 'react'
import type { Moment } from '../../scene/moment/moment.ts'
import { lazily } from '../../ui/controls/lazily.tsx'

interface Props {
  moment: Moment | null
  places: number[]
}

const Button = lazily(() => import('./AscentButton.tsx'), null)
const Controls = lazily(() => import('./AscentControls.tsx'))

export const isAscending = ({ setting, traits }: Moment): boolean => !!setting.ascentStep && traits.hasDual

/** The paper's problem does not offer it, though a link or a lesson may turn it on. */
export function AscentToggle({ moment, places }: Props): JSX.Element | null {
  const { hasDual, isExercise, hasWell } = moment?.traits ?? {}
  return moment && (isAscending(moment) || (hasDual && isExercise && !hasWell)) ? (
    <Button moment={moment} places={places} />
  ) : null
}

/** It takes the place of the view's footer. */
export function AscentRow({ moment, places }: Props): JSX.Element | null {
  return moment && isAscending(moment) ? <Controls moment={moment} places={places} /> : null
}
