import { expect, test } from 'vitest'
import { holds, widthOf } from '../../core/plane/frame.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { snapped } from '../../scene/moment/snap.ts'
import { expectSound, isInBand, palette } from '../../testing/figures.js'
import { momentAt, sampled } from '../../testing/scenes.js'
import { landscapeFigure } from './figure.ts'
import { describeLandscape } from './words.ts'

function drawn(text, setting = {}, around = {}) {
  const moment = momentAt(text, { letters: 'textbook', ...setting }, around)
  const landscape = sampled('views/landscape', moment.solved, { objective: 'fixed', zoom: null }, 0)
  const figure = landscapeFigure({ ...moment, landscape, slice: null, kktPoints: null }, null, palette)
  const { spots, note } = figure.marks(figure.axes.frame)
  expectSound(figure)
  const labels = spots.flatMap(({ label }) => label ?? [])
  return { moment, landscape, figure, spots, note, labels, caption: describeLandscape(moment, landscape.section) }
}
const close = (x) => x.map((entry) => expect.closeTo(entry, 4))

test('an LP has its equations as labels, and round levels that are evenly spaced', () => {
  const { labels, figure } = drawn('max 3x + 2y s.t. x + y <= 4, x + 3y <= 15, x, y >= 0')
  expect(labels).toEqual(expect.arrayContaining(['g₁: x + y ≤ 4', 'g₂: x + 3y ≤ 15 (inactive)', 'x ≥ 0', 'f = 12']))
  const { levels } = figure.axes.key
  const step = levels[1] - levels[0]
  expect([1, 2, 5]).toContain(step)
  expect(levels).toEqual(levels.map((_, i) => step * (Math.round(levels[0] / step) + i)))
})

test.each([
  ['max xy s.t. 2x + 3y = 12', [3, 2], 8],
  ['min max(x, 2y) s.t. x + y >= 3', [2, 1], 6],
  ['min 2pi r h + 2pi r^2 s.t. pi h r^2 = 2000pi, r > 0, h > 0', [20, 10], 80],
  ['min abs(x) + abs(y) + abs(z) s.t. x + 2y + 3z = 6', [0, 0], 20],
  ['min x s.t. (x - 50000)^2 + y^2 <= 1, x >= 0', [49999, 0], 4],
  ['min (x - 3)^2 + y^2 s.t. abs(x) + abs(y) <= 1', [1, 0], 6],
])('%s is framed round its optimum', (text, x, most) => {
  const { window } = drawn(text).landscape
  expect(holds(window, x)).toBe(true)
  for (const range of [window.x, window.y]) {
    expect(widthOf(range)).toBeGreaterThan(most / 8)
    expect(widthOf(range)).toBeLessThan(most)
  }
})

test('where L bounds nothing, the level curve and both gradients are shown, unless the answer is hidden', () => {
  const wanted = ['f = 6', '∇f', '∇h']
  expect(drawn('max xy s.t. 2x + 3y = 12').labels).toEqual(expect.arrayContaining(wanted))
  const { labels } = drawn('max xy s.t. 2x + 3y = 12', {}, { hidden: ['minimum'] })
  expect(labels.filter((label) => wanted.includes(label))).toEqual([])
})

test('with nothing feasible, the side of each constraint in the contradiction is shaded', () => {
  const { figure, note } = drawn('max x + y s.t. x + y <= 1, x + y >= 2, x >= -1')
  const [, ...sides] = figure.layers(figure.axes.frame)
  const holding = (point) => sides.map(({ paths }) => isInBand({ rings: paths }, point))
  expect([
    note,
    ...[
      [0, 0.5],
      [0, 1.5],
      [0, 2.5],
    ].map(holding),
  ]).toEqual(['nothing is feasible', [true, false], [false, false], [false, true]])
})

test('a discrete set is drawn as its points, and the feasible ones are solid', () => {
  const { spots } = drawn('min x - y s.t. x + y <= 3, (x, y) in {(0, 0), (0, 4), (1, 2), (3, 1)}')
  const placesOf = (shape) => spots.flatMap((spot) => (spot.shape === shape && !spot.isHeld ? String(spot.at) : []))
  expect([placesOf('dot').sort(), placesOf('ring').sort()]).toEqual([
    ['0,0', '1,2'],
    ['0,4', '3,1'],
  ])
})

test('kept constraints and the edge of a domain are named', () =>
  expect(drawn('max log(x) + y s.t. x + y <= 3 keeping y <= 1').labels).toEqual(
    expect.arrayContaining(['x + y ≤ 3', 'y ≤ 1 (kept)', 'edge of the domain']),
  ))

test('the local optimum of an unbounded problem is marked, and the caption calls it local', () => {
  const { spots, caption } = drawn('max y^2 x s.t. x + y = 3')
  expect(spots.find(({ label }) => label === 'local maximum').at).toEqual(close([1, 2]))
  expect(caption).toBe('f rises without limit on the feasible set. It has a local maximum of 4 at (1, 2).')
})

test('both extremes are marked when both are asked for', () => {
  const { spots } = drawn('find the max and min of 3x + 4y s.t. x^2 + y^2 = 25')
  const placeOf = (name) => spots.find(({ label }) => label?.startsWith(name)).at
  expect(['maximum', 'minimum'].map(placeOf)).toEqual([close([3, 4]), close([-3, -4])])
})

test('with three variables the picture says which plane it shows', () =>
  expect(drawn('min x^2 + 2y^2 + 3z^2 s.t. x + y + z = 11').note).toBe('where z = 11 − x − y'))

test('the probe slides along an equation, and stays in the kept set', () => {
  const moved = (text, x) => (({ moment, landscape }) => snapped(moment, landscape.section, x))(drawn(text))
  const [x, y] = moved('max exp(x y) s.t. x^3 + y^3 = 16', [1, 3])
  expect(x ** 3 + y ** 3).toBeCloseTo(16, 6)
  expect(moved('min x^2 + y^2 s.t. x + y >= 1.5, x integer, y integer', [2.3, 0.9])).toEqual([2, 1])
})

test('the KKT conditions hold at a smooth optimum, and are not claimed at a kink', () => {
  // With log x + log y on 2x + 3y ≤ 12 the optimum is (3, 2), where 1/x = 2λ.
  const { sigma, conditions } = balanceAt(drawn('max log(x) + log(y) s.t. 2x + 3y <= 12').moment)
  expect([sigma, conditions.every(({ holds }) => holds)]).toEqual([close([1 / 6]), true])
  expect(drawn('min max(x, 2y) s.t. x + y >= 3', { showsGradients: true }).caption).toContain('do not apply')
})

test('the caption says when the probe is infeasible, where it may beat the optimum', () => {
  const captionAt = (primalProbe) => drawn('max 3x + 2y s.t. x + y <= 4, x, y >= 0', { primalProbe }).caption
  expect(captionAt([4, 1])).toContain('it is 14, but that point is infeasible.')
  expect(captionAt([3, 1])).toContain('it is 11.')
})
