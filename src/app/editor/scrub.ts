import type { Span } from '../../core/expression/tree.ts'
import { clamp } from '../../core/linear/vectors.ts'
import { tryNumber } from '../../core/problem/number.ts'
import type { Field } from '../../core/problem/problem.ts'
import type { Cells } from '../../scene/setup/draft/cells.ts'
import { numberAt, withNumberAt } from '../../scene/setup/draft/formulaNumbers.ts'
import type { Drag } from '../../ui/gestures/usePointers.ts'

/** One arrow key's worth: a tenth of the leading place of the field's largest entry, and 0.1 for everyday numbers. */
export function stepFor(cells: Cells, field: Field): number {
  const largest = cells[field].flat().reduce((most, text) => Math.max(most, Math.abs(tryNumber(text) ?? 0)), 0)
  const isEveryday = largest === 0 || (largest >= 0.01 && largest < 100 && field !== 'delta')
  return isEveryday ? 0.1 : 10 ** (Math.floor(Math.log10(largest)) - 1)
}

/** A cell's text after so many steps, without the noise of binary arithmetic. */
export function stepped(value: number, steps: number, step: number): string {
  const decimals = clamp(3 - Math.round(Math.log10(step)), 0, 100)
  return String(Number((value + steps * step).toFixed(decimals)))
}

export const SCRUB: Drag = { isEdit: true, threshold: 5, yieldsToScroll: true }

/** Each pixel of a drag is a tenth of a step. */
export const stepsIn = (pixels: number): number => Math.round(pixels) / 10

/** The text with one of its numbers moved by so many steps. */
export function scrubbed(text: string, span: Span, steps: number): { text: string; span: Span } {
  const value = numberAt(text, span)
  const next = stepped(
    value,
    steps,
    value === 0 || (value >= 0.01 && value < 100) ? 0.1 : 10 ** (Math.floor(Math.log10(value)) - 1),
  )
  return withNumberAt(text, span, next)
}
