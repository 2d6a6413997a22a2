import { expect, test } from 'vitest'
import { example, momentAt, sampled } from '../../testing/scenes.js'
import { kindText, kktRemark, numbersText, signsText } from './words.ts'

test.each([
  [
    'indefinite',
    ['global min + +', 'local min − +', 'saddle − +'],
    'A KKT point with G ⪰ 0 is a global minimum. The list is complete',
  ],
  ['blackboard-gap', ['global min −', 'local min −', 'local max −'], 'no KKT point has G ⪰ 0'],
  ['no-slater', [], 'Slater'],
  ['five-dimensions', expect.arrayContaining(['global min 0 below 0']), 'a search'],
])('the list for %s', (id, rows, remark) => {
  const moment = momentAt(example(id))
  const points = sampled('scene/samples/kkt', moment.solved)
  expect(points.map((point, i) => `${kindText(moment, point, i === 0)} ${signsText(moment, point)}`)).toEqual(rows)
  expect(kktRemark(moment, points)).toContain(remark)
})

test.each([
  ['min x^2 + y^2 s.t. x + 2y = 4', ['(4/5, 8/5); 16/5; −8/5']],
  ['max x y s.t. x + 3y = 2', ['(1, 1/3); 1/3; 1/3']],
  ['min 3x + 4y s.t. x^2 + y^2 <= 1', ['(−3/5, −4/5); −5; 5/2']],
  ['min -x^2 s.t. -1/3 <= x <= 2/3', ['2/3; −4/9; (0, 4/3)', '−1/3; −1/9; (2/3, 0)', '0; 0; (0, 0)']],
  // This is a third to twelve digits, and no more.
  ['min x^2 s.t. x >= 0.333333333333', ['0.333; 0.1111; 0.667']],
])('the points of %s are in fractions only where that is exact', (text, rows) => {
  const moment = momentAt(text, { letters: 'paper' })
  const points = sampled('scene/samples/kkt', moment.solved)
  expect(points.map((point) => Object.values(numbersText(moment, point)).join('; '))).toEqual(rows)
})
