// The sliders of a formula's parameters.
import { useShallow } from 'zustand/shallow'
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

/** The slider with this name, or else the first, without its value, so that a drag does not draw its reader again. */
export function useSliderRange(wanted: string | null): { names: string[]; name?: string; range: Range } {
  const [name, from = 0, to = 1, ...names] = useSession(
    useShallow(({ draft }) => {
      const all = slidersOf(subjectOfDraft(draft)?.program)
      const slider = all.find((one) => one.name === wanted) ?? all.at(0)
      return [slider?.name, slider?.range[0], slider?.range[1], ...all.map((one) => one.name)] as const
    }),
  )
  return { names, name, range: [from, to] }
}

/** It stays within the slider's range, and is rounded to about a pixel of it. */
export function slideParameter({ name, range }: Omit<ParameterSlider, 'value'>, wanted: number): void {
  const { draft } = useSession.getState()
  const program = subjectOfDraft(draft)?.program
  if (!draft.formula || draft.unread !== undefined || !program) return
  const step = niceStep(widthOf(range) / 500)
  const value = clamp(Number((step * Math.round(wanted / step)).toPrecision(12)), ...range)
  sliders.set(name, { name, value, range })
  editFormula(formulaWithParameter(draft.formula, program, name, value))
  if (program.parameters.length > 1) change({ parameter: name }, 'formula')
}
