// The general solver on a text, and a check of its answer against a reference case.
import { expect } from 'vitest'
import { readProgram } from '../core/reader/read.ts'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import { leastLagrangian } from '../core/solvers/general/dual/least.ts'
import { solveGeneral } from '../core/solvers/general/solve.ts'

export const read = (text) => readProgram(text).program
export const solved = (text, options) => finish(solveGeneral(read(text), options))
export const leastAt = (program, sigma) => finish(leastLagrangian(program, sigma))

/** Within a share of `floor` + |stated|. */
export function near(stated, share = 1e-6, floor = 1) {
  const want = Number(stated)
  return Number.isFinite(want) ? expect.closeTo(want, -Math.log10(2 * share * (floor + Math.abs(want)))) : want
}

/** The tolerances are those of the reference cases. Returns the solution. */
export function expectAnswer(reference) {
  const { text, status, value, dual, x, multipliers, count, proved, dualAt = [], isRelative } = reference
  const program = JSON.parse(JSON.stringify(read(text)))
  const solution = finish(solveGeneral(program))
  const close = (stated, share) => near(stated, share, isRelative ? 0 : 1)
  expect(solution).toMatchObject({
    status,
    value: close(value),
    ...(x && { x: x.map((entry) => close(entry, 1e-4)) }),
    ...(proved && { certified: true }),
    ...('dual' in reference && { dual: { value: close(dual, 1e-5) }, hasGap: value !== dual }),
  })
  if (multipliers) expect(solution.dual.multipliers).toEqual(multipliers.map((entry) => close(entry, 1e-3)))
  if (count) expect(solution.minimisers).toHaveLength(count)
  if ('dual' in reference && solution.dual.multipliers) {
    expect(leastAt(program, solution.dual.multipliers).value).toEqual(close(dual, 1e-5))
  }
  for (const [sigma, d] of dualAt) expect(leastAt(program, sigma).value).toEqual(close(d))
  return solution
}
