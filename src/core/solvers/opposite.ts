import type { Program } from '../program/program.ts'
import { type Subject, subjectOf } from '../program/subject.ts'

/** The same problem with the other goal. */
export const oppositeOf = (program: Program): Subject => ({
  ...subjectOf({ ...program, sense: program.sense === 'max' ? 'min' : 'max', asksBothExtremes: undefined }),
  paper: null,
})
