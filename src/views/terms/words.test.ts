import { expect, test } from 'vitest'
import { termsAt } from '../../scene/moment/probe.ts'
import { example, momentAt } from '../../testing/scenes.js'
import { remarkOn } from './words.ts'

test.each([
  ['two-wells', {}, 'All three vanish'],
  ['two-wells', { dualProbe: [2, 1] }, 'weak duality'],
  ['two-wells', { mu: 0.6, primalProbe: [0, 3.5] }, 'x is outside'],
  ['duality-gap', {}, 'the duality gap'],
])('on %s with %j the remark is “%s”', (id, setting, remark) => {
  const moment = momentAt(example(id), setting)
  const { oracle, x, probe } = moment
  expect(remarkOn(moment, termsAt(oracle, x, probe.prices, probe.value), 1e-6)).toContain(remark)
})
