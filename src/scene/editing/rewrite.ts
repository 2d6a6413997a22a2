// A program's formula with some constraints written anew.
import { PLAIN, printTerm, sumOf } from '../../core/problem/print.ts'
import { approximately } from '../../core/problem/rational.ts'
import { exactProgram, isLinear, type QuadraticProgram } from '../../core/program/coefficients.ts'
import { formatProgram } from '../../core/program/print.ts'
import type { Constraint, Program } from '../../core/program/program.ts'
import { programOfFormula } from '../setup/draft/formula.ts'

/** The formula with some constraints written anew, or left out. What else was typed stays, if it can be told apart. */
export function withConstraints(formula: string, changes: Record<number, string | null>): string {
  const program = programOfFormula(formula) as Program
  const [at, ...others] = Object.keys(changes).map(Number)
  const { span } = program.constraints[at]
  const overlapping = [...program.constraints, ...program.kept].filter(
    (one) => one.span.to > span.from && one.span.from < span.to,
  )
  if (others.length || overlapping.length > 1) return formatProgram(program, changes)
  return formula.slice(0, span.from) + changes[at] + formula.slice(span.to)
}

/** The first two constraints that bound one linear function from both sides, written as their product. Null if there are none. */
export function mergedInterval(program: QuadraticProgram): Record<number, string | null> | null {
  const { constraints, n } = exactProgram(program)
  const lines = constraints.flatMap(({ k, isEquation }, at) =>
    !isEquation && isLinear(k) && k[n].slice(0, n).some((entry) => entry.n) ? { at, row: k[n] } : [],
  )
  for (const [i, { at, row }] of lines.entries()) {
    const lead = row.findIndex((entry) => entry.n)
    const other = lines
      .slice(i + 1)
      .find(
        (one) =>
          one.row[lead].mul(row[lead]).lt(0) &&
          row.slice(0, n).every((entry, j) => entry.mul(one.row[lead]).equals(one.row[j].mul(row[lead]))),
      )
    if (!other) continue
    const factors = [row, other.row].map((own) => own.map((entry, j) => entry.div(own[lead]).div(j < n ? 1 : 2)))
    // The product would allow what lies between two bounds that contradict each other.
    if (factors[0][n].sub(factors[1][n]).mul(row[lead].s).gt(0)) continue
    const written = factors.map((own) =>
      sumOf(own.map((entry, j) => printTerm(approximately(entry), program.variables[j] ?? '', PLAIN))),
    )
    const product = written
      .map((text) => (/^\w+$/.test(text) ? text : `(${text})`))
      .sort((a, b) => Number(a[0] === '(') - Number(b[0] === '('))
    return { [at]: `${product.join(product[1][0] === '(' ? '' : ' ')} <= 0`, [other.at]: null }
  }
  return null
}

/** The formula with one priced constraint kept, or with one kept constraint priced. */
export function withKeepingSwitched(program: Program, constraint: Constraint): string {
  const switched = (list: Constraint[]): Constraint[] =>
    list.includes(constraint) ? list.filter((one) => one !== constraint) : [...list, constraint]
  return formatProgram({ ...program, constraints: switched(program.constraints), kept: switched(program.kept) })
}
