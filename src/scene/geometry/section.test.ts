import { expect, test } from 'vitest'
import { momentAt } from '../../testing/scenes.js'
import { planeFor } from './choice.ts'
import { lift, project } from './section.ts'

test('in the plane of a linear equation the equation has no curve, and in another plane it has', () => {
  const oracle = momentAt('min x^2 + y^2 + z^2 s.t. x + y + z = 1').oracle
  const [one, other] = [
    [1, -1, 1e-10].map((entry) => entry / Math.SQRT2),
    [1, 1, -2].map((entry) => entry / Math.sqrt(6)),
  ]
  const limitOn = (axes) => oracle.restrictedTo({ origin: [0.2, 0.1, 0.7], axes }).limits[0]
  expect([limitOn([one, other]).isFlat, limitOn([one, other]).at(3, 4)]).toEqual([true, 0])
  expect(limitOn([one, [0, 0, 1]]).at(0, 1)).toBeCloseTo(1, 12)
})

const sectionFor = (text) => (({ oracle, answer }) => planeFor(oracle, answer, false))(momentAt(text))
const close = (x) => x.map((entry) => expect.closeTo(entry, 6))

test('a 2×2 transport problem is drawn along the line that its equations leave', () => {
  const section = sectionFor(
    'min 4a + 6b + 5c + 3d s.t. a + b = 30, c + d = 20, a + c = 25, b + d = 25, a, b, c, d >= 0',
  )
  expect(section.variables).toEqual([0])
  expect(lift(section, [10, 0])).toEqual(close([10, 20, 15, 5]))
})

test('a problem on the simplex is drawn in its plane, with two of its variables as axes', () => {
  const section = sectionFor('max log(x) + 2log(y) + 3log(z) s.t. x + y + z = 1')
  expect(lift(section, [0.5, 0.2])).toEqual(close([0.5, 0.2, 0.3]))
  expect(project(section, [0.1, 0.6, 0.3])).toEqual([0.1, 0.6])
})
