// The verdict's rows: a sentence, and the numbers that go with it.
import { hasFraction, rungOf } from '../../core/problem/problem.ts'
import { exactProgram } from '../../core/program/coefficients.ts'
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import { dualLpOf, isLp } from '../../core/sensitivity/dualLp.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import type { Fractions } from '../../core/words/fractions.ts'
import { formatDualPoint, type Names } from '../../core/words/names.ts'
import { formatNumber, formatVector, tupleText } from '../../core/words/numbers.ts'
import { programFigures, programVerdict, tiesOf } from '../../core/words/programVerdict.ts'
import { figuresOf, verdictOf } from '../../core/words/verdict.ts'
import type { Prices } from '../oracle/oracle.ts'
import { isPaper, type Solved, type SolvedPaper } from '../oracle/solved.ts'
import type { Objective } from '../setup/setting.ts'

export interface VerdictRow {
  /** Said before the sentence, where there are two rows. */
  scope: string | null
  outcome: string
  headline: string
  detail: string
  facts: string[][]
}

/** At μ*, (P) and (P_μ) have the same minimum. One row is then enough, unless the dual's bound is lower at another μ. */
function isSaidOnce({ whole: { solution: whole }, fixed: { solution: fixed } }: SolvedPaper): boolean {
  return whole.mu === fixed.mu && figuresOf(whole).dualValue === figuresOf(fixed).dualValue
}

function paperRow(solved: SolvedPaper, objective: Objective, fractions: Fractions, names: Names): VerdictRow {
  const { problem } = solved.model
  const { solution } = solved[objective]
  const figures = figuresOf(solution, rungOf(problem), solution.x.length > 5 ? 3 : 5, fractions)
  const dualMu = formatNumber(solution.dual.mu, 4)
  const isWhole = objective === 'whole' && hasFraction(problem)
  return {
    ...verdictOf(solution, rungOf(problem), fractions, names),
    scope: isSaidOnce(solved)
      ? null
      : objective === 'whole'
        ? 'Whole problem '
        : `At μ = ${formatNumber(solution.mu, 4)} `,
    facts: [
      [solution.mu === solved.whole.solution.mu ? names.star : 'x_μ', figures.x],
      ...(isWhole ? [['μ*', figures.mu]] : []),
      [names.point, figures.dualPoint + (dualMu === figures.mu ? '' : ` at μ = ${dualMu}`)],
      [isWhole ? 'min P₀' : names.optimum, figures.value],
      [isWhole ? 'min D' : names.dualOptimum, figures.dualValue],
      ...(names.letters === 'paper' ? [['least eigenvalue of G', figures.leastEigenvalue]] : []),
    ],
  }
}

/** What is not proved is not given the name of an optimum. */
function valueFacts({ certified, x, dual }: ProgramSolution, figures: Fractions, names: Names): string[][] {
  return [
    ...(certified || x ? [[certified ? names.optimum : 'best value found', figures.value]] : []),
    [dual.isProved === false ? `${names.dualOptimum} by search` : names.dualOptimum, figures.dualValue],
  ] as string[][]
}

/** The dual of an LP has no variable for a bound such as x ≥ 0, so those multipliers are left out. */
function multiplierFact({ quadratic }: Subject, names: Names, text: string, prices: Prices): string[] {
  const exact = quadratic && names.letters === 'textbook' && exactProgram(quadratic)
  const places = exact && isLp(exact) ? dualLpOf({ exact, sign: 1 }).variables.map(({ constraint }) => constraint) : []
  if (!places.length || places.length === names.violations.length) return [names.point, text]
  const entries = text.includes('…') ? prices.map((price) => formatNumber(price, 4)) : text.slice(1, -1).split(', ')
  return [names.prices, entries].map((all) => tupleText(places.map((at, i) => (i < 6 ? all[at] : '…')).slice(0, 7)))
}

function programRow({ subject, answer, ...solved }: Solved, fractions: Fractions, names: Names): VerdictRow {
  const [program, solution] = [subject.quadratic ?? (subject.program as Program), solved.solution as ProgramSolution]
  const { x, dual, multiplicity, minimisers } = answer
  const figures = programFigures({ ...solution, x }, fractions, 6)
  const ties = tiesOf(multiplicity === 'infinite' ? Infinity : minimisers.length, program.sense)
  const prices =
    dual.prices &&
    names.used.length > 0 &&
    (subject.quadratic?.well ? formatDualPoint(names, dual.prices, 4, 6) : figures.multipliers)
  return {
    ...programVerdict(program, solution, fractions, ties, names.letters),
    scope: null,
    facts: [
      ...(x ? [[names.star, figures.x]] : []),
      ...(prices ? [multiplierFact(subject, names, prices, dual.prices as Prices)] : []),
      ...(answer.lagrange?.length
        ? [[`Lagrange’s ${names.multiplier}`, fractions.multipliers ?? formatVector(answer.lagrange, 4, 6)]]
        : []),
      ...valueFacts(solution, figures, names),
    ],
  }
}

/** The minimum, where both extremes were asked for. */
function oppositeRow(program: Program, solution: ProgramSolution, names: Names): VerdictRow {
  const figures = programFigures(solution, {}, 6)
  return {
    ...programVerdict({ ...program, sense: 'min' }, solution, {}, tiesOf(solution.minimisers.length), names.letters),
    scope: 'Minimum ',
    facts: [...(solution.x ? [[names.star, figures.x]] : []), ...valueFacts(solution, figures, names)],
  }
}

export function verdictRows(
  solved: Solved,
  fractions: Partial<Record<Objective, Fractions>>,
  names: Names,
): VerdictRow[] {
  if (!isPaper(solved)) {
    const [row, { opposite }] = [programRow(solved, fractions.whole ?? {}, names), solved.solution as ProgramSolution]
    return opposite
      ? [{ ...row, scope: 'Maximum ' }, oppositeRow(solved.subject.program as Program, opposite, names)]
      : [row]
  }
  const objectives: Objective[] = isSaidOnce(solved) ? ['whole'] : ['whole', 'fixed']
  return objectives.map((objective) => paperRow(solved, objective, fractions[objective] ?? {}, names))
}
