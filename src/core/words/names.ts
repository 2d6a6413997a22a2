// How this folder works: it turns problems and answers into text for the page, the command and the exports. This file
// chooses the letters, a textbook's or the paper's, and sentences take them from its Names. verdict.ts and programVerdict.ts
// state the answer, tex.ts and derivation.ts write the problem and its dual, and glossary.ts explains each symbol.
import { cached } from '../cached.ts'
import { partsOfName } from '../expression/tree.ts'
import { SPELLED_OUT } from '../problem/limits.ts'
import { hasFraction, type Problem, variablesOf } from '../problem/problem.ts'
import { isProgram, type QuadraticProgram } from '../program/coefficients.ts'
import type { Program } from '../program/program.ts'
import { formatNumber, formatVector, subscript } from './numbers.ts'

/** The words that change between minimising and maximising. */
export const SENSE_WORDS = {
  min: {
    optimum: 'minimum',
    optimiser: 'minimiser',
    infimum: 'infimum',
    falls: 'falls',
    below: 'below',
    under: 'under',
    low: 'low',
    lowest: 'lowest',
    lower: 'lower',
    bottom: 'bottom',
    convex: 'convex',
    min: 'min',
    maximum: 'maximiser',
    concave: 'concave',
  },
  max: {
    optimum: 'maximum',
    optimiser: 'maximiser',
    infimum: 'supremum',
    falls: 'rises',
    below: 'above',
    under: 'over',
    low: 'high',
    lowest: 'highest',
    lower: 'upper',
    bottom: 'top',
    convex: 'concave',
    min: 'max',
    maximum: 'minimiser',
    concave: 'convex',
  },
}

/** Whose letters are used: f, g, h, λ and q, or P, k, σ and d. */
export type Letters = 'textbook' | 'paper'

/** What things are called in a problem, and in its own variables. */
export interface Names {
  letters: Letters
  variables: string[]
  /** A point, the minimiser of the whole problem, and the minimiser of the Lagrangian. */
  x: string
  star: string
  hat: string
  /** The objective of the whole problem, and at one μ. */
  whole: string
  P: string
  /** The dual function, its argument, and the quadratic in x whose least value it is. */
  dual: string
  point: string
  relaxed: string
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
  /** The letter for a constraint's multiplier, and for the Lagrangian. */
  multiplier: string
  lagrangian: string
  /** The quadratic inside the objective's square, and the slope of that square's tangent as it was typed. */
  square: string
  slope: string
  /** The multiplier of a slab, and the distance along a line. */
  slab: string
  step: string
  /** The Hessian of `relaxed`. */
  hessian: string
  /** The optimal values of the problem and of its dual, and the term for their being equal. */
  optimum: string
  dualOptimum: string
  noGap: string
  words: (typeof SENSE_WORDS)['min']
}

const WITH_MU = {
  whole: 'P₀',
  P: 'P_μ',
  dual: 'P_μᵈ',
  relaxed: 'Ξ',
  domain: 'S_μ⁺',
  edge: '∂S_μ⁺',
  constraint: 'h ≥ 1/μ',
  k: 'u',
}
const WITH_WELL = {
  whole: 'P',
  P: 'P',
  dual: 'Pᵈ',
  relaxed: 'Ξ',
  domain: 'S⁺',
  edge: '∂S⁺',
  constraint: 'k ≤ 0',
  k: 'k',
}
const PLAIN = { ...WITH_WELL, dual: 'd(σ)', relaxed: 'L', domain: 'the dual’s domain', edge: 'the pole' }

export const PAPER_LETTERS = { multiplier: 'σ', hessian: 'G', optimum: 'V', dualOptimum: 'D', noGap: 'Perfect duality' }
const TEXTBOOK = { multiplier: 'λ', optimum: 'p*', dualOptimum: 'd*', noGap: 'Strong duality' }

/** With its index as a subscript. */
export const shownName = (name: string): string =>
  name.replace(/_?(\d[\d_]*)$/, (_, index: string) => index.split('_').map(subscript).join(','))

type Described = Problem | QuadraticProgram | Program

const isTyped = (given: Described): given is QuadraticProgram | Program => isProgram(given)

function namesIn(given: Described, isTextbook: boolean): Names {
  const program = isTyped(given) ? given : null
  const variables = (program?.variables ?? variablesOf(given as Problem)).map(shownName)
  const equations = program?.constraints.map((one) => ('sign' in one ? one.sign === '=' : one.isEquation)) ?? [false]
  const letters = new Set((program?.variables ?? variables).map((name) => partsOfName(name)[0].replace(/[₀-₉]+$/, '')))
  const marked = (mark: string): string => {
    if (letters.size === 1 || variables.length > 3) return (letters.size === 1 ? [...letters][0] : 'x') + mark
    return `(${variables.map((name) => name + mark).join(', ')})`
  }
  const [count, hasWell] = [equations.length, isTyped(given) ? 'well' in given : given.rung !== 'quadratic']
  // A letter that is a variable cannot also name a function.
  const unused = (...options: string[]): string => options.find((one) => !letters.has(one)) ?? options[0]
  const lagrangian = isTextbook ? unused('L', 'ℒ') : 'L'
  const [multiplier, tangent] = isTextbook ? [unused('λ', 'u'), 'ν'] : [unused('σ', 'λ'), 'ς']
  const point = hasWell ? (count ? `(${tangent},${multiplier})` : tangent) : multiplier
  const [f, g, h, relaxed] = [
    unused('f', 'F'),
    unused('g', 'c'),
    unused('h', 'c'),
    hasWell ? `${lagrangian}\u0303` : lagrangian,
  ]
  const dual = unused('q', 'θ') + (point.length > 1 ? point : `(${point})`)
  const own = isTextbook
    ? { ...PLAIN, ...TEXTBOOK, whole: f, P: f, dual, relaxed, hessian: `∇²${relaxed}`, k: g, constraint: `${g} ≤ 0` }
    : { ...PAPER_LETTERS, ...(!isTyped(given) && hasFraction(given) ? WITH_MU : hasWell ? WITH_WELL : PLAIN) }
  const indexed = (letterAt: (i: number) => string): string[] =>
    Array.from({ length: count }, (_, i) => letterAt(i) + (count > 1 ? subscript(i + 1) : ''))
  return {
    ...own,
    ...(isTextbook && letters.has('p') && { optimum: `${f}*` }),
    ...(isTextbook && letters.has('d') && { dualOptimum: `${unused('q', 'θ')}*` }),
    ...(program && { constraint: 'x is feasible' }),
    ...(program && !hasWell && { edge: 'the domain’s edge' }),
    letters: isTextbook ? 'textbook' : 'paper',
    variables,
    x: marked(''),
    star: marked('*'),
    hat: marked('\u0302'),
    point,
    violations: indexed((i) => (isTextbook && equations[i] ? h : own.k)),
    prices: [...indexed(() => multiplier), tangent],
    used: [...(hasWell ? [count] : []), ...indexed(String).keys()],
    lagrangian,
    slab: 'τ',
    step: unused('t', 's', 'r'),
    // The paper's ξ and ς go with the square ½ξ², and the typed square may have another weight.
    square: program ? 'ξ' : unused('w', 'u', 'v'),
    slope: program ? tangent : 'α',
    words: SENSE_WORDS[program?.sense ?? 'min'],
  }
}

const IN_LETTERS = {
  paper: cached((given: Described) => namesIn(given, false)),
  textbook: cached((given: Described) =>
    namesIn(given, isTyped(given) || (!hasFraction(given) && given.f.length <= SPELLED_OUT)),
  ),
}

/** A fraction, and a problem that is stated by its matrices, keep the paper's letters, in which f and λ are data. */
export const namesOf = (given: Described, letters: Letters = 'paper'): Names => IN_LETTERS[letters](given)

/** `prices` has each σ, and then ς. */
export function formatDualPoint({ used }: Pick<Names, 'used'>, prices: number[], digits = 4, most = Infinity): string {
  const entries = used.map((at) => prices[at])
  return entries.length > 1
    ? formatVector(entries, digits, most)
    : entries.length
      ? formatNumber(entries[0], digits)
      : 'none'
}
