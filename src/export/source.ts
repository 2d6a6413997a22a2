import { FIELDS, type Problem, SHAPES } from '../problem/problem.ts'
import { oneLine } from '../words/numbers.ts'

function heading({ name }: Problem, marker: string): string[] {
  const title = oneLine(name ?? '')
  return title ? [`${marker} Problem: ${title}`] : []
}

/** `lambda` is a keyword in Python, so it is `lam`. */
export function numpySource(problem: Problem): string {
  const statements = FIELDS.map((field) => {
    const value = problem[field]
    if (typeof value === 'number') return `${field === 'lambda' ? 'lam' : field} = ${value}`
    const rows = JSON.stringify(value).replaceAll(',', ', ').replaceAll('], ', '],\n              ')
    return `${field} = np.array(${rows}, dtype=float)`
  })
  // Python reads a comment in the first two lines as a possible encoding, so the name comes after them.
  return ['import numpy as np', '', ...heading(problem, '#'), ...statements, ''].join('\n')
}

export function matlabSource(problem: Problem): string {
  const statements = FIELDS.map((field) => {
    const value = problem[field]
    if (typeof value === 'number') return `${field} = ${value};`
    return `${field} = [${value.map((row) => [row].flat().join(' ')).join(SHAPES[field] === 'vector' ? '; ' : ';\n     ')}];`
  })
  return [...heading(problem, '%'), ...statements, ''].join('\n')
}
