import { type Coefficients, hasFraction, type Problem, statedFields } from '../../core/problem/problem.ts'
import { approximately, fractionOf } from '../../core/problem/rational.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import type { Program } from '../../core/program/program.ts'
import type { Subject } from '../../core/program/subject.ts'
import { oneLine } from '../../core/words/numbers.ts'
import { functionListing, type Language } from './functions.ts'

type Value = number | number[] | number[][]

interface Listing {
  remarks: string[]
  data: [name: string, value: Value][]
}

function paperListing(problem: Problem): Listing {
  const rung = `Rung: ${problem.rung}. Minimise x'Qx/2 - f'x + r${problem.rung === 'well' ? ' + (|Bx|^2/2 - lambda)^2/2' : ''} over x'Hx/2 - b'x + c >= 0`
  return {
    remarks: hasFraction(problem) ? [] : [rung],
    data: statedFields(problem).map((field) => [field, problem[field] ?? 0]),
  }
}

function programListing({ sense, variables, q, well, constraints }: QuadraticProgram): Listing {
  const n = variables.length
  function partsOf(given: Coefficients, suffix: string): Listing['data'] {
    const form = given.map((row) => row.map((entry) => approximately(fractionOf(entry))))
    return [
      [`A${suffix}`, form.slice(0, n).map((row) => row.slice(0, n))],
      [`b${suffix}`, form[n].slice(0, n)],
      [`c${suffix}`, form[n][n] / 2],
    ]
  }
  const quadratic = (suffix: string | number): string => `x'A${suffix} x/2 + b${suffix}'x + c${suffix}`
  return {
    remarks: [
      `${sense === 'max' ? 'Maximise' : 'Minimise'} ${quadratic(0)}${well ? ` + w (${quadratic('w')})^2` : ''} over x = (${variables.join(', ')})`,
      ...constraints.map(({ isEquation }, i) => `subject to ${quadratic(i + 1)} ${isEquation ? '=' : '<='} 0`),
    ],
    data: [
      ...partsOf(q, '0'),
      ...(well ? [['w', approximately(fractionOf(well.weight))] as [string, Value], ...partsOf(well.xi, 'w')] : []),
      ...constraints.flatMap(({ k }, i) => partsOf(k, String(i + 1))),
    ],
  }
}

interface Notation extends Language {
  marker: string
  statement: (name: string, value: Value) => string
}

function listed({ paper, quadratic, program }: Subject, name: string, notation: Notation): string[] {
  const listing = paper ? paperListing(paper) : quadratic && programListing(quadratic)
  const { remarks, lines } = listing
    ? { ...listing, lines: listing.data.map(([key, value]) => notation.statement(key, value)) }
    : functionListing(program as Program, notation)
  const title = oneLine(name)
  const heading = [...(title ? [`Problem: ${title}`] : []), ...remarks].map((line) => `${notation.marker} ${line}`)
  return [...heading, ...lines, '']
}

const PYTHON: Notation = {
  marker: '#',
  prefix: 'np.',
  power: '**',
  entry: (index) => `x[${index}]`,
  define: (name, body) => `${name} = lambda x: ${body}`,
  statement(key, value) {
    // `lambda` is a keyword.
    if (typeof value === 'number') return `${key === 'lambda' ? 'lam' : key} = ${value}`
    const rows = JSON.stringify(value).replaceAll(',', ', ').replaceAll('], ', '],\n              ')
    return `${key} = np.array(${rows}, dtype=float)`
  },
}

const MATLAB: Notation = {
  marker: '%',
  prefix: '',
  power: '^',
  entry: (index) => `x(${index + 1})`,
  define: (name, body) => `${name} = @(x) ${body};`,
  statement(key, value) {
    if (typeof value === 'number') return `${key} = ${value};`
    return `${key} = [${value.map((row) => [row].flat().join(' ')).join(Array.isArray(value[0]) ? ';\n     ' : '; ')}];`
  },
}

/** Python reads a comment in the first two lines as a possible encoding, so the name comes after them. */
export const numpySource = (given: Subject, name: string): string =>
  ['import numpy as np', '', ...listed(given, name, PYTHON)].join('\n')

export const matlabSource = (given: Subject, name: string): string => listed(given, name, MATLAB).join('\n')
