// From a draft to the problem that it stands for.
import { cached } from '../../../core/cached.ts'
import type { Remark } from '../../../core/expression/remarks.ts'
import { attempt, type Problem, ProblemError } from '../../../core/problem/problem.ts'
import type { Program } from '../../../core/program/program.ts'
import type { Subject } from '../../../core/program/subject.ts'
import { subjectOfMatrices } from '../../../core/program/subjectData.ts'
import type { Reading } from '../../../core/reader/read.ts'
import { type Traits, traitsOf, traitsOfMatrices } from '../traits.ts'
import { type Cells, cellsOfProblem, readCells } from './cells.ts'
import { type Draft, textOf } from './draft.ts'
import { reader } from './reader.ts'
import { hasConstantWell, withoutWell } from './rung.ts'

const KEPT = 4

const readings = new Map<string, Reading | ProblemError>()

function readWhole(text: string): Reading {
  const reading = reader().readProgram(text)
  if (!reader().paperFormIn(reading.program)) reader().checkLimits(reading.program)
  return reading
}

/** The editor, the worker's client and the exports all ask about the same few texts, so the last answers are kept. */
export function readingOfFormula(text: string): Reading | ProblemError {
  const reading = readings.get(text) ?? attempt(() => readWhole(text))
  readings.delete(text)
  readings.set(text, reading)
  if (readings.size > KEPT) readings.delete(readings.keys().next().value as string)
  return reading
}

export function programOfFormula(text?: string): Program | null {
  const reading = text ? readingOfFormula(text) : null
  return !reading || reading instanceof ProblemError ? null : reading.program
}

export function formulaFault(draft: Draft): ProblemError | null {
  const text = textOf(draft)
  const reading = text === null ? null : readingOfFormula(text)
  return reading instanceof ProblemError ? reading : null
}

/** With `mayRecast`, a formula that can be made to fit the paper's form is read in it. */
export function withFormula(draft: Draft, formula: string, mayRecast = false): Draft {
  const program = programOfFormula(formula)
  if (!program) return { ...draft, unread: formula === draft.formula ? undefined : formula }
  return {
    name: draft.name,
    formula,
    ...(mayRecast && reader().paperFormIn(program)?.changes.length && { isRecast: true }),
  }
}

/** What a reader of the draft should be told, and may be asked. */
export function remarksOn({ formula, isRecast }: Draft): Remark[] {
  const reading = formula ? readingOfFormula(formula) : null
  if (!reading || reading instanceof ProblemError) return []
  const changes = (isRecast && reader().paperFormIn(reading.program)?.changes) || []
  return [...changes.map((message) => ({ message, choices: [] })), ...reading.remarks]
}

/** The last problem that a draft gave; null if its cells are not valid, or nothing has been typed yet. */
export function subjectOfDraft({ cells, formula, isRecast }: Draft): Subject | null {
  const program = programOfFormula(formula)
  const paper = cells ? readCells(cells).problem : program && isRecast && reader().paperFormIn(program)?.problem
  return paper ? subjectOfMatrices(paper) : program && reader().subjectOf(program)
}

/** The draft's matrices, if it has that form. */
export function cellsOfDraft(draft: Draft): Cells | null {
  const paper = draft.cells ? null : subjectOfDraft(draft)?.paper
  return draft.cells ?? (paper ? cellsOfProblem(paper) : null)
}

/** Why a draft cannot be solved as it stands; null if it can. */
export const draftFault = (draft: Draft): { message: string } | null =>
  formulaFault(draft) ?? (draft.cells && readCells(draft.cells).faults[0]) ?? null

const withPlainerPaper = cached((subject: Subject): Subject => ({
  ...subject,
  paper: withoutWell(subject.paper as Problem),
}))

/** The problem that the views show. If g is a constant, the problem is shown as a plain quadratic. */
export function shownSubjectOf({ draft, mu }: { draft: Draft; mu: number | null }): Subject | null {
  const subject = subjectOfDraft(draft)
  return subject?.paper && hasConstantWell(subject.paper, mu) ? withPlainerPaper(subject) : subject
}

export function traitsOfDraft(draft: Draft): Traits {
  const subject = draft.cells ? null : subjectOfDraft(draft)
  return subject ? traitsOf(subject) : traitsOfMatrices(draft.cells?.rung ?? 'quadratic', draft.cells?.Q.length ?? 1)
}
