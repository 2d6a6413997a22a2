// A program written out, as TeX or as plain text.
import { PLAIN_TEXT, plainName, printExpression, type Spelling, TEX_TEXT } from '../expression/print.ts'
import type { Constraint, DiscreteSet, Parameter, Program } from './program.ts'

export const printConstraint = ({ left, sign, right }: Constraint, spelling: Spelling): string =>
  printExpression(left, spelling) + spelling.sign(sign) + printExpression(right, spelling)

export function printDiscrete(set: DiscreteSet, spelling: Spelling): string {
  const isTex = spelling === TEX_TEXT
  if (set.kind === 'integers') return spelling.name(set.variable) + (isTex ? '\\in\\mathbb Z' : ' integer')
  const tuple = (entries: string[]): string => (entries.length > 1 ? `(${entries.join(', ')})` : entries[0])
  const points = set.points.map((point) => tuple(point.map((entry) => printExpression(entry, spelling)))).join(', ')
  return tuple(set.variables.map(spelling.name)) + (isTex ? `\\in\\{${points}\\}` : ` in {${points}}`)
}

/** A letter from the end of the alphabet is a parameter only with :=. */
export function printParameter({ name, value }: Parameter, spelling: Spelling): string {
  const sign = spelling !== TEX_TEXT && /^[s-z]/.test(name) ? ':=' : '='
  return spelling.name(name) + spelling.sign(sign) + printExpression(value, spelling)
}

/** Text that reads back as the same program, with one constraint to a line. `changed` replaces or drops some of those lines. */
export function formatProgram(program: Program, changed: Record<number, string | null> = {}): string {
  const { sense, asksBothExtremes, variables, objective, constraints, kept, discrete, parameters } = program
  const section = (word: string, lines: string[]): string[] =>
    lines.map((line, i) => `${i ? ' '.repeat(word.length) : word} ${line}`)
  const unusual = variables.filter((name) => !/^[s-z]\d?$/.test(name))
  return [
    `${asksBothExtremes ? 'max and min' : sense} ${printExpression(objective, PLAIN_TEXT)}`,
    ...section(
      's.t.',
      constraints.flatMap((one, at) => (at in changed ? (changed[at] ?? []) : printConstraint(one, PLAIN_TEXT))),
    ),
    ...section('keeping', [
      ...kept.map((one) => printConstraint(one, PLAIN_TEXT)),
      ...discrete.map((set) => printDiscrete(set, PLAIN_TEXT)),
    ]),
    ...section(
      'where',
      parameters.map((one) => printParameter(one, PLAIN_TEXT)),
    ),
    ...section('variables', unusual.length ? [variables.map(plainName).join(', ')] : []),
  ].join('\n')
}
