// The primal part of a general problem's oracle.
import { dot, norm, scaled } from '../../../core/linear/vectors.ts'
import type { Field } from '../../../core/plane/contour.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import { compileProgram } from '../../../core/solvers/general/model/compile.ts'
import { taskOf } from '../../../core/solvers/general/task.ts'
import { lift, limitOn, project, type Restriction, type Section } from '../../geometry/section.ts'
import type { Condition, Oracle } from '../oracle.ts'
import type { Solved } from '../solved.ts'
import { keptNear, keptPiecesIn } from './kept.ts'
import { programIn } from './solve.ts'

type Primal = Pick<
  Oracle,
  'lengths' | 'objectiveAt' | 'slopeAt' | 'violationsAt' | 'conditions' | 'restrictedTo' | 'confined'
>

export function generalPrimal(solved: Solved): Primal {
  const program = programIn(solved)
  const [compiled, task, sign] = [compileProgram(program), taskOf(program), signOf(program)]
  const { objective, constraints, kept } = compiled
  const centre = solved.answer.x ?? solved.answer.plain.x
  const lengths = task.scales.map((scale, i) => Math.max(scale, Math.abs(centre[i])))
  const objectiveAt = (x: number[]): number => sign * objective.value(x)

  /** The size of the terms of a condition near x, against which a miss is measured. */
  function sizeAt(at: number, x: number[]): number {
    const { valueSize, gradient } = compiled.conditions[at].near(x)
    const size = valueSize + dot(gradient.map(Math.abs), lengths)
    return (size < Infinity ? size : 0) + 1e-9 * task.typicalSizes[task.rows[at].node]
  }
  const conditions = compiled.conditions.map(({ relation, isLinear, value, gradient }, at): Condition => ({
    relation,
    isLinear,
    role: at < constraints.length ? 'priced' : at < constraints.length + kept.length ? 'kept' : 'domain',
    valueAt: value,
    gradientAt: gradient,
    isActiveAt: (x) => Math.abs(value(x)) <= 1e-8 * sizeAt(at, x),
  }))

  function restrictedTo(section: Section): Restriction {
    const { origin, axes } = section
    const [first, second] = axes
    const x = origin.slice()
    const fieldOf =
      (valueAt: (x: number[]) => number): Field =>
      (s, t = 0) => {
        for (let i = 0; i < x.length; i++) x[i] = origin[i] + s * first[i] + (second ? t * second[i] : 0)
        return valueAt(x)
      }
    // Most constraints are linear, and need no run of the whole program.
    function linearFieldOf({ valueAt, gradientAt }: Condition): Field {
      const base = project(section, centre)
      const [value, [ds, dt = 0]] = [valueAt(lift(section, base)), axes.map((axis) => dot(axis, gradientAt(centre)))]
      return (s, t = 0) => value + (s - base[0]) * ds + (t - base[1]) * dt
    }
    return {
      objective: fieldOf(objectiveAt),
      limits: conditions.map((one, at) => {
        const field = one.isLinear ? linearFieldOf(one) : fieldOf(one.valueAt)
        return limitOn(section, one, field, 1e-10 * sizeAt(at, centre), 1e-3 * norm(lengths))
      }),
      piecesIn: program.discrete.length ? (frame) => keptPiecesIn(program, section, frame) : undefined,
    }
  }

  function slopeAt(x: number[]): ReturnType<Oracle['slopeAt']> {
    const { gradient, gradientSize } = objective.near(x)
    const isOnEdge = conditions.some(({ role, isActiveAt }) => role === 'domain' && isActiveAt(x))
    if (program.discrete.length || compiled.isOnKink(x, 1e-8) || isOnEdge || !(norm(gradient) < Infinity)) return null
    return { slope: scaled(sign, gradient), noise: 1e-6 * norm(gradient) + 1e-8 * gradientSize }
  }

  return {
    lengths,
    objectiveAt,
    slopeAt,
    violationsAt: (x) => constraints.map(({ value }) => value(x)),
    conditions,
    restrictedTo,
    confined: (x) => keptNear(solved, x),
  }
}
