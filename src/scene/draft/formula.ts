import { cached } from '../../core/cached.ts'
import { printExpression, TEX_TEXT } from '../../core/expression/print.ts'
import { isLaterNotation } from '../../core/notation.ts'
import { ellipsoidOf } from '../../core/problem/ellipsoid.ts'
import { type Problem, ProblemError } from '../../core/problem/problem.ts'
import { type CoefficientProgram, isProgram } from '../../core/program/coefficients.ts'
import { printConstraint } from '../../core/program/print.ts'
import { withValuesPutIn } from '../../core/program/program.ts'
import { formulaReadings, type Readings } from '../../core/readings.ts'
import { SPELLED_OUT } from '../../core/words/tex.ts'
import { type Traits, traitsOf, traitsOfPaper } from '../traits.ts'
import { type Cells, type Draft, draftOf, hasSameCells, readCells } from './draft.ts'
import { problemToShow } from './rung.ts'

const KEPT = 4

const readings = new Map<string, Readings | ProblemError>()

/** The editor, the worker's client and the exports all ask about the same few texts, so the last answers are kept. */
export function readingOfFormula(text: string): Readings | ProblemError {
  let reading = readings.get(text)
  try {
    reading ??= formulaReadings(text)
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error
    reading = error
  }
  readings.delete(text)
  readings.set(text, reading)
  if (readings.size > KEPT) readings.delete(readings.keys().next().value as string)
  return reading
}

function readOrNull(text: string | null): Readings | null {
  const reading = text ? readingOfFormula(text) : null
  return reading instanceof ProblemError ? null : reading
}

export function formulaFault({ formula }: Draft): ProblemError | null {
  const reading = formula === null ? null : readingOfFormula(formula)
  return reading instanceof ProblemError ? reading : null
}

/** A small ellipsoid far from the origin loses its digits in the paper's matrices. */
function losesDigits(problem: Problem): boolean {
  const { peak = 0, peakError = 0 } = ellipsoidOf(problem) ?? {}
  return peakError > 1e-9 * Math.abs(peak - problem.delta) && (!!problem.exact || peak - problem.delta > peakError)
}

/** What stands in the cells while the problem is a program. */
const IDLE_CELLS = draftOf({
  rung: 'quadratic',
  Q: [[0]],
  f: [0],
  B: [[0]],
  lambda: 0,
  H: [[-1]],
  b: [0],
  delta: 0,
}).cells

export const programDraft = (name: string, formula: string): Draft => ({
  name,
  cells: IDLE_CELLS,
  formula,
  program: formula,
})

export const BLANK_DRAFT = programDraft('', '')

/** Whether the cells hold the formula with its maximum turned round or its bounds multiplied, as stored ones may. */
export function isRecast({ formula, program }: Draft): boolean {
  const { paper, program: typed } = readOrNull(formula) ?? {}
  return program === null && !!paper?.changes.length && !!typed
}

/** The paper's solver takes a formula that fits it as typed, or with `mayRecast` one that can be made to fit. */
export function withFormula(draft: Draft, formula: string, mayRecast = false): Draft {
  const reading = readOrNull(formula)
  if (!reading) return { ...draft, formula }
  const { paper, program } = reading
  if (!paper || (program && !mayRecast && (paper.changes.length || losesDigits(paper.problem)))) {
    return programDraft(draft.name, formula)
  }
  const { cells } = draftOf(paper.problem)
  return { ...draft, formula, program: null, cells: hasSameCells(cells, draft.cells) ? draft.cells : cells }
}

/** A stored draft's cells may have an equation's number multiplied in, or be older than a formula that can now be read. */
export function reread(draft: Draft): Draft {
  const reading = draft.program === null && readOrNull(draft.formula)
  const formula = draft.formula as string
  return reading ? withFormula(draft, formula, !isLaterNotation(formula)) : draft
}

/** With its exact fractions and its wording, which the cells cannot hold. */
const asTyped = cached((reading: Readings): Problem | null => {
  const { paper } = reading
  const statement = withValuesPutIn(reading.reading.program)
  if (!paper) return null
  const typed = {
    objective: printExpression(statement.objective, TEX_TEXT),
    constraints: statement.constraints.map((one) => printConstraint(one, TEX_TEXT)),
  }
  return { ...paper.problem, ...(!paper.changes.length && statement.variables.length <= SPELLED_OUT && { typed }) }
})

const cellsOfReading = cached((problem: Problem): Cells => draftOf(problem).cells)

/** The last problem that a draft gave; null if its cells are not valid, or nothing has been typed yet. */
export function problemOf(draft: Draft): Problem | CoefficientProgram | null {
  if (draft.program !== null) return readOrNull(draft.program)?.program ?? null
  const reading = readOrNull(draft.formula)
  const typed = reading && asTyped(reading)
  return typed && hasSameCells(cellsOfReading(typed), draft.cells) ? typed : readCells(draft.cells).problem
}

/** Why a draft cannot be solved as it stands; null if it can. */
export function draftFault(draft: Draft): { message: string } | null {
  if (problemOf(draft)) return formulaFault(draft)
  return formulaFault(draft) ?? readCells(draft.cells).faults[0] ?? { message: 'The problem cannot be read.' }
}

/** The problem that the views show. Data whose g is nothing but a constant is the quadratic that it is. */
export function shownProblemOf({
  draft,
  mu,
}: {
  draft: Draft
  mu: number | null
}): Problem | CoefficientProgram | null {
  const given = problemOf(draft)
  return given && (isProgram(given) ? given : problemToShow(given, mu))
}

export function traitsOfDraft(draft: Draft): Traits {
  const program = readOrNull(draft.program)?.program
  return program ? traitsOf(program) : traitsOfPaper(draft.cells.rung, draft.cells.Q.length)
}
