// How this folder works: a Problem is the paper's problem, given by its matrices. validate.ts checks one against limits.ts,
// and typed.ts keeps its numbers as exact fractions. file/ reads and writes problem files, and paste/ reads one matrix from
// pasted text. ProblemError, which all of core throws on bad input, is defined here too.
import { dot, times } from '../linear/vectors.ts'

/** The three forms of the paper's objective: a quadratic alone, plus the well g, or plus the fraction g/h. Files call the form `rung`. */
export const RUNGS = ['quadratic', 'well', 'fraction'] as const
export type Rung = (typeof RUNGS)[number]

/**
 * Minimise ½xᵀQx − fᵀx + r + g/h over h ≥ δ, where g = ½(½|Bx|² − λ)² and h = ½xᵀHx − bᵀx + c.
 * On the rung `well` the last term is g alone, and on `quadratic` there is none. Their constraint is k = δ − h ≤ 0.
 */
export interface Problem {
  name?: string
  /** `fraction` if left out. */
  rung?: Rung
  /** Such as x and y; x1, x2, … if left out. */
  variables?: string[]
  Q: number[][]
  f: number[]
  r?: number
  B: number[][]
  lambda: number
  H: number[][]
  b: number[]
  c?: number
  delta: number
  /** The data as it was typed, where the numbers above are only the nearest to it. */
  exact?: TypedData
  /** Whether a number such as √2 had to be rounded. */
  /** As TeX, just as it was typed. Only the app sets it. */
  typed?: { objective: string; constraints: string[] }
  isRounded?: boolean
}

/** The quadratic ½xᵀMx + vᵀx + c as the matrix [M v; vᵀ 2c]. Each entry is an integer or a fraction, such as "-7/3". */
export type Coefficients = string[][]

/** The quadratic part, h and δ, and the well as g = weight·xi². */
export interface TypedData {
  q: Coefficients
  xi: Coefficients
  weight: string
  h: Coefficients
  delta: string
}

export const FIELDS = ['Q', 'f', 'r', 'B', 'lambda', 'H', 'b', 'c', 'delta'] as const
export type Field = (typeof FIELDS)[number]

export const SYMBOLS: Record<Field, string> = {
  Q: 'Q',
  f: 'f',
  r: 'r',
  B: 'B',
  lambda: 'λ',
  H: 'H',
  b: 'b',
  c: 'c',
  delta: 'δ',
}

export type Shape = 'symmetric' | 'matrix' | 'vector' | 'scalar'

export const SHAPES: Record<Field, Shape> = {
  Q: 'symmetric',
  f: 'vector',
  r: 'scalar',
  B: 'matrix',
  lambda: 'scalar',
  H: 'symmetric',
  b: 'vector',
  c: 'scalar',
  delta: 'scalar',
}

export const rungOf = ({ rung }: Pick<Problem, 'rung'>): Rung => rung ?? 'fraction'
export const hasFraction = (problem: Pick<Problem, 'rung'>): boolean => rungOf(problem) === 'fraction'

/** The fields that mean something on a rung. The rest are zero. */
export function fieldsOf(rung: Rung): Field[] {
  const unused: Field[] = { quadratic: ['B', 'lambda', 'delta'] as Field[], well: ['delta'] as Field[], fraction: [] }[
    rung
  ]
  return FIELDS.filter((field) => !unused.includes(field))
}

/** The fields that a file or a script must state: those of its rung, but no constant that is zero. */
export function statedFields(problem: Problem): Field[] {
  return FIELDS.filter((field) =>
    field === 'r' || field === 'c' || (field === 'delta' && !hasFraction(problem))
      ? problem[field]
      : fieldsOf(rungOf(problem)).includes(field),
  )
}

const defaultVariables = (n: number): string[] => (n === 1 ? ['x'] : Array.from({ length: n }, (_, i) => `x${i + 1}`))
export const variablesOf = ({ variables, f }: Problem): string[] => variables ?? defaultVariables(f.length)

/** The same problem without the keys that have their defaults, so that one which needs nothing new has nothing new. */
export function compact({ name, rung, variables, r, c, ...data }: Problem): Problem {
  const isRenamed = variables && variables.join() !== defaultVariables(data.f.length).join()
  return {
    ...(name !== undefined && { name }),
    ...(!hasFraction({ rung }) && { rung }),
    ...(isRenamed && { variables }),
    ...data,
    ...(r ? { r } : {}),
    ...(c ? { c } : {}),
  }
}

/** Bad input. The message is one line, fit to show a user. */
export class ProblemError extends Error {
  override name = 'ProblemError'
}

export function refuse(cause: string): never {
  throw new ProblemError(cause)
}

export function byField<Value>(value: (field: Field) => Value): Record<Field, Value> {
  return Object.fromEntries(FIELDS.map((field) => [field, value(field)])) as Record<Field, Value>
}

/** Any field as rows of entries: a vector is a column, and a scalar is 1×1. */
export function asGrid(value: Problem[Field] = 0): number[][] {
  return typeof value === 'number' ? [[value]] : value.map((row) => (typeof row === 'number' ? [row] : row))
}

/** Asks only for the grids that the rung uses. */
export function fromGrids(
  gridOf: (field: Field) => number[][],
  { rung, variables }: Pick<Problem, 'rung' | 'variables'>,
): Problem {
  const used = fieldsOf(rungOf({ rung }))
  const { Q, f, r, B, lambda, H, b, c, delta } = byField((field) => (used.includes(field) ? gridOf(field) : [[0]]))
  const [[[constant]], [[radius]], [[height]], [[level]]] = [r, lambda, c, delta]
  const well = used.includes('B') ? B : [Q.map(() => 0)]
  return compact({
    rung,
    variables,
    Q,
    f: f.flat(),
    r: constant,
    B: well,
    lambda: radius,
    H,
    b: b.flat(),
    c: height,
    delta: level,
  })
}

export function isSymmetric(matrix: number[][]): boolean {
  return matrix.every((row, i) => row.every((entry, j) => entry === matrix[j][i]))
}

/** ½(M + Mᵀ), which has the same quadratic form as M. */
export function symmetricPart(matrix: number[][]): number[][] {
  return matrix.map((row, i) => row.map((entry, j) => (entry + matrix[j][i]) / 2))
}

export function hAt({ H, b, c = 0 }: Problem, x: number[]): number {
  return dot(x, times(H, x)) / 2 - dot(b, x) + c
}

/** The least h that (P_μ) allows. The two lower rungs are (P_μ) at μ = 1, with a level of their own. */
export function levelAt(problem: Problem, mu: number): number {
  return hasFraction(problem) ? 1 / mu : problem.delta
}

export function xiAt({ B, lambda }: Problem, x: number[]): number {
  const image = times(B, x)
  return dot(image, image) / 2 - lambda
}

/** P_μ(x), or without `mu` the problem's own objective. */
export function objectiveAt(problem: Problem, x: number[], mu?: number): number {
  const weight = mu ?? (hasFraction(problem) ? 1 / hAt(problem, x) : 1)
  return dot(x, times(problem.Q, x)) / 2 - dot(problem.f, x) + (problem.r ?? 0) + (weight * xiAt(problem, x) ** 2) / 2
}

/** The result of some work, or the ProblemError that it throws. */
export function attempt<Result>(work: () => Result): Result | ProblemError {
  try {
    return work()
  } catch (error) {
    if (error instanceof ProblemError) return error
    throw error
  }
}
