// `npm run soak` runs this with 20,000 problems.
import { expect, test } from 'vitest'
import { fewer, KINDS, peakOf, randomCase, SOAK_SIZES } from '../../../testing/problems.js'
import { bruteForce, h, levelOf, primal } from '../../../testing/reference.js'
import { solve } from './solve.ts'

const TOTAL = import.meta.env.MODE === 'soak' ? 20_000 : fewer(420)
const kinds = Object.keys(KINDS)

function faultsOf({ problem, mu }) {
  const { x, value, lowerBound, certified, tolerance, dual, minimisers, nodes } = solve(problem, { mu })
  const level = levelOf(problem, mu)
  const peak = peakOf(problem)
  const searched = bruteForce(problem, mu, 300)
  // The plain formula loses digits that the solver's coordinates keep, above all in h near the boundary.
  const slack =
    10 * tolerance +
    Math.abs(value) * (1e-12 + (mu || problem.rung ? 0 : (1e-14 * peak) / Math.max(level, h(problem, x))))
  const checks = {
    uncertified: !certified,
    infeasible: minimisers.some((point) => !(h(problem, point) >= level - 1e-11 * peak)),
    'wrong value': minimisers.some((point) => !(Math.abs(primal(problem, point, mu) - value) <= slack)),
    'false proof': !(lowerBound <= searched + slack),
    'dual above primal': !(dual.value <= lowerBound),
    'slow to close': nodes > 1000,
  }
  return Object.keys(checks).filter((name) => checks[name])
}

test.each(kinds)('%s problems get a proved answer that a plain search cannot beat', { timeout: 600_000 }, (kind) => {
  const failures = []
  for (let seed = 0; seed < TOTAL / kinds.length; seed++) {
    const n = SOAK_SIZES[seed % SOAK_SIZES.length]
    const faults = faultsOf(randomCase(kind, n, seed))
    if (faults.length) failures.push(`n = ${n}, seed ${seed}: ${faults}`)
  }
  expect(failures).toEqual([])
})
