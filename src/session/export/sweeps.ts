// The numbers that a recording can sweep.
import { clamp } from '../../core/linear/vectors.ts'
import { extent, type Range } from '../../core/plane/frame.ts'
import { tryNumber } from '../../core/problem/number.ts'
import { fieldsOf, hasFraction, ProblemError, refuse, SHAPES, SYMBOLS } from '../../core/problem/problem.ts'
import { type Model, muRange } from '../../core/solvers/ellipsoid/model.ts'
import type { Names } from '../../core/words/names.ts'
import { formatNumber, oneLine, subscript } from '../../core/words/numbers.ts'
import { namesFor } from '../../scene/moment/namesFor.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { oracleOf } from '../../scene/oracle/oracleOf.ts'
import { muAtShare } from '../../scene/geometry/muScale.ts'
import { analysisOf } from '../../scene/oracle/solve.ts'
import type { Solved } from '../../scene/oracle/solved.ts'
import { type Cells, withCell } from '../../scene/setup/draft/cells.ts'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { draftFault, readingOfFormula, withFormula } from '../../scene/setup/draft/formula.ts'
import { numberAt, withNumberAt } from '../../scene/setup/draft/formulaNumbers.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'

export interface Sweep {
  /** For the list, and for the title of each frame. */
  label: string
  name: string
  range: Range
  /** Throws a ProblemError if the problem is not valid there. */
  at: (value: number) => Partial<Setup>
}

/** Past this many rows or columns, the list would be too long to choose from. */
const LISTED = 6
const CONTEXT = 9

function valid(draft: Draft): { draft: Draft } {
  const fault = draftFault(draft)
  return fault ? refuse(fault.message) : { draft }
}

function about(value: number): Range {
  return value ? extent([value / 2, 1.5 * value]) : [-1, 1]
}

function formulaSweeps(draft: Draft, text: string): Sweep[] {
  const reading = readingOfFormula(text)
  return (reading instanceof ProblemError ? [] : reading.numbers.slice(0, 100)).map((span) => {
    const [before, after] = [text.slice(0, span.from).slice(-CONTEXT), text.slice(span.to, span.to + CONTEXT)]
    return {
      label: oneLine(`${before}[${text.slice(span.from, span.to)}]${after}`),
      name: `${oneLine(`… ${before}□${after} …`)} with □`,
      range: about(numberAt(text, span)),
      at: (value) => valid(withFormula(draft, withNumberAt(text, span, String(value)).text, draft.isRecast)),
    }
  })
}

function cellSweeps({ name: title }: Draft, cells: Cells): Sweep[] {
  return fieldsOf(cells.rung).flatMap((field) =>
    cells[field].slice(0, LISTED).flatMap((entries, row) =>
      entries.slice(0, LISTED).flatMap((text, column): Sweep[] => {
        const place = { scalar: [], vector: [row], matrix: [row, column], symmetric: [row, column] }[SHAPES[field]]
        const name = SYMBOLS[field] + place.map((index) => subscript(index + 1)).join('')
        const at = (value: number): Partial<Setup> =>
          valid({ name: title, cells: withCell(cells, field, row, column, String(value)) })
        return SHAPES[field] === 'symmetric' && column < row
          ? []
          : [{ label: name, name, range: about(tryNumber(text) ?? 0), at }]
      }),
    ),
  )
}

function muSweeps(model: Model): Sweep[] {
  const [least, greatest] = muRange(model)
  const mu: Sweep = {
    label: 'μ',
    name: 'μ',
    // At μ₀ itself the dual has no maximiser, and near it the picture dwarfs all the others.
    range: [muAtShare([least, greatest], 0.1), greatest],
    at: (value) =>
      value > least * (1 - 1e-3) && value < greatest * (1 + 1e-3)
        ? { mu: clamp(value, least, greatest) }
        : refuse(`μ must lie between ${formatNumber(least)} and ${formatNumber(greatest)}.`),
  }
  return hasFraction(model.problem) && greatest > least ? [mu] : []
}

function priceSweeps(solved: Solved, { used, prices }: Names): Sweep[] {
  return (solved.model ? [0] : used).map((at) => ({
    label: `${prices[at]}, a multiplier`,
    name: prices[at],
    range: analysisOf(solved).multiplierRange(at),
    at: (value) => ({ dualProbe: multipliersWith(oracleOf(solved), { [at]: value }) }),
  }))
}

export function sweepsOf({ draft, letters }: Pick<Setup, 'draft' | 'letters'>, solved: Solved): Sweep[] {
  return [
    ...(solved.model ? muSweeps(solved.model) : []),
    ...priceSweeps(solved, namesFor(solved, letters)),
    ...(draft.cells ? cellSweeps(draft, draft.cells) : formulaSweeps(draft, draft.formula)),
  ]
}
