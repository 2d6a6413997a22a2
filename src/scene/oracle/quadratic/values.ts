// How a program's minimum moves when one of its constraints is shifted.
import { near } from '../../../core/linear/exact.ts'
import { norm } from '../../../core/linear/vectors.ts'
import { type Conic, raised, zerosAlong } from '../../../core/plane/conic.ts'
import type { QuadraticProgram } from '../../../core/program/coefficients.ts'
import { formsOf } from '../../../core/solvers/quadratic/forms.ts'
import { framedProgram, heightOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { leastOfFramed } from '../../../core/solvers/quadratic/solve.ts'
import { needsGeneralSolver } from '../../../core/solvers/needsGeneral.ts'
import { allows, type Restriction, wholeSpace } from '../../geometry/section.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Edge } from '../../samples/values/set.ts'
import type { Perturbation, Steps } from '../analysis.ts'
import { generalParts } from '../generalParts.ts'
import { conicOn } from '../onForms.ts'
import { oracleOf } from '../oracleOf.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'

/** The least objective with k = u, or k ≤ u, and the other constraints as they are. */
function leastWith(program: QuadraticProgram, at: number, u: number, isEquation: boolean): number {
  const framed = framedProgram(program)
  const { exact, units } = framed
  const { n } = exact
  const { k } = exact.constraints[at]
  const corner = k[n][n].sub(near(u / units[at], 1e-7).mul(2))
  const shifted = {
    ...exact,
    constraints: exact.constraints.with(at, { k: k.with(n, k[n].with(n, corner)), isEquation }),
  }
  return heightOutOfFrame(framed, leastOfFramed({ ...framed, given: shifted, exact: shifted, forms: formsOf(shifted) }))
}

/** With one variable the set is a curve, and both of its branches are known. */
function edgeOnLine(line: Restriction, k: Conic, at: number, u: number): Edge {
  const heights = zerosAlong(raised(k, -u), k.base, [1, 0])
    .map((t) => k.base[0] + t)
    .filter((x) => line.limits.every((limit, i) => i === at || allows(limit, limit.at(x))))
    .map((x) => line.objective(x))
  return { u, low: Math.min(...heights), high: heights.length ? Math.max(...heights) : NaN }
}

export function quadraticPerturbation(solved: SolvedProgram, at: number, detail: Detail): Perturbation {
  // There the quadratic solver could only search, and would miss optima.
  if (needsGeneralSolver(solved.subject)) return generalParts().perturbationOf(solved, at, detail)
  const { program } = solved
  const quadratics = formsOfProgram(program)
  const { n, constraints } = quadratics.forms
  const line = n === 1 && norm(constraints[at].k[0]) ? oracleOf(solved).restrictedTo(wholeSpace(1)) : null
  function* edgeAt(u: number): Steps<Edge> {
    yield
    return line
      ? edgeOnLine(line, conicOn(quadratics, wholeSpace(1), constraints[at].k), at, u)
      : { u, low: leastWith(program, at, u, true), high: NaN }
  }
  return {
    *optimumAt(u) {
      yield
      return leastWith(program, at, u, constraints[at].isEquation)
    },
    edgeAt: line || n === 2 ? edgeAt : undefined,
    count: line ? 81 : (detail ? 20 : 8) / (n > 2 ? 2 : 1) + 1,
    rounds: line ? 6 : detail ? 4 : 1,
  }
}
