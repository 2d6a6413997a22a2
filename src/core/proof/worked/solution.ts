// How this folder works: a worked solution is a list of sections, in which every letter comes from the Names. A program gets
// the KKT conditions case by case (kktSections.ts) and its dual by substitution (dualSections.ts), or as an LP its vertices and
// its dual LP (linearSections.ts). The paper's problem is worked as a program where it is one in small numbers. Otherwise its
// minimum is bracketed with small fractions (bracketSections.ts), which is also how a duality gap is closed.
import { programKktList } from '../../kkt/ofProgram.ts'
import { hasFraction, type Problem } from '../../problem/problem.ts'
import type { QuadraticProgram } from '../../program/coefficients.ts'
import { isLp } from '../../sensitivity/dualLp.ts'
import type { Model } from '../../solvers/ellipsoid/model.ts'
import type { Solution } from '../../solvers/ellipsoid/solution.ts'
import type { ProgramSolution } from '../../solvers/quadratic/solve.ts'
import { derivedFrom, objectiveTex } from '../../words/derivation.ts'
import { type Letters, type Names, namesOf } from '../../words/names.ts'
import { type Stated, statedOf } from '../../words/stated.ts'
import { exactAnswerOfProgram } from '../certifyProgram.ts'
import { bracketSections, gapSections, PENCIL_SIZE } from './bracketSections.ts'
import { conclusionSection, contradictionSection } from './conclusion.ts'
import { dualSections } from './dualSections.ts'
import { type Exercise, type Section, solvable } from './exercise.ts'
import { kktSections } from './kktSections.ts'
import { linearSections } from './linearSections.ts'
import { lagrangianSection, outlineOf } from './opening.ts'
import { type Pencil, pencilOf } from './pencil.ts'

/** `solution` is that of the program as typed. */
function exerciseOf(stated: Stated, names: Names, solution: ProgramSolution): Exercise {
  const { sign } = stated
  const minimised = {
    ...solution,
    value: sign * solution.value,
    dual: { ...solution.dual, value: sign * solution.dual.value },
  }
  return { ...stated, names, solution: minimised, answer: exactAnswerOfProgram(solvable(stated.exact), minimised) }
}

/** `onGap` has sections that show why the dual's bound falls short. */
function sectionsOf(exercise: Exercise, onGap: Section[] = []): Section[] {
  const { exact, solution } = exercise
  const hasConstraints = exact.constraints.length > 0
  const isLinear = hasConstraints && isLp(exact)
  const list = programKktList(solvable(exact))
  return [
    ...(hasConstraints
      ? [lagrangianSection(outlineOf(exercise), derivedFrom(exercise, exercise.names).lagrangian)]
      : []),
    ...(solution.status === 'infeasible'
      ? [contradictionSection(exercise)]
      : isLinear
        ? []
        : kktSections(exercise, list)),
    ...(isLinear
      ? linearSections(exercise)
      : solution.status !== 'infeasible' && (hasConstraints || exact.well)
        ? dualSections(exercise)
        : []),
    ...onGap,
    conclusionSection(exercise, list.points),
  ]
}

export const workedProgram = (program: QuadraticProgram, solution: ProgramSolution, letters?: Letters): Section[] =>
  sectionsOf(exerciseOf(statedOf(program), namesOf(program, letters), solution))

function isSmallProgram(problem: Problem, { q, well, constraints }: Pencil): boolean {
  const numbers = [...[q, constraints[0].k, well?.xi ?? []].flat(2), ...(well ? [well.weight] : [])]
  return !hasFraction(problem) && problem.f.length <= PENCIL_SIZE && numbers.every(({ n, d }) => n < 1e6 && d <= 1e4)
}

/** Of (P), or with `mu` of (P_μ). */
export function workedSolutionOf(
  model: Model,
  solution: Solution,
  mu: number | undefined,
  letters?: Letters,
): Section[] {
  const { problem } = model
  const atMu = hasFraction(problem) ? mu : 1
  const [names, pencil] = [namesOf(problem, letters), pencilOf(problem, atMu)]
  const given = { model, solution, pencil, names, mu: atMu }
  const { value, sigma, varsigma } = solution.dual
  if (sigma === null || !isSmallProgram(problem, pencil)) return bracketSections(given)
  const minimised = { exact: pencil, sign: 1 } as const
  const stated = {
    ...minimised,
    objective: problem.typed?.objective ?? objectiveTex(minimised, names),
    constraints: [],
  }
  const dual = { value, multipliers: [sigma], varsigma: pencil.well && (varsigma ?? 0) * pencil.stretch }
  const exercise = exerciseOf(stated, names, { ...solution, status: 'optimal', dual, ray: null, escape: null })
  return sectionsOf(exercise, solution.hasGap ? gapSections(given) : [])
}
