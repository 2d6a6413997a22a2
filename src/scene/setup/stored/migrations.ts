import { isLaterNotation } from '../../../core/released/notation.ts'
import type { Draft } from '../draft/draft.ts'
import { withFormula } from '../draft/formula.ts'
import { type Migration, newestVersion } from './migrate.ts'

const FIRST_VIEWS = ['landscape', 'domain', 'surface', 'bound', 'profile', 'terms']

/**
 * Up to version 3 a draft always had cells. With `program`, that text was the problem. Otherwise the cells were, and a
 * formula beside them had been read in the paper's form.
 */
function draftOfVersion3(stored: unknown): unknown {
  const { name, cells, formula, program } = Object(stored)
  if (!cells) return stored
  const last = typeof program === 'string' ? { name, formula: program } : { name, cells }
  if (typeof formula !== 'string') return last
  return withFormula(last as Draft, formula, typeof program !== 'string' && !isLaterNotation(formula))
}

/** Links, the shelf and the setting in a file hold a `draft`, the keys of a setting, or both, so they share their versions. */
export const MIGRATIONS: Migration[] = [
  // Version 1 had other views on its first screen, and numbered its steps. The schema gives its cells their new keys.
  (data) => ({
    ...data,
    views: data.views ?? FIRST_VIEWS,
    lesson: data.lesson && { ...Object(data.lesson), step: String(Object(data.lesson).step) },
  }),
  // Version 2 had no programs, and so one σ.
  ({ dualProbe, ...data }) => ({
    ...data,
    dualProbe: dualProbe && [Object(dualProbe).sigma ?? NaN, Object(dualProbe).varsigma ?? NaN],
  }),
  // Version 3 had the paper's letters and up to six views for every problem.
  ({ usesLambda, draft, ...data }) => ({
    ...data,
    letters: usesLambda ? 'lambda' : 'paper',
    layout: 'overview',
    draft: draftOfVersion3(draft),
  }),
]

export const STORED_VERSION = newestVersion(MIGRATIONS)
