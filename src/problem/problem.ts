import { dot, times } from '../linear/vectors.ts'

/** Minimise ½xᵀQx − fᵀx + ½(½|Bx|² − λ)² / h(x) over h(x) = ½xᵀHx − bᵀx ≥ δ. */
export interface Problem {
  name?: string
  Q: number[][]
  f: number[]
  B: number[][]
  lambda: number
  H: number[][]
  b: number[]
  delta: number
}

export const FIELDS = ['Q', 'f', 'B', 'lambda', 'H', 'b', 'delta'] as const
export type Field = (typeof FIELDS)[number]

export const SYMBOLS: Record<Field, string> = { Q: 'Q', f: 'f', B: 'B', lambda: 'λ', H: 'H', b: 'b', delta: 'δ' }

export type Shape = 'symmetric' | 'matrix' | 'vector' | 'scalar'

export const SHAPES: Record<Field, Shape> = {
  Q: 'symmetric',
  f: 'vector',
  B: 'matrix',
  lambda: 'scalar',
  H: 'symmetric',
  b: 'vector',
  delta: 'scalar',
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
export function asGrid(value: Problem[Field]): number[][] {
  return typeof value === 'number' ? [[value]] : value.map((row) => (typeof row === 'number' ? [row] : row))
}

export function fromGrids({ Q, f, B, lambda, H, b, delta }: Record<Field, number[][]>): Problem {
  return { Q, f: f.flat(), B, lambda: lambda[0][0], H, b: b.flat(), delta: delta[0][0] }
}

export function isSymmetric(matrix: number[][]): boolean {
  return matrix.every((row, i) => row.every((entry, j) => entry === matrix[j][i]))
}

/** ½(M + Mᵀ), which has the same quadratic form as M. */
export function symmetricPart(matrix: number[][]): number[][] {
  return matrix.map((row, i) => row.map((entry, j) => (entry + matrix[j][i]) / 2))
}

export function denominatorAt({ H, b }: Problem, x: number[]): number {
  return dot(x, times(H, x)) / 2 - dot(b, x)
}

export function xiAt({ B, lambda }: Problem, x: number[]): number {
  const image = times(B, x)
  return dot(image, image) / 2 - lambda
}

/** P_μ(x), or P₀(x) without `mu`. */
export function objectiveAt(problem: Problem, x: number[], mu?: number): number {
  const weight = mu ?? 1 / denominatorAt(problem, x)
  return dot(x, times(problem.Q, x)) / 2 - dot(problem.f, x) + (weight * xiAt(problem, x) ** 2) / 2
}
