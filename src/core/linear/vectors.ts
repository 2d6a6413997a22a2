// How this folder works: vectors are plain arrays, and matrices are arrays of rows. This file has their arithmetic. The others
// each hold one numerical method, and know nothing of problems or duals. Only exact.ts works in fractions.
export type Vector = ArrayLike<number>

export function dot(u: Vector, v: Vector): number {
  let sum = 0
  for (let i = 0; i < u.length; i++) sum += u[i] * v[i]
  return sum
}

export function norm(v: Vector): number {
  return Math.sqrt(dot(v, v))
}

/** The vector of length `size` whose entries are given by `entry`. */
export function tabulate(size: number, entry: (index: number) => number): number[] {
  const result: number[] = []
  for (let i = 0; i < size; i++) result.push(entry(i))
  return result
}

export function zeros(size: number): number[] {
  // Starting from a non-integer keeps every vector in one representation, which the hot loops rely on.
  const result: number[] = []
  for (let i = 0; i < size; i++) result.push(0.5)
  for (let i = 0; i < size; i++) result[i] = 0
  return result
}

export function identityOf(size: number): number[][] {
  const rows: number[][] = []
  for (let i = 0; i < size; i++) (rows[i] = zeros(size))[i] = 1
  return rows
}

/** u + factor·v */
export function along(u: Vector, factor: number, v: Vector): number[] {
  const result: number[] = []
  for (let i = 0; i < u.length; i++) result.push(u[i] + factor * v[i])
  return result
}

export function scaled(factor: number, v: Vector): number[] {
  const result: number[] = []
  for (let i = 0; i < v.length; i++) result.push(factor * v[i])
  return result
}

export function difference(u: Vector, v: Vector): number[] {
  return along(u, -1, v)
}

export function distance(u: Vector, v: Vector): number {
  return norm(difference(u, v))
}

export function unit(v: Vector): number[] {
  return scaled(1 / norm(v), v)
}

export function times(matrix: number[][], v: Vector): number[] {
  const result: number[] = []
  for (const row of matrix) result.push(dot(row, v))
  return result
}

export function transposed<Entry>(matrix: Entry[][]): Entry[][] {
  return matrix[0].map((_, j) => matrix.map((row) => row[j]))
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value))
}

export function linspace(from: number, to: number, count: number): number[] {
  return tabulate(count, (i) => (i === count - 1 ? to : from + ((to - from) * i) / (count - 1)))
}

/** The component along a fixed direction that simple data is unlikely to be square to. */
export function senseOf(v: number[]): number {
  return v.reduce((sum, entry, i) => sum + entry / (1 + 1.7 * i), 0)
}
