import { describe, expect, test } from 'vitest'
import references from '../../../../fixtures/cases.json'
import { grid, KINDS, list, randomSource } from '../../../testing/problems.js'
import { dual, eigenvaluesOfG, h, primal } from '../../../testing/reference.js'
import { example } from '../../../testing/scenes.js'
import { parseFormula } from '../../program/parseFormula.ts'
import { solve } from './solve.ts'

test.each(references)('$id', ({ problem, mu, minimum, dualSup, tolerance }) => {
  const answer = solve(problem, { mu })
  expect(answer.certified).toBe(true)
  expect(Math.abs(answer.value - minimum)).toBeLessThan(tolerance)
  expect(Math.abs(answer.dual.value - dualSup)).toBeLessThan(tolerance)
  expect(Math.abs(primal(problem, answer.x, mu) - answer.value)).toBeLessThan(tolerance / 10)
  expect(answer.lowerBound).toBeLessThan(minimum + tolerance / 10)
  expect(answer.hasGap).toBe(minimum - dualSup > tolerance)
  expect(h(problem, answer.x) * (mu ?? 1 / problem.delta)).toBeGreaterThan(1 - 1e-9)
})

test('the gap that can be checked by hand', () => {
  const { dual: maximiser, value } = solve(example('gap-by-hand'), { mu: 1 })
  expect(maximiser.place).toBe('singular')
  expect(maximiser.varsigma).toBeCloseTo(1, 6)
  expect(maximiser.sigma).toBeCloseTo(1, 6)
  expect(maximiser.value).toBeCloseTo(-1.5, 7)
  expect(value).toBeCloseTo(1.816317, 6)
})

test.each([
  ['two-wells', undefined, 'interior'],
  ['two-wells', 1, 'interior'],
  ['convex', 1.2, 'slack'],
])('%s at μ = %s has its maximiser %s, where the formulas say', (id, mu, place) => {
  const { dual: maximiser, x } = solve(example(id), { mu })
  const found = dual(example(id), maximiser.mu, maximiser)
  expect(maximiser.place).toBe(place)
  expect(found.value).toBeCloseTo(maximiser.value, 10)
  expect(found.x).toEqual(x.map((entry) => expect.closeTo(entry, 8)))
  expect(maximiser.leastEigenvalue).toBeCloseTo(eigenvaluesOfG(example(id), maximiser.mu, maximiser)[0], 10)
})

test('at μ₀ the supremum is not attained', () => {
  expect(solve(example('two-wells'), { mu: 0.5 })).toMatchObject({
    value: -2,
    dual: { place: 'unattained', sigma: null },
  })
})

describe('minimisers that are not unique', () => {
  const disc = { ...example('two-wells'), Q: grid(2, 2, () => 0), f: [0, 0], lambda: 1 }

  test('twins are both found', () => {
    const { multiplicity, minimisers, hasGap, dual: maximiser } = solve(example('twin-minimisers'))
    expect([multiplicity, hasGap, maximiser.place]).toEqual(['several', false, 'singular'])
    expect(minimisers.map(([x]) => x).sort((a, b) => a - b)).toEqual([
      expect.closeTo(-1.1430952, 6),
      expect.closeTo(1.1430952, 6),
    ])
  })

  test('a ring is sampled along its length', () => {
    const { multiplicity, minimisers } = solve({ ...disc, B: grid(2, 2, (i, j) => +(i === j)) })
    expect(multiplicity).toBe('infinite')
    expect(minimisers.length).toBeGreaterThan(10)
    for (const x of minimisers) expect(Math.hypot(...x)).toBeCloseTo(Math.SQRT2, 5)
  })

  test('a segment behind a gap is proved without cutting along it', () => {
    const H = grid(2, 2, (i, j) => (i === j ? -2 : 0))
    const answer = solve({ ...disc, f: [-2, 0], B: [[-2, 0]], H, b: [-2, 0] }, { mu: 4 })
    expect(answer).toMatchObject({ certified: true, hasGap: true, multiplicity: 'infinite' })
    expect(answer.nodes).toBeLessThan(50)
  })

  test('a single minimum with a quartic bottom is unique', () => {
    const answer = solve(
      {
        ...disc,
        Q: [
          [-2, 0],
          [0, 1],
        ],
        f: [0, 6],
        B: [
          [1, 0],
          [0, 1],
        ],
        lambda: 0,
      },
      { mu: 1 },
    )
    // At (0, 2), ξ = 2 cancels Q₁₁ = −2, and the objective is flat to fourth order along x₁.
    expect(answer.x).toEqual([expect.closeTo(0, 2), expect.closeTo(2, 4)])
    expect(answer.multiplicity).toBe('unique')
  })
})

test.each([1e-4, 1e-7, 1e-10])('wells by the rim of an ellipsoid of radius 1/%s keep their digits', (flatness) => {
  const problem = { Q: [[1]], f: [1], B: [[1]], lambda: 1, H: [[-flatness]], b: [-1], delta: 0.1 }
  const onGrid = Math.min(...list(100_000, (i) => primal(problem, [1.2 + i * 1e-6])))
  const { value, lowerBound, certified } = solve(problem)
  expect([value, lowerBound, certified]).toEqual([expect.closeTo(onGrid, 10), expect.closeTo(onGrid, 7), true])
})

test('at the work limit the answer is an honest bracket', () => {
  const answer = solve(example('duality-gap'), { maxNodes: 3 })
  expect(answer).toMatchObject({ certified: false, nodes: 3 })
  expect(answer.lowerBound).toBeLessThan(1.4577)
  expect(answer.value).toBeGreaterThan(1.4577)
})

test('a gap is closed in 100 dimensions', () => {
  // The extra variables are uncoupled and best left at 0, so the answer is that of the 2-D problem.
  const core = example('duality-gap')
  const padded = (matrix, fill) => grid(100, 100, (i, j) => matrix[i]?.[j] ?? (i === j ? fill(i) : 0))
  const [f, b] = [core.f, core.b].map((vector) => list(100, (i) => vector[i] ?? 0))
  const answer = solve({
    ...core,
    Q: padded(core.Q, (i) => 5 + i),
    B: padded(core.B, () => 1),
    H: padded(core.H, () => -1),
    f,
    b,
  })
  expect(answer).toMatchObject({ certified: true, hasGap: true, value: expect.closeTo(1.457726998, 7) })
})

test('the largest problem allowed is solved', () => {
  const random = randomSource(5)
  const problem = { ...KINDS.gaussian(random, 100), B: grid(1000, 100, () => random.normal() / 100) }
  const { dual: maximiser, x, certified } = solve(problem)
  expect(certified).toBe(true)
  expect(dual(problem, maximiser.mu, maximiser).value / primal(problem, x)).toBeCloseTo(1, 8)
})

test.each([0.49, 4.01, NaN, -1])('μ = %s is refused with the range', (mu) => {
  expect(() => solve(example('two-wells'), { mu })).toThrow('[0.5, 4]')
})

test.each(['min x^2 + 1 s.t. (x+1)(x-4) <= 0', 'min x^4 + x^2 + y^2 s.t. (x+2)(x-5) + y^2 - y <= 0'])(
  'the minimiser of %s is the origin, with no rounding left in it',
  (formula) => expect(Math.hypot(...solve(parseFormula(formula)).x)).toBe(0),
)
