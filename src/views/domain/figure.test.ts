import { expect, test } from 'vitest'
import { expectSound, palette, pictureOf } from '../../testing/figures.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { domainFigure } from './figure.ts'

const figureOf = (moment) => domainFigure(moment, sampled('mesh', moment.scene, undefined, 0), palette)

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))
