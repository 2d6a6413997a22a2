// Every expected value here is worked by hand, or by trying all the points.
import { describe, expect, test } from 'vitest'
import { polygonHolds } from '../../../core/plane/clip.ts'
import { widthOf } from '../../../core/plane/frame.ts'
import { momentAt, sampled, solvedOf } from '../../../testing/scenes.js'

const curveOf = (text, at = 0, detail = 1) => sampled('scene/samples/curve', solvedOf(text), { zoom: null, at }, detail)
const valuesOf = (text, at = 0) => sampled('scene/samples/values', solvedOf(text), { zoom: null, at })
const near = (entries, digits = 5) => entries.map((entry) => expect.closeTo(entry, digits))

const KNAPSACK = 'max 10a + 13b + 7c + 8d s.t. 3a + 5b + 2c + 4d <= 8, a binary, b binary, c binary, d binary'
const DEGENERATE = 'max 2x+3y s.t. x+y<=4, x+2y<=6, y<=2, x,y>=0'
/** Each packing's excess weight, and minus its worth. */
const PACKINGS = [...Array(16).keys()].map((bits) => {
  const sum = (entries) => entries.reduce((total, entry, i) => total + entry * ((bits >> i) & 1), 0)
  return [sum([3, 5, 2, 4]) - 8, 0 - sum([10, 13, 7, 8])]
})

describe('the dual function', () => {
  test.each([
    ['max log(x) + log(y) s.t. 2x + 3y = 12', (price) => Math.log(6 * price ** 2) + 2 - 12 * price],
    ['min 1/x + 4/y s.t. x + y <= 3, x > 0, y > 0', (price) => 6 * Math.sqrt(price) - 3 * price],
    ['min abs(x) + abs(y) s.t. x + 2y = 4', (price) => -4 * price],
    [KNAPSACK, (price) => Math.min(...PACKINGS.map(([u, t]) => t + price * u))],
  ])('of %s is drawn true, coarsely and finely', (text, byHand) => {
    for (const detail of [0, 1]) {
      const { points, frame } = curveOf(text, 0, detail)
      const inView = points.filter(
        ([price, bound]) => price > frame.x[1] / 20 && price < frame.x[1] && bound > frame.y[0],
      )
      expect(points.length).toBeGreaterThan(1)
      for (const [price, bound] of inView.length ? inView : points) {
        expect(Math.abs(bound - byHand(price))).toBeLessThan((detail ? 0.003 : 0.03) * widthOf(frame.y))
      }
    }
  })

  test('of a knapsack has a kink at each item’s worth per weight, and nowhere else', () => {
    const { points } = curveOf(KNAPSACK)
    const slopeTo = (i) => (points[i][1] - points[i - 1][1]) / (points[i][0] - points[i - 1][0])
    const kinks = points.filter((_, i) => i > 0 && i < points.length - 1 && slopeTo(i) - slopeTo(i + 1) > 1e-3)
    const apart = [...new Set(kinks.map(([price]) => Number(price.toFixed(6))))]
    expect(apart).toEqual(near([8 / 4, 13 / 5, 10 / 3, 7 / 2]))
  })

  test('ends where the Lagrangian starts to fall without limit', () =>
    expect(curveOf('min abs(x) + abs(y) s.t. x + 2y = 4').finite).toEqual(near([-0.5, 0.5], 3)))

  test('has a flat top only where many multipliers are best', () => {
    expect(curveOf(DEGENERATE).best).toEqual(near([1, 2]))
    expect(curveOf('min x^2 + y^4 s.t. x + 2y = 3').best).toBeUndefined()
  })

  test('is called an estimate only where a search could miss a lower point', () => {
    const isEstimate = (text) => !!momentAt(text, { dualProbe: [0.5, null] }).probe.isEstimate
    expect(['min sin(x) + x/10 s.t. x^2 <= 25', 'min exp(x) + x^2 s.t. x >= 1', KNAPSACK].map(isEstimate)).toEqual([
      true,
      false,
      false,
    ])
  })
})

describe('the dual over two multipliers', () => {
  test('has level curves at their levels', () => {
    // Each term is least at eˣ = λ.
    const byHand = (a, b) => 2 * a - a * Math.log(a) + b - b * Math.log(b)
    const { rings, frame, maximum } = sampled(
      'scene/samples/mesh',
      solvedOf('min exp(x) + exp(y) s.t. x >= 1, y >= 0'),
      [0, 1],
    )
    const inner = rings
      .flatMap(({ vertices }) => vertices)
      .filter(([a, b]) => Math.min(a, b, frame.x[1] - a, frame.y[1] - b) > 0.05)
    expect(inner.length).toBeGreaterThan(300)
    for (const [a, b, level] of inner) {
      expect(Math.abs(byHand(a, b) - level)).toBeLessThan((maximum[2] - rings.at(-1).level) / 100)
    }
  })

  test('is finite wherever it should be, far from the origin too', () => {
    const { region } = sampled('scene/samples/mesh', solvedOf('min x s.t. (x-50000)^2 + y^2 <= 1, x >= 0'), [0, 1])
    expect(
      [
        [0.1, 1e-6],
        [0.5, 4e-6],
        [1.2, 1e-7],
      ].map((point) => polygonHolds(region, point)),
    ).toEqual([true, true, true])
  })

  test('of a degenerate LP holds the whole segment of best multipliers', () => {
    const { best } = sampled('scene/samples/mesh', solvedOf(DEGENERATE), [0, 1])
    for (const end of [
      [1, 1],
      [2, 0],
    ]) {
      expect(best).toContainEqual(near(end, 4))
    }
    for (const [a, b] of best) expect(a + b).toBeCloseTo(2, 4)
  })

  test('of an infeasible problem is found', () => {
    const { maximum } = sampled(
      'scene/samples/mesh',
      solvedOf('min x + y s.t. exp(x) + exp(y) <= 2, x + y >= 1'),
      [0, 1],
      0,
    )
    // The Lagrangian is bounded below only if the second multiplier outweighs the objective.
    expect(maximum[1]).toBeGreaterThan(1)
  })
})

describe('the optimum with a constraint moved', () => {
  test('finds the far corner of a box', () => {
    const { edges } = valuesOf('max x^2 + y^2 + z^2 - 2x - 2y - 2z s.t. 0<=x<=4, 0<=y<=2, 0<=z<=3', 1)
    const moved = edges.filter(({ u }) => u > -1.5)
    expect(moved.length).toBeGreaterThan(5)
    for (const { u, low } of moved) expect(-low).toBeCloseTo((4 + u) * (2 + u) + 3, 4)
  })

  test('has two slopes at a degenerate corner', () => expect(valuesOf(DEGENERATE, 1).kink).toEqual(near([-1, 0], 3)))

  test('is not joined across a jump', () => {
    // From u = 1 on, x = 2 is allowed.
    const { edges } = valuesOf('min -x + y^2 s.t. 20x <= 39, x integer')
    const jumps = edges.filter(({ isAfterJump }) => isAfterJump)
    expect(jumps.some(({ u, low }) => Math.abs(u - 1) < 0.05 && Math.abs(low + 2) < 1e-6)).toBe(true)
  })

  test('on a finite set comes with every point, inside their convex hull', () => {
    const { points, hull } = valuesOf(KNAPSACK).cloud
    expect(points.map(String).sort()).toEqual([...new Set(PACKINGS.map(String))].sort())
    expect(PACKINGS.every((point) => polygonHolds(hull, point))).toBe(true)
    expect(hull.every((corner) => points.map(String).includes(String(corner)))).toBe(true)
  })
})
