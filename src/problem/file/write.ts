import { FIELDS, type Problem } from '../problem.ts'

export const FILE_VERSION = 1

function formatValue(value: number | number[] | number[][]): string {
  if (typeof value === 'number') return String(value)
  const items = value.map(formatValue)
  return typeof value[0] === 'number' ? `[${items.join(', ')}]` : `[\n    ${items.join(',\n    ')}\n  ]`
}

/** The problem file, a matrix row to a line, with every digit. */
export function formatProblem(problem: Problem): string {
  const lines = [
    `"version": ${FILE_VERSION}`,
    ...(problem.name === undefined ? [] : [`"name": ${JSON.stringify(problem.name)}`]),
    ...FIELDS.map((field) => `"${field}": ${formatValue(problem[field])}`),
  ]
  return `{\n  ${lines.join(',\n  ')}\n}\n`
}
