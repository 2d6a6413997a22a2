import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { holds } from '../../../core/plane/frame.ts'
import { parseFormula } from '../../../core/program/parseFormula.ts'
import { list } from '../../../testing/problems.js'
import { eigenvaluesOfG, h, levelOf, primal } from '../../../testing/reference.js'
import { example, forAnyMoment, momentAt, solvedOf } from '../../../testing/scenes.js'
import { complementaryOn } from '../../geometry/line.ts'
import { lift } from '../../geometry/section.ts'
import { turnedSlice } from '../../moment/turnedSlice.ts'
import { EXAMPLES } from '../../../testing/gallery.js'
import { oracleOf } from '../oracleOf.ts'
import { paperLine, paperSlice } from './slice.ts'

const complementaryIn = (line, oracle, prices, s) => complementaryOn(oracle.restrictedTo(line), oracle, prices)(s)

describe.each(EXAMPLES)('$id', ({ problem }) => {
  const { solved, mu, oracle } = momentAt(problem)
  const [line, level] = [paperLine(solved), levelOf(problem, mu)]

  test('the slice shows P_μ itself, with Ξ under it wherever x is feasible', () => {
    const point = [2, 0.3]
    for (const s of list(21, (i) => i / 4 - 2.5)) {
      const x = lift(line, [s, 0])
      expect(oracle.restrictedTo(line).objective(s)).toBeCloseTo(primal(problem, x, mu), 8)
      if (h(problem, x) >= level) {
        expect(complementaryIn(line, oracle, point, s)).toBeLessThanOrEqual(primal(problem, x, mu) + 1e-9)
      }
    }
  })
})

test('on a gap the slice is the level bottom of Ξ', () => {
  const solved = solvedOf(example('duality-gap'), 1.2)
  for (const s of [-2, 0, 1]) {
    expect(complementaryIn(paperLine(solved), oracleOf(solved), solved.answer.dual.prices, s)).toBeCloseTo(
      0.471035584,
      6,
    )
  }
})

test('past the singular boundary, Ξ turns over along the line that is shown', () =>
  forAnyMoment((moment) => {
    const { solved, mu, probe, setting } = moment
    fc.pre(setting.dualProbe && probe.status === 'indefinite')
    expect(
      eigenvaluesOfG(solved.model.problem, mu, { sigma: probe.prices[0], varsigma: probe.prices[1] })[0],
    ).toBeLessThan(0)
    const { line, span } = turnedSlice(paperSlice(solved), moment)
    const [left, middle, right] = [span[0], (span[0] + span[1]) / 2, span[1]].map((s) =>
      complementaryIn(line, moment.oracle, probe.prices, s),
    )
    expect(left + right).toBeLessThan(2 * middle)
  }, 60))

test('on a gap in one variable the frame keeps both dips, and the hill between them', () => {
  const { close } = paperSlice(solvedOf(parseFormula('min (x^2-3)^2 + 4x s.t. (x+1)(x-2.5) <= 0')))
  const at = (x) => (x * x - 3) ** 2 + 4 * x
  expect([-1, 0.35, 1.53].every((x) => holds(close, [x, at(x)]))).toBe(true)
})
