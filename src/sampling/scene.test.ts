import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EXAMPLES } from '../gallery/examples.ts'
import { edgeAt } from '../solver/dual.ts'
import { solve } from '../solver/solve.ts'
import { cases, KINDS, list, randomSource, seeded } from '../testing/problems.js'
import { dual, eigenvaluesOfG, feasibleMap, h, primal } from '../testing/reference.js'
import { example, sceneOf } from '../testing/scenes.js'
import { gapFrame, sampleGapMap } from './gapMap.ts'
import { boundAt } from './probe.ts'
import { complementaryIn, distanceFrom, lift, objectiveIn } from './section.ts'
import { coverAfter, splitCount } from './slabs.ts'

function encloses(ring, [x, y]) {
  const crosses = ([a, b], i) => {
    const [c, d] = ring.at(i - 1)
    return b > y !== d > y && x < a + ((c - a) * (y - b)) / (d - b)
  }
  return ring.filter(crosses).length % 2 === 1
}
const isInBand = ({ rings }, point) => rings.filter((ring) => encloses(ring, point)).length % 2 === 1

describe.each(EXAMPLES)('$id', ({ problem }) => {
  const { surface, landscape, fixed, whole, line } = sceneOf(problem)
  const { mu } = fixed.solution

  test('every vertex of the surface is in S_μ⁺, at the dual’s height, and not above D', () => {
    const depth = surface.summit[2] - surface.rings.at(-1).level
    for (const [varsigma, sigma, height] of surface.rings.flatMap((ring) => ring.vertices)) {
      expect(varsigma >= -problem.lambda && sigma >= 0 && height <= fixed.solution.dual.value).toBe(true)
      const least = eigenvaluesOfG(problem, mu, { varsigma, sigma })[0]
      expect(least).toBeGreaterThan(-1e-9)
      if (least > 1e-6) {
        expect(Math.abs(dual(problem, mu, { varsigma, sigma }).value - height)).toBeLessThan(depth / 1000)
      }
    }
  })

  test('the surface has no tear or staircase: neighbours on a ring are close, and it never turns inward', () => {
    const [width, height] = [surface.frame.x, surface.frame.y].map(([low, high]) => high - low)
    const isOnEdge = ([varsigma, sigma]) =>
      surface.frame.y[1] - sigma < height / 1000 || eigenvaluesOfG(problem, mu, { varsigma, sigma })[0] < 1e-3
    for (const { vertices } of surface.rings) {
      const points = vertices.map(([x, y]) => [x / width, y / height])
      points.forEach(([x, y], i) => {
        const [[ax, ay], [bx, by]] = [points.at(i - 2), points.at(i - 1)]
        // Along an edge of the domain, a ring is that edge and needs no points between.
        if (!isOnEdge(vertices[i]) || !isOnEdge(vertices.at(i - 1))) {
          expect(Math.hypot(x - bx, y - by)).toBeLessThan(0.05)
        }
        expect((bx - ax) * (y - by) - (by - ay) * (x - bx)).toBeGreaterThan(-2e-5)
      })
    }
  })

  test('G is singular along the drawn boundary', () => {
    const near = surface.edge.filter(([x]) => x > surface.frame.x[0] && x < surface.frame.x[1])
    expect(near.length).toBeGreaterThan(2)
    for (const [varsigma, sigma] of near) expect(eigenvaluesOfG(problem, mu, { varsigma, sigma })[0]).toBeCloseTo(0, 9)
  })

  test('the slice shows P_μ itself, with Ξ under it wherever x is feasible', () => {
    const point = { varsigma: 0.3, sigma: 2 }
    for (const s of list(21, (i) => i / 4 - 2.5)) {
      const x = lift(line, [s, 0])
      expect(objectiveIn(line, mu, s)).toBeCloseTo(primal(problem, x, mu), 8)
      if (h(problem, x) >= 1 / mu) {
        expect(complementaryIn(line, mu, point, s)).toBeLessThanOrEqual(primal(problem, x, mu) + 1e-9)
      }
    }
  })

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
  'each well of %s has a contour of its own',
  (id) => {
    const { landscape, whole, model } = sceneOf(example(id))
    // A well on the rim is tested from a hair inside it.
    const wells = whole.wells.map(({ x }) => x.map((entry, i) => entry + 0.003 * (model.centre[i] - entry)))
    expect(wells).toHaveLength(2)
    const rings = landscape.bands.flatMap((band) => band.rings)
    wells.forEach((well, i) =>
      expect(rings.some((ring) => encloses(ring, well) && !encloses(ring, wells[1 - i]))).toBe(true),
    )
  },
)

test('on a gap the slice is the level bottom of Ξ', () => {
  const { line, fixed } = sceneOf(example('duality-gap'), { mu: 1.2 })
  for (const s of [-2, 0, 1]) expect(complementaryIn(line, 1.2, fixed.solution.dual, s)).toBeCloseTo(0.471035584, 6)
})

test('a dual point’s bound at another μ is the dual there, with μς kept', () => {
  const [problem, point] = [example('two-wells'), { varsigma: 1, sigma: 2 }]
  expect(boundAt(point, dual(problem, 2, point).value, 2, 4)).toBeCloseTo(
    dual(problem, 4, { ...point, varsigma: 0.5 }).value,
    12,
  )
})

test('after each split the pieces cover the feasible set, and each bound holds on its piece', () => {
  const problem = example('duality-gap')
  const { pieces } = sceneOf(problem).whole
  const random = randomSource(1)
  const points = list(2000, () => feasibleMap(problem, 0.501)(list(2, () => random.normal() / 2)))
  const holds = ({ slabs }, [x, y]) =>
    slabs.every(({ normal: [a, b], low, high }) => a * x + b * y >= low && a * x + b * y <= high)
  for (let splits = 0; splits <= splitCount(pieces); splits++) {
    const { cover } = coverAfter(pieces, splits)
    expect(points.every((x) => cover.find((piece) => holds(piece, x))?.bound <= primal(problem, x))).toBe(true)
  }
  expect(coverAfter(pieces, splitCount(pieces)).bound).toBeCloseTo(1.457727, 6)
})

test('the dual stays finite at the pinch that is found, and no pinch is found where there is none', () => {
  const problem = example('two-wells')
  const { model, surface } = sceneOf(problem, { mu: 4 })
  const justInside = (varsigma) => dual(problem, 4, { varsigma, sigma: edgeAt(model, 4, varsigma) + 1e-9 }).value
  expect(justInside(surface.pinch[0])).toBeGreaterThan(-100)
  expect(justInside(surface.pinch[0] + 0.1)).toBeLessThan(-1000)
  // Here f − σb = 2σ − 1 vanishes at σ = ½, which is on the boundary; with f = 1 it never does for σ ≥ 0.
  expect(sceneOf(example('one-dimension')).surface.pinch[1]).toBeCloseTo(0.5, 5)
  expect(sceneOf({ ...example('one-dimension'), f: [1] }).surface.pinch).toBeNull()
})

test('the gap map agrees with the solver away from the region’s edge', () => {
  const problem = example('duality-gap')
  const frame = gapFrame(problem)
  const { bands } = [...sampleGapMap(problem, frame, [17, 33, 65])].at(-1)
  const random = randomSource(2)
  const gapAt = (f) => ((answer) => answer.value - answer.dual.value)(solve({ ...problem, f }))
  for (const f of list(200, () => [frame.x, frame.y].map(([low, high]) => low + (high - low) * random.next()))) {
    const gap = gapAt(f)
    for (const band of bands) if (Math.abs(gap - band.level) > 0.1) expect(isInBand(band, f)).toBe(gap > band.level)
    if ([-0.2, 0.2].every((dx) => [-0.2, 0.2].every((dy) => gapAt([f[0] + dx, f[1] + dy]) < 1e-7))) {
      expect(isInBand(bands[0], f)).toBe(false)
    }
  }
})

test('any valid problem gives a scene with finite frames and no dual value above D', () =>
  fc.assert(
    fc.property(cases(Object.keys(KINDS), 4), fc.constantFrom('whole', 'fixed'), ({ problem, mu }, objective) => {
      const { surface, profile, landscape, fixed } = sceneOf(problem, { mu, objective, detail: 0 })
      const vertices = surface.rings.flatMap((ring) => ring.vertices)
      const numbers = [
        surface.frame.x,
        surface.frame.y,
        vertices,
        surface.edge,
        profile.dual,
        profile.minimum,
        landscape.bands.map((band) => band.rings),
      ]
      expect(numbers.flat(5).every(Number.isFinite)).toBe(true)
      expect(vertices.every(([, , height]) => height <= fixed.solution.dual.value + fixed.solution.tolerance)).toBe(
        true,
      )
    }),
    seeded(400),
  ))
