import { cached } from '../cached.ts'
import { hasFraction, type Problem, variablesOf } from '../problem/problem.ts'
import { isProgram, type CoefficientProgram } from '../program/coefficients.ts'
import { formatNumber, formatVector, subscript } from './numbers.ts'
import { SENSE_WORDS } from './programVerdict.ts'

/** What things are called in a problem, and in its own variables. */
export interface Names {
  variables: string[]
  /** A point, the minimiser of the whole problem, and the bottom of the bowl. */
  x: string
  star: string
  hat: string
  /** The objective of the whole problem, and at one μ. */
  whole: string
  P: string
  /** The dual function, its argument, and the quadratic in x whose least value it is. */
  dual: string
  point: string
  bowl: string
  /** Where the dual is defined, and where G turns singular. */
  domain: string
  edge: string
  /** What feasible means, the letter for a violation, and each constraint's own. */
  constraint: string
  k: string
  violations: string[]
  /** Each σ and then ς, and the places of those that the problem has, in the order of `point`. */
  prices: string[]
  used: number[]
  words: (typeof SENSE_WORDS)['min']
}

const WITH_MU = {
  whole: 'P₀',
  P: 'P_μ',
  dual: 'P_μᵈ',
  bowl: 'Ξ',
  domain: 'S_μ⁺',
  edge: '∂S_μ⁺',
  constraint: 'h ≥ 1/μ',
  k: 'u',
}
const WITH_WELL = { whole: 'P', P: 'P', dual: 'Pᵈ', bowl: 'Ξ', domain: 'S⁺', edge: '∂S⁺', constraint: 'k ≤ 0', k: 'k' }
const PLAIN = { ...WITH_WELL, dual: 'd(σ)', bowl: 'L', domain: 'the dual’s domain', edge: 'the pole' }

export const namesOf = cached((given: Problem | CoefficientProgram): Names => {
  const isTyped = isProgram(given)
  const variables = (isTyped ? given.variables : variablesOf(given)).map((name) =>
    name.replace(/\d+/, (index) => subscript(Number(index))),
  )
  const letters = new Set(variables.map((name) => name[0]))
  const marked = (mark: string): string => {
    if (letters.size === 1 || variables.length > 3) return (letters.size === 1 ? variables[0][0] : 'x') + mark
    return `(${variables.map((name) => name + mark).join(', ')})`
  }
  const [count, hasWell] = isTyped ? [given.constraints.length, !!given.well] : [1, given.rung !== 'quadratic']
  const own = !isTyped && hasFraction(given) ? WITH_MU : hasWell ? WITH_WELL : PLAIN
  const indexed = (letter: string): string[] =>
    Array.from({ length: count }, (_, i) => letter + (count > 1 ? subscript(i + 1) : ''))
  return {
    ...own,
    ...(isTyped && { constraint: 'x is feasible' }),
    ...(isTyped && !hasWell && { edge: 'the domain’s edge' }),
    variables,
    x: marked(''),
    star: marked('*'),
    hat: marked('\u0302'),
    point: hasWell ? (count ? '(ς,σ)' : 'ς') : 'σ',
    violations: indexed(own.k),
    prices: [...indexed('σ'), 'ς'],
    used: [...(hasWell ? [count] : []), ...indexed('').keys()],
    words: SENSE_WORDS[isTyped ? given.sense : 'min'],
  }
})

/** `prices` has each σ, and then ς. */
export function formatDualPoint({ used }: Pick<Names, 'used'>, prices: number[], digits = 4, most = Infinity): string {
  const entries = used.map((at) => prices[at])
  return entries.length > 1
    ? formatVector(entries, digits, most)
    : entries.length
      ? formatNumber(entries[0], digits)
      : 'none'
}
