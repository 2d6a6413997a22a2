import { describe, expect, test } from 'vitest'
import { EXAMPLES } from '../../gallery/examples.ts'
import { distanceFrom, lift } from '../../scene/section.ts'
import { sliceOf } from '../../scene/slice/choice.ts'
import { encloses, expectSound, palette, pictureOf } from '../../testing/figures.js'
import { list } from '../../testing/problems.js'
import { h, primal } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled, sceneOf } from '../../testing/scenes.js'
import { landscapeFigure } from './figure.ts'

const figureOf = (moment) =>
  landscapeFigure(
    { ...moment, landscape: sampled('landscape', moment.scene, moment.setting.objective, 0) },
    sliceOf(moment.scene),
    palette,
  )

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

describe.each(EXAMPLES)('$id', ({ problem }) => {
  const scene = sceneOf(problem)
  const [{ whole }, line, landscape] = [scene, sliceOf(scene), sampled('landscape', scene, 'whole')]

  test('the landscape passes through the minimiser and the slice, and its contours have their levels', () => {
    for (const x of [whole.solution.x, lift(line, [1, 0])]) {
      expect(distanceFrom(landscape.section, x)).toBeLessThan(1e-9)
    }
    for (const { level, rings } of landscape.bands.slice(3)) {
      const inner = rings
        .flat()
        .map((point) => lift(landscape.section, point))
        .filter((x) => h(problem, x) > Math.max(1, 1.1 * problem.delta))
      for (const x of inner) expect(Math.abs(primal(problem, x) - level)).toBeLessThan(0.02)
    }
  })
})

test.each(['two-wells', 'local-trap', 'duality-gap', 'twin-minimisers', 'wall'])(
  'each local minimum of %s has a contour of its own',
  (id) => {
    const scene = sceneOf(example(id))
    const [{ model }, landscape] = [scene, sampled('landscape', scene, 'whole')]
    // One on the rim is tested from a hair inside it.
    const minima = landscape.minima.map(({ x }) => x.map((entry, i) => entry + 0.003 * (model.centre[i] - entry)))
    expect(minima).toHaveLength(2)
    const rings = landscape.bands.flatMap((band) => band.rings)
    minima.forEach((minimum, i) =>
      expect(rings.some((ring) => encloses(ring, minimum) && !encloses(ring, minima[1 - i]))).toBe(true),
    )
  },
)

test('no slab is labelled with a bound above the minimum that it holds', () => {
  const bounds = list(9, (splits) => figureOf(momentAt(example('duality-gap'), { splits })).marks().spots)
    .flat()
    .filter(({ label }) => label?.startsWith('≥'))
    .map(({ label }) => Number(label.slice(2)))
  expect(Math.max(...bounds)).toBe(1.45)
})
