import { dataOf } from '../../core/program/subjectData.ts'
import { type Names, namesOf } from '../../core/words/names.ts'
import type { Solved } from '../oracle/solved.ts'
import type { Setting } from '../setup/setting.ts'

/** A problem that is given by its matrices keeps the paper's letters, in which f and λ are data. */
export function namesFor({ subject }: Solved, letters: Setting['letters']): Names {
  return namesOf(dataOf(subject), letters === 'textbook' && subject.program ? 'textbook' : 'paper')
}
