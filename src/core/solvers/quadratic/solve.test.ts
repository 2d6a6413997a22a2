import { expect, test } from 'vitest'
import cases from '../../../../fixtures/programs.json'
import { list } from '../../../testing/problems.js'
import { dualAt, kktPoints, parseProgram, solveProgram } from '../../library.ts'
import { solveQuadraticProgram } from './solve.ts'

const solved = (text) => solveProgram(parseProgram(text))
const searched = (text) => solveQuadraticProgram(parseProgram(text))
const near = (stated, share = 1e-6) => {
  const want = Number(stated)
  return Number.isFinite(want) ? expect.closeTo(want, -Math.log10(2 * share * (1 + Math.abs(want)))) : want
}

test.each(cases.filter(({ status }) => status))('$id', ({ text, status, value, dual, x, kkt, dualAt: values = [] }) => {
  const program = JSON.parse(JSON.stringify(parseProgram(text)))
  expect(solveProgram(program)).toMatchObject({
    status,
    value: near(value),
    dual: { value: near(dual, 1e-5) },
    hasGap: value !== dual,
    ...(x && { x: x.map((entry) => near(entry, 1e-4)) }),
  })
  for (const [multipliers, d] of values) expect(dualAt(program, multipliers)).toEqual(near(d))
  if (!kkt) return
  const found = kktPoints(program).map((point) => point.x)
  expect(found).toHaveLength(kkt.length)
  for (const point of kkt) expect(found).toContainEqual(point.map((entry) => near(entry, 1e-5)))
})

test.each([
  ['a constraint said twice', 'min x^2 s.t. x >= 1, x >= 1', 1, 1],
  ['three lines through a vertex', 'max x + y s.t. x <= 1, y <= 1, x + y <= 2', 2, 2],
  ['two discs that touch', 'min y s.t. x^2 + y^2 <= 1, (x - 2)^2 + y^2 <= 1', 0, 0],
  ['a dual with no interior', 'min x^2 - y s.t. y <= 3', -3, -3],
  ['a cross', 'min (x - 1)^2 + (y - 2)^2 s.t. xy = 0', 1, 1],
  ['an interval as two bounds', 'min -x^2 s.t. 0 <= x <= 1', -1, -Infinity],
  ['the same interval as one', 'min -x^2 s.t. x(x - 1) <= 0', -1, -1],
  ['a far corner', 'min (x - 271828183)^2 s.t. (x - 271828183)^2 <= 1000', 0, 0],
])('%s', (_, text, value, dual) =>
  expect(solved(text)).toMatchObject({ certified: true, value: near(value), dual: { value: near(dual) } }),
)

test('no multiplier is claimed where the dual only approaches its supremum', () =>
  expect(solved('min x s.t. x^2 <= 0')).toMatchObject({ x: [near(0)], hasGap: false, dual: { multipliers: null } }))

test('an answer without a minimiser has its reason', () => {
  // x² + y² − 1 + t(2 − x) is positive everywhere for t between 4 ∓ 2√3.
  const [disc, line] = solved('min x s.t. x^2 + y^2 <= 1, x >= 2').ray
  expect(Math.abs(line / disc - 4)).toBeLessThan(2 * Math.sqrt(3))
  expect(solved('max x - y s.t. y = 2x + 1').escape.direction).toEqual([-0.5, -1])
  const [x, y] = solved('min x^2 s.t. xy = 1').escape.points.at(-1)
  expect([x * y, Math.abs(x) < 0.2]).toEqual([near(1), true])
})

test('past two variables a search is a proof only if it meets the bound', () => {
  expect(searched('min xy + yz + xz s.t. x^2 = 1, y^2 = 1, z^2 = 1')).toMatchObject({
    value: near(-1),
    dual: { value: near(-1.5) },
    certified: false,
  })
  expect(solved('max xy + yz + xz s.t. x^2 + y^2 + z^2 = 3')).toMatchObject({ value: near(3), certified: true })
})

test.each([
  ['max x + y s.t. x + y <= 1, x >= 0, y >= 0', 'curve'],
  ['min -x^2 - y^2 s.t. x^2 + y^2 <= 1', 'ring'],
  ['min (x^2 + y^2 - 1)^2', 'ring'],
])('%s has a whole %s of KKT points', (text, shape) => {
  const [best, ...rest] = kktPoints(parseProgram(text))
  expect(best.family.shape).toBe(shape)
  expect(rest.map(({ value }) => value)).not.toContainEqual(near(best.value))
})

test('past a limit it refuses, by name', () => {
  const sum = (n) => list(n, (i) => `x${i + 1}^2`).join(' + ')
  expect(() => parseProgram(`min ${sum(11)} s.t. x1 >= 1`)).toThrow('limit is 10 variables')
  expect(() => parseProgram(`min x s.t. ${list(21, (i) => `x + y >= ${i}`).join(', ')}`)).toThrow(
    'limit is 20 constraints',
  )
  expect(solved(`min ${sum(10)} s.t. ${list(20, (i) => `x${1 + (i % 10)} >= ${i < 10 ? 1 : 0}`)}`).value).toBe(10)
})

test('what is no program, or no list of its multipliers, is refused', () => {
  const program = parseProgram('min x^2 s.t. x >= 1')
  expect(() => solveProgram(null)).toThrow('not a program')
  expect(() => solveProgram({ ...program, q: [[1]] })).toThrow('symmetric 2×2')
  expect(() => dualAt(program, [1, 2])).toThrow('list of 1')
  expect(dualAt(program, [-1])).toBe(-Infinity)
})

test('a program that is changed in place is solved as it now is', () => {
  const program = parseProgram('min x s.t. x^2 <= 1')
  expect(solveProgram(program).value).toEqual(near(-1))
  program.sense = 'max'
  expect(solveProgram(program).value).toEqual(near(1))
})

test.each([
  // By hand: on x + y + z = 3, 2P = 9 − |x|², and on the line P = (6 − 2y)·4y/3.
  ['max xy + yz + xz s.t. x + y + z = 3', 3],
  ['max xy + yz s.t. x + 2y = 6, x - 3z = 0', 6],
])('%s has no dual bound, and is proved along its equations', (text, value) =>
  expect(solved(text)).toMatchObject({ value: near(value), certified: true, dual: { value: Infinity } }),
)

test.each([
  ['min xy + yz + xz s.t. x^2 = 1, y^2 = 1, z^2 = 1', -1],
  ['min xy + z s.t. z = 1, x^2 <= 4, -1 <= y <= 2', -3],
  ['max x^2 + y^2 + z^2 - 2x - 2y - 2z s.t. 0<=x<=4, 0<=y<=2, 0<=z<=3', 11],
])('the general solver finishes the proof of %s', (text, value) =>
  expect(solved(text)).toMatchObject({ value: near(value), certified: true }),
)

test('a low point that is a saddle along the equations is not called proved', () =>
  expect(searched('min xy + z s.t. z = 1, x^2 <= 4, -1 <= y <= 2')).toMatchObject({
    value: near(-3),
    certified: false,
  }))

test.each([
  ['max x + y + z s.t. x + y + z <= 1, x, y, z >= 0', [[1, true]]],
  [
    'min (x + y + z)^2 s.t. x^2 + y^2 + z^2 = 1',
    [
      [0, true],
      [3, false],
      [3, false],
    ],
  ],
  [
    'max x + 2y + 3z s.t. x^2 + y^2 + z^2 = 14',
    [
      [14, false],
      [-14, false],
    ],
  ],
  ['min xy + yz + xz s.t. x^2 = 1, y^2 = 1, z^2 = 1', [...list(6, () => [-1, false]), [3, false], [3, false]]],
])('in three variables, %s lists both extremes, and a face or a ring once', (text, wanted) =>
  expect(kktPoints(parseProgram(text)).map(({ value, family }) => [value, !!family])).toEqual(
    wanted.map(([value, isFamily]) => [near(value), isFamily]),
  ),
)
