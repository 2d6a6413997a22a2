// A draft is a problem as it stands in the editor, valid or not: the text of a formula, or the cells of the paper's matrices.
import { FIELDS, type Problem, SHAPES, SYMBOLS } from '../../../core/problem/problem.ts'
import { oneLine, subscript } from '../../../core/words/numbers.ts'
import { type Cells, cellsOfProblem, hasSameCells } from './cells.ts'

export type Draft = {
  name: string
  /** Text in the editor that cannot be read yet. The rest of the draft is then the last problem that could. */
  unread?: string
} & (
  | { cells: Cells; formula?: undefined; isRecast?: undefined }
  | {
      /** It is empty before anything has been typed. */
      formula: string
      /** Whether it is read in the paper's form although that turns a maximum round, or multiplies two bounds into one. */
      isRecast?: true
      cells?: undefined
    }
)

export const BLANK_DRAFT: Draft = { name: '', formula: '' }

export const draftOf = (problem: Problem): Draft => ({ name: problem.name ?? '', cells: cellsOfProblem(problem) })

export const titleOf = ({ name }: Draft): string => name || 'Untitled'

/** The formula on screen; null while the problem is given by its matrices. */
export const textOf = ({ unread, formula }: Draft): string | null => unread ?? formula ?? null

export const hasSameProblem = (one: Draft, other: Draft): boolean =>
  one.cells && other.cells
    ? hasSameCells(one.cells, other.cells)
    : one.formula === other.formula && one.isRecast === other.isRecast

export const isSameDraft = (one: Draft, other: Draft): boolean =>
  one.name === other.name && one.unread === other.unread && hasSameProblem(one, other)

/** What tells a draft from others: its first few cells that are not the same in all, or else its size. */
export function distinctionOf({ cells, formula }: Draft, others: Draft[]): string {
  if (!cells) return oneLine(formula).slice(0, 40) || 'empty'
  const differences = FIELDS.flatMap((field) =>
    cells[field].flatMap((row, i) =>
      row.flatMap((text, j) => {
        const isMirror = SHAPES[field] === 'symmetric' && j < i
        if (isMirror || others.every((other) => other.cells?.[field][i]?.[j] === text)) return []
        const place =
          { scalar: '', vector: subscript(i + 1) }[SHAPES[field] as string] ?? subscript(i + 1) + subscript(j + 1)
        return `${SYMBOLS[field]}${place} = ${text.slice(0, 10)}`
      }),
    ),
  )
  return differences.slice(0, 3).join(', ') || `n = ${cells.Q.length}`
}
