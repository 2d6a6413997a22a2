import { expect, test } from 'vitest'
import { list, randomSource } from '../../testing/problems.js'
import { dual, feasibleMap, primal } from '../../testing/reference.js'
import { example, solvedOf } from '../../testing/scenes.js'
import { boundAt } from './paper/probe.ts'
import { coverAfter, splitCount } from '../geometry/slabs.ts'

test('a dual point’s bound at another μ is the dual there, with μς kept', () => {
  const [problem, point] = [example('two-wells'), { varsigma: 1, sigma: 2 }]
  expect(boundAt([2, 1], dual(problem, 2, point).value, 2, 4)).toBeCloseTo(
    dual(problem, 4, { ...point, varsigma: 0.5 }).value,
    12,
  )
})

test('after each split the pieces cover the feasible set, and each bound holds on its piece', () => {
  const problem = example('duality-gap')
  const { pieces } = solvedOf(problem).whole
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
