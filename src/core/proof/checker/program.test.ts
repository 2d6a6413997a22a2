import { expect, test } from 'vitest'
import { parseProgram } from '../../library.ts'
import { finish } from '../../solvers/ellipsoid/solve.ts'
import { readCertificate } from './certificate.ts'
import { checkProof } from './check.ts'

function check(text, parts) {
  const { subject, proof } = readCertificate(parseProgram(text), { version: 2, ...parts })
  const { lower, upper } = finish(checkProof(subject, proof))
  return [lower, upper].map((bound) => bound.toFraction?.() ?? bound)
}
const FIRST = 'min x^2 s.t. x >= 1'
const APART = 'min x s.t. x^2 <= 1, x >= 2'

test.each([
  // d(σ) = σ − σ²/4
  [FIRST, { x: ['3/2'], multipliers: ['1'] }, ['3/4', '9/4']],
  [FIRST, { x: ['1'] }, [-Infinity, '1']],
  [FIRST, { multipliers: ['2'] }, ['1', Infinity]],
  ['min x^2 s.t. x = 1', { x: ['1'], multipliers: ['-2'] }, ['1', '1']],
  // 2(x² − 1)² ≥ 4(x² − 1) − 2
  ['min 2(x^2 - 1)^2', { x: ['2'], multipliers: [], varsigma: '4' }, ['-6', '18']],
  [APART, { ray: ['1', '4'] }, [Infinity, Infinity]],
  ['min -x s.t. x >= 0', { x: ['0'], direction: ['1'] }, [-Infinity, -Infinity]],
  ['min -x s.t. (x - 1)^2 >= -1', { x: ['0'], direction: ['1'] }, [-Infinity, -Infinity]],
  ['min x - x^2 + (y^2 - 1)^2 s.t. y = 0', { x: ['0', '0'], direction: ['1', '0'] }, [-Infinity, -Infinity]],
])('a certificate worked by hand holds (%#)', (text, parts, bounds) => expect(check(text, parts)).toEqual(bounds))

const away = (x, direction) => ({ x: [x], direction: [direction] })

test.each([
  [FIRST, { version: 1, x: ['1'] }, 'version 2'],
  [FIRST, {}, 'version 2'],
  [FIRST, { x: ['1/2'] }, 'not feasible'],
  ['min x^2 s.t. x = 1', { x: ['1/2'] }, 'not feasible'],
  [FIRST, { multipliers: ['-1'] }, 'too small'],
  ['min x s.t. x >= 1', { multipliers: ['2'] }, 'no bound'],
  [FIRST, { multipliers: [] }, 'list of 1'],
  [APART, { ray: ['1', '0'] }, 'contradiction'],
  [APART, { ray: ['0', '0'] }, 'contradiction'],
  ['min 5 + x^2 s.t. x^2 <= 0', { ray: ['1'] }, 'contradiction'],
  ['min x s.t. x^2 >= -1', { ray: ['-1'] }, 'contradiction'],
  [FIRST, away('1', '1'), 'unbounded'],
  ['min -x s.t. x >= 0', away('0', '0'), 'unbounded'],
  ['min -x s.t. x <= 1', away('0', '1'), 'unbounded'],
  ['min -x s.t. x = 0', away('0', '1'), 'unbounded'],
  ['min -x s.t. x^2 = 0', away('0', '1'), 'unbounded'],
  ['min -x s.t. x^2 - x <= 0', away('0', '1'), 'unbounded'],
  ['min -x s.t. (x - 2)^2 >= 1', away('0', '1'), 'unbounded'],
  ['min -x^2 + (x^2 - 1)^2', away('0', '1'), 'unbounded'],
  ['min -x s.t. x >= 0', { multipliers: ['0'], direction: ['1'] }, 'unbounded'],
  // Along x the square is x², and with it the objective is x² − x, or x + 1.
  ['min -x + (x + y^2)^2', { x: ['0', '0'], direction: ['1', '0'] }, 'unbounded'],
  ['min -x - x^2 + (x + y^2 + 1)^2', { x: ['0', '0'], direction: ['1', '0'] }, 'unbounded'],
])('a false one fails (%#)', (text, parts, cause) => expect(() => check(text, parts)).toThrow(cause))
