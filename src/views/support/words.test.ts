import { expect, test } from 'vitest'
import { momentAt, sampled } from '../../testing/scenes.js'
import { describeSupport, supportHint } from './words.ts'

function wordsOn(text, setting) {
  const moment = momentAt(text, setting)
  const set = sampled('scene/samples/values', moment.solved, { zoom: null, at: moment.picked }, 0)
  return `${supportHint(moment, set)} ${describeSupport(moment, set)}`
}

test.each([
  // The minimum is 7b²/8 for a right-hand side b.
  ['min x^2+2y^2+xy s.t. x+y=3', 'The shadow price is −λ = 5.25', 'minimum rises by about 5.25t'],
  ['min x^2 s.t. x >= 3', 'The shadow price is λ = 6', 'minimum rises'],
  ['min x^2 s.t. x <= -3', 'The shadow price is −λ = −6', 'minimum falls'],
  ['max -x^2 s.t. x >= 3', 'The shadow price is −λ = −6', 'maximum falls'],
  ['max log(x) s.t. x <= 4', 'The shadow price is λ = 0.25', 'maximum rises'],
])('the shadow price of %s has the sign of the change in the optimum', (text, ...parts) => {
  for (const part of parts) expect(wordsOn(text)).toContain(part)
})

test('a degenerate corner has a price on each side', () => {
  expect(wordsOn('max 2x+3y s.t. x+y<=4, x+2y<=6, y<=2, x,y>=0', { picked: 1 })).toContain('0 if raised, 1 if lowered')
  expect(wordsOn('min x s.t. x >= 1, 2x >= 2', { picked: 0 })).toContain('1 if raised, 0 if lowered')
})

test('a searched value is not called a bound', () =>
  expect(wordsOn('min sin(x) + x/10 s.t. x^2 <= 25', { dualProbe: [0.5, null] })).not.toMatch(/the bound|is a bound/))
