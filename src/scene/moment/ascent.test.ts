import { expect, test } from 'vitest'
import { momentAt } from '../../testing/scenes.js'
import { ascentFrom, ascentStart, usualStepSize } from './ascent.ts'

/** The stepped multipliers, from the start on. */
function pathOf(text, places, size, count) {
  const moment = momentAt(text)
  const { oracle } = moment
  const start = ascentStart(moment, places)
  const path = [oracle.dualAt(start)]
  while (path.length <= count) {
    path.push(oracle.dualAt(ascentFrom(oracle, path.at(-1), places, size ?? usualStepSize(moment, start, places))))
  }
  return path.map(({ prices }) => places.map((at) => prices[at]))
}

const near = (entries, digits = 5) => entries.map((entry) => expect.closeTo(entry, digits))

test('each step adds the step size times the violation', () =>
  // The Lagrangian is least at x = λ/2, so λ becomes λ + 1 − λ/2.
  expect(pathOf('min x^2 s.t. x >= 1', [0], 1, 3).flat()).toEqual(near([0, 1, 1.5, 1.75])))

test('an inequality’s multiplier stops at 0, and an equation’s does not', () => {
  expect(pathOf('min x^2 s.t. x >= 1', [0], 6, 3).flat()).toEqual(near([0, 6, 0, 6]))
  expect(pathOf('min x^2 s.t. x = 1', [0], 1, 2).flat()).toEqual(near([0, -1, -1.5]))
})

test('it zigzags at a kink', () =>
  // Below λ = 1 the Lagrangian is least at x = 2, and above it at x = 0.
  expect(pathOf('max x s.t. x <= 1, x in {0, 2}', [0], 0.4, 5).flat()).toEqual(near([0, 0.4, 0.8, 1.2, 0.8, 1.2])))

test('with the usual step size it finds the water level, and two multipliers at once', () => {
  const filling = pathOf('max log(x+1) + log(y+2) s.t. x + y <= 3 keeping x >= 0, y >= 0', [0], undefined, 40)
  expect(filling.at(-1)).toEqual(near([1 / 3], 3))
  expect(pathOf('min x^2 + y^2 s.t. x >= 1, y >= 2', [0, 1], undefined, 40).at(-1)).toEqual(near([2, 4], 3))
})

test('it does not start where the Lagrangian has no minimiser', () =>
  expect(pathOf('min exp(x) s.t. x >= 1', [0], 1, 0)[0][0]).toBeGreaterThan(0))

test('where the Lagrangian is flat, the step follows the slope of the dual that is drawn', () => {
  // With the other multiplier at its best, the dual is λ itself up to λ = ½.
  const path = pathOf('min x s.t. 2x >= 1, x >= 0', [0], 0.1, 2).flat()
  expect(path).toEqual(near([0, 0.1, 0.2], 3))
})
