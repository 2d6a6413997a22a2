// The formulas of docs/mathematics.md, written out plainly, and a search that knows nothing of duality.
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix, solve } from 'ml-matrix'
import { centreOf, list, peakOf, randomSource } from './problems.js'

const dot = (u, v) => u.reduce((sum, entry, i) => sum + entry * v[i], 0)
const times = (M, v) => M.map((row) => dot(row, v))

export const h = (p, x) => dot(x, times(p.H, x)) / 2 - dot(p.b, x) + (p.c ?? 0)
/** The least h allowed at μ, or in the whole problem. */
export const levelOf = (p, mu) => (p.rung || mu === undefined ? p.delta : 1 / mu)
export const xi = (p, x) => dot(times(p.B, x), times(p.B, x)) / 2 - p.lambda
export const primal = (p, x, mu) =>
  dot(x, times(p.Q, x)) / 2 - dot(p.f, x) + (p.r ?? 0) + (xi(p, x) ** 2 / 2) * (mu ?? (p.rung ? 1 : 1 / h(p, x)))

export function matrixG(p, mu, { varsigma, sigma }) {
  const B = new Matrix(p.B)
  return new Matrix(p.Q)
    .add(
      B.transpose()
        .mmul(B)
        .mul(mu * varsigma),
    )
    .sub(new Matrix(p.H).mul(sigma))
}

export const eigenvaluesOfG = (p, mu, point) =>
  new EigenvalueDecomposition(matrixG(p, mu, point), { assumeSymmetric: true }).realEigenvalues

/** P_μᵈ and x̂, or null unless G ≻ 0. */
export function dual(p, mu, point) {
  if (eigenvaluesOfG(p, mu, point)[0] <= 0) return null
  const { varsigma, sigma } = point
  const c = p.f.map((entry, i) => entry - sigma * p.b[i])
  const x = solve(matrixG(p, mu, point), Matrix.columnVector(c)).to1DArray()
  return {
    x,
    value:
      -dot(c, x) / 2 -
      mu * p.lambda * varsigma -
      (mu * varsigma ** 2) / 2 +
      sigma * (levelOf(p, mu) - (p.c ?? 0)) +
      (p.r ?? 0),
  }
}

/** Maps the unit ball, and by radial projection all of space, onto h ≥ level. */
export function feasibleMap(p, level) {
  const centre = centreOf(p)
  const radius = Math.sqrt(Math.max(0, 2 * (peakOf(p) - level)))
  const factor = new CholeskyDecomposition(new Matrix(p.H).neg()).lowerTriangularMatrix
  const axes = inverse(factor.transpose()).mul(radius).to2DArray()
  return (u) => times(axes, u).map((entry, i) => centre[i] + entry / Math.max(1, Math.hypot(...u)))
}

/** The least value seen by sampling the feasible set and refining the best samples by a shrinking random search. */
export function bruteForce(p, mu, samples = 1500) {
  const random = randomSource(1)
  const n = p.f.length
  const level = levelOf(p, mu)
  const toX = feasibleMap(p, level)
  const at = (u) => {
    const x = toX(u)
    const length = Math.max(1, Math.hypot(...u))
    // From a distant centre, the map can miss the rim by more than rounding in h.
    const isOutside = h(p, x) < level - 1e-14 * (Math.abs(dot(p.b, x)) + Math.abs(p.c ?? 0))
    const value = isOutside ? Number.MAX_VALUE : primal(p, x, mu ?? (p.rung ? 1 : 1 / Math.max(level, h(p, x))))
    return { u: u.map((entry) => entry / length), value }
  }
  const starts = list(samples, () => at(list(n, () => (0.7 * random.normal()) / Math.sqrt(n))))
  starts.sort((a, b) => a.value - b.value)
  const refined = [0, 3, 10, 30].map((rank) => {
    let best = starts[rank]
    for (let step = 0.05, tries = 0; step > 1e-7 && tries < 1000; tries++) {
      const next = at(best.u.map((entry) => entry + step * random.normal()))
      step *= next.value < best.value ? 1.5 : 0.9
      if (next.value < best.value) best = next
    }
    return best.value
  })
  return Math.min(...refined)
}

/** The least value of a function of one number, by ternary search. It must have one dip. */
function leastOf(valueAt, [low, high]) {
  for (let i = 0; i < 45; i++) {
    const [a, b] = [low + (high - low) / 3, high - (high - low) / 3]
    if (valueAt(a) < valueAt(b)) high = b
    else low = a
  }
  return { at: low, value: valueAt((low + high) / 2) }
}

/** The dual's maximum, for a problem of everyday size, by searching along ς and along σ. */
export function searchDual(p, mu = 1) {
  // Outside the domain, a steep slope that leads back into it.
  const depth = (point) => -(dual(p, mu, point)?.value ?? 1e9 * (eigenvaluesOfG(p, mu, point)[0] - 1))
  const ridge = (sigma) =>
    p.rung === 'quadratic'
      ? { at: 0, value: depth({ varsigma: 0, sigma }) }
      : leastOf((varsigma) => depth({ varsigma, sigma }), [-p.lambda, 12])
  const { at: sigma, value } = leastOf((at) => ridge(at).value, [0, 12])
  return { varsigma: ridge(sigma).at, sigma, value: -value }
}
