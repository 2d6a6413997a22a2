import { expect, test } from 'vitest'
import { example, solvedOf } from '../../testing/scenes.js'
import { workedSolution } from './worked.ts'

test.each([
  [null, 'The Lagrangian', 'P_{0}'],
  [1, 'The problem at μ = 1', '1.816317'],
])('with μ = %s the key is to the problem that is on screen', (mu, first, part) => {
  const key = workedSolution(solvedOf(example('gap-by-hand'), mu))
  expect([key[0].title, JSON.stringify(key)]).toEqual([first, expect.stringContaining(part)])
})
