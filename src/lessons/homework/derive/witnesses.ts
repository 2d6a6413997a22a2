// The points at which two problems would differ, if they differ anywhere. For linear programs these are a proof.
import { type Expression, numberNode, spanOf } from '../../../core/expression/tree.ts'
import { along, difference } from '../../../core/linear/vectors.ts'
import { attempt, ProblemError } from '../../../core/problem/problem.ts'
import { exactProgram, signOf } from '../../../core/program/coefficients.ts'
import type { Constraint, Program } from '../../../core/program/program.ts'
import { quadraticIn } from '../../../core/program/recognise/quadratic.ts'
import { isLp } from '../../../core/sensitivity/dualLp.ts'
import { type ProgramSolution, solveQuadraticProgram } from '../../../core/solvers/quadratic/solve.ts'
import { differenceOf, holdsAt, type Point, pointOf } from '../values.ts'
import { trialPoints } from './points.ts'

/** A difference near the origin is easier to check by hand, so it is looked for first. */
const REACHES = [20, 1e4, 1e9]

export const allows = ({ constraints }: Program, point: Point, share?: number): boolean =>
  constraints.every((one) => holdsAt(one, point, share))

/** Null unless it is a linear program. A strict inequality is taken with its boundary. */
export function linearSolutionOf(program: Program): ProgramSolution | null {
  const constraints = program.constraints.map((one) => ({ ...one, sign: one.sign.replace('<', '≤').replace('>', '≥') }))
  const solution = attempt(() => {
    const quadratic = quadraticIn({ ...program, constraints: constraints as Constraint[] })
    return quadratic && isLp(exactProgram(quadratic)) ? solveQuadraticProgram(quadratic) : null
  })
  return solution instanceof ProblemError ? null : solution
}

export const hasLinearConstraints = (program: Program): boolean =>
  !!linearSolutionOf({ ...program, objective: numberNode(0, program.objective) })

/** The corners of `own` that break each constraint of `other` the most, and those where their objectives are furthest apart. */
export function* corners(own: Program, other: Program, reach: number): Generator<number[]> {
  const span = spanOf(own.objective)
  const box = own.variables.flatMap((name) =>
    ([1, -1] as const).map((side): Constraint => {
      const left: Expression = { kind: 'name', name, ...span }
      return { left, sign: side > 0 ? '≤' : '≥', right: numberNode(side * reach, span), span }
    }),
  )
  const terms = [
    { sign: signOf(own), term: own.objective },
    { sign: -signOf(other) as 1 | -1, term: other.objective },
  ]
  const directions: Expression[] = [...other.constraints.map(differenceOf), { kind: 'sum', terms, ...span }]
  for (const objective of directions) {
    for (const sense of ['max', 'min'] as const) {
      const x = linearSolutionOf({ ...own, sense, objective, constraints: [...own.constraints, ...box] })?.x
      if (x) yield x
    }
  }
}

/** Points just inside and just outside a curved boundary, found by bisection. */
function* nearBoundary(program: Program, points: number[][]): Generator<number[]> {
  const isIn = (x: number[]): boolean => allows(program, pointOf(program.variables, x))
  const [inside, outside] = [points.filter(isIn), points.filter((x) => !isIn(x))]
  for (const [i, to] of inside.length ? outside.entries() : []) {
    const from = inside[i % inside.length]
    const at = (share: number): number[] => along(from, share, difference(to, from))
    let share = 0
    for (let step = 0.5; step > 1e-6; step /= 2) if (isIn(at(share + step))) share += step
    yield* [at(share * 0.999), at(share * 1.001 + 1e-5)]
  }
}

/** The two problems have the same variables. */
export function* witnesses(one: Program, other: Program): Generator<number[]> {
  const points = trialPoints(one.variables.length, 200, null, 200)
  yield* points
  for (const reach of REACHES) {
    const found = [...corners(one, other, reach), ...corners(other, one, reach)]
    yield* found
    // Where equations leave the feasible set no inside, only such points can test a curved objective.
    yield* found.map((x, i) => along(x, 0.37, difference(found[(i * 3 + 1) % found.length], x)))
  }
  for (const program of [one, other]) if (!hasLinearConstraints(program)) yield* nearBoundary(program, points)
}
