// A ray that shows a program to be unbounded: a feasible half-line along which the objective falls without limit.
import { near } from '../../linear/exact.ts'
import { combination, convolved } from '../../linear/roots.ts'
import { dot, norm, scaled } from '../../linear/vectors.ts'
import { approximately } from '../../problem/rational.ts'
import { type Form, type Forms, gradientOf, gradientSizeOf, valueOf, valueSizeOf } from './forms.ts'

/** A form along from + t·direction, by powers of t, with rounding taken for 0. */
function alongLine(form: Form, from: number[], direction: number[]): number[] {
  const bends = direction.map((entry, i) => direction.map((other, j) => entry * other * form[i][j])).flat()
  const terms = [
    [valueOf(form, from), valueSizeOf(form, from) + 1],
    [dot(gradientOf(form, from), direction), gradientSizeOf(form, from) * norm(direction)],
    [bends.reduce((sum, entry) => sum + entry) / 2, norm(bends)],
  ]
  return terms.map(([value, size]) => (Math.abs(value) > 1e-10 * size ? value : 0))
}

function isWayOff({ q, well, constraints }: Forms, from: number[], direction: number[]): boolean {
  const stays = constraints.every(({ k, isEquation }) => {
    const [c, b, a] = alongLine(k, from, direction)
    return isEquation ? !a && !b && !c : a <= 0 && c <= 0 && (b <= 0 || b * b <= 4 * a * c)
  })
  const xi = well ? alongLine(well.xi, from, direction) : []
  const height = combination([1, alongLine(q, from, direction)], [well?.weight ?? 0, convolved(xi, xi)])
  return stays && (height.slice(1).findLast(Boolean) ?? 0) < 0
}

/** The first of the points, with the simplest rounding of a hinted direction, that gives such a ray. */
export function wayOff(
  forms: Forms,
  points: number[][],
  hints: number[][],
): { from: number[]; direction: number[] } | null {
  const units = hints
    .filter((hint) => hint.some(Boolean))
    .map((hint) => scaled(1 / Math.max(...hint.map(Math.abs)), hint))
  for (const slack of [0.5, 0.1, 0.01, 1e-4, 0]) {
    for (const direction of units.map((hint) => hint.map((entry) => approximately(near(entry, slack))))) {
      const from = points.find((point) => isWayOff(forms, point, direction))
      if (from) return { from, direction }
    }
  }
  return null
}
