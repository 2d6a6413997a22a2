import { expect, test } from 'vitest'
import { readProgram } from '../../core/reader/read.ts'
import { solvedOf } from '../../testing/scenes.js'
import { formulaWithParameter, parameterValue } from './parameters.ts'
import { withKeepingSwitched } from './rewrite.ts'

const programOf = (text) => readProgram(text).program

test('keeping a constraint improves the bound, and pricing it again brings back the problem', () => {
  const priced = programOf('min -x^2 s.t. x <= 1, x >= 0, x <= 2')
  const kept = [2, 1].reduce((program, at) => programOf(withKeepingSwitched(program, program.constraints[at])), priced)
  const bestBound = (program, constraint) => solvedOf(withKeepingSwitched(program, constraint)).answer.dual.value
  expect(bestBound(kept, kept.kept[0])).toBe(-Infinity)
  // On [0, 2], q(λ) = min(−λ, λ − 4), which is greatest at λ = 2.
  expect(solvedOf('min -x^2 s.t. x <= 1 keeping x <= 2, x >= 0').answer.dual.value).toBeCloseTo(-2)
  expect(bestBound(kept, kept.constraints[0])).toBeCloseTo(-1)
})

test.each([
  ['min (x - a)^2  # mine\nwhere a = 2', 'a', -0.5],
  ['min a x^2 + b x where a = 1, b = -1/2', 'b', 3],
])('a slider changes one parameter of %j, and no other', (text, name, value) => {
  const valuesIn = ({ parameters }) => Object.fromEntries(parameters.map((one) => [one.name, parameterValue(one)]))
  const moved = formulaWithParameter(text, programOf(text), name, value)
  expect(valuesIn(programOf(moved))).toEqual({ ...valuesIn(programOf(text)), [name]: value })
  expect(moved.includes('# mine')).toBe(text.includes('# mine'))
})
