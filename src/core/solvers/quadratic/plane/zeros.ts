// Where polynomials with integer coefficients are zero, to the last bit.
import { horner } from '../../../linear/roots.ts'
import { type Curve, CURVES, derivative, isConstantCurve, mirrored, type Polynomial, resultant } from './integers.ts'

const bitsOf = (value: bigint): number => (value < 0n ? -value : value).toString(16).length * 4

/** value·2^power, for a value that may be too long for a number. */
function scaledDown(value: bigint, power: number): number {
  const plain = Number(value)
  const extra = Math.abs(plain) < 1e150 ? 0 : bitsOf(value) - 64
  const half = (power + extra) >> 1
  return (extra ? Number(value >> BigInt(extra)) : plain) * 2 ** half * 2 ** (power + extra - half)
}

const excessOf = (entries: bigint[]): number =>
  entries.some((entry) => Math.abs(Number(entry)) > 1e100) ? Math.max(...entries.map(bitsOf)) - 300 : 0

function exactValue(polynomial: Polynomial, t: number, excess: number): number {
  const shift = Math.max(0, 53 - Math.floor(Math.log2(Math.abs(t))))
  const [top, step] = [BigInt(t * 2 ** shift), BigInt(shift)]
  let [value, places] = [0n, 0n]
  for (let i = polynomial.length - 1; i >= 0; i--, places += step) value = value * top + (polynomial[i] << places)
  return scaledDown(value, -shift * (polynomial.length - 1) - excess)
}

/** A turning point this near zero, beside the terms that add up to it, touches zero. */
const TOUCHING = 1e-15

/** Between two turning points a polynomial is monotone. Where rounding could change a sign, the value is found exactly. */
function crossingsOf(polynomial: Polynomial, reach: number, withTouches: boolean): number[] {
  if (polynomial.length < 2) return []
  const excess = excessOf(polynomial)
  const rough = polynomial.map((entry) => scaledDown(entry, -excess))
  if (rough.length === 2) return [-rough[0] / rough[1]]
  const [sizes, slope] = [rough.map(Math.abs), rough.slice(1).map((entry, i) => entry * (i + 1))]
  const slopeSizes = slope.map(Math.abs)
  function valueAt(t: number): number {
    const value = horner(rough, t)
    const isSure = Math.abs(value) > 4e-15 * horner(sizes, Math.abs(t)) || Math.abs(t) < 1e-200
    return isSure ? value : exactValue(polynomial, t, excess)
  }
  function rootBetween(low: number, high: number, rises: boolean): number {
    let [t, lastStep] = [low < 0 && high > 0 ? 0 : (low + high) / 2, Infinity]
    for (let round = 0; round < 300; round++) {
      const value = valueAt(t)
      if (value === 0) break
      if (value < 0 === rises) low = t
      else high = t
      // At a multiple root the slope is all rounding, and only halving will do.
      const rise = horner(slope, t)
      const step = Math.abs(rise) > 1e-13 * horner(slopeSizes, Math.abs(t)) ? value / rise : Infinity
      const isNewton = t - step >= low && t - step <= high && Math.abs(step) < lastStep / 2
      const next = isNewton ? t - step : (low + high) / 2
      lastStep = Math.abs(next - t)
      t = next
      if (lastStep <= 2e-16 * Math.abs(t)) break
    }
    return t
  }
  const ends = [-reach, ...crossingsOf(derivative(polynomial), reach, false), reach]
  const values = ends.map(valueAt)
  return ends.slice(1).flatMap((end, i) => {
    const crosses = (at: number): boolean => values[at] < 0 !== values[at + 1] < 0
    const touches =
      withTouches && i + 2 < ends.length && Math.abs(values[i + 1]) <= TOUCHING * horner(sizes, Math.abs(end))
    return [...(crosses(i) ? [rootBetween(ends[i], end, values[i] < 0)] : []), ...(touches ? [end] : [])]
  })
}

/** Every real root, and perhaps a place that misses being one only by rounding. */
export function realRoots(given: Polynomial): number[] {
  const polynomial = given.slice(Math.max(0, given.findIndex(Boolean)))
  const degree = polynomial.length - 1
  const bits = polynomial.map((entry) => (entry ? bitsOf(entry) : -Infinity))
  // Fujiwara's bound, with room for counting bits four at a time.
  const reach = 2 ** (2 + Math.max(...bits.slice(0, -1).map((size, i) => (size - bits[degree] + 4) / (degree - i))))
  const roots = [...(polynomial.length < given.length ? [0] : []), ...crossingsOf(polynomial, reach, true)]
  return roots.filter((root, i) => roots.findIndex((other) => Math.abs(other - root) <= 1e-14 * Math.abs(root)) === i)
}

/** A curve's polynomial in floating point: its value at a point, and the size of its terms there. */
function evaluatorOf(curve: Curve): (point: number[]) => [value: number, size: number] {
  const excess = excessOf(curve.flat())
  const rough = curve.map((row) => row.map((entry) => scaledDown(entry, -excess)))
  const sizes = rough.map((row) => row.map(Math.abs))
  const at = (rows: number[][], x: number, y: number): number =>
    rows.reduceRight((sum, row) => sum * y + horner(row, x), 0)
  return ([x, y]) => [at(rough, x, y), at(sizes, Math.abs(x), Math.abs(y))]
}

function testOf(curve: Curve): (point: number[]) => boolean {
  const evaluate = evaluatorOf(curve)
  return (point) => {
    const [value, size] = evaluate(point)
    return Math.abs(value) <= 1e-13 * size
  }
}

/** Two curves meet in some points, and perhaps all along a part that they share. */
export function intersectionOf(one: Curve, other: Curve): { points: number[][]; shared: Curve | null } {
  if (!one.length || !other.length) return { points: [], shared: one.length ? one : other }
  if (isConstantCurve(one) || isConstantCurve(other)) return { points: [], shared: null }
  const inX = resultant(one, other)
  const xs = inX.length ? realRoots(inX) : []
  if (inX.length && !xs.length) return { points: [], shared: null }
  const inY = resultant(mirrored(one), mirrored(other))
  if (!inX.length || !inY.length) {
    const shared = CURVES.gcd(one, other)
    return { points: intersectionOf(CURVES.quotient(one, shared), CURVES.quotient(other, shared)).points, shared }
  }
  const [ys, tests] = [realRoots(inY), [one, other].map(testOf)]
  return {
    points: xs.flatMap((x) => ys.map((y) => [x, y])).filter((point) => tests.every((test) => test(point))),
    shared: null,
  }
}
