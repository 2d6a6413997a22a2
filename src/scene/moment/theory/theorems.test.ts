import { expect, test } from 'vitest'
import { edgeAt } from '../../../core/solvers/ellipsoid/dual.ts'
import { modelOf } from '../../../core/solvers/ellipsoid/model.ts'
import { dual } from '../../../testing/reference.js'
import { example, momentAt, sampled, solvedOf, typed } from '../../../testing/scenes.js'
import { theoryOf } from './theorems.ts'

test.each([
  ['two-wells', {}, [true, true, true, true, true]],
  ['two-wells', { mu: 4 }, [true, true, true, true, false]],
  ['two-wells', { dualProbe: [1, 0] }, [true, true, false, true, true]],
  ['two-wells', { mu: 0.6, primalProbe: [0, 3.5] }, [true, true, false, true, true]],
  ['indefinite', {}, [true, true, true, true]],
  ['hard-case', {}, [true, true, false, true]],
  ['no-slater', {}, [true, null, false, false]],
  ['blackboard-gap', {}, [true, true, false, false]],
  ['convex', {}, [true, true, true, true, true]],
  ['duality-gap', {}, [true, true, true, false, false]],
  ['single-point', {}, [true, true, null, false, false]],
])('which hypotheses hold on %s with %j', (id, setting, holds) => {
  const moment = momentAt(example(id), setting)
  expect(
    theoryOf(moment, sampled('scene/samples/boundary', moment.solved)).theorems.map((theorem) => theorem.check().holds),
  ).toEqual(holds)
})

test('the dual stays finite at the pinch that is found, and no pinch is found where there is none', () => {
  const problem = example('two-wells')
  const pinchOf = (data, mu) => sampled('scene/samples/boundary', solvedOf(data, mu)).pinch
  const justInside = (varsigma) =>
    dual(problem, 4, { varsigma, sigma: edgeAt(modelOf(problem), 4, varsigma) + 1e-9 }).value
  expect(justInside(pinchOf(problem, 4)[0])).toBeGreaterThan(-100)
  expect(justInside(pinchOf(problem, 4)[0] + 0.1)).toBeLessThan(-1000)
  // Here f − σb = 2σ − 1 vanishes at σ = ½, which is on the boundary; with f = 1 it never does for σ ≥ 0.
  expect(pinchOf(example('one-dimension'))[1]).toBeCloseTo(0.5, 5)
  expect(pinchOf({ ...example('one-dimension'), f: [1] })).toBeNull()
})

test.each([
  ['max x + y s.t. x <= 1, y <= 2', [true, true, true]],
  ['min -x^2 s.t. 0 <= x <= 1', [false, false, false]],
  ['max x s.t. x^2 = 1', [true, true, false]],
])('which hypotheses hold on %s', (text, holds) =>
  expect(theoryOf(momentAt(typed(text)), null).theorems.map(({ check }) => check().holds)).toEqual(holds),
)
