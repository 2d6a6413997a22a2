import { parseFormula } from '../core/program/parseFormula.ts'
import { CLASSICS } from '../scene/setup/gallery/classics.ts'
import { FRACTIONS } from '../scene/setup/gallery/fractions.ts'

/** The examples that have the paper's form, each with its matrices. */
export const EXAMPLES = [
  ...FRACTIONS,
  ...CLASSICS.map((example) => ({ ...example, problem: { name: example.name, ...parseFormula(example.formula) } })),
]
