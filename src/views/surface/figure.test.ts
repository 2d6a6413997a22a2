import { expect, test } from 'vitest'
import { spreadAlong } from '../../core/plane/clip.ts'
import { gapMoments, numbersWithin, palette, TILE } from '../../testing/figures.js'
import { dual } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { homeCamera, projector } from './camera.ts'
import { surfaceCsv } from './csv.ts'
import { cubeOf, inCube, surfaceDrawing } from './figure.ts'
import { surfaceMarks } from './marks.ts'

test('the 3-D scene of any problem is finite', () =>
  forAnyMoment(
    (moment) => {
      const surface = sampled('scene/samples/mesh', moment.solved, undefined, 0)
      const cube = cubeOf(surface, moment.oracle)
      const camera = homeCamera(surface.boundary, cube)
      const drawing = surfaceDrawing(surface, cube, camera, TILE, 1, palette)
      expect(
        numbersWithin([drawing, surfaceMarks(moment, surface, cube, camera, palette)]).every(Number.isFinite),
      ).toBe(true)
    },
    150,
    ['well', 'fraction'],
  ))

test('the surface’s CSV holds the dual’s own values', () => {
  const moment = momentAt(example('wall'))
  const rows = surfaceCsv('', moment, sampled('scene/samples/mesh', moment.solved, undefined, 0))
    .trim()
    .split('\r\n')
    .slice(1)
  expect(rows.length).toBeGreaterThan(300)
  for (const [mu, varsigma, sigma, value] of rows.map((row) => row.split(',').map(Number))) {
    expect(value).toBeCloseTo(dual(example('wall'), mu, { varsigma, sigma }).value, 6)
  }
})

test('the camera starts looking along the boundary', () => {
  for (const moment of gapMoments(60)) {
    const surface = sampled('scene/samples/mesh', moment.solved, undefined, 0)
    const cube = cubeOf(surface, moment.oracle)
    const toScreen = projector(homeCamera(surface.boundary, cube), TILE)
    const ends = [0, 20].map((i) => toScreen(inCube(cube, [...spreadAlong(surface.boundary, cube)[i], cube.z[0]])))
    // Seen face on, the wall would stretch across the picture, with the cliff hidden behind the hill.
    expect(Math.abs(ends[0][0] - ends[1][0])).toBeLessThan(0.35 * TILE.width)
  }
})
