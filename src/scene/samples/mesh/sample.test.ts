import { describe, expect, test } from 'vitest'
import { finish } from '../../../core/solvers/ellipsoid/solve.ts'
import { numbersWithin } from '../../../testing/figures.js'
import { dual, eigenvaluesOfG } from '../../../testing/reference.js'
import { forAnyMoment, sampled, solvedOf } from '../../../testing/scenes.js'
import { EXAMPLES } from '../../../testing/gallery.js'
import { traceBoundary } from '../../oracle/paper/boundary.ts'

describe.each(EXAMPLES.filter(({ problem }) => problem.rung !== 'quadratic'))('$id', ({ problem }) => {
  const solved = solvedOf(problem)
  const surface = sampled('scene/samples/mesh', solved)
  const { fixed } = solved
  const { mu } = fixed.solution

  test('every vertex of the surface is in S_μ⁺, at the dual’s height, and not above D', () => {
    const depth = surface.maximum[2] - surface.rings.at(-1).level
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
      Math.min(sigma, surface.frame.y[1] - sigma) < height / 1000 ||
      eigenvaluesOfG(problem, mu, { varsigma, sigma })[0] < 1e-3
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
    const edge = finish(traceBoundary(solved.model, mu, surface.frame, 3e-4))
    const near = [...edge, ...surface.boundary.flatMap((path) => path.slice(1, -1))].filter(
      ([x]) => x > surface.frame.x[0] && x < surface.frame.x[1],
    )
    expect(near.length).toBeGreaterThan(2)
    for (const [varsigma, sigma] of near) expect(eigenvaluesOfG(problem, mu, { varsigma, sigma })[0]).toBeCloseTo(0, 9)
  })
})

test('any valid problem gives a finite mesh with no value above D', () =>
  forAnyMoment(
    ({ solved }) => {
      const surface = sampled('scene/samples/mesh', solved, undefined, 0)
      const { dual: maximiser, tolerance } = solved.fixed.solution
      expect(numbersWithin(surface).every(Number.isFinite)).toBe(true)
      expect(
        surface.rings.flatMap((ring) => ring.vertices).every(([, , height]) => height <= maximiser.value + tolerance),
      ).toBe(true)
    },
    400,
    ['well', 'fraction'],
  ))
