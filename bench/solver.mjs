// The solver against SciPy and ml-matrix in the same run. docs/performance.md explains it.
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { solve } from '../dist/lib/index.js'
import { factorise } from '../dist/lib/core/linear/cholesky.js'
import { modelOf } from '../dist/lib/core/solvers/ellipsoid/model.js'
import { profileAlong, profileGrid } from '../dist/lib/core/solvers/ellipsoid/profile.js'
import { finish } from '../dist/lib/core/solvers/ellipsoid/solve.js'
import { KINDS, list, randomSource } from '../src/testing/problems.js'
import { figure, median, medianTime, ms, printRow, slsqp } from './measure.mjs'

/** Seeded random problems, with or without a gap. */
function sample(n, count, hasGap) {
  const problems = []
  for (let seed = 0; problems.length < count; seed++) {
    const problem = KINDS.gaussian(randomSource(seed), n)
    if (solve(problem).hasGap === hasGap) problems.push(problem)
  }
  return problems
}

const sizes = [10, 30, 100].map((n) => {
  const problems = sample(n, 5, false)
  return { n, problems, ms: medianTime(problems, (problem) => solve(problem)) }
})
const [small, , large] = sizes
const peakMemory = process.resourceUsage().maxRSS / 1000
const eigen = medianTime(
  large.problems,
  ({ Q }) => new EigenvalueDecomposition(new Matrix(Q), { assumeSymmetric: true }),
)

for (const hasGap of [false, true]) {
  const name = `n = 2, ${hasGap ? 'gap' : 'no gap'}`
  const problems = sample(2, 60, hasGap)
  const ours = medianTime(problems, (problem) => solve(problem))
  const peer = slsqp(problems)
  if (peer) {
    const theirs = median(peer.map((result) => result.ms))
    const off = (sign) =>
      problems.filter((problem, i) => sign * ((peer[i].value ?? Infinity) - solve(problem).value) > 1e-3).length
    printRow(`${name}: SLSQP / ours`, `${ms(theirs)} / ${ms(ours)}`, theirs / ours, hasGap ? '≥ 10' : '≥ 100')
    console.log(`  of ${problems.length} problems, SLSQP ended higher on ${off(1)} and lower on ${off(-1)}`)
  }
  const profile = (problem) => {
    const model = modelOf(problem)
    return finish(profileAlong(model, profileGrid(model, 128), false))
  }
  const whole = medianTime(problems, profile)
  printRow(`${name}: 128-point profile of D / cold solve`, `${ms(whole)} / ${ms(ours)}`, whole / ours, '≤ 30')
}

printRow('n = 100: solve / eigendecomposition', `${ms(large.ms)} / ${ms(eigen)}`, large.ms / eigen, '≤ 40')
printRow('n = 100: peak memory of the process, MB', '', peakMemory, '≤ 200')
printRow(
  'n = 10 to 100: exponent of growth',
  sizes.map((size) => figure(size.ms)).join(', '),
  Math.log10(large.ms / small.ms),
  '≤ 3',
)

for (const n of [2, 100]) {
  const rows = list(n, (i) => list(n, (j) => (i === j ? n + 0.5 : 1 / (1.5 + i + j))))
  const [flat, work] = [rows.flat(), rows.flat()]
  const repeat = (call) => medianTime([1, 2, 3], () => list(100, call))
  const library = repeat(() => new CholeskyDecomposition(rows))
  const kernel = repeat(() => {
    for (let i = 0; i < n * n; i++) work[i] = flat[i]
    return factorise(work, n)
  })
  printRow(`n = ${n}: ml-matrix Cholesky / our kernel`, '', library / kernel)
}
