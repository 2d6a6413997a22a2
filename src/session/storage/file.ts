// A setup as a problem file, whose `setting` only the app reads.
import { TextError } from '../../core/expression/remarks.ts'
import { isFormula, readProblem } from '../../core/problem/file/read.ts'
import { formatFile } from '../../core/problem/file/write.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import { formatFormula } from '../../core/problem/print.ts'
import type { Problem } from '../../core/problem/problem.ts'
import { type ProgramJson, subjectOfJson } from '../../core/program/json.ts'
import { formatProgram } from '../../core/program/print.ts'
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import { isLaterNotation } from '../../core/released/notation.ts'
import { PROGRAM_FILE_VERSION, programFileIn, readAny } from '../../core/released/readAny.ts'
import { BLANK_DRAFT, type Draft, draftOf } from '../../scene/setup/draft/draft.ts'
import { formulaFault, remarksOn, subjectOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import '../../scene/setup/draft/installReader.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { Setting } from '../../scene/setup/setting.ts'
import { departures, readSetting, withVersion } from '../../scene/setup/stored/setting.ts'

/** A program is its formula. */
export function formatSetup(setup: Setup, { paper }: Subject): string {
  const own = departures(setup)
  const { name, formula } = setup.draft
  const setting = Object.keys(own).length ? withVersion(own) : undefined
  if (paper) return formatFile({ ...paper, name: name || undefined }, { formula, setting })
  return `${JSON.stringify({ version: PROGRAM_FILE_VERSION, name: name || undefined, formula, setting }, null, 2)}\n`
}

/** The numbers are the problem. A formula is kept only if nobody has changed them since it was written. */
function withStoredFormula(draft: Draft, problem: Problem, formula: unknown): Draft {
  const typed = typeof formula === 'string' ? withFormula(draft, formula, true) : draft
  const paper = typed.formula && subjectOfDraft(typed)?.paper
  return paper && formatFormula(paper) === formatFormula(problem) ? typed : draft
}

/** A file of text is read as the editor would read it, unless it has always been read in another way. */
function draftIn(text: string, name: string): { draft: Draft; setting?: unknown; warnings: string[] } {
  const file = programFileIn(text)
  if (!file && !isFormula(text)) {
    const { problem, formula, ...rest } = readProblem(text)
    return { ...rest, draft: withStoredFormula(draftOf({ name, ...problem }), problem, formula) }
  }
  const typed = file ? file.formula : text.trim()
  const formula =
    typeof typed === 'string'
      ? typed
      : formatProgram(subjectOfJson(readAny(text, () => {}) as ProgramJson).program as Program)
  const own = typeof file?.name === 'string' ? file.name.slice(0, LIMITS.nameLength) : name
  const draft = withFormula({ ...BLANK_DRAFT, name: own }, formula, !file && !isLaterNotation(formula))
  const fault = formulaFault(draft)
  // A question about the text is put in the editor, where it can be answered.
  if (fault && !(fault instanceof TextError && fault.choices.length)) throw fault
  return { draft, setting: file?.setting, warnings: remarksOn(draft).map(({ message }) => message) }
}

/** A setting that cannot be read must not keep the problem from opening. */
export function parseSetup(text: string, fileName: string): { draft: Draft; setting?: Setting; warnings: string[] } {
  const { draft, setting, warnings } = draftIn(text, fileName.replace(/\.\w+$/, '').slice(0, LIMITS.nameLength))
  try {
    const version = (setting as { version?: unknown } | null)?.version
    return { draft, warnings, setting: setting ? readSetting(setting, version ?? 2) : undefined }
  } catch {
    return {
      draft,
      warnings: [
        ...warnings,
        'The file’s μ, probes and views are damaged or from a newer Dualscope, so only its problem was opened.',
      ],
    }
  }
}
