import { expect, test } from 'vitest'
import { parseProgram } from '../../core/parse.ts'
import { formsOfProgram } from '../oracle/quadratic/forms.ts'
import { sectionOf } from './section.ts'

test('in the plane of a linear equation the equation has no curve, and in another plane it has', () => {
  const oracle = formsOfProgram(parseProgram('min x^2 + y^2 + z^2 s.t. x + y + z = 1'))
  const [one, other] = [
    [1, -1, 1e-10].map((entry) => entry / Math.SQRT2),
    [1, 1, -2].map((entry) => entry / Math.sqrt(6)),
  ]
  const fenceOn = (axes) => sectionOf(oracle, [0.2, 0.1, 0.7], axes).constraints[0].k
  expect(fenceOn([one, other])).toMatchObject({ constant: 0, slope: [0, 0] })
  expect(fenceOn([one, [0, 0, 1]]).slope[1]).toBeCloseTo(1, 12)
})
