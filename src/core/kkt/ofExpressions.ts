// The KKT points of a program of any expressions. They are what a search finds, starting from the optimal points.
import { smallSpectrum } from '../linear/spectrum.ts'
import { norm } from '../linear/vectors.ts'
import { signOf } from '../program/coefficients.ts'
import type { Program } from '../program/program.ts'
import { compileProgram, type Evaluator } from '../solvers/general/model/compile.ts'
import { taskOf } from '../solvers/general/task.ts'
import type { ProgramSolution } from '../solvers/quadratic/solve.ts'
import { type Candidate, findKktPoints, type Irregular, type KktList } from './find.ts'
import type { ProgramKktPoint } from './ofProgram.ts'
import type { SmoothFunction, SmoothProgram } from './smooth.ts'

export function irregularityAt(program: Program, x: number[]): 'kink' | 'edge' | undefined {
  const { isOnKink, isOnEdge } = compileProgram(program)
  return isOnKink(x, 1e-7) ? 'kink' : isOnEdge(x, 1e-7) ? 'edge' : undefined
}

/** Kept constraints take part, with multipliers that are not reported. A discrete set has no KKT points. */
export function generalKktList(
  program: Program,
  { minimisers, local }: Pick<ProgramSolution, 'minimisers' | 'local'>,
): KktList<ProgramKktPoint> {
  if (program.discrete.length) return { points: [], irregular: [], isComplete: true }
  const compiled = compileProgram(program)
  const { n, objective } = compiled
  const sign = signOf(program)
  const optima = [...minimisers, ...(local ? [local.x] : [])]
  const scales = taskOf(program).scales.map((scale, i) =>
    Math.abs(optima[0]?.[i] ?? 0) > 1e-3 * scale ? Math.abs(optima[0][i]) : scale,
  )
  const outside = (z: number[]): number[] => z.map((entry, i) => entry * scales[i] + 0)
  const inZ =
    (evaluator: Evaluator, factor = 1): SmoothFunction =>
    (z) => {
      const { value, gradient, hessian, valueSize, gradientSize } = evaluator.near(outside(z))
      const slopes = gradient.map((entry, i) => factor * entry * scales[i])
      return {
        value: factor * value,
        gradient: slopes,
        hessian: hessian && scales.map((one, i) => scales.map((other, j) => factor * hessian[i][j] * one * other)),
        valueSize: valueSize + 0.01 * norm(slopes),
        gradientSize: Math.max(norm(slopes), gradientSize * Math.min(...scales)),
      }
    }
  const rows = [...compiled.constraints, ...compiled.kept.filter(({ relation }) => relation !== '<')]
  const smooth: SmoothProgram = {
    n,
    objective: inZ(objective, sign),
    constraints: rows.map((row) => ({ k: inZ(row), isEquation: row.relation === '=' })),
    lengthAt: (z) => 1 + norm(z),
  }
  const isSmoothAt = (x: number[]): boolean => !irregularityAt(program, x)
  const candidates = optima.filter(isSmoothAt).flatMap((x): Candidate[] => {
    const z = x.map((entry, i) => entry / scales[i])
    const active = smooth.constraints.flatMap(({ k }, i) => (Math.abs(k(z).value) <= 1e-7 * k(z).valueSize ? i : []))
    return [{ x: z }, { x: z, active }]
  })
  const points = findKktPoints(smooth, candidates, false).points.flatMap(
    ({ x: z, value, multipliers, kind, family, isOneOfMany }): ProgramKktPoint[] => {
      const x = outside(z)
      if (!compiled.isKept(x) || !isSmoothAt(x)) return []
      const bends = rows.map((row) => row.hessian(x))
      const hessian = objective
        .hessian(x)
        .map((row, i) =>
          row.map(
            (entry, j) =>
              bends.reduce((sum, bend, k) => sum + multipliers[k] * bend[i][j], sign * entry) * scales[i] * scales[j],
          ),
        )
      const { values } = smallSpectrum(n, hessian)
      return [
        {
          x,
          value: sign * value + 0,
          multipliers: multipliers.slice(0, compiled.constraints.length),
          kind: sign > 0 || kind === 'saddle' ? kind : kind === 'minimum' ? 'maximum' : 'minimum',
          signs: values.map((bend) => (Math.abs(bend) > 1e-9 * norm(values) ? Math.sign(bend) : 0)),
          ...(isOneOfMany && { isOneOfMany }),
          ...(family && { family: { ...family, points: family.points.map(outside) } }),
        },
      ]
    },
  )
  const isListed = (x: number[]): boolean =>
    points.some((point) => point.family || point.x.every((entry, i) => Math.abs(entry - x[i]) <= 1e-4 * scales[i]))
  const irregular = minimisers
    .filter((x) => !isListed(x))
    .map((x): Irregular => ({
      x,
      value: objective.value(x),
      cause: irregularityAt(program, x) ?? 'qualification',
    }))
  return { points, irregular, isComplete: false }
}
