import { expect, test } from 'vitest'
import { distance } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { encloses, gapMoments, numbersWithin, palette, TILE } from '../../testing/figures.js'
import { dual } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled } from '../../testing/scenes.js'
import { eyeInCube, homeCamera, projector } from './camera.ts'
import { surfaceCsv } from './csv.ts'
import { cubeOf, inCube, surfaceDrawing } from './figure.ts'
import { surfaceMarks } from './marks.ts'
import { surfaceStrokes } from './vector.ts'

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

test('in vectors, what is painted last at the maximum is the top of the surface, and the boundary is there', () => {
  const moment = momentAt(example('two-wells'))
  const surface = sampled('scene/samples/mesh', moment.solved)
  const cube = cubeOf(surface, moment.oracle)
  const camera = { azimuth: 0.4, elevation: 1.2, zoom: 1 }
  const toScreen = projector(camera, TILE)
  const strokes = surfaceStrokes(surface, cube, eyeInCube(camera, TILE), palette)
  const [x, y] = toScreen(inCube(cube, surface.maximum))
  const isOver = (path) => encloses(path.map(toScreen), [x, y + 0.5])
  const last = strokes.findLast(({ paths, fill, opacity }) => fill && !opacity && paths.some(isOver))
  expect(Math.min(...last.paths.flat().map(([, , z]) => z))).toBeGreaterThan(0.85)
  expect(strokes.filter(({ colour, paths }) => colour === palette.boundary && paths.length).length).toBeGreaterThan(1)
})

test('no two axes put their ticks in one corner', () => {
  const moment = momentAt('max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0')
  const surface = sampled('scene/samples/mesh', moment.solved, moment.pair, 0)
  const cube = { ...cubeOf(surface, moment.oracle), x: [0, 3], y: [0, 3], z: [-30, 0] }
  for (const azimuth of [0.7, 2.3, 3.9, 5.5]) {
    const { spots } = surfaceMarks(moment, surface, cube, { azimuth, elevation: 0.4, zoom: 1 }, palette)
    const ticks = spots.filter(({ isMinor }) => isMinor).map(({ at }) => at)
    expect(ticks.length).toBeGreaterThan(7)
    for (const [i, at] of ticks.entries()) {
      for (const other of ticks.slice(i + 1)) expect(distance(at, other)).toBeGreaterThan(0.2)
    }
  }
})
