import { expect, test } from 'vitest'
import { momentOf } from '../../scene/moment/moment.ts'
import { momentAt } from '../../testing/scenes.js'
import { visitsTo } from './ascent.ts'

test('the path of an ascent ends at the probe, and is gone once the probe or the problem is another', () => {
  const { solved, setting } = momentAt('min x^2 s.t. x >= 1', { ascentStep: 1 })
  const visits = [0, 1, 1.5].map((price) => ({ given: [price, null] }))
  const lengthAt = (dualProbe, own = solved) =>
    visitsTo(momentOf(solved, { ...setting, dualProbe }), { solved: own, visits }).length
  expect([
    lengthAt(visits[2].given),
    lengthAt(visits[1].given),
    lengthAt([1, null]),
    lengthAt(visits[2].given, {}),
  ]).toEqual([3, 2, 0, 0])
})
