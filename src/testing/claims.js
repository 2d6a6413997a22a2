// For each lesson step, what its words assert and where each of its live numbers comes from.
// The numbers come from the reference cases or the plain formulas. Only the count of splits is the solver's own.
import { expect } from 'vitest'
import references from '../../fixtures/cases.json'
import { termsAt } from '../scene/probe.ts'
import { complementaryIn } from '../scene/section.ts'
import { coverAfter, splitCount } from '../scene/slabs.ts'
import { sliceOf } from '../scene/slice/choice.ts'
import { ballOf } from '../solver/ball.ts'
import { findLocalMinima, roll } from '../solver/roll.ts'
import { list } from './problems.js'
import { bruteForce, dual, eigenvaluesOfG, feasibleMap, h, primal, xi } from './reference.js'
import { sampled } from './scenes.js'

const reference = (id) => references.find((entry) => entry.id === `example/${id}`)
const [wells, gap, gapMid] = ['two-wells', 'duality-gap', 'duality-gap-mid'].map(reference)
const feasiblePoints = (problem, mu) =>
  list(400, (k) => feasibleMap(problem, 1 / mu)([Math.cos, Math.sin].map((turn) => Math.sqrt(k / 399) * turn(2.4 * k))))
const isLocalMinimum = (problem, [x, y]) =>
  list(12, (k) => primal(problem, [x + 0.01 * Math.cos(k), y + 0.01 * Math.sin(k)])).every(
    (value) => value > primal(problem, [x, y]),
  )
const Xi = (problem, mu, { varsigma, sigma }, x) =>
  primal(problem, x, 0) + mu * varsigma * (xi(problem, x) - varsigma / 2) - sigma * (h(problem, x) - 1 / mu)
const least = (problem, mu, point) => eigenvaluesOfG(problem, mu, point)[0]

const minimum = () => wells.minimum
const V = (problem, { mu }) => bruteForce(problem, mu)
const bound = (problem, { mu, setting }) => dual(problem, mu, setting.dualProbe).value
const level = (_, { mu }) => 1 / mu
/** The lowest value on a fine grid over the left well. */
const secondWell = (problem) =>
  Math.min(...list(10_000, (k) => primal(problem, [-1.4 + (k % 100) / 400, 1.4 + Math.floor(k / 100) / 400])))
/** σ is how fast the minimum rises with the level of h, at a fixed weight on g. */
function sigma(problem, { mu }) {
  const raised = (step) =>
    bruteForce(
      {
        ...problem,
        H: problem.H.map((row) => row.map((entry) => entry / (1 + mu * step))),
        b: problem.b.map((entry) => entry / (1 + mu * step)),
      },
      mu,
    )
  return (raised(1e-4) - raised(-1e-4)) / 2e-4
}

const claim = (numbers, check) => ({ numbers, check })

export const CLAIMS = {
  'hard.1': claim({ minimum, minimiser: () => wells.x }, ({ whole }) =>
    expect(whole.solution.multiplicity).toBe('unique'),
  ),
  'hard.2': claim({ secondWell }, ({ problem, model }) => {
    const minima = findLocalMinima(ballOf(model))
    expect(minima[1].x[0]).toBeLessThan(0)
    expect(minima.map(({ x }) => isLocalMinimum(problem, x))).toEqual([true, true])
  }),
  'hard.3': claim({ secondWell, minimum }, ({ problem, model, x }) =>
    expect(roll(ballOf(model), x).end.value).toBeCloseTo(secondWell(problem), 4),
  ),
  'hard.4': claim({}, ({ model, x }) => expect(roll(ballOf(model), x).end.value).toBeCloseTo(wells.minimum, 6)),

  'fraction.1': claim({ mu: () => 0.8, V }, ({ problem, mu }) => {
    for (const x of feasiblePoints(problem, mu)) {
      expect(primal(problem, x, mu)).toBeGreaterThan(primal(problem, x) - 1e-9)
    }
  }),
  'fraction.2': claim({ V, minimum }, ({ scene }) =>
    expect(Math.min(...sampled('profile', scene).minimum)).toBeGreaterThan(wells.minimum - 1e-7),
  ),
  'fraction.3': claim({ bestMu: (problem) => 1 / h(problem, wells.x), minimum }, ({ problem, mu }) => {
    expect(primal(problem, wells.x, mu)).toBeCloseTo(wells.minimum, 6)
    expect(bruteForce(problem, mu)).toBeCloseTo(wells.minimum, 6)
  }),
  'fraction.4': claim({ V }, ({ problem }) =>
    expect([0.7, 2].map((mu) => bruteForce(problem, mu) < -5.35)).toEqual([false, true]),
  ),

  'weak.1': claim({}, ({ problem, mu, probe }) => {
    expect(least(problem, mu, probe)).toBeGreaterThan(0)
    for (const x of feasiblePoints(problem, mu)) {
      expect(Xi(problem, mu, probe, x)).toBeLessThanOrEqual(primal(problem, x, mu))
    }
  }),
  'weak.2': claim({ bound, V }, ({ problem, mu, probe }) => {
    expect(Xi(problem, mu, probe, probe.minimiser)).toBeCloseTo(probe.value, 9)
    expect(probe.value).toBeLessThan(wells.minimum)
  }),
  'weak.3': claim({ bound, height: (problem, { x, mu }) => primal(problem, x, mu) }, ({ model, mu, x, probe }) => {
    expect(Math.min(...Object.values(termsAt(model, mu, x, probe, probe.value)))).toBeGreaterThan(1)
  }),
  'weak.4': claim({}, ({ problem, mu, probe, scene }) => {
    expect(least(problem, mu, probe)).toBeLessThan(0)
    expect(complementaryIn(sliceOf(scene), { mu, level: 1 / mu }, probe, 100)).toBeLessThan(-1000)
  }),
  'weak.5': claim({ bound }, ({ probe }) => expect([probe.value < -5.5, wells.dualSup > -5.5]).toEqual([true, true])),

  'strong.1': claim(
    {
      D: () => wells.dualSup,
      maximiser: (problem) => [xi(problem, wells.x), (xi(problem, wells.x) / h(problem, wells.x)) ** 2 / 2],
    },
    ({ fixed }) => {
      const values = fixed.iterates.map((iterate) => iterate.value)
      expect(values.length).toBeGreaterThan(4)
      expect(values).toEqual(values.toSorted((a, b) => a - b))
    },
  ),
  'strong.2': claim({ D: () => wells.dualSup }, ({ problem, model, mu, probe }) => {
    const { x, value } = dual(problem, mu, probe)
    for (const term of Object.values(termsAt(model, mu, x, probe, value))) expect(term).toBeCloseTo(0, 9)
  }),
  'strong.3': claim({ sigma, hAtBest: level, level }, ({ problem, mu, fixed }) => {
    expect(fixed.solution.dual.sigma).toBeGreaterThan(1)
    expect(h(problem, fixed.solution.x)).toBeCloseTo(1 / mu, 9)
  }),
  'strong.4': claim(
    { hAtBest: (problem) => h(problem, reference('convex-mid').x), level },
    ({ problem, mu, fixed }) => {
      expect(fixed.solution.dual.sigma).toBe(0)
      expect(h(problem, fixed.solution.x)).toBeGreaterThan(1 / mu + 0.1)
    },
  ),
  'strong.5': claim({ sigma }, ({ fixed }) => expect(fixed.solution.dual.place).toBe('interior')),

  'singular.1': claim({ bound }, ({ at }) => {
    const nearer = [2.35, 2.2, 2.142].map((value) => at({ dualProbe: { varsigma: 0.2, sigma: value } }).probe)
    expect(nearer[0].value > nearer[1].value && nearer[2].value < -50).toBe(true)
    expect(Math.hypot(...nearer[2].minimiser)).toBeGreaterThan(30)
  }),
  'singular.2': claim({ D: () => -2.8 }, ({ problem, mu, probe, scene }) => {
    expect(primal(problem, [0.7, 1])).toBe(primal(problem, [-0.7, 1]))
    expect(least(problem, mu, probe)).toBeCloseTo(0, 9)
    for (const [varsigma, edge] of sampled('mesh', scene).boundary) {
      expect(dual(problem, mu, { varsigma, sigma: edge + 1e-9 }).value).toBeGreaterThan(-1000)
    }
  }),
  'singular.3': claim({ V }, ({ problem, mu, probe, fixed }) => {
    expect(fixed.solution.minimisers).toHaveLength(2)
    for (const x of fixed.solution.minimisers) {
      expect([primal(problem, x, mu), Xi(problem, mu, probe, x)]).toEqual(list(2, () => expect.closeTo(-2.8, 8)))
    }
  }),
  'singular.4': claim({}, ({ whole }) => expect(whole.solution.multiplicity).toBe('several')),

  'gap.1': claim(
    { D: () => gapMid.dualSup, V, gap: () => gapMid.minimum - gapMid.dualSup },
    ({ problem, mu, probe }) => {
      expect(least(problem, mu, probe)).toBeCloseTo(0, 7)
      expect(Xi(problem, mu, probe, gapMid.x)).toBeGreaterThan(gapMid.dualSup + 0.1)
    },
  ),
  'gap.2': claim({ V: () => 1.816317 }, ({ problem, fixed }) => {
    expect(least(problem, 1, { varsigma: 5, sigma: 7 })).toBe(5 + 7 - 2)
    expect(problem.f[0] - 7 * problem.b[0]).toBe(3 * 7 - 3)
    for (const x of [0, 2, 5]) expect(Xi(problem, 1, { varsigma: 1, sigma: 1 }, [x])).toBeCloseTo(-1.5, 12)
    expect(fixed.solution.dual.value).toBeCloseTo(-1.5, 7)
  }),
  'gap.3': claim({ wholeDual: () => gap.dualSup, minimum: () => gap.minimum }, ({ at }) => {
    expect([0.45, 1].map((mu) => at({ mu }).scene.fixed.solution.hasGap)).toEqual([false, true])
  }),
  'gap.4': claim(
    {
      splitBound: () => gap.dualSup,
      splits: (_, { scene }) => (scene.whole.pieces.length - 1) / 2,
      minimum: () => gap.minimum,
    },
    ({ whole: { pieces } }) => {
      const bounds = list(splitCount(pieces) + 1, (splits) => coverAfter(pieces, splits).bound)
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b))
      expect(bounds.at(-1)).toBeCloseTo(gap.minimum, 6)
    },
  ),
  'gap.5': claim({ wholeGap: () => gap.minimum - gap.dualSup }, ({ model }) => expect(model.n).toBe(2)),
}
