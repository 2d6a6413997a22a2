// A setup as a problem file, whose `setting` only the app reads.
import { isFormula, readProblem } from '../../core/problem/file/read.ts'
import { formatFile } from '../../core/problem/file/write.ts'
import { formatFormula } from '../../core/problem/print.ts'
import { LIMITS } from '../../core/problem/limits.ts'
import type { Problem } from '../../core/problem/problem.ts'
import { isProgram, type CoefficientProgram } from '../../core/program/coefficients.ts'
import { PROGRAM_FILE_VERSION, programFileIn, readAny } from '../../core/readAny.ts'
import { type Draft, draftOf } from '../../scene/draft/draft.ts'
import { BLANK_DRAFT, readingOfFormula, withFormula } from '../../scene/draft/formula.ts'
import type { Setup } from '../../scene/draft/setup.ts'
import { withConstraints } from '../../scene/program/rewrite.ts'
import type { Setting } from '../../scene/setting.ts'
import { departures, inOldestVersion, readSetting } from '../../scene/stored/setting.ts'

/** A program is its formula. */
export function formatSetup(setup: Setup, problem: Problem | CoefficientProgram): string {
  const own = departures(setup)
  const { name, formula } = setup.draft
  const setting = Object.keys(own).length ? inOldestVersion(own) : undefined
  if (!isProgram(problem)) return formatFile(problem, { formula: formula ?? undefined, setting })
  return `${JSON.stringify({ version: PROGRAM_FILE_VERSION, name: name || undefined, formula, setting }, null, 2)}\n`
}

/** The numbers are the problem. A formula is kept only if nobody has changed them since it was written. */
function formulaFor(problem: Problem, formula: unknown): string | null {
  const read = typeof formula === 'string' ? readingOfFormula(formula) : null
  return read && 'paper' in read && read.paper && formatFormula(read.paper.problem) === formatFormula(problem)
    ? (formula as string)
    : null
}

/** A file of text is read as the editor would read it, unless it has always been read in another way. */
function draftIn(text: string, name: string): { draft: Draft; setting?: unknown; warnings: string[] } {
  const file = programFileIn(text)
  const warnings: string[] = []
  const given = (file || isFormula(text)) && readAny(text, (warning) => warnings.push(warning))
  if (given && (isProgram(given) || file)) {
    const typed = file ? file.formula : text.trim()
    const formula = typeof typed === 'string' ? typed : withConstraints('', given as CoefficientProgram, {})
    const own = typeof file?.name === 'string' ? file.name.slice(0, LIMITS.nameLength) : name
    return { draft: withFormula({ ...BLANK_DRAFT, name: own }, formula), setting: file?.setting, warnings }
  }
  const { problem, formula, ...rest } = readProblem(text)
  return { ...rest, draft: draftOf({ name, ...problem }, formulaFor(problem, formula)) }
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
