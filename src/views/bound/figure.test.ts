import { expect, test } from 'vitest'
import { sliceOf } from '../../scene/slice/choice.ts'
import { expectSound, palette, pictureOf } from '../../testing/figures.js'
import { example, forAnyMoment, momentAt } from '../../testing/scenes.js'
import { boundFigure } from './figure.ts'

const figureOf = (moment) => boundFigure(moment, sliceOf(moment.scene), palette)

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))
