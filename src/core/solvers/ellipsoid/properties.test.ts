import fc from 'fast-check'
import { expect, test } from 'vitest'
import { oracleOnForms } from '../../../scene/oracle/onForms.ts'
import { formsOfPaper } from '../../../scene/oracle/paper/forms.ts'
import { termsAt } from '../../../scene/moment/probe.ts'
import { cases, grid, list, peakOf, randomSource, seeded, transformed } from '../../../testing/problems.js'
import { bruteForce, dual, eigenvaluesOfG, feasibleMap, levelOf, matrixG, primal } from '../../../testing/reference.js'
import { DualFunction, edgeAt } from './dual.ts'
import { modelOf } from './model.ts'
import { profileAlong, profileGrid } from './profile.ts'
import { finish, solve } from './solve.ts'

const FRACTIONS = ['gaussian', 'smallIntegers', 'symmetric', 'shifted']
const everyday = (maxN) => cases([...FRACTIONS, 'quadratic', 'well'], maxN)

/** A problem with a μ, and a source of points of S_μ⁺. */
function property(check, runs = 300, problems = everyday(4)) {
  const run = ({ problem, mu = problem.rung ? 1 : 1 / problem.delta, seed }) => {
    const random = randomSource(seed + 1)
    const model = modelOf(problem)
    const dualPoint = (margin = 0.2) => {
      const varsigma = -problem.lambda + 5 * random.next()
      return { varsigma, sigma: Math.max(0, edgeAt(model, mu, varsigma)) + margin + 3 * random.next() ** 3 }
    }
    check({ problem, mu, model, random, dualPoint })
  }
  fc.assert(fc.property(problems, run), seeded(runs))
}

const expectNear = (got, wanted, share) => {
  expect(Math.abs(got - wanted)).toBeLessThanOrEqual(share * (1 + Math.abs(wanted)))
}

test('the dual, x̂ and the boundary match their formulas', () =>
  property(({ problem, mu, model, dualPoint }) => {
    const point = dualPoint()
    const ours = new DualFunction(model, mu)
    const wanted = dual(problem, mu, point)
    expectNear(ours.valueAt(point.varsigma, point.sigma), wanted.value, 1e-9)
    ours.minimiserAt(point.varsigma, point.sigma).forEach((entry, i) => expectNear(entry, wanted.x[i], 1e-8))
    const onEdge = eigenvaluesOfG(problem, mu, { ...point, sigma: edgeAt(model, mu, point.varsigma) })
    expect(Math.abs(onEdge[0])).toBeLessThan(1e-9 * (1 + mu + onEdge.at(-1)))
  }))

test('the three terms add up, and none is negative', () =>
  property(({ problem, mu, random, dualPoint }) => {
    const point = dualPoint()
    const x = feasibleMap(problem, levelOf(problem, mu))(problem.f.map(() => random.normal() / 2))
    const { value, x: bottom } = dual(problem, mu, point)
    const offset = x.map((entry, i) => entry - bottom[i])
    const G = matrixG(problem, mu, point)
    const quadratic =
      offset.reduce((sum, a, i) => sum + offset.reduce((inner, b, j) => inner + a * G.get(i, j) * b, 0), 0) / 2
    const terms = termsAt(
      oracleOnForms(formsOfPaper(modelOf({ ...problem, rung: problem.rung && 'well' }), mu)),
      x,
      [point.sigma, point.varsigma],
      value,
    )
    expectNear(terms.well + terms.constraints[0] + quadratic, primal(problem, x, mu) - value, 1e-8)
    expect(Math.abs(terms.quadratic - quadratic)).toBeLessThan(1e-8 * (1 + terms.total))
    expect(Math.min(terms.well, terms.constraints[0], terms.quadratic)).toBeGreaterThan(-1e-9 * (1 + terms.total))
  }))

test('the derivatives match finite differences', () =>
  property(({ problem, mu, model, dualPoint }) => {
    const { varsigma, sigma } = dualPoint(1)
    const ours = new DualFunction(model, mu)
    const { gradient, hessian } = ours.derivativesAt(varsigma, sigma)
    const [a, b] = [1e-6 / (1 + mu), 1e-5]
    const slopes = (at) => [
      (at(varsigma + a, sigma) - at(varsigma - a, sigma)) / (2 * a),
      (at(varsigma, sigma + b) - at(varsigma, sigma - b)) / (2 * b),
    ]
    const values = slopes((x, y) => dual(problem, mu, { varsigma: x, sigma: y }).value)
    const [first, second] = [0, 1].map((k) => slopes((x, y) => ours.derivativesAt(x, y).gradient[k]))
    gradient.forEach((entry, i) => expectNear(entry, values[i], 1e-4))
    hessian.forEach((entry, i) => expectNear(entry, [first[0], first[1], second[1]][i], 1e-4))
  }))

test('the dual is concave', () =>
  property(({ mu, model, dualPoint }) => {
    const [p, q] = [dualPoint(0.01), dualPoint(0.01)]
    const at = (t) =>
      new DualFunction(model, mu).valueAt(p.varsigma + t * (q.varsigma - p.varsigma), p.sigma + t * (q.sigma - p.sigma))
    expect(at(0.5)).toBeGreaterThanOrEqual((at(0) + at(1)) / 2 - 1e-9 * Math.abs(at(0.5)))
  }))

test('no sampled dual value is above D(μ), even close to the maximiser', () =>
  property(({ problem, mu, dualPoint, random }) => {
    const { dual: maximiser, tolerance } = solve(problem, { mu })
    const nearby = (reach) => ({
      varsigma: maximiser.varsigma + reach * random.normal(),
      sigma: Math.abs(maximiser.sigma + reach * random.normal()),
    })
    const points = [...list(10, () => dualPoint(1e-4)), ...list(30, (i) => nearby(10 ** (-i / 8)))]
    const values = points.map((point) => dual(problem, mu, point)?.value ?? -Infinity)
    expect(Math.max(...values)).toBeLessThanOrEqual(maximiser.value + tolerance)
  }))

test('D is convex in 1/μ, the warm-started profile equals cold solves, and its least value is the whole problem’s dual', () =>
  property(
    ({ problem, model }) => {
      const whole = solve(problem)
      const { mu, dual: D, minimum } = finish(profileAlong(model, profileGrid(model, 12, [whole.dual.mu, whole.mu])))
      mu.forEach((value, i) => {
        const cold = solve(problem, { mu: value })
        expectNear(D[i], cold.dual.value, 1e-6)
        expectNear(minimum[i], cold.value, 1e-6)
        const share = (1 / value - 1 / mu[i - 1]) / (1 / mu[i + 1] - 1 / mu[i - 1])
        if (Number.isFinite(share)) {
          expect(D[i]).toBeLessThan(D[i - 1] + share * (D[i + 1] - D[i - 1]) + 1e-6 * (1 + Math.abs(D[i])))
        }
      })
      expectNear(Math.min(...D), whole.dual.value, 1e-6)
      expectNear(Math.min(...minimum), whole.value, 1e-6)
    },
    100,
    cases(FRACTIONS, 4),
  ))

test('for n ≤ 2 the minimum is the one that brute force finds', () =>
  fc.assert(
    fc.property(everyday(2), ({ problem, mu }) =>
      expectNear(solve(problem, { mu }).value, bruteForce(problem, mu, 4000), 1e-5),
    ),
    seeded(150),
  ))

test('a change of variables or of scale changes no verdict', () =>
  fc.assert(
    fc.property(everyday(4), ({ problem, mu, n, seed }) => {
      const random = randomSource(seed + 2)
      const [size, objective, level] = list(3, () => 10 ** (18 * random.next() - 9))
      const T = grid(n, n, (i, j) => size * (i === j ? 1 + random.next() : random.normal() / (2 * n)))
      const one = solve(problem, { mu })
      const other = solve(transformed(problem, T, objective, level), { mu: mu && mu / level })
      const verdict = ({ certified, hasGap, multiplicity, dual: { place } }) => ({
        certified,
        hasGap,
        multiplicity,
        place,
      })
      expect(verdict(other)).toEqual(verdict(one))
      expectNear(other.value / objective, one.value, 1e-7)
      expectNear(other.dual.value / objective, one.dual.value, 1e-7)
    }),
    seeded(1500),
  ))

test('a single feasible point stays one under a change of scale', () =>
  fc.assert(
    fc.property(cases(FRACTIONS, 4), fc.integer({ min: -9, max: 9 }), ({ problem, n }, power) => {
      const point = { ...problem, delta: peakOf(problem) }
      const T = grid(n, n, (i, j) => (i === j ? 1.7 * 10 ** power : 0))
      expect(solve(transformed(point, T, 3, 0.7 * 10 ** -power)).dual.place).toBe('unattained')
    }),
    seeded(300),
  ))
