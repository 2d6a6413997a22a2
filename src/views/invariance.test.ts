import { expect, test } from 'vitest'
import { middleOf, widthOf } from '../core/plane/frame.ts'
import { verdictRows } from '../scene/moment/verdict.ts'
import { momentAt, sampled, typed } from '../testing/scenes.js'

/** Each has a sign constraint that is left far behind when the rest is shifted. */
const PROBLEMS = [
  (x, y) => `min ${x} s.t. (${x} - 3)^2 + (${y} - 3)^2 <= 1, x >= 0`,
  (x, y) => `min ${x} - ${y} s.t. (${x} - 3)^2 + (${y} - 3)^2 <= 4, x >= 0`,
  (x, y) => `max 3${x} + 2${y} s.t. ${x} + ${y} <= 4, ${x} >= 1, ${y} >= 1, x >= 0, y >= 0`,
]

test.each(
  PROBLEMS.flatMap((problem, i) =>
    [
      [0, 1],
      [5e4, 1],
      [3e6, 100],
      [20, 1e-3],
    ].map((change) => [i, ...change, problem]),
  ),
)('the pictures of problem %d survive a shift of %d and a unit of %d', (_, shift, unit, problem) => {
  const { solved, answer, picked } = momentAt(typed(problem(`((x - ${shift})/${unit})`, `((y - ${shift})/${unit})`)))
  const { window } = sampled('views/landscape', solved, { objective: 'fixed', zoom: null })
  // Each feasible set is between 2 and 4 units wide, and lies between 1 and 5.
  for (const range of [window.x, window.y]) {
    expect(widthOf(range) / unit).toBeGreaterThan(2)
    expect(widthOf(range) / unit).toBeLessThan(15)
    expect(Math.abs((middleOf(range) - shift) / unit - 3)).toBeLessThan(3)
  }
  const best = answer.dual.prices[picked]
  const { finite, frame, points } = sampled('scene/samples/curve', solved, { zoom: null, at: picked })
  expect([finite[0] <= best * (1 + 1e-3), finite[1] >= 1.2 * best, frame.x[1] < 10 * best]).toEqual([true, true, true])
  expect(Math.abs(Math.max(...points.map(([, height]) => height)) - answer.dual.value)).toBeLessThan(0.02)
})

test('the verdict keeps the digits that tell a shifted optimum from its neighbours', () => {
  const { solved, names } = momentAt('min x - y s.t. (x-200000)^2 + (y-300000)^2 <= 4, x >= 0')
  const [{ detail, facts }] = verdictRows(solved, {}, names)
  // −100000 − 2√2, at the centre plus (−√2, √2).
  expect([detail, facts[0][1]]).toEqual([expect.stringContaining('−100002.83'), '(199998.6, 300001.4)'])
})
