import { cached } from '../../core/cached.ts'
import type { Step } from '../format/lesson.ts'
import { elementsOf, leavesOf } from '../format/markdown/blocks.ts'

/** In characters: about what the usual card shows without scrolling, and the widest formula that fits its width. */
const [LONG_TEXT, WIDE_FORMULA] = [900, 60]

/** Roughly as typeset: a command is one symbol, and a formula is as wide as its widest row. */
const widthOf = (tex: string): number =>
  Math.max(
    ...tex
      .split('\\\\')
      .map(
        (row) =>
          row.replace(/\\(?:begin|end)\{.*?\}|\\left|\\right|[\s{}^_&]/g, '').replace(/\\[a-zA-Z]+/g, 'x').length,
      ),
  )

/** Whether a step has more text, or wider tables or formulas, than the usual card can show well. */
export const needsReadingLayout = cached(({ text }: Step): boolean => {
  const leaves = leavesOf(text)
  return (
    leaves.reduce((sum, leaf) => sum + leaf.text.length, 0) > LONG_TEXT ||
    leaves.some((leaf) => leaf.kind === 'display' && widthOf(leaf.text) > WIDE_FORMULA) ||
    elementsOf(text).some(({ tag }) => tag === 'table')
  )
})
