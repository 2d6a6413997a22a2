// The functions of one argument, with their first two derivatives. `exponent` is used by `power` alone.

/** `entropy` is u·log u, which is 0 at 0. `softplus` is log(1 + exp u), which does not overflow. */
export type Unary = 'power' | 'exp' | 'log' | 'entropy' | 'softplus' | 'sin' | 'cos' | 'tan' | 'sinh' | 'cosh' | 'tanh'

/** What the argument must be. */
export type Domain = 'any' | 'nonzero' | 'nonnegative' | 'positive'

export function domainOf(op: string, exponent: number): Domain {
  if (op !== 'power') return op === 'log' ? 'positive' : op === 'entropy' ? 'nonnegative' : 'any'
  if (Number.isInteger(exponent)) return exponent < 0 ? 'nonzero' : 'any'
  return exponent < 0 ? 'positive' : 'nonnegative'
}

/** The common exponents are several times quicker without `**`. */
function raised(base: number, exponent: number): number {
  if (exponent === 2) return base * base
  if (exponent === 1) return base
  if (exponent === 0) return 1
  if (exponent === 3) return base * base * base
  if (exponent === -1) return 1 / base
  return exponent === 0.5 ? Math.sqrt(base) : base ** exponent
}

/** NaN outside the domain. */
export function valueOf(op: Unary, u: number, exponent: number): number {
  switch (op) {
    case 'power':
      return u === 0 && exponent < 0 ? NaN : raised(u, exponent)
    case 'log':
      return u > 0 ? Math.log(u) : NaN
    case 'entropy':
      return u === 0 ? 0 : u * Math.log(u)
    case 'exp':
      return Math.exp(u)
    case 'softplus':
      return Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)))
    default:
      return Math[op](u)
  }
}

export function slopeOf(op: Unary, u: number, exponent: number): number {
  switch (op) {
    case 'power':
      return exponent * raised(u, exponent - 1)
    case 'exp':
      return Math.exp(u)
    case 'log':
      return 1 / u
    case 'entropy':
      return 1 + Math.log(u)
    case 'softplus':
      return 1 / (1 + Math.exp(-u))
    case 'sin':
      return Math.cos(u)
    case 'cos':
      return -Math.sin(u)
    case 'tan':
      return 1 / Math.cos(u) ** 2
    case 'sinh':
      return Math.cosh(u)
    case 'cosh':
      return Math.sinh(u)
    case 'tanh':
      return 1 / Math.cosh(u) ** 2
  }
}

/** The second derivative, from the value and the slope at u. */
export function curvatureOf(op: Unary, u: number, exponent: number, value: number, slope: number): number {
  switch (op) {
    case 'power':
      return exponent === 2 ? 2 : u ? ((exponent - 1) * slope) / u : exponent * (exponent - 1) * 0 ** (exponent - 2)
    case 'exp':
      return slope
    case 'log':
      return -slope * slope
    case 'entropy':
      return 1 / u
    case 'softplus':
      return slope / (1 + Math.exp(u))
    case 'sin':
    case 'cos':
      return -value
    case 'tan':
      return 2 * value * slope
    case 'sinh':
    case 'cosh':
      return value
    case 'tanh':
      return -2 * value * slope
  }
}
