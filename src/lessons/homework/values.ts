// Expressions compared by their values at seeded points. The points never change, so neither does a mark.
import { evaluate } from '../../core/expression/evaluate.ts'
import { TextError } from '../../core/expression/remarks.ts'
import { type Expression, withOperands } from '../../core/expression/tree.ts'
import { cached } from '../../core/cached.ts'
import { type Constraint, violationOf } from '../../core/program/program.ts'
import { hashOf } from '../format/hash.ts'

/** A value for each name. */
export type Point = Record<string, number>

/** Values that differ by less than this share of their size are equal. */
export const ROUNDING = 1e-7

/** In a problem, log is the natural logarithm. */
const withNaturalLogs = cached((node: Expression): Expression => {
  const inner = withOperands(node, withNaturalLogs)
  return inner.kind === 'call' && inner.name === 'log' ? { ...inner, name: 'ln' } : inner
})

/** NaN outside the expression's domain. */
export function valueAt(node: Expression, point: Point): number {
  try {
    return evaluate(withNaturalLogs(node), '', (name) => (Object.hasOwn(point, name) ? point[name] : undefined))
  } catch (error) {
    if (error instanceof TextError) return NaN
    throw error
  }
}

/** `size` is a value that is ordinary here, so that two values near 0 are not told apart by their rounding. */
export const isClose = (one: number, other: number, share = ROUNDING, size = 0): boolean =>
  Math.abs(one - other) <= share * Math.max(Math.abs(one), Math.abs(other), size)

/** A point on the boundary meets even a strict inequality. */
export function holdsAt({ left, sign, right }: Constraint, point: Point, share = ROUNDING): boolean {
  const [one, other] = [valueAt(left, point), valueAt(right, point)]
  const size = Math.max(...Object.values(point).map(Math.abs))
  return isClose(one, other, share, size) || (sign !== '=' && (/[≤<]/.test(sign) ? one < other : one > other))
}

export const pointOf = (names: string[], values: number[]): Point =>
  Object.fromEntries(names.map((name, i) => [name, values[i]]))

/** A number between 0 and 1 for each list of whole numbers. */
export const seeded = (...seed: number[]): number => (hashOf(seed.join()) + 0.5) / 2 ** 32

/** Points of several sizes, every other one with no negative entry, and some of them close to `centre`. */
export function spreadPoints(size: number, count: number, centre?: number[] | null): number[][] {
  return Array.from({ length: count }, (_, index) => {
    const reach = [3, 10, 1, 100, 0.1][index % 5]
    return Array.from({ length: size }, (_, i) => {
      const step = reach * (index % 2 ? 2 * seeded(index, i) - 1 : seeded(index, i))
      return centre && index % 3 === 2 ? centre[i] + 0.1 * step * (Math.abs(centre[i]) || 1) : step
    })
  })
}

/** Whether two expressions have the same domain and the same values, as far as the points show. */
export function isSameFunction(one: Expression, other: Expression, points: Point[]): boolean {
  const pairs = points.map((point) => [valueAt(one, point), valueAt(other, point)])
  return (
    pairs.some(([value]) => !Number.isNaN(value)) &&
    pairs.every(([a, b]) => isClose(a, b) || (Number.isNaN(a) && Number.isNaN(b)))
  )
}

export const differenceOf = cached(violationOf)
