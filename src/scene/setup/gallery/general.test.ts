import { expect, test } from 'vitest'
import { parseProgram, solveProgram } from '../../../index.ts'
import { GENERAL } from './general.ts'

// The optimum, the dual's, and the multiplier that the example's text gives, all worked out on paper.
const BY_HAND = {
  budget: [Math.log(6), Math.log(6), 1 / 6],
  entropy: [Math.log(2), Math.log(2)],
  'water-filling': [2 * Math.log(3), 2 * Math.log(3), 1 / 3],
  knapsack: [14, 15.25],
  'convex-gap': [1, 0],
}

test.each(GENERAL)('$id is as its text says', ({ id, formula }) => {
  const { value, dual } = solveProgram(parseProgram(formula))
  const found = [value, dual.value, dual.multipliers?.[0]].slice(0, BY_HAND[id].length)
  expect(found).toEqual(BY_HAND[id].map((wanted) => expect.closeTo(wanted, 5)))
})
