// The least value of a framed program, and where it is taken or approached.
import { smallSpectrum } from '../../linear/spectrum.ts'
import { along, difference, distance, norm, scaled, zeros } from '../../linear/vectors.ts'
import { isLowestOnEquations } from './balance.ts'
import type { LeastLagrangian } from './dual/value.ts'
import { wayOff } from './escape.ts'
import { type Forms, heightSizeOf } from './forms.ts'
import type { Framed } from './frame.ts'
import { cornersOf, planeOf } from './plane/candidates.ts'
import { farInfimum } from './plane/far.ts'
import { descent, lowPoints, startsIn, within } from './search.ts'

export interface Primal {
  value: number
  /** Where the value is taken. */
  points: number[][]
  /** Feasible points that run off. With `direction`, the whole half-line from the first is feasible. */
  escape?: { points: number[][]; direction: number[] | null }
  isProved: boolean
}

export const toleranceAt = (forms: Forms, z: number[]): number => 1e-9 * (heightSizeOf(forms, z) + 1e-3)

function lowest(forms: Forms, found: { z: number[]; value: number }[], isProved: boolean): Primal {
  if (!found.length) return { value: Infinity, points: [], isProved }
  const [best] = found
  const tied = found.filter(({ value }) => value - best.value <= toleranceAt(forms, best.z) / 1000).map(({ z }) => z)
  const points = tied.filter((z, i) => tied.findIndex((other) => distance(z, other) <= 1e-7 * (1 + norm(z))) === i)
  return { value: best.value, points, isProved }
}

function escapeBy(forms: Forms, path: number[][], others: number[][], value: number): NonNullable<Primal['escape']> {
  const { n, q, well, constraints } = forms
  const far = path[path.length - 1]
  const edges = n === 2 ? constraints.map(({ k }) => [k[2][1], -k[2][0]]) : []
  const axes = [q, ...(well ? [well.xi] : [])].flatMap((form) => smallSpectrum(n, form).vectors)
  const hints = [
    difference(far, path.at(-2) ?? zeros(n)),
    far,
    ...[...edges, ...axes].flatMap((v) => [v, scaled(-1, v)]),
  ]
  const way = value === -Infinity && wayOff(forms, [...others, ...path], hints)
  return way ? { points: [way.from], direction: way.direction } : { points: path, direction: null }
}

function isBounded({ n, constraints }: Forms): boolean {
  return constraints.some(({ k, isEquation }) => {
    const { values } = smallSpectrum(n, k)
    return values[0] > 1e-9 || (isEquation && values[n - 1] < -1e-9)
  })
}

/** The lowest candidate, which is the minimum unless the objective gets lower far away. */
export function lowestCandidate(framed: Framed, isWhole = false): Primal {
  const corners = cornersOf(framed)
  const { candidates } = corners.levels.length || !corners.candidates.length || isWhole ? planeOf(framed) : corners
  const primal = lowest(framed.forms, candidates, true)
  // A sample can only tie with a true minimiser that is beside it, or on a level curve, where one end is the plainer answer.
  const proper = primal.points.filter((z) => !candidates.find((one) => one.z === z)?.isSample)
  return { ...primal, points: [...proper, ...primal.points.filter((z) => !proper.includes(z))] }
}

export function minimumInPlane(framed: Framed): Primal {
  if (isBounded(framed.forms)) return lowestCandidate(framed)
  const [plane, primal] = [planeOf(framed), lowestCandidate(framed, true)]
  const far = primal.points.length && farInfimum(framed, plane)
  if (!far) return primal
  const others = plane.candidates
    .toSorted((one, other) => Number(one.isSample) - Number(other.isSample))
    .map(({ z }) => z)
  return { value: far.value, points: [], escape: escapeBy(framed.forms, far.path, others, far.value), isProved: true }
}

const RADII = [1e2, 1e3, 1e4, 1e5]
const STARTS = 24

/** `lowerBound` is the dual's bound, and `least` has its Lagrangian's minimiser, near which a minimiser is likely to be. */
export function minimumBySearch({ forms }: Framed, lowerBound: number, least: LeastLagrangian | null): Primal {
  const { n } = forms
  const hinted = least ? [least.x, ...least.flat.flatMap((v) => [1, -1].map((way) => along(least.x, way, v)))] : []
  const starts = [...hinted, ...startsIn(n, STARTS)]
  const enough = lowerBound + 1e-9 * (1 + Math.abs(lowerBound))
  const reach = Math.max(1, least ? norm(least.x) / 10 : 0)
  let found = lowPoints(within(forms, reach * RADII[0]), starts, enough)
  if (!found.length) found = lowPoints(within(forms, reach * RADII[2]), starts, enough)
  const path = found.slice(0, 1)
  for (const radius of RADII.slice(1)) {
    const last = path[path.length - 1]
    if (!last || last.value <= enough || !last.sigma.at(-1) || norm(last.z) < (reach * radius) / 11) {
      return lowest(forms, path.length > 1 ? [last] : found, !!last && isLowestOnEquations(forms, last.z))
    }
    const next = descent(within(forms, reach * radius), scaled(3, last.z))
    if (!next || next.value > last.value) break
    path.push(next)
  }
  const drops = path.slice(1).map(({ value }, i) => path[i].value - value)
  const [earlier, later] = drops.slice(-2)
  const value =
    later < earlier / 2
      ? path[path.length - 1].value - later ** 2 / (earlier - later)
      : lowerBound > -Infinity
        ? path[path.length - 1].value
        : -Infinity
  const home = descent({ ...forms, q: within(forms, 1).constraints[forms.constraints.length].k, well: null }, path[0].z)
  const escape = escapeBy(
    forms,
    path.map(({ z }) => z),
    home ? [home.z] : [],
    value,
  )
  return { value, points: [], escape, isProved: !!escape.direction }
}
