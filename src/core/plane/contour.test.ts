import { expect, test } from 'vitest'
import { linspace } from '../linear/vectors.ts'
import { contourOf, valuesOn } from './contour.ts'
import { graphOf } from './graph.ts'

const grid = { xs: linspace(-2.1, 2, 16), ys: linspace(-2, 2.2, 16) }
const curvesOf = (field, level) => contourOf(field, grid, valuesOn(grid, field), level).curves
const nearestTo = (points, [x, y]) => Math.min(...points.map(([s, t]) => Math.hypot(s - x, t - y)))

test('a circle is one closed curve, and each of its points lies on it', () => {
  const [curve, ...rest] = curvesOf((x, y) => x * x + y * y, 1)
  expect([rest, curve[0]]).toEqual([[], curve.at(-1)])
  for (const [x, y] of curve) expect(Math.hypot(x, y)).toBeCloseTo(1, 9)
})

test('the corners of |x| + |y| = 1 are found to a small part of a cell', () => {
  const points = curvesOf((x, y) => Math.abs(x) + Math.abs(y), 1).flat()
  for (const corner of [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ]) {
    expect(nearestTo(points, corner)).toBeLessThan(0.02)
  }
})

test.each([
  ['a pole', (x) => 1 / x, 1, 1],
  ['the edge of a domain', (x) => Math.log(x), 0, 1],
])('%s is not taken for a level curve', (_, field, level, place) => {
  const points = curvesOf(field, level).flat()
  expect(points.length).toBeGreaterThan(10)
  for (const [x] of points) expect(x).toBeCloseTo(place, 9)
})

const frame = { x: [-2.1, 2], y: [-5, 5] }

test('a graph is cut at a pole', () => {
  const signs = graphOf((x) => 1 / x, frame).map((piece) => [...new Set(piece.map(([x]) => Math.sign(x)))])
  expect(signs).toEqual([[-1], [1]])
})

test('a graph keeps a kink, and a narrow dip at a knot', () => {
  expect(nearestTo(graphOf((x) => 3 * Math.abs(x - 0.123), frame).flat(), [0.123, 0])).toBeLessThan(0.01)
  expect(graphOf((x) => -Math.exp(-1e6 * (x - 0.5) ** 2), frame, [0.5]).flat()).toContainEqual([0.5, -1])
})
