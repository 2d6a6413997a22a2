// The KKT points of a program. With up to two variables the list is complete, and past that it is what a search finds.
import { smallSpectrum } from '../../linear/spectrum.ts'
import { along, distance, dot, norm, tabulate } from '../../linear/vectors.ts'
import {
  lagrangianForm,
  type Forms,
  gradientOf,
  heightOf,
  heightSizeOf,
  isFeasibleIn,
  tangencyAt,
  valueOf,
} from './forms.ts'
import { type Framed, framedProgram, heightOutOfFrame, outOfFrame, pricesOutOfFrame } from './frame.ts'
import { planeOf } from './plane/candidates.ts'
import { type Family, familyOn, isOnFamily } from './plane/family.ts'
import { type CoefficientProgram, signOf } from '../../program/coefficients.ts'
import { curvatureOf } from './search.ts'
import type { ProgramSolution } from './solve.ts'
import { multipliersAt, searchedPoints, type Stationary } from './stationary.ts'

export interface ProgramKktPoint {
  x: number[]
  /** One for each constraint. Where several sets would do, this is one of them. */
  multipliers: number[]
  value: number
  /** Of the objective as typed, among the feasible points nearby. */
  kind: 'minimum' | 'saddle' | 'maximum'
  /** Of G's eigenvalues, ascending: −1, 0 or 1. Under `max` they are those of −G. With no −1 the point is optimal. */
  signs: number[]
  /** Set when the point stands for infinitely many. `points` runs along a ring or a curve, as far as it is worth drawing. */
  family?: Family
}

/** Feasible points close by: in every direction, along each curve through z, and where the Lagrangian curves most and least. */
function neighboursOf(forms: Forms, z: number[], sigma: number[]): number[][] {
  const { n, constraints } = forms
  const reach =
    2e-3 *
    Math.max(
      0.1,
      Math.min(1, ...constraints.map(({ k }) => (Math.abs(valueOf(k, z)) > 1e-9 ? Math.abs(valueOf(k, z)) : 1))),
    )
  const curvature = curvatureOf(forms, z, sigma)
  const ways = [
    ...smallSpectrum(
      n,
      z.map((_, i) => curvature.slice(i * n, (i + 1) * n)),
    ).vectors,
    ...(n === 2 ? tabulate(24, (i) => (i * Math.PI) / 24).map((angle) => [Math.cos(angle), Math.sin(angle)]) : []),
  ]
  const around = ways.flatMap((way) => [reach, -reach].map((step) => along(z, step, way)))
  const onCurves = constraints.flatMap(({ k }) =>
    around.map((point) => {
      for (let round = 0; round < 5; round++) {
        point = along(point, -valueOf(k, point) / norm(gradientOf(k, point)) ** 2, gradientOf(k, point))
      }
      return point
    }),
  )
  const isClose = (point: number[]): boolean => distance(point, z) < 2 * reach && distance(point, z) > reach / 4
  return [...around, ...onCurves].filter((point) => isClose(point) && isFeasibleIn(forms, point, 1e-15))
}

function kindAt(forms: Forms, z: number[], sigma: number[]): ProgramKktPoint['kind'] {
  const rises = neighboursOf(forms, z, sigma).map((point) => heightOf(forms, point) - heightOf(forms, z))
  const noise = 1e-14 * (heightSizeOf(forms, z) + norm(sigma) * (1 + dot(z, z)))
  return rises.every((rise) => rise >= -noise) ? 'minimum' : rises.every((rise) => rise <= noise) ? 'maximum' : 'saddle'
}

function pointsInPlane(framed: Framed): Stationary[] {
  const { forms } = framed
  const { n } = forms
  const plane = planeOf(framed)
  const share = 1e-11
  const tried = plane.candidates
    .toSorted((one, other) => Number(one.isSample) - Number(other.isSample))
    .map(({ z }) => z)
  const isLevel = !forms.well && forms.q.flat().every((entry) => !entry)
  const found: Stationary[] = []
  for (const z of tried) {
    const isKnown = (other: Stationary): boolean =>
      distance(z, other.z) <= 1e4 * share * (1 + norm(z)) || (!!other.family && isOnFamily(other.family, z))
    const sigma = found.some(isKnown) ? null : multipliersAt(forms, z, share)
    if (!sigma) continue
    const belongs = (point: number[]): boolean => !!multipliersAt(forms, point, share)
    const families = n === 2 && !isLevel ? plane.levels.map((level) => familyOn(level, z, belongs)) : []
    found.push({ z, sigma, family: families.find(Boolean) ?? null })
  }
  // With no objective to speak of, every feasible point is one.
  const fills = isLevel && found.some(({ z, sigma }) => neighboursOf(forms, z, sigma).length)
  return fills ? [{ ...found[0], family: { shape: 'region', points: [] } }] : found
}

/** Best first. */
export function programKktPoints(program: CoefficientProgram): ProgramKktPoint[] {
  const framed = framedProgram(program)
  const { forms } = framed
  const sign = signOf(program)
  const found = forms.n <= 2 ? pointsInPlane(framed) : searchedPoints(program, framed)
  const points = found.map(({ z, sigma, family, kind = kindAt(forms, z, sigma) }): ProgramKktPoint => {
    const { values } = smallSpectrum(forms.n, lagrangianForm(forms, sigma, tangencyAt(forms, z)))
    return {
      x: outOfFrame(framed, z),
      multipliers: pricesOutOfFrame(framed, sigma),
      value: sign * heightOutOfFrame(framed, heightOf(forms, z)) + 0,
      kind: sign > 0 || kind === 'saddle' ? kind : kind === 'minimum' ? 'maximum' : 'minimum',
      signs: values.map((value) => (Math.abs(value) > 1e-9 * (1 + norm(sigma)) ? Math.sign(value) : 0)),
      ...(family && { family: { ...family, points: family.points.map((point) => outOfFrame(framed, point)) } }),
    }
  })
  return points.sort((one, other) => sign * (one.value - other.value))
}

/** How many optimal points there are, as far as is known. */
export function optimumCount({ value, minimisers, tolerance }: ProgramSolution, points: ProgramKktPoint[]): number {
  const best = points.filter((point) => Math.abs(point.value - value) <= tolerance + 1e-12 * Math.abs(value))
  return best.some(({ family }) => family) ? Infinity : Math.max(minimisers.length, best.length)
}
