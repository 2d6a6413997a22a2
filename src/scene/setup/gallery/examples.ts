import { type Rung, rungOf, RUNGS } from '../../../core/problem/problem.ts'
import { CLASSICS } from './classics.ts'
import type { Listed } from './example.ts'
import { FRACTIONS } from './fractions.ts'
import { GENERAL } from './general.ts'
import { PROGRAMS } from './programs.ts'

const OF_THE_PAPER = [
  ...FRACTIONS.map((example) => ({ ...example, name: example.problem.name, rung: rungOf(example.problem) })),
  ...CLASSICS,
]

const RUNG_TITLES: Record<Rung, string> = {
  quadratic: 'A quadratic on an ellipse',
  well: 'With a double well',
  fraction: 'With a fraction, as in the paper',
}

/** From where courses start up to the paper. */
export const GALLERY: { title: string; examples: Listed[] }[] = [
  { title: 'Lines, equations and several constraints', examples: PROGRAMS },
  { title: 'Logarithms, whole numbers and kept constraints', examples: GENERAL },
  ...RUNGS.map((rung) => ({
    title: RUNG_TITLES[rung],
    examples: OF_THE_PAPER.filter((example) => example.rung === rung),
  })),
]
