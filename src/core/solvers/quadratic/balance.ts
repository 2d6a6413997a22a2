// The multipliers that come nearest to balancing the objective's gradient at a point.
import { leastSquares, spectrum } from '../../linear/spectrum.ts'
import { along, dot, norm, scaled, transposed, unit, zeros } from '../../linear/vectors.ts'
import {
  lagrangianForm,
  type Forms,
  gradientOf,
  gradientSizeOf,
  slopeOf,
  slopeSizeOf,
  constraintStatesAt,
  tangencyAt,
} from './forms.ts'

/** Weights ≥ 0 that make slope + Σ weight·column shortest, for unit columns: Lawson and Hanson's method. */
function nonnegativeFit(slope: number[], columns: number[][]): number[] {
  let weights = zeros(columns.length)
  for (let round = 0; round < 3 * columns.length; round++) {
    const rest = columns.reduce((sum, column, j) => along(sum, weights[j], column), slope)
    const gains = columns.map((column, j) => (weights[j] ? 0 : -dot(column, rest)))
    const best = gains.indexOf(Math.max(...gains))
    if (gains[best] <= 1e-14 * norm(slope)) break
    for (
      let used = columns.flatMap((_, j) => (weights[j] || j === best ? j : []));
      used.length;
      used = used.filter((j) => weights[j])
    ) {
      const fit = leastSquares(transposed([...used.map((j) => columns[j]), slope]), used.length)
      const shares = used.map((j, i) => (fit[i] > 0 ? 1 : weights[j] / (weights[j] - fit[i]) || 0))
      const share = Math.min(...shares)
      weights = weights.map((weight, j) => {
        const i = used.indexOf(j)
        return i < 0 || (fit[i] <= 0 && shares[i] === share) ? 0 : weight + share * (fit[i] - weight)
      })
      if (fit.every((entry) => entry > 0)) break
    }
  }
  return weights
}

export interface Balance {
  /** Zero for an idle constraint, and not negative for an inequality. */
  sigma: number[]
  /** What is left of the gradient, as a share of its terms. */
  miss: number
}

export function balanceOf(forms: Forms, z: number[], isActive: boolean[]): Balance {
  const slope = slopeOf(forms, z)
  const normals = forms.constraints.flatMap(({ k, isEquation }, owner) => {
    const normal = gradientOf(k, z)
    const length = norm(normal)
    // Where a curve has a corner or is one point, it has no normal.
    if (!isActive[owner] || length <= 1e-9 * gradientSizeOf(k, z)) return []
    return (isEquation ? [1, -1] : [1]).map((sign) => ({
      owner,
      factor: sign / length,
      column: scaled(sign / length, normal),
    }))
  })
  const size = slopeSizeOf(forms, z)
  const weights = nonnegativeFit(
    slope,
    normals.map(({ column }) => column),
  ).map((weight) => (weight > 1e-13 * size ? weight : 0))
  const sigma = zeros(isActive.length)
  normals.forEach(({ owner, factor }, j) => (sigma[owner] += factor * weights[j]))
  const rest = normals.reduce((sum, { column }, j) => along(sum, weights[j], column), slope)
  return { sigma, miss: norm(rest) / size || 0 }
}

/** Among the constraints that are active at z, to within a share of their terms. */
export function balanceWithin(forms: Forms, z: number[], share: number): Balance {
  const isActive = constraintStatesAt(forms, z, share, 1e-3).map((state) => state.isActive)
  return balanceOf(forms, z, isActive)
}

/** Whether z is a KKT point whose Lagrangian is a bowl where the linear equations hold. Nothing feasible is then lower. */
export function isLowestOnEquations(forms: Forms, z: number[]): boolean {
  const { n, constraints } = forms
  const { sigma, miss } = balanceWithin(forms, z, 1e-9)
  const normals = constraints.flatMap(({ k, isEquation }) =>
    isEquation && z.every((_, i) => z.every((__, j) => !k[i][j])) && norm(gradientOf(k, z))
      ? [unit(gradientOf(k, z))]
      : [],
  )
  const { values, vectors } = spectrum(n, (i, j) => normals.reduce((sum, normal) => sum + normal[i] * normal[j], 0))
  const free = vectors.filter((_, i) => values[i] < 1e-10)
  const lagrangian = lagrangianForm(forms, sigma, tangencyAt(forms, z))
  const bend = (i: number, j: number): number =>
    free[i].reduce((sum, entry, at) => sum + entry * dot(free[j], lagrangian[at]), 0)
  return miss < 1e-9 && (!free.length || spectrum(free.length, bend).values[0] > -1e-13 * (1 + norm(sigma)))
}
