import { difference, norm, scaled, unit } from '../../../core/linear/vectors.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import { finish } from '../../../core/solvers/ellipsoid/solve.ts'
import { compileProgram } from '../../../core/solvers/general/model/compile.ts'
import { taskOf } from '../../../core/solvers/general/task.ts'
import { type DualReading, isFeasibleFor, type Oracle, type PartialMultipliers } from '../oracle.ts'
import type { Solved } from '../solved.ts'
import { generalPrimal } from './primal.ts'
import { dualSketchIn, programIn } from './solve.ts'

function readDual(solved: Solved, oracle: Oracle, given: PartialMultipliers): DualReading {
  const [sketch, held] = [dualSketchIn(solved), given.slice(0, -1)]
  const best = held.includes(null) ? finish(sketch.bestWith(held)).multipliers : null
  const sigma = best ?? held.map((price, at) => price ?? solved.answer.plain.prices[at] ?? 0)
  const none = { prices: [...sigma, 0], value: null, minimiser: null, isFeasible: false }
  if (sigma.some((price, at) => price < oracle.least[at])) return { ...none, status: 'negative-sigma' }
  const { value, minimisers } = sketch.at(sigma)
  if (!Number.isFinite(value)) return { ...none, status: 'unbounded' }
  const bound = { ...none, value: oracle.sign * value }
  if (minimisers.length !== 1) return { ...bound, status: 'singular' }
  return { ...bound, status: 'inside', minimiser: minimisers[0], isFeasible: isFeasibleFor(oracle, minimisers[0]) }
}

export function generalOracle(solved: Solved): Oracle {
  const program = programIn(solved)
  const [{ constraints }, task] = [compileProgram(program), taskOf(program)]
  const sign = signOf(program)
  const scales = constraints.map((_, at) => task.typicalSizes[task.rows[at].node])
  const oracle: Oracle = {
    ...generalPrimal(solved),
    sign,
    mu: 1,
    size: Math.max(...task.scales, norm(solved.answer.x ?? [])),
    scales,
    slacks: scaled(1e-8, scales),
    least: [...constraints.map(({ relation }) => (relation === '=' ? -Infinity : 0)), -Infinity],
    dualAt: (given) => readDual(solved, oracle, given),
    minimisersAt: ({ prices }) => dualSketchIn(solved).at(prices.slice(0, -1)).minimisers,
    fallAt(prices) {
      const { points = [], direction } = dualSketchIn(solved).at(prices.slice(0, -1)).escape ?? {}
      const way = direction ?? (points.length > 1 && difference(points[points.length - 1], points[0]))
      return way ? unit(way) : null
    },
  }
  return oracle
}
