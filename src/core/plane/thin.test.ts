import { expect, test } from 'vitest'
import { linspace } from '../linear/vectors.ts'
import { nearestOn } from './clip.ts'
import { thinned } from './thin.ts'

const frame = { x: [0, 100], y: [0, 1] }

test('a straight path keeps its ends and its corner', () => {
  const path = linspace(-50, 50, 101).map((x) => [x, Math.abs(x) / 50])
  expect(thinned(path, frame, 1e-3)).toEqual([path[0], [0, 0], path[100]])
})

test('a closed curve loses most of its points, and stays within the tolerance of them all', () => {
  const ring = linspace(0, 2 * Math.PI, 400).map((turn) => [40 * Math.cos(turn), 0.3 * Math.sin(turn)])
  const thin = thinned(ring, frame, 1e-3)
  expect(thin.length).toBeLessThan(80)
  for (const [x, y] of ring) {
    const [u, v] = nearestOn(thin, [x, y], frame)
    expect(Math.hypot((x - u) / 100, y - v)).toBeLessThan(1e-3)
  }
})
