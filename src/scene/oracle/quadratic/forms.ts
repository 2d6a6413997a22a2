import { cached } from '../../../core/cached.ts'
import { scaled } from '../../../core/linear/vectors.ts'
import type { Form } from '../../../core/solvers/quadratic/forms.ts'
import { framedProgram } from '../../../core/solvers/quadratic/frame.ts'
import { type QuadraticProgram, signOf } from '../../../core/program/coefficients.ts'
import type { Quadratics } from '../oracle.ts'

export const formsOfProgram = cached((program: QuadraticProgram): Quadratics => {
  const { forms, origin, scales, offset, unit, units } = framedProgram(program)
  const { n, well, constraints } = forms
  const unscaled = (form: Form, factor: number): Form =>
    form.map((row, i) => row.map((entry, j) => (factor * entry) / (scales[i] ?? 1) / (scales[j] ?? 1)))
  const q = unscaled(forms.q, unit)
  q[n][n] += 2 * offset
  const [own, wellUnit] = [units.slice(0, constraints.length), units[constraints.length]]
  return {
    forms: {
      n,
      q,
      well: well && { weight: (well.weight * unit) / wellUnit ** 2, xi: unscaled(well.xi, wellUnit) },
      constraints: constraints.map(({ k, isEquation }, i) => ({ k: unscaled(k, own[i]), isEquation })),
    },
    origin,
    sign: signOf(program),
    mu: 1,
    size: Math.max(...scales),
    lengths: scales,
    scales: own,
    slacks: scaled(1e-9, own),
    least: [...constraints.map(({ isEquation }) => (isEquation ? -Infinity : 0)), -Infinity],
  }
})
