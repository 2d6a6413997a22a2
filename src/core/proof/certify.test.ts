// `npm run soak` runs the last test with 20,000 problems.
import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import references from '../../../fixtures/cases.json'
import formulas from '../../../fixtures/formulas.json'
import { fewer, KINDS, randomCase, SOAK_SIZES } from '../../testing/problems.js'
import { example } from '../../testing/scenes.js'
import { approximately } from '../problem/rational.ts'
import { parseFormula } from '../program/parseFormula.ts'
import { solve } from '../solvers/ellipsoid/solve.ts'
import { certify } from './certify.ts'
import { verify } from './verify.ts'

/** The bounds that the checker accepts, after a trip through JSON. */
function bracketOf(problem, mu) {
  const { lowerBound, upperBound } = verify(problem, JSON.parse(JSON.stringify(certify(problem, { mu }))))
  return [lowerBound, upperBound].map((text) => approximately(new Fraction(text)))
}

const known = [
  ...references,
  ...formulas.flatMap(({ id, text, minimum }) =>
    minimum === null ? [] : { id, problem: parseFormula(text), minimum, tolerance: 1e-6 },
  ),
]

test.each(known.filter(({ problem }) => problem.f.length <= 20))('$id', ({ problem, mu, minimum, tolerance }) => {
  const solution = solve(problem, { mu })
  if (solution.dual.place === 'unattained') return void expect(() => certify(problem, { mu })).toThrow('Slater')
  const [lower, upper] = bracketOf(problem, mu)
  expect(upper - lower).toBeLessThanOrEqual(10 * solution.tolerance)
  expect(Math.abs(lower - minimum)).toBeLessThan(2 * tolerance)
})

test('a certificate fails once its bound is above the minimum, or a piece is dropped', () => {
  const problem = example('duality-gap')
  const certificate = certify(problem)
  const { cuts, pieces } = certificate.proof
  expect(() => verify(problem, { ...certificate, lowerBound: '1457728/1000000' })).toThrow('do not prove')
  expect(() =>
    verify(problem, { ...certificate, proof: { ...certificate.proof, cuts: cuts.slice(1), pieces: pieces.slice(1) } }),
  ).toThrow('leave out')
})

test(
  'all but one random problem in a thousand get a certificate within ten times the tolerance',
  { timeout: 3_000_000 },
  () => {
    const kinds = Object.keys(KINDS)
    const total = import.meta.env.MODE === 'soak' ? 20_000 : fewer(700)
    const misses = []
    for (let count = 0; count < total; count++) {
      const [kind, seed] = [kinds[count % kinds.length], Math.floor(count / kinds.length)]
      const { problem, mu } = randomCase(kind, SOAK_SIZES[seed % SOAK_SIZES.length], seed)
      const { tolerance, dual: maximiser } = solve(problem, { mu })
      try {
        const [lower, upper] = bracketOf(problem, mu)
        if (upper - lower > 10 * tolerance) {
          misses.push(`${kind} ${seed}: ${((upper - lower) / tolerance).toPrecision(2)} tolerances wide`)
        }
      } catch (error) {
        misses.push(`${kind} ${seed}: ${maximiser.place}, ${error.message}`)
      }
    }
    if (misses.length) console.log(misses.join('\n'))
    expect(misses.length).toBeLessThanOrEqual(total / 1000)
  },
)
