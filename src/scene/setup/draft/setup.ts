import { EXAMPLES } from '../gallery/examples.ts'
import { GENERAL } from '../gallery/general.ts'
import { PROGRAMS } from '../gallery/programs.ts'
import { DEFAULT_SETTING, type Setting } from '../setting.ts'
import { type Draft, draftOf, hasSameProblem, isSameDraft } from './draft.ts'
import { withFormula } from './formula.ts'

/** All that a link restores and that undo covers. */
export interface Setup extends Setting {
  draft: Draft
}

const EXAMPLE_DRAFTS = new Map([
  ...EXAMPLES.map(
    ({ id, problem, formula }) =>
      [id, formula ? withFormula(draftOf(problem), formula, true) : draftOf(problem)] as const,
  ),
  ...[...PROGRAMS, ...GENERAL].map(({ id, name, formula }) => [id, { name, formula } as Draft] as const),
])

export function exampleDraft(id: string): Draft | undefined {
  return EXAMPLE_DRAFTS.get(id)
}

export const EXAMPLE_IDS = [...EXAMPLE_DRAFTS.keys()]

/** The example that has a draft's problem. */
export function exampleLike(draft: Draft): string | undefined {
  return [...EXAMPLE_DRAFTS].find(([, other]) => hasSameProblem(other, draft))?.[0]
}

/** The example that a draft is, name and all. */
export function exampleOf(draft: Draft): string | undefined {
  return [...EXAMPLE_DRAFTS].find(([, other]) => isSameDraft(other, draft))?.[0]
}

export const FIRST_SETUP: Setup = { ...DEFAULT_SETTING, draft: draftOf(EXAMPLES[0].problem) }
