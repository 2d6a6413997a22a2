import { expect, test } from 'vitest'
import { TYPE_SIZE } from '../../ui/plots/geometry.ts'
import { figureSheet } from './sheet.ts'

test('a figure’s text has the chosen size in print, and its bitmap 600 dots to the inch', () => {
  const { width, height, zoom, typeScale } = figureSheet({ width: 127, height: 63.5 }, 10)
  // Five inches are 360 points.
  expect([(360 * TYPE_SIZE * typeScale) / width, width / height, width * zoom]).toEqual(
    [10, 2, 3000].map((value) => expect.closeTo(value, 1)),
  )
})

test.each([
  [{ width: NaN, height: 60 }, 8, 'The width must be from 30 to 300 millimetres.'],
  [{ width: 80, height: 60 }, 2, 'The text size must be from 5 to 24 points.'],
  [{ width: 40, height: 60 }, 12, 'needs a figure of at least 64 by 47 millimetres'],
])('%j with text of %d points is refused', (size, points, reason) =>
  expect(() => figureSheet(size, points)).toThrow(reason),
)
