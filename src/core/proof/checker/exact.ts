// The objective and the Lagrangian in fractions. Nothing in this folder rounds, and none of it comes from a solver.
import type Fraction from 'fraction.js'
import type { Problem } from '../../problem/problem.ts'
import { ONE, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import type { ExactData } from '../../problem/typed.ts'
import type { ExactProgram } from '../../program/coefficients.ts'
import { frozenAt } from '../../program/ofProblem.ts'
import { leastOf } from './eliminate.ts'

/** What a proof is about. With `delta` it is the paper's whole fraction: the square is multiplied by δ/h, where h = δ − k₁. */
export interface ProofSubject extends ExactProgram {
  delta?: Fraction
}

/** (P_μ), or the whole problem if `mu` is null. */
export const proofSubjectOf = (problem: Pick<Problem, 'rung'>, data: ExactData, mu: Fraction | null): ProofSubject =>
  mu ? frozenAt(problem, data, mu) : { ...frozenAt(problem, data, data.delta.inverse()), delta: data.delta }

const inner = (u: Row, v: Row): Fraction => u.reduce((sum, entry, i) => sum.add(entry.mul(v[i])), ZERO)

export function valueOfQuadric(form: Quadric, x: Row): Fraction {
  const point = [...x, ONE]
  return inner(
    point,
    form.map((row) => inner(row, point)),
  ).div(2)
}

/** The constant, linear and square coefficients of a quadratic along x + t·direction. */
export function coefficientsAlong(form: Quadric, x: Row, direction: Row): Row {
  const at = (t: number): Row => x.map((entry, i) => entry.add(direction[i].mul(t)))
  const [before, here, after] = [-1, 0, 1].map((t) => valueOfQuadric(form, at(t)))
  return [here, after.sub(before).div(2), after.add(before).div(2).sub(here)]
}

/** Null unless x is feasible. */
export function objectiveExactly({ q, well, constraints, delta }: ProofSubject, x: Row): Fraction | null {
  const values = constraints.map(({ k }) => valueOfQuadric(k, x))
  if (!constraints.every(({ isEquation }, i) => (isEquation ? values[i].equals(0) : values[i].lte(0)))) return null
  const square = well ? well.weight.mul(valueOfQuadric(well.xi, x).pow(2)) : ZERO
  return valueOfQuadric(q, x).add(delta ? square.mul(delta).div(delta.sub(values[0])) : square)
}

/** low ≤ normalᵀx ≤ high */
export interface Slab {
  normal: Row
  low: Fraction
  high: Fraction
}

/** A σ for each constraint, the slope ς of the square's tangent, and a τ for each enclosing slab, outermost first. */
export interface Multipliers {
  sigma: Row
  varsigma: Fraction
  tau?: Row
}

/**
 * q + ςξ − ς²/4w + Σσk + Στ(normalᵀx − low)(normalᵀx − high), which is at most the objective at every feasible point of
 * the slabs. Null if a multiplier is too small for that to be true.
 */
export function lagrangianExactly(subject: ProofSubject, multipliers: Multipliers, slabs: Slab[] = []): Quadric | null {
  const { n, q, well, constraints, delta } = subject
  const { sigma, varsigma, tau = [] } = multipliers
  const conjugate = well ? varsigma.pow(2).div(well.weight).div(4) : ZERO
  const least = delta ? conjugate.div(delta) : ZERO
  if (tau.some((entry) => entry.lt(0)) || constraints.some(({ isEquation }, i) => !isEquation && sigma[i].lt(least))) {
    return null
  }
  const sum = q.map((row) => row.slice())
  function add(factor: Fraction, entryAt: (i: number, j: number) => Fraction): void {
    // This only saves time.
    if (factor.equals(0)) return
    sum.forEach((row, i) => row.forEach((entry, j) => (row[j] = entry.add(factor.mul(entryAt(i, j))))))
  }
  if (well) add(varsigma, (i, j) => well.xi[i][j])
  sum[n][n] = sum[n][n].sub(conjugate.mul(2))
  constraints.forEach(({ k }, c) => add(sigma[c], (i, j) => k[i][j]))
  slabs.forEach(({ normal, low, high }, s) => {
    const [first, second] = [low, high].map((end) => [...normal, end.neg()])
    add(tau[s], (i, j) => first[i].mul(second[j]).add(second[i].mul(first[j])))
  })
  return sum
}

/** The least value of that Lagrangian. Null if the multipliers give no bound. */
export function boundExactly(...given: Parameters<typeof lagrangianExactly>): Fraction | null {
  const form = lagrangianExactly(...given)
  return form && leastOf(form)
}
