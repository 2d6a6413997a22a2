import { evaluate } from '../core/expression/evaluate.ts'
import { readProgram } from '../core/reader/read.ts'

const trees = new Map()

/** The value of printed TeX or plain text, by the reader of problems. */
export function valueOfFormula(text, valueOf) {
  if (!trees.has(text)) {
    const { constraints } = readProgram(`min unknown s.t. unknown = ${text}\nvariables unknown, a, s, x, y`).program
    trees.set(text, constraints[0].right)
  }
  return evaluate(trees.get(text), text, valueOf)
}

/** A program's objective and each constraint's k as functions of x, in the order of `variables`. */
export function functionsOf({ objective, constraints, variables, parameters }) {
  const at = (node) => (x) =>
    evaluate(node, '', (name) =>
      variables.includes(name) ? x[variables.indexOf(name)] : at(parameters.find((one) => one.name === name).value)([]),
    )
  return {
    objective: at(objective),
    constraints: constraints.map(
      ({ left, sign, right }) =>
        (x) =>
          (sign === '≥' ? -1 : 1) * (at(left)(x) - at(right)(x)),
    ),
  }
}
