import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseProgram } from '../../core/parse.ts'
import { exactProgram } from '../../core/program/coefficients.ts'
import { fewer } from '../../testing/problems.js'
import { programs, textOf } from '../../testing/programs.js'
import { mergedInterval, withConstraints } from './rewrite.ts'
import { reshapedFormula } from './constraintHandles.ts'

const moved = (formula, handle, point) => reshapedFormula(formula, parseProgram(formula), handle, point, [5, 5])

test.each([
  ['max x s.t. 2x + y <= 7, y >= 0', 'Edge of constraint 1', [1, 1.5], 'max x s.t. 2x + y <= 3.5, y >= 0'],
  ['max x s.t. x <= 7, x - y >= 1', 'Edge of constraint 2', [3, 1], 'max x s.t. x <= 7, x - y >= 2'],
  ['max x s.t. x^2 + 2y^2 = 4', 'Centre of constraint 1', [1, -0.5], 'max x s.t. (x - 1)^2 + 2(y + 0.5)^2 = 4'],
  ['max x s.t. (x-1)^2 + y^2 <= 4', 'Edge of constraint 1', [1, 3], 'max x s.t. (x - 1)^2 + y^2 <= 9'],
  ['min x + y s.t. x, y >= 0', 'Edge of constraint 2', [0, 1], 'min x + y\ns.t. x ≥ 0\n     y >= 1'],
])('dragging rewrites one constraint of %s', (formula, handle, point, wanted) =>
  expect(moved(formula, handle, point)).toBe(wanted),
)

test('a program that is written out afresh reads back the same', () =>
  fc.assert(
    fc.property(programs(), ({ data }) => {
      fc.pre(data.constraints.length > 0)
      const program = parseProgram(textOf(data))
      const again = parseProgram(withConstraints(textOf(data), program, {}))
      expect(exactProgram(again)).toEqual(exactProgram(program))
    }),
    { seed: 3, numRuns: fewer(100) },
  ))

test.each([
  ['min -x^2 s.t. 0 <= x <= 1', 'x(x - 1) <= 0'],
  ['min xy s.t. 2x + 2y <= 6, y >= 0, x + y >= -1', '(x + y - 3)(x + y + 1) <= 0'],
  ['min x s.t. x >= 1, x >= 2', undefined],
  ['min x s.t. x >= 2, x <= 1', undefined],
])('the two bounds of %s multiply into one with the same points', (formula, product) =>
  expect(mergedInterval(parseProgram(formula))?.[0]).toBe(product),
)
