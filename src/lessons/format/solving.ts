// A lesson solves its scenes where it stands, without the worker, so that a mark depends on nothing but the answer.
import { cached } from '../../core/cached.ts'
import { refuse } from '../../core/problem/problem.ts'
import type { Subject } from '../../core/program/subject.ts'
import { finish } from '../../core/solvers/ellipsoid/solve.ts'
import { solveQuadraticProgram } from '../../core/solvers/quadratic/solve.ts'
import { type Moment, momentOf } from '../../scene/moment/moment.ts'
import { generalParts } from '../../scene/oracle/generalParts.ts'
import { oracleOf } from '../../scene/oracle/oracleOf.ts'
import { solvedQuadratic } from '../../scene/oracle/quadratic/solve.ts'
import { solveAt } from '../../scene/oracle/solve.ts'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import { draftFault, shownSubjectOf } from '../../scene/setup/draft/formula.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import type { Secret } from '../../scene/setup/secrets.ts'

const KEPT = 40

/** By their formulas, since many students of a class have the same numbers. */
const solvedFormulas = new Map<string, Solved>()

export const solvedSubject = cached((subject: Subject): Solved => finish(solveAt(subject, null)))

function subjectOfSetup(setup: Setup): Subject {
  const fault = draftFault(setup.draft)
  return fault ? refuse(fault.message) : (shownSubjectOf(setup) as Subject)
}

function solvedSetup(setup: Setup): Solved {
  const subject = subjectOfSetup(setup)
  if (subject.paper) return finish(solveAt(subject, setup.mu))
  const formula = setup.draft.formula as string
  const solved = solvedFormulas.get(formula) ?? solvedSubject(subject)
  solvedFormulas.set(formula, solved)
  if (solvedFormulas.size > KEPT) solvedFormulas.delete(solvedFormulas.keys().next().value as string)
  return solved
}

export interface DualValue {
  /** Of the problem as one to minimise. Null where the multipliers give no bound. */
  value: number | null
  isProved: boolean
}

/** The dual function by a global search. The pictures of a general problem only estimate it. */
export function provedDualAt(solved: Solved, multipliers: number[]): DualValue {
  const oracle = oracleOf(solved)
  const { program } = solved.subject
  if (!program || traitsIn(solved).hasHessian) {
    return { value: oracle.dualAt([...multipliers, null]).value, isProved: true }
  }
  const { value, isProved } = finish(generalParts().leastLagrangian(program, multipliers))
  return { value: Number.isFinite(value) ? oracle.sign * value : null, isProved }
}

export type LessonMoment = Moment & { isProbeProved?: boolean }

/** Throws a ProblemError if its problem is invalid, and SolverMissing if it needs the general solver before that is loaded. */
export function momentFor(setup: Setup, hidden: Secret[] = []): LessonMoment {
  const moment = momentOf(solvedSetup(setup), setup, { hidden })
  const { solved, probe, setting } = moment
  if (moment.traits.hasHessian || !probe || !setting.dualProbe) return moment
  const { value, isProved } = provedDualAt(solved, probe.prices.slice(0, -1))
  return { ...moment, probe: { ...probe, value }, isProbeProved: isProved }
}

/** Students of versions 1 and 2 had their numbers chosen without the general solver, which may find a better optimum. */
export function releasedMomentFor(setup: Setup, hidden: Secret[]): Moment {
  const subject = subjectOfSetup(setup)
  if (subject.paper || !subject.quadratic) return momentFor(setup, hidden)
  return momentOf(solvedQuadratic(subject, solveQuadraticProgram(subject.quadratic)), setup, { hidden })
}
