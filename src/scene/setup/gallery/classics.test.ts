import { expect, test } from 'vitest'
import { rungOf } from '../../../core/problem/problem.ts'
import { BLANK_DRAFT } from '../draft/draft.ts'
import { subjectOfDraft, withFormula } from '../draft/formula.ts'
import { exampleDraft } from '../draft/setup.ts'
import { CLASSICS } from './classics.ts'

test.each(CLASSICS)(
  '$id has the paper’s form as it stands, and the rung that it is listed under',
  ({ id, name, formula, rung }) => {
    expect(exampleDraft(id)).toEqual(withFormula({ ...BLANK_DRAFT, name }, formula, true))
    expect(rungOf(subjectOfDraft(exampleDraft(id)).paper)).toBe(rung)
  },
)
