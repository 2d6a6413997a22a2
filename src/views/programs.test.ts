import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dualAt, parseProgram } from '../core/library.ts'
import { atShare, widthOf } from '../core/plane/frame.ts'
import { plainOf } from '../core/words/plain.ts'
import { describeProbe } from '../scene/moment/sentences.ts'
import { workedSolution } from '../scene/moment/worked.ts'
import { oracleOf } from '../scene/oracle/oracleOf.ts'
import { chosenViews } from '../scene/setup/views.ts'
import { expectSound, isInBand } from '../testing/figures.js'
import { fewer, list, randomSource } from '../testing/problems.js'
import { heightOf, missesOf, programs, textOf } from '../testing/programs.js'
import { momentAt, sampled, solvedOf, typed } from '../testing/scenes.js'
import { figuresFor } from '../testing/views.js'
import { typeset } from '../ui/controls/typesetter.ts'
import { describeBound } from './bound/words.ts'
import { describeLandscape } from './landscape/words.ts'
import { statementLines } from './statement/words.ts'

const momentOfText = (text, setting) => momentAt(typed(text), { letters: 'paper', layout: 'overview', ...setting })
const near = (value, size = 1) => expect.closeTo(value, -Math.log10(0.01 * size))

test.each([
  [undefined, 90],
  [3, 15],
])('every view is sound on random programs (%#)', { timeout: 300_000 }, (n, runs) =>
  fc.assert(
    fc.property(programs(n), ({ seed, data }) => {
      const random = randomSource(seed)
      const dualProbe =
        seed % 3 ? null : [...data.constraints.map((_, i) => (i < 2 ? random.normal() + 1 : null)), null]
      const moment = momentOfText(textOf(data), { showsGradients: seed % 2 === 0, dualProbe })
      for (const [, figure] of figuresFor(moment, seed % 5 ? 0 : 1)) expectSound(figure)
      const words = [describeLandscape, describeBound, describeProbe].map((describe) => describe(moment))
      const written = [
        ...statementLines(moment).map(({ tex }) => tex),
        ...workedSolution(moment.solved).flatMap(({ paragraphs }) => paragraphs),
      ]
      expect([...words, ...written].join(' ')).not.toMatch(/NaN|undefined|null|Infinity/)
      for (const { tex } of statementLines(moment)) expect(typeset(tex)).not.toContain('katex-error')
    }),
    { seed: 7, numRuns: fewer(runs) },
  ),
)

test('the veil leaves just the points that meet the inequalities', () =>
  fc.assert(
    fc.property(programs(2), ({ seed, data }) => {
      const solved = solvedOf(typed(textOf(data)))
      const { section, window, outlines } = sampled('views/landscape', solved, { objective: 'fixed' }, 0)
      const sides = outlines.filter((_, i) => data.constraints[i].sign !== '=')
      const random = randomSource(seed)
      const wrong = list(60, () => [window.x, window.y].map((range) => atShare(range, random.next()))).filter(
        (point) => {
          const misses = missesOf(data, point).filter((_, i) => data.constraints[i].sign !== '=')
          return (
            misses.every((miss) => Math.abs(miss) > 0.02 * widthOf(window.x)) &&
            misses.every((miss) => miss < 0) !== sides.every((side) => isInBand(side, point))
          )
        },
      )
      expect(wrong).toEqual([])
      expect(oracleOf(solved).restrictedTo(section).objective(0.3, 0.7)).toBeCloseTo(
        (data.sense === 'max' ? -1 : 1) * heightOf(data, [0.3, 0.7]),
        8,
      )
    }),
    { seed: 8, numRuns: fewer(60) },
  ))

test('an LP’s domain is the polygon of the textbook’s dual', () => {
  // σ₁ + 2σ₂ ≥ 3 and σ₁ + σ₂ ≥ 2, with σ ≥ 0.
  const moment = momentOfText('max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0')
  const { region, pair } = sampled('scene/samples/mesh', moment.solved, moment.pair)
  expect(pair).toEqual([0, 1])
  for (const corner of [
    [0, 2],
    [1, 1],
    [3, 0],
  ]) {
    expect(region).toContainEqual(corner.map((entry) => near(entry)))
  }
  expect(
    statementLines(moment)
      .slice(-2)
      .map(({ tex }) => plainOf(tex).replace(/\s+/g, '')),
  ).toEqual(['d(σ)=4σ₁+7σ₂', 'σ₁+2σ₂≥3,σ₁+σ₂≥2,σ₁,σ₂≥0'])
})

test('the multipliers that are not drawn stay at their best', () => {
  // With σ₁ given, the least of x² + y² + σ₁(2 − x − y) over x ≥ 3, y ≥ 0 is at (3, σ₁/2) while σ₁ ≤ 6.
  const text = 'min x^2 + y^2 s.t. x + y >= 2, x >= 3, y >= 0'
  const { solved, probe } = momentOfText(text, { dualProbe: [1, null, null, null] })
  const byHand = (sigma) => 9 - sigma - sigma ** 2 / 4
  expect([probe.value, ...probe.prices]).toEqual([byHand(1), 1, 5, 0, 0].map((value) => expect.closeTo(value, 5)))
  const points = sampled('scene/samples/curve', solved, { zoom: null, at: 0 }).points.filter(([sigma]) => sigma < 6)
  expect(points.length).toBeGreaterThan(10)
  for (const [sigma, value] of points) expect(value).toEqual(near(byHand(sigma), 3))
})

test('each ring of a surface lies at its level, or on the domain’s edge above it', () => {
  const text = 'min -x^2 + y^2 + 2x s.t. x^2 + y^2 <= 4, (x-2)^2 + y^2 <= 4'
  const program = parseProgram(text)
  const { rings, frame, boundary } = sampled('scene/samples/mesh', solvedOf(text), [0, 1])
  for (const [a, b] of boundary.flat()) expect(a + b).toEqual(near(1))
  const inner = rings
    .flatMap(({ vertices }) => vertices)
    .filter(([a, b]) => Math.min(a, b, a + b - 1, frame.x[1] - a, frame.y[1] - b) > 0.05)
  expect(inner.length).toBeGreaterThan(100)
  for (const [a, b, level] of inner) expect(dualAt(program, [a, b])).toEqual(near(level, 3))
})

test('p(u) is the optimum with one constraint loosened', () => {
  const { edges } = sampled('scene/samples/values', solvedOf(typed('min x^2 + y^2 s.t. x + y = 2, x^2 >= -1')), {
    zoom: null,
    at: 0,
  })
  for (const { u, low } of edges) expect(low).toBeCloseTo((2 + u) ** 2 / 2, 4)
})

test.each([
  ['min x^2 s.t. x >= 1', 'landscape curve bound support statement kkt'],
  ['max x + y s.t. x <= 1, y <= 2', 'landscape domain surface support statement kkt'],
  ['min -x^2 s.t. 0 <= x <= 1', 'landscape curve bound support statement kkt'],
  ['min x^4 - x^2 + x', 'landscape curve bound statement kkt tangent'],
  ['min x^2 + y^2', 'landscape statement kkt'],
])('%s opens on the views that mean something for it', (text, ids) =>
  expect(
    chosenViews({ views: null, layout: 'overview' }, momentOfText(text).traits)
      .map(({ id }) => id)
      .join(' '),
  ).toBe(ids),
)

test('under max every height is drawn as it was typed', () => {
  const figures = Object.fromEntries(figuresFor(momentOfText('max 7 - x^2 s.t. x >= 1')))
  const starOf = (figure) => figure.marks(figure.axes.frame).spots.find(({ shape }) => shape === 'star').at
  expect(['landscape', 'curve', 'bound', 'support'].map((id) => starOf(figures[id]))).toEqual(
    [
      [1, 6],
      [2, 6],
      [1, 6],
      [0, 6],
    ].map((point) => point.map((entry) => near(entry))),
  )
})

test('the saddle’s two paths meet exactly when there is no gap', () => {
  for (const [text, meets] of [
    ['min x^2 s.t. x >= 1', true],
    ['min x^4 - 8x^2 + 6x s.t. (x+1)(x-3) <= 0', false],
  ]) {
    const { solved, answer } = momentOfText(text)
    const { valley } = sampled('views/saddle', solved)
    expect(valley.flat().some(([x]) => Math.abs(x - answer.x[0]) < 0.03)).toBe(meets)
  }
})
