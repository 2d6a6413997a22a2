import { expect, test } from 'vitest'
import { expectSound, gapHeights, gapMoments, palette, pictureOf } from '../../testing/figures.js'
import { fewer } from '../../testing/problems.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { boundFigure } from './figure.ts'

const figureOf = (moment) => boundFigure(moment, sampled('scene/samples/slice', moment.solved), palette)

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

test('a gap is drawn at least 12 pixels tall', () => {
  for (const moment of gapMoments(fewer(100))) {
    expect(Math.max(...gapHeights(figureOf(moment)))).toBeGreaterThanOrEqual(12)
  }
})

test('a bound that nearly touches is magnified, and one that touches is not', () => {
  const hasInset = (dualProbe) =>
    pictureOf(figureOf(momentAt(example('two-wells'), { dualProbe }))).includes('data-mark="inset"')
  expect([[0.84, 0.63], null].map(hasInset)).toEqual([true, false])
})

test('a floor below the frame has an arrow, and says that it is off the chart', () => {
  const picture = pictureOf(figureOf(momentAt(example('two-wells'), { dualProbe: [4, 1.57] })))
  expect(picture).toMatch(/rotate\(90\)" data-shape="none"[^]*−13\.2\d, off the chart/)
})
