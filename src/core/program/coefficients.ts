// A program: a quadratic, perhaps with the square of another, under linear and quadratic constraints.
import Fraction from 'fraction.js'
import { type Coefficients, refuse } from '../problem/problem.ts'
import { approximately, fractionOf, type Quadric } from '../problem/rational.ts'

interface Constraint {
  /** k ≤ 0, or k = 0. */
  k: Coefficients
  isEquation: boolean
  /** As it was typed. */
  tex?: string
}

/** Plain JSON. Its objective is q + weight·xi². */
export interface QuadraticProgram {
  sense: 'min' | 'max'
  /** Sorted by name. */
  variables: string[]
  q: Coefficients
  /** The weight is positive, or under `max` negative. */
  well?: { weight: string; xi: Coefficients }
  constraints: Constraint[]
  /** The objective as it was typed. */
  tex?: string
  /** Whether a number such as √2 had to be rounded. */
  isRounded?: boolean
}

export const PROGRAM_LIMITS = { variables: 10, constraints: 20, bounds: 40, digits: 400, magnitude: 1e30 }

export const isProgram = (problem: object): problem is QuadraticProgram => 'constraints' in problem

/** −1 for `max`, which turns the objective into one to minimise. */
export const signOf = ({ sense }: Pick<QuadraticProgram, 'sense'>): 1 | -1 => (sense === 'max' ? -1 : 1)

/** A program in fractions, turned round if need be, so that it is to be minimised. */
export interface ExactProgram {
  n: number
  q: Quadric
  well: { weight: Fraction; xi: Quadric } | null
  constraints: { k: Quadric; isEquation: boolean }[]
}

/** `general` counts the constraints that have more than one variable, and `all` counts the bounds too. */
export function checkProgramSize(variables: number, general: number, all: number): void {
  const limits = [
    [variables, PROGRAM_LIMITS.variables, 'variables'],
    [general, PROGRAM_LIMITS.constraints, 'constraints, not counting bounds on one variable'],
    [all - general, PROGRAM_LIMITS.bounds, 'bounds on one variable'],
  ] as const
  for (const [count, limit, what] of limits) {
    if (count > limit) {
      refuse(`This has ${count} ${what}, and a program’s limit is ${limit} ${what.replace(/,.*/, '')}.`)
    }
  }
}

function numberIn(text: unknown, where: string): Fraction {
  if (typeof text !== 'string' || !/^-?\d+(?:\/[1-9]\d*)?$/.test(text)) {
    refuse(`In ${where}, each number must be an integer or a fraction, in quotes.`)
  }
  if (text.length > 2 * PROGRAM_LIMITS.digits) {
    refuse(`In ${where}, a number is past the limit of ${PROGRAM_LIMITS.digits} digits.`)
  }
  const value = fractionOf(text)
  const size = Math.abs(approximately(value))
  if (value.n && !(size <= PROGRAM_LIMITS.magnitude && size >= 1 / PROGRAM_LIMITS.magnitude)) {
    refuse(`In ${where}, a coefficient is past the limits of 1e-30 and 1e30.`)
  }
  return value
}

function quadricIn(given: Coefficients, n: number, where: string): Quadric {
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.length === n + 1
  if (!isRow(given) || !given.every(isRow) || given.some((row, i) => row.some((entry, j) => entry !== given[j][i]))) {
    refuse(`In ${where}, the coefficients must be a symmetric ${n + 1}×${n + 1} matrix.`)
  }
  return given.map((row) => row.map((entry) => numberIn(entry, where)))
}

/** Throws a ProblemError if it is no program, or is past a limit. */
export function exactProgram(program: QuadraticProgram): ExactProgram {
  const { sense, variables, q, well, constraints } = Object(program) as QuadraticProgram
  if (!Array.isArray(variables) || !variables.length || !Array.isArray(constraints) || !/^m(?:in|ax)$/.test(sense)) {
    refuse('This is not a program. Read one with parseProgram.')
  }
  const n = variables.length
  const isGeneral = (one?: Constraint): boolean =>
    !Array.isArray(one?.k) ||
    one.k.slice(0, n).filter((row) => Array.isArray(row) && row.some((entry) => entry !== '0')).length > 1
  checkProgramSize(n, constraints.filter(isGeneral).length, constraints.length)
  const sign = signOf(program)
  const weight = well && numberIn(well.weight, 'the square').mul(sign)
  if (weight?.lte(0)) refuse('The square’s weight must be positive, or negative under max.')
  return {
    n,
    q: quadricIn(q, n, 'the objective').map((row) => row.map((entry) => (sign < 0 ? entry.neg() : entry))),
    well: well && weight ? { weight, xi: quadricIn(well.xi, n, 'the square') } : null,
    constraints: constraints.map((one, i) => ({
      k: quadricIn(one?.k, n, `constraint ${i + 1}`),
      isEquation: !!one.isEquation,
    })),
  }
}

export const isLinear = (form: Quadric): boolean =>
  form.slice(0, -1).every((row) => row.slice(0, -1).every(({ n }) => n === 0n))
