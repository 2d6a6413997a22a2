import { describe, expect, test } from 'vitest'
import { along, distance } from '../../core/linear/vectors.ts'
import { parseFormula } from '../../core/program/parseFormula.ts'
import { modelOf } from '../../core/solvers/ellipsoid/model.ts'
import { ellipseHandles, reshapedBy } from '../../scene/editing/ellipseHandles.ts'
import { distanceFrom, lift } from '../../scene/geometry/section.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { paperLine } from '../../scene/oracle/paper/slice.ts'
import { EXAMPLES } from '../../testing/gallery.js'
import { encloses, expectSound, palette, pictureOf, TILE } from '../../testing/figures.js'
import { centreOf, fewer, list, madeUp, peakOf } from '../../testing/problems.js'
import { h, primal } from '../../testing/reference.js'
import { example, forAnyMoment, momentAt, sampled, solvedOf } from '../../testing/scenes.js'
import { fromPixel, geometryOf } from '../../ui/plots/geometry.ts'
import { landscapeFigure } from './figure.ts'

const terrainOf = (moment, zoom = null) => ({
  ...moment,
  landscape: sampled('views/landscape', moment.solved, { objective: moment.objective, zoom }, 0),
  slice: sampled('scene/samples/slice', moment.solved),
  kktPoints: sampled('scene/samples/kkt', moment.solved),
})
const figureOf = (moment) => landscapeFigure(terrainOf(moment), null, palette)
const spotsOf = (moment) => ((figure) => figure.marks(figure.axes.frame).spots)(figureOf(moment))

test('the figure of any problem is sound', () => forAnyMoment((moment) => expectSound(figureOf(moment)), 150))

test('without a fraction, the whole objective is the same picture', () => {
  const solved = solvedOf(example('active'))
  const [whole, fixed] = ['whole', 'fixed'].map((objective) =>
    sampled('views/landscape', solved, { objective, zoom: null }),
  )
  expect(whole).toEqual(fixed)
})

test('the picture of a gap is as it was last looked at', () =>
  expect(pictureOf(figureOf(momentAt(example('duality-gap'), { mu: 1.2 })))).toMatchFileSnapshot('baseline.svg'))

describe.each(EXAMPLES)('$id', ({ problem }) => {
  const solved = solvedOf(problem)
  const [{ whole }, line, landscape] = [
    solved,
    paperLine(solved),
    sampled('views/landscape', solved, { objective: problem.rung ? 'fixed' : 'whole', zoom: null }),
  ]

  test('the landscape passes through the minimiser and the slice, and its contours have their levels', () => {
    for (const x of [whole.solution.x, lift(line, [1, 0])]) {
      expect(distanceFrom(landscape.section, x)).toBeLessThan(1e-9)
    }
    for (const { level, rings } of landscape.bands.slice(3)) {
      const inner = rings
        .flat()
        .map((point) => lift(landscape.section, point))
        .filter((x) => h(problem, x) > (problem.rung ? 0 : Math.max(1, 1.1 * problem.delta)))
      for (const x of inner) expect(Math.abs(primal(problem, x) - level)).toBeLessThan(0.02)
    }
  })
})

test.each(['two-wells', 'local-trap', 'duality-gap', 'twin-minimisers', 'wall'])(
  'each local minimum of %s has a contour of its own',
  (id) => {
    const solved = solvedOf(example(id))
    const { problem } = solved.model
    const [{ model }, landscape] = [
      solved,
      sampled('views/landscape', solved, { objective: problem.rung ? 'fixed' : 'whole', zoom: null }),
    ]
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
  const bounds = list(9, (splits) => spotsOf(momentAt(example('duality-gap'), { splits })))
    .flat()
    .filter(({ label }) => label?.startsWith('≥'))
    .map(({ label }) => Number(label.slice(2)))
  expect(Math.max(...bounds)).toBe(1.45)
})

test('the minimiser at another μ has its own name and mark, and x* stays where it is', () => {
  const named = spotsOf(momentAt(example('two-wells'), { mu: 0.7, objective: 'fixed' })).filter(({ label }) =>
    /^x(\*|_μ)/.test(label ?? ''),
  )
  expect(named).toMatchObject([
    { shape: 'star', at: [expect.closeTo(1.38972, 4), expect.closeTo(0.95115, 4)] },
    { shape: 'square', label: expect.stringContaining('x_μ') },
  ])
})

test('each ellipse’s label is on its own side of it', () => {
  for (const seed of list(fewer(60), (i) => i)) {
    const problem = madeUp(seed)
    const moment = momentAt(problem, { mu: 1 / (problem.delta + 0.2 * (peakOf(problem) - problem.delta)) })
    const figure = figureOf(moment)
    const geometry = geometryOf(figure.axes, TILE, 1.25)
    const heightAt = (label) => {
      const [, x, y] = new RegExp(`translate\\((\\d+) (\\d+)\\)">\\n<text[^\\n]*>h<[^\\n]*>${label}<`).exec(
        pictureOf(figure, 1.25),
      )
      return h(problem, fromPixel(geometry, [Number(x), Number(y)]))
    }
    expect([heightAt('δ') < problem.delta, heightAt('μ') > 1 / moment.mu], `seed ${seed}`).toEqual([true, true])
  }
})

test('a zoom finds wells that are specks beside the ellipse', () => {
  const moment = momentAt(parseFormula('min (x^2 + 3y^2 - 1)^2 + y^2 + x/4 s.t. x^2 + y^2 <= 1e6'))
  const { bands } = terrainOf(moment, { x: [-2, 2], y: [-2, 2] }).landscape
  expect(
    bands.flatMap((band) => band.rings).some((ring) => encloses(ring, [-1.03, 0]) && !encloses(ring, [1, 0])),
  ).toBe(true)
})

test.each([
  [[-1, -1], []],
  [[1, 1], ['dual feasibility']],
  [[-0.5, -0.5], ['complementary slackness']],
  [[1, -1], ['stationarity']],
  [
    [-2, -2],
    ['feasibility', 'complementary slackness'],
  ],
])('on the disc, the KKT conditions that fail at %j are %j', (primalProbe, failed) => {
  const { conditions } = balanceAt(momentAt(example('linear-on-disc'), { primalProbe }))
  expect(conditions.filter(({ holds }) => !holds).map(({ name }) => name)).toEqual(failed)
})

test.each(['two-wells', 'indefinite'])('on %s, a handle of the ellipse goes where it is taken', (id) => {
  const problem = example(id)
  const model = modelOf(problem)
  const [centre, first, second] = ellipseHandles(model, 1)
  const after = (handle, point) => ({ ...problem, ...reshapedBy(model, 1, handle.name, point) })
  expect(centreOf(after(centre, [0.5, -1.25]))).toEqual([expect.closeTo(0.5, 3), expect.closeTo(-1.25, 3)])
  const stretched = after(first, along(centre.at, 1, [2.4, 1]))
  const other = distance(second.at, centre.at) / 2.6
  for (const offset of [
    [2.4, 1],
    [-other, 2.4 * other],
  ]) {
    expect(h(stretched, along(centre.at, 1, offset)) - problem.delta).toBeCloseTo(0, 1)
  }
})
