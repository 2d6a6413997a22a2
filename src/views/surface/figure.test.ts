import { expect, test } from 'vitest'
import { numbersWithin, palette, TILE } from '../../testing/figures.js'
import { dual } from '../../testing/reference.js'
import { example, forAnyMoment, sampled, sceneOf } from '../../testing/scenes.js'
import { surfaceCsv } from './csv.ts'
import { cubeOf, surfaceDrawing } from './figure.ts'
import { surfaceMarks } from './marks.ts'

test('the 3-D scene of any problem is finite', () =>
  forAnyMoment((moment) => {
    const surface = sampled('mesh', moment.scene, undefined, 0)
    const cube = cubeOf(surface)
    const drawing = surfaceDrawing(surface, moment.scene.model.problem.lambda, cube, HOME, TILE, 1, palette)
    expect(numbersWithin([drawing, surfaceMarks(moment, surface, cube, HOME, palette)]).every(Number.isFinite)).toBe(
      true,
    )
  }, 150))

test('the surface’s CSV holds the dual’s own values', () => {
  const scene = sceneOf(example('wall'))
  const rows = surfaceCsv('', scene.model, sampled('mesh', scene, undefined, 0))
    .trim()
    .split('\r\n')
    .slice(1)
  expect(rows.length).toBeGreaterThan(300)
  for (const [mu, varsigma, sigma, value] of rows.map((row) => row.split(',').map(Number))) {
    expect(value).toBeCloseTo(dual(example('wall'), mu, { varsigma, sigma }).value, 6)
  }
})
