// A program's formula with some constraints written anew.
import { PLAIN, printTerm, sumOf } from '../../core/problem/print.ts'
import { approximately } from '../../core/problem/rational.ts'
import { type QuadraticProgram, exactProgram, isLinear } from '../../core/program/coefficients.ts'
import { readProgram } from '../../core/reader/read.ts'
import { plainOf } from '../../core/words/plain.ts'
import { programTex } from '../../core/words/tex.ts'

/** The formula with some constraints written anew, or left out. What else was typed stays, if it can be told apart. */
export function withConstraints(
  formula: string,
  program: QuadraticProgram,
  changes: Record<number, string | null>,
): string {
  const places = Object.keys(changes).map(Number)
  const relations = places.length ? readProgram(formula).program.constraints : []
  const isAlone = (at: number): boolean =>
    relations.every(
      ({ span }, i) => i === at || span.to <= relations[at].span.from || span.from >= relations[at].span.to,
    )
  if (relations.length === program.constraints.length && places.length === 1 && isAlone(places[0])) {
    const { from, to } = relations[places[0]].span
    return formula.slice(0, from) + changes[places[0]] + formula.slice(to)
  }
  const { objective, constraints } = programTex(program)
  const lines = constraints.flatMap((tex, at) => (at in changes ? (changes[at] ?? []) : plainOf(tex)))
  const letters = [...new Set(program.variables.map(([letter]) => letter))]
  const declared = letters.every((letter) => /[s-z]/.test(letter)) ? '' : `_{${letters}}`
  return `${program.sense}${declared} ${plainOf(objective)}${lines.length ? '\ns.t. ' : ''}${lines.join('\n     ')}`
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
