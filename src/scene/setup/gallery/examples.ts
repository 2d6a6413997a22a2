import { type Rung, rungOf, RUNGS } from '../../../core/problem/problem.ts'
import { CLASSICS } from './classics.ts'
import type { Example } from './example.ts'
import { FRACTIONS } from './fractions.ts'
import { GENERAL } from './general.ts'
import { PROGRAMS } from './programs.ts'

/** The paper's problems. The first opens when the address names nothing. */
export const EXAMPLES: Example[] = [...FRACTIONS, ...CLASSICS]

const RUNG_TITLES: Record<Rung, string> = {
  quadratic: 'A quadratic on an ellipse',
  well: 'With a double well',
  fraction: 'With a fraction, as in the paper',
}

export interface Listed {
  id: string
  name: string
  lookAt: string
  source?: string
}

/** From where courses start up to the paper. */
export const GALLERY: { title: string; examples: Listed[] }[] = [
  { title: 'Lines, equations and several constraints', examples: PROGRAMS },
  { title: 'Logarithms, whole numbers and kept constraints', examples: GENERAL },
  ...RUNGS.map((rung) => ({
    title: RUNG_TITLES[rung],
    examples: EXAMPLES.filter(({ problem }) => rungOf(problem) === rung).map((example) => ({
      ...example,
      name: example.problem.name,
    })),
  })),
]
