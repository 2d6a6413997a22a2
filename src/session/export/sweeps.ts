// The numbers that a recording can sweep.
import { clamp, scaled } from '../../core/linear/vectors.ts'
import { extent, type Range } from '../../core/plane/frame.ts'
import { tryNumber } from '../../core/problem/number.ts'
import { fieldsOf, hasFraction, ProblemError, refuse, SHAPES, SYMBOLS } from '../../core/problem/problem.ts'
import { framedProgram } from '../../core/solvers/quadratic/frame.ts'
import { sigmaScaleOf } from '../../core/solvers/ellipsoid/depth.ts'
import { muRange } from '../../core/solvers/ellipsoid/model.ts'
import { namesOf } from '../../core/words/names.ts'
import { formatNumber, oneLine, subscript } from '../../core/words/numbers.ts'
import { type Draft, withCell } from '../../scene/draft/draft.ts'
import { draftFault, isRecast, readingOfFormula, withFormula } from '../../scene/draft/formula.ts'
import { numberAt, withNumberAt } from '../../scene/draft/formulaNumbers.ts'
import type { Setup } from '../../scene/draft/setup.ts'
import { muAtShare } from '../../scene/paper/muScale.ts'
import { probeWith } from '../../scene/probe.ts'
import { priceUnitOf } from '../../scene/program/probe.ts'
import { reachOf } from '../../scene/program/reach.ts'
import { isPaper, type Solved, type SolvedPaper, type SolvedProgram } from '../../scene/solved.ts'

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
  return (reading instanceof ProblemError ? [] : reading.reading.numbers.slice(0, 100)).map((span) => {
    const [before, after] = [text.slice(0, span.from).slice(-CONTEXT), text.slice(span.to, span.to + CONTEXT)]
    return {
      label: oneLine(`${before}[${text.slice(span.from, span.to)}]${after}`),
      name: `${oneLine(`… ${before}□${after} …`)} with □`,
      range: about(numberAt(text, span)),
      at: (value) => valid(withFormula(draft, withNumberAt(text, span, String(value)).text, isRecast(draft))),
    }
  })
}

function cellSweeps(draft: Draft): Sweep[] {
  const { cells } = draft
  return fieldsOf(cells.rung).flatMap((field) =>
    cells[field].slice(0, LISTED).flatMap((entries, row) =>
      entries.slice(0, LISTED).flatMap((text, column): Sweep[] => {
        const place = { scalar: [], vector: [row], matrix: [row, column], symmetric: [row, column] }[SHAPES[field]]
        const name = SYMBOLS[field] + place.map((index) => subscript(index + 1)).join('')
        const at = (value: number): Partial<Setup> =>
          valid({ ...draft, cells: withCell(cells, field, row, column, String(value)) })
        return SHAPES[field] === 'symmetric' && column < row
          ? []
          : [{ label: name, name, range: about(tryNumber(text) ?? 0), at }]
      }),
    ),
  )
}

function paperSweeps(solved: SolvedPaper): Sweep[] {
  const {
    model,
    fixed: { solution },
  } = solved
  const [least, greatest] = muRange(model)
  const mu: Sweep = {
    label: 'μ',
    name: 'μ',
    // At μ₀ itself the dual has no summit, and near it the picture dwarfs all the others.
    range: [muAtShare([least, greatest], 0.1), greatest],
    at: (value) =>
      value > least * (1 - 1e-3) && value < greatest * (1 + 1e-3)
        ? { mu: clamp(value, least, greatest) }
        : refuse(`μ must lie between ${formatNumber(least)} and ${formatNumber(greatest)}.`),
  }
  const sigma: Sweep = {
    label: 'σ, the price',
    name: 'σ',
    range: [0, (solution.dual.sigma ?? 0) + (sigmaScaleOf(model, solution) || 1)],
    at: (value) => ({ dualProbe: probeWith(solved, { 0: value }) }),
  }
  return [...(hasFraction(model.problem) && greatest > least ? [mu] : []), sigma]
}

function priceSweeps(solved: SolvedProgram): Sweep[] {
  const { used, prices } = namesOf(solved.program)
  return used.map((at) => ({
    label: `${prices[at]}, a multiplier`,
    name: prices[at],
    range: scaled(priceUnitOf(framedProgram(solved.program), at), reachOf(solved, at)) as Range,
    at: (value) => ({ dualProbe: probeWith(solved, { [at]: value }) }),
  }))
}

export function sweepsOf(draft: Draft, solved: Solved): Sweep[] {
  return [
    ...(isPaper(solved) ? paperSweeps(solved) : priceSweeps(solved)),
    ...(draft.formula === null ? cellSweeps(draft) : formulaSweeps(draft, draft.formula)),
  ]
}
