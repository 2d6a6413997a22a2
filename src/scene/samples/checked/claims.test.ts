import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import { claimOf } from './claims.ts'

const exact = (value) => (Number.isFinite(value) ? new Fraction(value) : value)

test.each([
  [Infinity, Infinity, Infinity, Infinity, 'Infeasibility'],
  [-Infinity, -Infinity, -Infinity, -Infinity, 'Unboundedness'],
  [3, 3, 3, 3, 'Optimum'],
  [2, 3, 3, 2, 'Bound and feasible point'],
  [1, 3, 3, 2, 'Feasible point'],
  [2, Infinity, 3, 2, 'Bound'],
  [1, 4, 3, 2, null],
  // A search that found nothing has an infinite value, and no finite bound agrees with that.
  [5, Infinity, Infinity, 5, 'Bound'],
  [4, Infinity, Infinity, 5, null],
  [-Infinity, 7, -Infinity, -Infinity, null],
])('the bounds %d and %d, beside a value of %d and a dual of %d, show: %s', (lower, upper, value, dual, claim) => {
  const shown = { value, dual: { value: dual }, tolerance: 1e-9 }
  expect(claimOf({ lower: exact(lower), upper: exact(upper) }, shown)).toBe(claim)
})
