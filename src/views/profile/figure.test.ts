import { expect, test } from 'vitest'
import { expectSound, palette, pictureOf } from '../../testing/figures.js'
import { grid } from '../../testing/problems.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { profileCsv } from './csv.ts'
import { muFigure } from './ofMu.ts'

const figureOf = (moment) => muFigure(moment, sampled('views/profile', moment.solved, undefined, 0), palette)

test('the figure of any problem is sound', () =>
  forAnyMoment((moment) => expectSound(figureOf(moment)), 150, ['fraction']))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

test('a level profile is drawn level, with no gap made of rounding', () => {
  const moment = momentAt({ ...example('convex'), Q: grid(2, 2, () => 0), f: [0, 0], lambda: 2.5 })
  const profile = sampled('views/profile', moment.solved)
  expect(profile.dual).toEqual(profile.minimum)
  expect(figureOf(moment).axes.frame.y[1]).toBeGreaterThan(0.1)
})

test('the CSV leaves an unproved value empty, and a name stays text', () =>
  expect(profileCsv('=A1,"x"', { mu: [1], dual: [-2], minimum: [NaN] })).toBe(
    '\ufeffmu,D,V,problem\r\n1,-2,,"\'=A1,""x"""\r\n',
  ))
