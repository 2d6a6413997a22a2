// Past two variables, the KKT points are those that a search finds.
import { along, difference, distance, norm, scaled, unit } from '../../linear/vectors.ts'
import { balanceOf } from './balance.ts'
import { type Forms, heightOf, constraintStatesAt } from './forms.ts'
import { type Framed, intoFrame } from './frame.ts'
import type { Family } from './plane/family.ts'
import { toleranceAt } from './primal.ts'
import type { CoefficientProgram } from '../../program/coefficients.ts'
import { descent, lowPoints, startsIn, within } from './search.ts'
import { solveProgram } from './solve.ts'

export interface Stationary {
  z: number[]
  sigma: number[]
  family: Family | null
  /** Known from the search that found it. */
  kind?: 'minimum' | 'saddle' | 'maximum'
}

/** Null unless z is a KKT point. */
export function multipliersAt(forms: Forms, z: number[], share: number): number[] | null {
  const states = constraintStatesAt(forms, z, share, 1e-3)
  if (!states.every(({ holds }) => holds)) return null
  const { sigma, miss } = balanceOf(
    forms,
    z,
    states.map(({ isActive }) => isActive),
  )
  return miss < 100 * share ? sigma : null
}

/** Whether a step from one tied low point toward another can stay as low, so that they are two of infinitely many. */
function isOfMany(forms: Forms, { z, sigma }: Stationary, other: Stationary): boolean {
  const step = Math.min(0.02, distance(z, other.z) / 3)
  const end = descent(forms, along(z, step, unit(difference(other.z, z))), sigma)
  const [moved, rise] = end ? [distance(end.z, z) / step, end.value - heightOf(forms, z)] : [0, 0]
  return step > 1e-3 && moved > 0.05 && moved < 2 && rise <= toleranceAt(forms, z) / 100
}

/** The low points that descents find. A face or a ring of them is listed once. */
function searchedLows(forms: Forms, hinted: number[][]): Stationary[] {
  const found: Stationary[] = []
  for (const z of [...hinted, ...lowPoints(within(forms, 1e3), startsIn(forms.n, 24)).map((one) => one.z)]) {
    const tied = found.filter(
      (other) => Math.abs(heightOf(forms, other.z) - heightOf(forms, z)) <= toleranceAt(forms, z),
    )
    const isKnown = tied.some((other) => other.family || distance(z, other.z) <= 1e-5 * (1 + norm(z)))
    const sigma = isKnown ? null : multipliersAt(forms, z, 1e-8)
    if (!sigma) continue
    const point: Stationary = { z, sigma, family: null, kind: 'minimum' }
    const kin = tied.slice(0, 3).find((other) => isOfMany(forms, other, point))
    if (kin) kin.family = { shape: 'region', points: [] }
    else found.push(point)
  }
  return found
}

/** With equations, Lagrange's method finds the highest points too, and exercises ask for both. */
export function searchedPoints(program: CoefficientProgram, framed: Framed): Stationary[] {
  const { forms } = framed
  const lows = searchedLows(
    forms,
    solveProgram(program).minimisers.map((x) => intoFrame(framed, x)),
  )
  if (forms.well || !forms.constraints.some(({ isEquation }) => isEquation)) return lows
  const highs = searchedLows({ ...forms, q: forms.q.map((row) => scaled(-1, row)) }, []).flatMap(
    (point): Stationary[] => {
      const isKnown = lows.some(
        ({ z }) => Math.abs(heightOf(forms, z) - heightOf(forms, point.z)) <= toleranceAt(forms, z),
      )
      const sigma = isKnown ? null : multipliersAt(forms, point.z, 1e-8)
      return sigma ? [{ ...point, sigma, kind: 'maximum' }] : []
    },
  )
  return [...lows, ...highs]
}
