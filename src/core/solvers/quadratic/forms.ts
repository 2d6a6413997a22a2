// A program in floating point, to be minimised.
import { along, dot, tabulate } from '../../linear/vectors.ts'
import { approximately, type Quadric } from '../../problem/rational.ts'
import type { ExactProgram } from '../../program/coefficients.ts'

/** The quadratic ½xᵀMx + vᵀx + c as the matrix [M v; vᵀ 2c]. */
export type Form = number[][]

export interface Forms {
  n: number
  q: Form
  well: { weight: number; xi: Form } | null
  constraints: { k: Form; isEquation: boolean }[]
}

export const formOf = (quadric: Quadric): Form => quadric.map((row) => row.map(approximately))

export const formsOf = ({ n, q, well, constraints }: ExactProgram): Forms => ({
  n,
  q: formOf(q),
  well: well && { weight: approximately(well.weight), xi: formOf(well.xi) },
  constraints: constraints.map(({ k, isEquation }) => ({ k: formOf(k), isEquation })),
})

export function valueOf(form: Form, x: number[]): number {
  const n = x.length
  let sum = form[n][n] / 2
  for (let i = 0; i < n; i++) sum += x[i] * (dot(x, form[i]) / 2 + form[i][n])
  return sum
}

export const gradientOf = (form: Form, x: number[]): number[] =>
  tabulate(x.length, (i) => dot(x, form[i]) + form[i][x.length])

export const absolute = (form: Form): Form => form.map((row) => row.map(Math.abs))

/** The size of the terms that add up to a value, and to a gradient. Rounding is measured against these. */
export const valueSizeOf = (form: Form, x: number[]): number => valueOf(absolute(form), x.map(Math.abs))
export const gradientSizeOf = (form: Form, x: number[]): number =>
  Math.hypot(...gradientOf(absolute(form), x.map(Math.abs)))

/** Σ factor·form */
export function sumOfForms(first: Form, terms: [factor: number, form: Form][]): Form {
  const sum = first.map((row) => row.slice())
  for (const [factor, form] of terms) {
    for (let i = 0; factor && i < sum.length; i++) for (let j = 0; j < sum.length; j++) sum[i][j] += factor * form[i][j]
  }
  return sum
}

export const heightOf = ({ q, well }: Forms, x: number[]): number =>
  valueOf(q, x) + (well ? well.weight * valueOf(well.xi, x) ** 2 : 0)

export const heightSizeOf = ({ q, well }: Forms, x: number[]): number =>
  valueSizeOf(q, x) + (well ? well.weight * Math.abs(valueOf(well.xi, x)) * valueSizeOf(well.xi, x) : 0)

/** The ς whose tangent touches the well at x. */
export const tangencyAt = ({ well }: Forms, x: number[]): number => (well ? 2 * well.weight * valueOf(well.xi, x) : 0)

export function slopeOf(forms: Forms, x: number[]): number[] {
  const { q, well } = forms
  return well ? along(gradientOf(q, x), tangencyAt(forms, x), gradientOf(well.xi, x)) : gradientOf(q, x)
}

export const slopeSizeOf = ({ q, well }: Forms, x: number[]): number =>
  gradientSizeOf(q, x) + (well ? 2 * well.weight * valueSizeOf(well.xi, x) * gradientSizeOf(well.xi, x) : 0)

/** Ξ: the Lagrangian with the well replaced by its tangent at ς. Without a well it is L. */
export function lagrangianForm({ n, q, well, constraints }: Forms, sigma: number[], varsigma: number): Form {
  const terms = constraints.map(({ k }, i): [number, Form] => [sigma[i], k])
  const lagrangian = sumOfForms(q, well ? [...terms, [varsigma, well.xi]] : terms)
  if (well) lagrangian[n][n] -= varsigma ** 2 / (2 * well.weight)
  return lagrangian
}

/** Whether x meets each constraint, and whether it is on its curve, but for a share of the terms. */
export function constraintStatesAt(
  { constraints }: Forms,
  x: number[],
  share: number,
  least = 0,
): { holds: boolean; isActive: boolean }[] {
  return constraints.map(({ k, isEquation }) => {
    const value = valueOf(k, x)
    const isActive = Math.abs(value) <= share * (valueSizeOf(k, x) + least)
    return { holds: isActive || (!isEquation && value < 0), isActive }
  })
}

export const isFeasibleIn = (...given: Parameters<typeof constraintStatesAt>): boolean =>
  constraintStatesAt(...given).every(({ holds }) => holds)
