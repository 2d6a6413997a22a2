import { CLASSICS } from '../gallery/classics.ts'
import { FRACTIONS } from '../gallery/fractions.ts'
import { GENERAL } from '../gallery/general.ts'
import { PROGRAMS } from '../gallery/programs.ts'
import { DEFAULT_SETTING, type Setting } from '../setting.ts'
import { type Draft, draftOf, hasSameProblem, isSameDraft } from './draft.ts'

/** All that a link restores and that undo covers. */
export interface Setup extends Setting {
  draft: Draft
}

const EXAMPLE_DRAFTS = new Map([
  ...FRACTIONS.map(({ id, problem }) => [id, draftOf(problem)] as const),
  ...[...CLASSICS, ...PROGRAMS, ...GENERAL].map(({ id, name, formula }) => [id, { name, formula } as Draft] as const),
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

export const FIRST_SETUP: Setup = { ...DEFAULT_SETTING, draft: draftOf(FRACTIONS[0].problem) }
