// A box round the feasible set, from the constraints that are ellipsoids and from bounds passed along the linear ones.
// It is only used to choose a frame, so rounding does no harm.
import { leastSquares, smallSpectrum } from '../../linear/spectrum.ts'
import { scaled } from '../../linear/vectors.ts'
import type { Range } from '../../plane/frame.ts'
import { type Form, type Forms, valueOf } from './forms.ts'

const ROUNDS = 4

function boxOfEllipsoid(k: Form, n: number): Range[] | null {
  const { values, vectors } = smallSpectrum(n, k)
  if (!(values[0] > 1e-9 * values[n - 1])) return null
  const centre = leastSquares(k.slice(0, n), n)
  const depth = Math.max(0, -2 * valueOf(k, centre))
  return centre.map((middle, i) => {
    const half = Math.sqrt(depth * vectors.reduce((sum, vector, j) => sum + vector[i] ** 2 / values[j], 0))
    return [middle - half, middle + half]
  })
}

/** What the row's slopes·x + constant ≤ 0 leaves of each variable's range, given the ranges of the others. */
function narrowed(box: Range[], row: number[]): Range[] {
  const least = box.map(([low, high], i) => (row[i] ? row[i] * (row[i] > 0 ? low : high) : 0))
  return box.map(([low, high], i): Range => {
    const limit = -least.reduce((sum, term, j) => (i === j ? sum : sum + term), row[box.length] / 2) / row[i]
    return !row[i] ? [low, high] : row[i] > 0 ? [low, Math.min(high, limit)] : [Math.max(low, limit), high]
  })
}

/** A side is infinite where nothing was found to bound it. */
export function enclosureOf({ n, constraints }: Forms): Range[] {
  const sides = constraints.flatMap(({ k, isEquation }) => (isEquation ? [k, k.map((row) => scaled(-1, row))] : [k]))
  const isLinear = (k: Form): boolean => k.slice(0, n).every((row) => row.slice(0, n).every((entry) => !entry))
  let box = Array.from({ length: n }, (): Range => [-Infinity, Infinity])
  for (const other of sides.map((k) => !isLinear(k) && boxOfEllipsoid(k, n))) {
    if (other) box = box.map(([low, high], i): Range => [Math.max(low, other[i][0]), Math.min(high, other[i][1])])
  }
  for (let round = 0; round < ROUNDS; round++)
    box = sides.filter(isLinear).reduce<Range[]>((all, k) => narrowed(all, k[n]), box)
  return box
}
