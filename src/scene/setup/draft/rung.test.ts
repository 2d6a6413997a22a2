import { expect, test } from 'vitest'
import { rungOf, RUNGS } from '../../../core/problem/problem.ts'
import { solve } from '../../../core/solvers/ellipsoid/solve.ts'
import { bruteForce, h } from '../../../testing/reference.js'
import { example } from '../../../testing/scenes.js'
import { readCells } from './cells.ts'
import { draftOf } from './draft.ts'
import { shownSubjectOf } from './formula.ts'
import { withRung } from './rung.ts'

test.each(['two-wells', 'indefinite', 'double-well'])('%s keeps its feasible set on every rung', (id) => {
  const problem = example(id)
  const x = problem.f.map(() => 0.3)
  for (const rung of RUNGS) {
    const next = readCells(withRung(draftOf(problem).cells, rung)).problem
    expect([rungOf(next), h(next, x) - next.delta]).toEqual([rung, expect.closeTo(h(problem, x) - problem.delta, 12)])
  }
})

test('data with no well is shown as a quadratic with the same answer, unless a μ is set', () => {
  const problem = { ...example('two-wells'), B: [[0, 0]], lambda: 0 }
  const shownAt = (mu) => shownSubjectOf({ draft: draftOf(problem), mu }).paper
  expect(shownAt(null).rung).toBe('quadratic')
  expect(solve(shownAt(null)).value).toBeCloseTo(bruteForce(problem), 5)
  expect(shownAt(1).rung).toBe(problem.rung)
})
