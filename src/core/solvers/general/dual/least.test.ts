import { expect, test } from 'vitest'
import general from '../../../../../fixtures/general.json'
import { leastAt, near, read } from '../../../../testing/general.js'
import { dualAt, parseProgram } from '../../../library.ts'
import { finish } from '../../ellipsoid/solve.ts'
import { DualSketch } from './least.ts'

test('at a kink of d, the Lagrangian has each of its minimisers', () => {
  const { value, minimisers, isProved } = leastAt(read('min x^4 - 8x^2 + 6x s.t. (x + 1)(x - 3) <= 0'), [3])
  expect([value, isProved]).toEqual([near(-15.25), true])
  expect(minimisers.flat().toSorted()).toEqual([near(-Math.sqrt(2.5)), near(Math.sqrt(2.5))])
})

test.each([
  ['along a ray', 'min max(x, 2y) s.t. x + y >= 3', 0.6, ([x, y]) => Math.max(x, 2 * y) + 0.6 * (3 - x - y)],
  ['as slowly as a logarithm', 'min x - log(x) s.t. x >= 1', 1, ([x]) => 1 - Math.log(x)],
  ['more slowly still', 'min x - log(log(x)) s.t. x >= 3', 1, ([x]) => 3 - Math.log(Math.log(x))],
  ['toward the edge of a domain', 'min log(x) s.t. x >= 1', 0, ([x]) => Math.log(x)],
])('L can fall %s', (_, text, sigma, lagrangianAt) => {
  const { value, minimisers, escape } = leastAt(read(text), [sigma])
  const [from] = escape.points
  const path = escape.direction
    ? [0, 1e3, 1e6].map((t) => from.map((entry, i) => entry + t * escape.direction[i]))
    : escape.points
  const values = path.map(lagrangianAt)
  expect([value, minimisers, values.length > 2]).toEqual([-Infinity, [], true])
  for (let j = 1; j < values.length; j++) expect(values[j]).toBeLessThan(values[j - 1] - 0.1)
})

test('a finite value that is only approached is no fall', () =>
  expect(leastAt(read('min x + 1/x s.t. x >= 2, x > 0'), [1])).toMatchObject({ value: near(2), minimisers: [] }))

test.each([
  // x·(log r − 0.3 + 2/r) is never negative, where r = x/y, so the infimum is the constant.
  ['min x log(x/y) s.t. x = 2, y <= 1, y > 0', [-0.3, 2], -1.4],
  ['min 1 + tanh(1/(1 - z - 3y)) s.t. 2 + 1/z <= 0', [0], 0],
])('a long way down to a limit is no fall: %s', (text, sigma, d) =>
  expect(leastAt(read(text), sigma).value).toEqual(near(d)),
)

test('a slope that is only rounding, along a level valley, changes no digit that matters', () => {
  // L is singular here, and its least value is that of the algebraic solver.
  const text = 'min 2x^2 + 2y^2 - 2y - 3 s.t. 2 - x - 2y = 0, 3 - 2x y - y^2 - x <= 0'
  const sigma = [-1.0557280900051746, 1.2360679775000212]
  expect(leastAt(read(text), sigma).value).toEqual(near(dualAt(parseProgram(text), sigma)))
})

test('rounding at the edge of the domain is forgiven, and nothing more', () => {
  const program = read('min log(exp(x) + exp(y)) s.t. x + 2y >= 3')
  expect([0.333333333333, 0.33333].map((sigma) => leastAt(program, [sigma]).value)).toEqual([
    near(1.636514168),
    -Infinity,
  ])
})

test('multipliers of the wrong sign give no bound, and what is no list of them is refused', () => {
  const program = read('max log(x) s.t. x <= 2')
  expect(leastAt(program, [-1]).value).toBe(Infinity)
  for (const sigma of [[], [1, 2], [NaN], [null], 1]) expect(() => leastAt(program, sigma)).toThrow('list of 1')
})

test.each(general.filter(({ dualAt }) => dualAt.length))('the sketch of d agrees on $id', ({ text, dualAt }) => {
  const sketch = new DualSketch(read(text))
  for (const [sigma, d] of dualAt) expect(sketch.at(sigma)).toMatchObject({ value: near(d), isProved: false })
})

test.each([
  // With the budget's price at s, each other multiplier is best where it holds its variable at 0.
  [
    'min -log(x + 0.5) - log(y + 2) s.t. x + y = 1, x >= 0, y >= 0',
    [0.8, null, null],
    -Math.log(2.5) - 0.2,
    [0.8, 0, 0.3],
  ],
  // L = −x² + s(2x − 1) + t(x − 0.75) on [0, 1] is least at both ends when t = 1 − 2s.
  ['min -x^2 s.t. 2x = 1, x <= 0.75 keeping 0 <= x <= 1', [0.25, null], -0.625, [0.25, 0.5]],
  ['max x + y s.t. x <= 1, y <= 2', [0.5, null], Infinity, null],
])('%s has its best remaining multipliers', (text, held, value, multipliers) =>
  expect(finish(new DualSketch(read(text)).bestWith(held))).toMatchObject({
    value: near(value, 1e-4),
    multipliers: multipliers && multipliers.map((entry) => near(entry, 1e-3)),
  }),
)

test('a finite kept set is listed whole, with (k, P) as typed', () => {
  const sketch = new DualSketch(
    read('max 3x + y s.t. x + y >= 2 keeping x + 2y <= 3, x >= 0, y >= 0.5, x integer, y integer'),
  )
  expect([sketch.isFinite, sketch.points]).toEqual([
    true,
    [
      { x: [0, 1], value: 1, k: [1] },
      { x: [1, 1], value: 4, k: [0] },
    ],
  ])
  expect(new DualSketch(read('min x^2 s.t. x >= 0.5, x integer')).isFinite).toBe(false)
})
