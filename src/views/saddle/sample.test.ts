import { expect, test } from 'vitest'
import { sampled, solvedOf } from '../../testing/scenes.js'

test('for x³ on x ≥ 0, priced by 1 − x, the best x for each λ is √(λ/3)', () => {
  const { valley, kept } = sampled('views/saddle', solvedOf('min x^3 s.t. x >= 1 keeping x >= 0'), undefined, 0)
  expect(kept[0][0]).toBeCloseTo(0, 9)
  expect(valley.flat().length).toBeGreaterThan(20)
  for (const [x, price] of valley.flat()) expect(x).toBeCloseTo(Math.sqrt(price / 3), 3)
})

test('on a discrete set the best x jumps, and no line joins its values', () => {
  const { valley } = sampled('views/saddle', solvedOf('min (x - 2.4)^2 s.t. x <= 1.5, x integer'), undefined, 0)
  expect(valley.slice(0, 2).map((piece) => [...new Set(piece.map(([x]) => x))])).toEqual([[2], [1]])
})
