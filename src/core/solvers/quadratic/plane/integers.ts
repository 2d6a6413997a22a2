// Polynomials with integer coefficients, from the constant up. One in x and y is a list, by powers of y, of those in x.

export type Polynomial = bigint[]
export type Curve = Polynomial[]

function trimmed<Entry>(entries: Entry[], isZero: (entry: Entry) => boolean): Entry[] {
  while (entries.length && isZero(entries[entries.length - 1])) entries.pop()
  return entries
}

interface Ring<Entry> {
  zero: Entry
  isZero: (a: Entry) => boolean
  sum: (a: Entry, b: Entry) => Entry
  negative: (a: Entry) => Entry
  product: (a: Entry, b: Entry) => Entry
  /** Only where it leaves nothing over. */
  quotient: (a: Entry, b: Entry) => Entry
  gcd: (a: Entry, b: Entry) => Entry
}

const INTEGERS: Ring<bigint> = {
  zero: 0n,
  isZero: (a) => !a,
  sum: (a, b) => a + b,
  negative: (a) => -a,
  product: (a, b) => a * b,
  quotient: (a, b) => a / b,
  gcd(a, b) {
    while (b) [a, b] = [b, a % b]
    return a < 0n ? -a : a
  },
}

function polynomialsOver<Entry>(ring: Ring<Entry>): Ring<Entry[]> {
  const lead = (a: Entry[]): Entry => a[a.length - 1]
  const sum = (a: Entry[], b: Entry[]): Entry[] =>
    trimmed(
      (a.length < b.length ? b : a).map((_, i) => ring.sum(a[i] ?? ring.zero, b[i] ?? ring.zero)),
      ring.isZero,
    )
  function product(a: Entry[], b: Entry[]): Entry[] {
    const result = new Array<Entry>(a.length && b.length && a.length + b.length - 1).fill(ring.zero)
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++) result[i + j] = ring.sum(result[i + j], ring.product(a[i], b[j]))
    }
    return result
  }
  /** a less the multiple of b that has this leading factor. */
  const reduced = (a: Entry[], factor: Entry, b: Entry[]): Entry[] =>
    sum(a, [...new Array<Entry>(a.length - b.length).fill(ring.zero), ...product([ring.negative(factor)], b)])
  const contentOf = (a: Entry[]): Entry => a.reduce(ring.gcd, ring.zero)
  const primitive = (a: Entry[], content = contentOf(a)): Entry[] => a.map((entry) => ring.quotient(entry, content))
  return {
    zero: [],
    isZero: (a) => !a.length,
    sum,
    negative: (a) => a.map(ring.negative),
    product,
    quotient(a, b) {
      if (b.length === 1) return primitive(a, b[0])
      const result = new Array<Entry>(Math.max(0, a.length - b.length + 1)).fill(ring.zero)
      while (a.length >= b.length) a = reduced(a, (result[a.length - b.length] = ring.quotient(lead(a), lead(b))), b)
      return result
    },
    gcd(a, b) {
      const content = ring.gcd(contentOf(a), contentOf(b))
      while (b.length) {
        while (a.length >= b.length) a = reduced(product([lead(b)], a), lead(a), b)
        ;[a, b] = [b, primitive(a)]
      }
      return product([content], primitive(a))
    },
  }
}

const POLYNOMIALS = polynomialsOver(INTEGERS)
export const CURVES = polynomialsOver(POLYNOMIALS)

export const tidied = (curve: Curve): Curve =>
  trimmed(
    curve.map((row) => trimmed(row.slice(), INTEGERS.isZero)),
    POLYNOMIALS.isZero,
  )

export const derivative = (polynomial: Polynomial): Polynomial =>
  polynomial.slice(1).map((entry, i) => entry * BigInt(i + 1))

export const slopesOf = (curve: Curve): [Curve, Curve] => [
  tidied(curve.map(derivative)),
  curve.slice(1).map((row, i) => row.map((entry) => entry * BigInt(i + 1))),
]

/** With x and y exchanged. */
export const mirrored = (curve: Curve): Curve =>
  tidied(
    Array.from({ length: Math.max(0, ...curve.map((row) => row.length)) }, (_, i) => curve.map((row) => row[i] ?? 0n)),
  )

export const isConstantCurve = (curve: Curve): boolean => curve.length <= 1 && (curve[0]?.length ?? 0) <= 1

/** Zero where the two gradients are parallel. */
export function jacobian(one: Curve, other: Curve): Curve {
  const [[a, b], [c, d]] = [one, other].map(slopesOf)
  return CURVES.sum(CURVES.product(a, d), CURVES.negative(CURVES.product(b, c)))
}

/** Zero at the x of every common zero: Sylvester's determinant, by Bareiss's elimination. */
export function resultant(one: Curve, other: Curve): Polynomial {
  const { sum, negative, product, quotient } = POLYNOMIALS
  if (one.length > other.length) return resultant(other, one)
  if (one.length === 1) return other.length > 1 ? one[0] : [1n]
  if (one.length === 2) {
    // With y = −a/b, by Horner's rule.
    let [value, power] = [other[other.length - 1], [1n]]
    for (let j = other.length - 2; j >= 0; j--) {
      power = product(power, one[1])
      value = sum(negative(product(value, one[0])), product(other[j], power))
    }
    return value
  }
  const size = one.length + other.length - 2
  const shifts = (curve: Curve, count: number): Polynomial[][] =>
    Array.from({ length: count }, (_, i) =>
      Array.from({ length: size }, (__, j) => curve[curve.length - 1 - j + i] ?? []),
    )
  const rows = [...shifts(one, other.length - 1), ...shifts(other, one.length - 1)]
  let last = [1n]
  for (let k = 0; k < size; k++) {
    const at = rows.findIndex((row, i) => i >= k && row[k].length)
    if (at < 0) return []
    if (at > k) [rows[k], rows[at]] = [rows[at], rows[k].map(negative)]
    const pivot = rows[k]
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < size; j++) {
        row[j] = quotient(sum(product(pivot[k], row[j]), negative(product(row[k], pivot[j]))), last)
      }
    }
    last = pivot[k]
  }
  return last
}
