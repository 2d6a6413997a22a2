// The multipliers that come nearest to balancing the objective's gradient at a point.
import { balance } from '../../kkt/multipliers.ts'
import { complementOf, orthonormalised, restrictedSpectrum } from '../../linear/spectrum.ts'
import { norm } from '../../linear/vectors.ts'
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

export interface Balance {
  /** Zero for an inactive constraint, and not negative for an inequality. */
  sigma: number[]
  /** What is left of the gradient, as a share of its terms. */
  miss: number
}

function balanceOf(forms: Forms, z: number[], isActive: boolean[]): Balance {
  // Where a curve has a corner or is one point, it has no normal.
  const normals = forms.constraints.map(({ k, isEquation }, i) => {
    const gradient = gradientOf(k, z)
    return isActive[i] && norm(gradient) > 1e-9 * gradientSizeOf(k, z) ? { gradient, isEquation } : null
  })
  const size = slopeSizeOf(forms, z)
  const { sigma, rest } = balance(slopeOf(forms, z), normals, size)
  return { sigma, miss: norm(rest) / size || 0 }
}

/** Among the constraints that are active at z, to within a share of their terms. */
export function balanceWithin(forms: Forms, z: number[], share: number): Balance {
  const isActive = constraintStatesAt(forms, z, share, 1e-3).map((state) => state.isActive)
  return balanceOf(forms, z, isActive)
}

/** Whether z is a KKT point whose Lagrangian is convex where the linear equations hold. Nothing feasible is then lower. */
export function isLowestOnEquations(forms: Forms, z: number[]): boolean {
  const { n, constraints } = forms
  const { sigma, miss } = balanceWithin(forms, z, 1e-9)
  const normals = constraints.flatMap(({ k, isEquation }) =>
    isEquation && z.every((_, i) => z.every((__, j) => !k[i][j])) ? [gradientOf(k, z)] : [],
  )
  const free = complementOf(orthonormalised(normals, 1e-5), n)
  const { values } = restrictedSpectrum(lagrangianForm(forms, sigma, tangencyAt(forms, z)), free)
  return miss < 1e-9 && values.every((value) => value > -1e-13 * (1 + norm(sigma)))
}
