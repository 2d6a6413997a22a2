// A named number of a program, as a slider moves it.
import { evaluate } from '../../core/expression/evaluate.ts'
import { numberNode } from '../../core/expression/tree.ts'
import { niceStep, type Range } from '../../core/plane/frame.ts'
import { formatProgram } from '../../core/program/print.ts'
import type { Parameter, Program } from '../../core/program/program.ts'

export const parameterValue = ({ value }: Parameter): number => evaluate(value, '')

/** Round numbers on the value's side of 0. They stop short of 0 itself, where a parameter often leaves no problem. */
export function sliderRange(value: number): Range {
  if (!value) return [-2, 2]
  const end = niceStep(2.9 * Math.abs(value))
  return value > 0 ? [end / 50, end] : [-end, -end / 50]
}

export function withParameter(program: Program, name: string, value: number): Program {
  const changed = (old: Parameter['value']): Parameter['value'] => {
    const size = numberNode(Math.abs(value), old)
    return value < 0 ? { kind: 'sum', terms: [{ sign: -1, term: size }], from: old.from, to: old.to } : size
  }
  return {
    ...program,
    parameters: program.parameters.map((one) => (one.name === name ? { name, value: changed(one.value) } : one)),
  }
}

/** The formula from which `program` was read, with another value for one parameter. */
export function formulaWithParameter(formula: string, program: Program, name: string, value: number): string {
  const spans = program.parameters.map((one) => one.value)
  const { from, to } = spans[program.parameters.findIndex((one) => one.name === name)]
  const isShared = spans.filter((span) => span.from < to && span.to > from).length !== 1
  return isShared
    ? formatProgram(withParameter(program, name, value))
    : formula.slice(0, from) + value + formula.slice(to)
}
