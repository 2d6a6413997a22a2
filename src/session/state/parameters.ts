// The sliders of a formula's parameters.
import { clamp } from '../../core/linear/vectors.ts'
import { niceStep, type Range, widthOf } from '../../core/plane/frame.ts'
import type { Program } from '../../core/program/program.ts'
import { formulaWithParameter, parameterValue, sliderRange } from '../../scene/editing/parameters.ts'
import { subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { change, editFormula, useSession } from './session.ts'

export interface ParameterSlider {
  name: string
  value: number
  range: Range
}

/** A slider keeps its range while it is what moves the value, or the thumb would jump from under the hand. */
const sliders = new Map<string, ParameterSlider>()

export function slidersOf(program: Program | null | undefined): ParameterSlider[] {
  return (program?.parameters ?? []).map((parameter) => {
    const [{ name }, value, last] = [parameter, parameterValue(parameter), sliders.get(parameter.name)]
    const keepsRange =
      last && value === clamp(value, ...last.range) && (value === last.value || useGestureState.getState().isLive)
    const slider = { name, value, range: keepsRange ? last.range : sliderRange(value) }
    sliders.set(name, slider)
    return slider
  })
}

export function useSliders(): ParameterSlider[] {
  return slidersOf(useSession(({ draft }) => subjectOfDraft(draft)?.program))
}

/** It stays within the slider's range, and is rounded to about a pixel of it. */
export function slideParameter({ name, range }: ParameterSlider, wanted: number): void {
  const { draft } = useSession.getState()
  const program = subjectOfDraft(draft)?.program
  if (!draft.formula || draft.unread !== undefined || !program) return
  const step = niceStep(widthOf(range) / 500)
  const value = clamp(Number((step * Math.round(wanted / step)).toPrecision(12)), ...range)
  sliders.set(name, { name, value, range })
  editFormula(formulaWithParameter(draft.formula, program, name, value))
  if (program.parameters.length > 1) change({ parameter: name }, 'formula')
}
