// Each bound is held to sampled points directly. Through the solver, a good descent would hide a bound that is too high.
import Fraction from 'fraction.js'
import { expect, test } from 'vitest'
import { read } from '../../../../testing/general.js'
import { randomExpression } from '../../../../testing/generalPrograms.js'
import { fewer, list, randomSource } from '../../../../testing/problems.js'
import { finish } from '../../ellipsoid/solve.ts'
import { explore } from '../local/explore.ts'
import { taskOf } from '../task.ts'
import { boundThroughMonotone, TangentProof } from './convexity.ts'
import { CONCAVE, CONVEX, curvaturesOf } from './curvature.ts'
import { geometricBound } from './geometric.ts'
import { productAbove, productBelow, quotientAbove, quotientBelow, sumAbove, sumBelow } from './interval.ts'
import { propagate } from './propagate.ts'
import { Relaxation } from './relaxation.ts'
import { boundedPart } from './tails.ts'

const COUNT = import.meta.env.MODE === 'soak' ? 10_000 : fewer(250)
const slackOf = (value) => 1e-11 * (1 + Math.abs(value))

/** A problem with one constraint, and a way to draw its feasible points. Null if its text has no value at all. */
function randomCase(seed) {
  const random = randomSource(seed)
  const [objective, k] = [2, 1].map((depth) => randomExpression(random, ['x', 'y'], random.integer(1, depth)))
  const text = `min ${objective.text} + 0*x + 0*y s.t. ${k.text} <= 0`
  const feasible = (count, draw) => list(count, draw).filter((x) => k.at(x) < 0 && Math.abs(objective.at(x)) < 1e8)
  try {
    return { random, text, task: taskOf(read(text)), valueAt: objective.at, feasible }
  } catch (error) {
    if (error.name !== 'ProblemError') throw error
    return null
  }
}

test('sums, products and quotients are rounded outward', () => {
  const exact = (value, scale = 2 ** 200) => new Fraction(BigInt(value * scale), BigInt(scale))
  const { normal, integer } = randomSource(1)
  for (let round = 0; round < 300; round++) {
    const [a, b] = list(2, () => (integer(0, 1) ? normal() * 10 ** integer(-9, 9) : integer(1, 9) / 4))
    for (const [below, above, name] of [
      [sumBelow, sumAbove, 'add'],
      [productBelow, productAbove, 'mul'],
      [quotientBelow, quotientAbove, 'div'],
    ]) {
      const result = exact(a)[name](exact(b))
      expect([exact(below(a, b)).lte(result), exact(above(a, b)).gte(result)]).toEqual([true, true])
    }
  }
})

test('no feasible point of a box is cut off, or lies under a bound', { timeout: 3_600_000 }, () => {
  const [faults, counts] = [[], { points: 0, tangents: 0 }]
  for (const { random, text, task, valueAt, feasible } of list(COUNT, randomCase).filter(Boolean)) {
    const lo = list(2, () => random.integer(-6, 6) / 2)
    const hi = lo.map((low) => low + 10 ** (1 - 3 * random.next() ** 2))
    const points = feasible(40, () => lo.map((low, i) => low + random.next() * (hi[i] - low)))
    if (!points.length) continue
    const cutoff = random.next() < 0.5 ? Infinity : valueAt(points[0])
    const kept = points.filter((x) => valueAt(x) + slackOf(valueAt(x)) < cutoff)
    const ranges = propagate(task, { lo, hi }, cutoff)
    const relaxed = ranges && new Relaxation(task).bound(ranges, cutoff)
    const found = ranges && explore(task, points[0], { lo, hi })
    const tangents = found
      ? [
          new TangentProof(task, found).over(ranges, true),
          geometricBound(task, ranges, found),
          boundThroughMonotone(task, ranges, found),
        ]
      : []
    const bounds = [ranges?.lo[task.objective], relaxed?.bound, ...tangents.map(({ bound }) => bound)]
    counts.points += kept.length
    counts.tangents += Number(tangents.some(({ bound }) => bound > -Infinity))
    for (const x of kept) {
      const isInside = relaxed && x.every((entry, i) => relaxed.box.lo[i] <= entry && entry <= relaxed.box.hi[i])
      const beaten = bounds.findIndex((bound) => bound > valueAt(x) + slackOf(valueAt(x)))
      if (!isInside || beaten >= 0) {
        faults.push(`${text} on ${lo} to ${hi}: ${isInside ? `bound ${beaten}` : 'cut off'}`)
      }
    }
  }
  expect([...new Set(faults)]).toEqual([])
  expect([counts.points > COUNT, counts.tangents > COUNT / 20]).toEqual([true, true])
})

test('no better point lies beyond the bound on the tails', { timeout: 3_600_000 }, () => {
  const [faults, whole] = [[], { lo: [-Infinity, -Infinity], hi: [Infinity, Infinity] }]
  let bounded = 0
  for (const { random, text, task, valueAt, feasible } of list(COUNT, randomCase).filter(Boolean)) {
    const box = finish(boundedPart(task, propagate(task, whole, 3) ?? whole, 3, 100))
    if (!box) continue
    bounded++
    const far = feasible(200, () => list(2, () => random.normal() * 10 ** random.integer(-1, 6)))
    const isOutside = (x) => x.some((entry, i) => entry < box.lo[i] || entry > box.hi[i])
    if (far.some((x) => isOutside(x) && valueAt(x) < 2.999)) faults.push(text)
  }
  expect([faults, bounded > COUNT / 20]).toEqual([[], true])
})

test.each([
  ['x^0.6 y^0.4', CONCAVE],
  ['x^0.6 y^0.5', 0],
  ['sqrt(x y)', CONCAVE],
  ['x^2/y', CONVEX],
  ['x^2/y^1.5', 0],
  ['1/(x y^2)', CONVEX],
  ['log(x y)', CONCAVE],
  ['(x^0.5 + y^0.5)^2', CONCAVE],
  ['(x^0.5 + y^0.5)^3', 0],
  ['(x^3 + y^3)^(1/3)', CONVEX],
  ['(x^3 + y^3)^(1/4)', 0],
  ['log(exp(x^2) + exp(y))', CONVEX],
  ['log(exp(x) - exp(y))', 0],
  ['x log(x/y)', CONVEX],
  ['sqrt(x^2 + x y + y^2)', CONVEX],
  ['sqrt(x^2 + 3x y + y^2)', 0],
  ['abs(x^2 - y)', 0],
  ['1/(x - y)', 0],
  ['min(sqrt(x), y)', CONCAVE],
])('for positive x and y, the rules give %s the flags %d', (text, flags) => {
  const task = taskOf(read(`min ${text}`))
  const ranges = propagate(task, { lo: [0, 0], hi: [Infinity, Infinity] })
  expect(curvaturesOf(task.nodes, ranges)[task.objective]).toBe(flags)
})
