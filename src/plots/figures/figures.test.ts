import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bendIn } from '../../sampling/section.ts'
import { momentOf } from '../../state/moment.ts'
import { DEFAULT_SETTING } from '../../state/session.ts'
import { cases, grid, KINDS, list, randomSource, seeded } from '../../testing/problems.js'
import { eigenvaluesOfG } from '../../testing/reference.js'
import { example, sceneOf } from '../../testing/scenes.js'
import { HOME } from '../camera.ts'
import { fromPixel, geometryOf, toPixel } from '../geometry.ts'
import { PALETTES } from '../palette.ts'
import { boundView } from './bound.ts'
import { domainView } from './domain.ts'
import { landscapeView } from './landscape.ts'
import { profileView } from './profile.ts'
import { cubeOf, surfaceDrawing } from './surface.ts'
import { surfaceMarks } from './surfaceMarks.ts'

const palette = PALETTES.light
const size = { width: 340, height: 230 }
const numbersIn = (value) =>
  typeof value === 'number'
    ? [value]
    : value && typeof value === 'object'
      ? Object.values(value).flatMap(numbersIn)
      : []

function forAnyMoment(check, runs) {
  const run = ({ problem, mu, seed }) => {
    const random = randomSource(seed)
    const scene = sceneOf(problem, { mu, objective: seed % 3 ? 'whole' : 'fixed', detail: 0 })
    const [varsigma, sigma] = [scene.surface.frame.x, scene.surface.frame.y].map(
      ([low, high]) => low + random.next() * (high - low),
    )
    const setting = {
      ...DEFAULT_SETTING,
      splits: 2,
      muAxis: seed % 5 ? 'mu' : 'inverse',
      dualProbe: seed % 7 ? { varsigma, sigma } : null,
    }
    check(momentOf(scene, setting))
  }
  fc.assert(fc.property(cases(Object.keys(KINDS), 4), run), seeded(runs))
}

test('every view of any problem has a proper frame, and finite things to draw in it', () =>
  forAnyMoment((moment) => {
    for (const view of [boundView, domainView, landscapeView, profileView]) {
      const geometry = geometryOf(view.axes(moment, palette), size, 1)
      const { frame } = geometry
      expect(frame.x[1] > frame.x[0] && frame.y[1] > frame.y[0]).toBe(true)
      expect(
        numbersIn([geometry, view.layers(moment, palette), view.marks(moment, palette, frame)]).every(Number.isFinite),
      ).toBe(true)
      expect(toPixel(geometry, fromPixel(geometry, [200, 100]))).toEqual([
        expect.closeTo(200, 1),
        expect.closeTo(100, 1),
      ])
    }
    const cube = cubeOf(moment.scene.surface)
    const solid = [surfaceDrawing(moment, cube, HOME, size, 1, palette), surfaceMarks(moment, cube, HOME, palette)]
    expect(numbersIn(solid).every(Number.isFinite)).toBe(true)
  }, 250))

test('a level profile is drawn level, with no gap made of rounding', () => {
  const ring = { ...example('convex'), Q: grid(2, 2, () => 0), f: [0, 0], lambda: 2.5 }
  const moment = momentOf(sceneOf(ring), DEFAULT_SETTING)
  expect(moment.scene.profile.dual).toEqual(moment.scene.profile.minimum)
  expect(profileView.axes(moment).frame.y[1]).toBeGreaterThan(0.1)
})

test('no slab is labelled with a bound above the minimum that it holds', () => {
  const scene = sceneOf(example('duality-gap'))
  const labels = list(9, (splits) =>
    landscapeView.marks(momentOf(scene, { ...DEFAULT_SETTING, splits }), palette).spots.map((spot) => spot.label),
  )
  const bounds = labels
    .flat()
    .filter((label) => label?.startsWith('≥'))
    .map((label) => Number(label.slice(2)))
  expect(Math.max(...bounds)).toBe(1.45)
})

test('past the singular boundary, Ξ turns over along the line that is shown', () =>
  forAnyMoment(({ scene, mu, probe, line, setting }) => {
    fc.pre(setting.dualProbe && probe.standing === 'indefinite')
    expect(eigenvaluesOfG(scene.model.problem, mu, probe)[0]).toBeLessThan(0)
    expect(bendIn(line, mu, probe)).toBeLessThan(0)
  }, 60))
