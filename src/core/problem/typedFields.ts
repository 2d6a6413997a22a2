import Fraction from 'fraction.js'
import { DECIMAL } from '../expression/decimal.ts'
import { parseExpression } from '../expression/parse.ts'
import { Expander } from '../program/recognise/expand.ts'
import { cleaned } from './number.ts'
import { asGrid, byField, type Field, fieldsOf, type Problem, rungOf } from './problem.ts'
import { exactly } from './rational.ts'
import { dataOfFields, withTypedData } from './typed.ts'

/** The fraction that text such as 1/3 stands for, which `parseNumber` must have read. An irrational one is rounded. */
function exactNumber(given: string): { value: Fraction; isRounded: boolean } {
  const text = cleaned(given)
  if (DECIMAL.test(text) && text.length < 400) return { value: exactly(text), isRounded: false }
  const expander = new Expander(text, [])
  return { value: expander.constantOf(parseExpression(text)) as Fraction, isRounded: expander.isRounded }
}

/** Whether the text says more than the shortest decimal of its value does. */
const needsFraction = (text: string): boolean =>
  text.length > 15 ? text !== String(Number(text)) : !DECIMAL.test(text)

/** The problem whose fields were read from this text, with the fractions that it stands for. */
export function withTypedFields(problem: Problem, textOf: (field: Field) => string[][]): Problem {
  const used = fieldsOf(rungOf(problem))
  if (!used.some((field) => textOf(field).some((row) => row.some(needsFraction)))) return problem
  const read = byField((field) =>
    (used.includes(field) ? textOf(field) : asGrid(problem[field])).map((row) =>
      row.map((text) => exactNumber(String(text))),
    ),
  )
  const data = dataOfFields(problem, (field) => read[field].map((row) => row.map(({ value }) => value)))
  return withTypedData(
    problem,
    data,
    Object.values(read)
      .flat(2)
      .some(({ isRounded }) => isRounded),
  )
}
