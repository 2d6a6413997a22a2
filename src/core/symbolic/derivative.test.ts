import { expect, test } from 'vitest'
import general from '../../../fixtures/general.json'
import { EXERCISES } from '../../testing/generalExercises.js'
import { evaluate } from '../expression/evaluate.ts'
import { PLAIN_TEXT, printExpression } from '../expression/print.ts'
import { attempt } from '../problem/problem.ts'
import { violationOf, withValuesPutIn } from '../program/program.ts'
import { readProgram } from '../reader/read.ts'
import { derivativeOf } from './derivative.ts'

test.each([
  ['x^0.3 y^0.7', '0.3x^(-0.7) y^0.7'],
  ['2ln(x) + ln(y)', '2/x'],
  ['x ln(x)', 'ln(x) + 1'],
  ['sqrt(x) + 1/x', '1/(2*sqrt(x)) - 1/x^2'],
  ['sqrt(x^2 + y^2)', 'x/sqrt(x^2 + y^2)'],
  ['exp(-2x) - cos(3x)', '-2*exp(-2x) + 3*sin(3x)'],
  ['x^a y where a = 2', 'a x^(a - 1) y'],
  ['x y z', 'y z'],
])('the derivative of %s in x is %s', (text, wanted) =>
  expect(printExpression(derivativeOf(readProgram(`min ${text}`).program.objective, 'x'), PLAIN_TEXT)).toBe(wanted),
)

test('a kink has no derivative', () => {
  const { objective } = readProgram('min abs(x - 1) + y^2').program
  expect(derivativeOf(objective, 'x')).toBeNull()
  expect(printExpression(derivativeOf(objective, 'y'), PLAIN_TEXT)).toBe('2y')
})

test('as it is printed, each derivative in the exercises matches a central difference', () => {
  let compared = 0
  for (const { text } of [...general, ...EXERCISES]) {
    const { variables, objective, constraints } = withValuesPutIn(readProgram(text).program)
    const at = (node, moved, step) =>
      attempt(() =>
        evaluate(node, '', (name) =>
          name === 'π' ? undefined : 0.31 + 0.07 * variables.indexOf(name) + (name === moved ? step : 0),
        ),
      )
    for (const node of [objective, ...constraints.map(violationOf)]) {
      for (const name of variables) {
        const central = (step) => (at(node, name, step) - at(node, name, -step)) / (2 * step)
        // Richardson's extrapolation, since one difference is too coarse for sin(10000x).
        const [derivative, slope] = [derivativeOf(node, name), (4 * central(1e-6) - central(2e-6)) / 3]
        if (!derivative || !Number.isFinite(slope)) continue
        const again = readProgram(`min ${printExpression(derivative, PLAIN_TEXT)} + 0*${name}\nvariables ${variables}`)
          .program.objective
        expect(Math.abs(at(again) - slope), `${text} in ${name}`).toBeLessThan(
          1e-6 * (1 + Math.abs(slope) + Math.abs(at(node))),
        )
        compared++
      }
    }
  }
  expect(compared).toBeGreaterThan(700)
})
