// Past two variables there is no list of candidates. Descents from many starts find feasible points, and prove nothing.
import { factorise, solveWith } from '../../linear/cholesky.ts'
import { leastSquares } from '../../linear/spectrum.ts'
import { along, distance, dot, norm, scaled, tabulate, zeros } from '../../linear/vectors.ts'
import {
  lagrangianForm,
  type Form,
  type Forms,
  gradientOf,
  heightOf,
  isFeasibleIn,
  slopeOf,
  tangencyAt,
  valueOf,
} from './forms.ts'

/** Beside its terms and the frame's unit, a constraint that is missed by this little holds. */
const ROUGHLY = 1e-10

export interface Found {
  z: number[]
  value: number
  sigma: number[]
}

/** The Hessian of the Lagrangian, row by row. */
export function curvatureOf(forms: Forms, z: number[], sigma: number[]): number[] {
  const { n, well } = forms
  const lagrangian = lagrangianForm(forms, sigma, tangencyAt(forms, z))
  const pull = well ? scaled(Math.sqrt(2 * well.weight), gradientOf(well.xi, z)) : zeros(n)
  return tabulate(n * n, (at) => lagrangian[Math.floor(at / n)][at % n] + pull[Math.floor(at / n)] * pull[at % n])
}

const pricesAt = ({ constraints }: Forms, z: number[], sigma: number[], penalty: number): number[] =>
  constraints.map(({ k, isEquation }, i) => Math.max(isEquation ? -Infinity : 0, sigma[i] + penalty * valueOf(k, z)))

/** Newton's method on the augmented Lagrangian, damped wherever that is not convex. */
function relaxed(forms: Forms, start: number[], sigma: number[], penalty: number): number[] {
  const { n, constraints } = forms
  const costAt = (z: number[]): number =>
    heightOf(forms, z) + norm(pricesAt(forms, z, sigma, penalty)) ** 2 / (2 * penalty)
  let [z, cost, damping] = [start, costAt(start), 1e-3]
  for (let round = 0; round < 60; round++) {
    const prices = pricesAt(forms, z, sigma, penalty)
    const hessian = curvatureOf(forms, z, prices)
    let slope = slopeOf(forms, z)
    constraints.forEach(({ k, isEquation }, c) => {
      if (!isEquation && !prices[c]) return
      const normal = gradientOf(k, z)
      slope = along(slope, prices[c], normal)
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) hessian[i * n + j] += penalty * normal[i] * normal[j]
    })
    for (damping /= 10; ; damping = 4 * damping + 1e-12) {
      const factor = hessian.map((entry, at) => (at % (n + 1) ? entry : entry + damping))
      if (!(damping < 1e30)) return z
      if (!factorise(factor, n)) continue
      const step = slope.slice()
      solveWith(factor, n, step)
      if (dot(step, slope) < 1e-16 * (1e-6 + Math.abs(cost))) return along(z, -1, step)
      const next = along(z, -1, step)
      const nextCost = costAt(next)
      if (!(nextCost < cost)) continue
      ;[z, cost] = [next, nextCost]
      break
    }
  }
  return z
}

/** Steps onto the constraints that are broken or priced. */
function restored(forms: Forms, start: number[], sigma: number[]): number[] {
  let z = start
  for (let round = 0; round < 40 && norm(z) < 1e12 && !isFeasibleIn(forms, z, 1e-15, 1e-9); round++) {
    const rows = forms.constraints.flatMap(({ k }, i) => {
      const [value, normal] = [valueOf(k, z), gradientOf(k, z)]
      return sigma[i] || value > 0 ? [scaled(1 / (norm(normal) || 1), [...normal, value])] : []
    })
    z = along(z, 1, leastSquares(rows, forms.n))
  }
  return norm(z) < 1e12 && isFeasibleIn(forms, z, ROUGHLY, 1) ? z : start
}

/** A feasible low point near the start, by the method of multipliers; null if it finds none. */
export function descent(forms: Forms, start: number[], prices?: number[]): Found | null {
  // With prices to start from, a stiff penalty keeps it close by.
  let [z, sigma, penalty, last] = [start, prices ?? zeros(forms.constraints.length), prices ? 1e3 : 10, Infinity]
  for (let round = 0; round < 40 && penalty < 1e14; round++) {
    z = relaxed(forms, z, sigma, penalty)
    const next = pricesAt(forms, z, sigma, penalty)
    const miss = distance(next, sigma) / penalty
    sigma = next
    if (miss < 1e-13 * (1 + norm(z))) break
    if (miss > last / 10) penalty *= 10
    last = miss
  }
  z = restored(forms, z, sigma)
  return isFeasibleIn(forms, z, ROUGHLY, 1) ? { z, value: heightOf(forms, z), sigma } : null
}

/** The same program inside a ball, so that a descent has somewhere to stop. */
export function within(forms: Forms, radius: number): Forms {
  const { n } = forms
  const k: Form = forms.q.map((row, i) => row.map((_, j) => (i !== j ? 0 : i < n ? 1 / radius : -radius)))
  return { ...forms, constraints: [...forms.constraints, { k, isEquation: false }] }
}

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]

/** Points spread evenly round the origin, and the same each time. */
export const startsIn = (n: number, count: number): number[][] =>
  Array.from({ length: count }, (_, k) =>
    tabulate(n, (i) => (1 + (k % 3)) * (2 * (((k + 1) * Math.sqrt(PRIMES[i])) % 1) - 1)),
  )

/** The different low points that are found, lowest first. It stops at one that is as low as `lowerBound`. */
export function lowPoints(forms: Forms, starts: number[][], lowerBound = -Infinity): Found[] {
  const found: Found[] = []
  for (const start of starts) {
    const next = descent(forms, start)
    if (next && !found.some(({ z }) => distance(z, next.z) < 1e-5 * (1 + norm(z)))) found.push(next)
    if (next && next.value <= lowerBound) break
  }
  return found.sort((one, other) => one.value - other.value)
}
