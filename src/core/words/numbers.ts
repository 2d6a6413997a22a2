/** A number for people: `digits` significant digits at least, a typeset minus, and no rounding noise. */
export function formatNumber(value: number, digits = 5, noise = 0): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : value < 0 ? '−∞' : '?'
  if (Math.abs(value) <= noise) return '0'
  const size = Math.abs(value)
  // A large number keeps its units and a decimal or two, since they may be all that tells it from its neighbours.
  const kept =
    digits > 3 && digits < 6 && size < 1e10
      ? Math.min(Math.floor(Math.log10(size)) + digits - 2, Math.floor(Math.log10(size / noise)))
      : 0
  const [short, rounded] = [digits, Math.max(digits, Math.min(15, kept))].map((count) =>
    Number(value.toPrecision(count)),
  )
  const text =
    (size >= 1e6 && rounded === short) || size < 1e-3 ? rounded.toExponential().replace('e+', 'e') : String(rounded)
  return text.replaceAll('-', '−')
}

/** Enough digits to tell two values apart, and to show their difference to two digits. */
export function digitsApart(one: number, other: number, least = 5): number {
  const apart = Math.abs(one - other)
  const needed = Math.ceil(Math.log10(Math.max(Math.abs(one), Math.abs(other)) / apart)) + 2
  return apart > 0 ? Math.min(15, Math.max(least, needed)) : least
}

export const tupleText = (entries: string[]): string => (entries.length === 1 ? entries[0] : `(${entries.join(', ')})`)

export function formatVector(vector: number[], digits = 4, most = Infinity): string {
  const noise = Math.max(1e-9 * Math.max(...vector.map(Math.abs)), 1e-40)
  const entries = vector.slice(0, most).map((entry) => formatNumber(entry, digits, noise))
  return vector.length === 1 ? entries[0] : `(${entries.join(', ')}${vector.length > most ? ', …' : ''})`
}

export function subscript(index: number | string): string {
  return String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])
}

/** A user's text on one line, with nothing in it that a terminal or a source file would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim()
}

export const formatTime = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`
