// The KKT points of a program. With up to two variables the plane's algebra lists them all, and so does the solver of a convex QP.
import { smallSpectrum } from '../linear/spectrum.ts'
import { norm, scaled, tabulate } from '../linear/vectors.ts'
import { type QuadraticProgram, signOf } from '../program/coefficients.ts'
import { isConvexQp } from '../solvers/quadratic/convex.ts'
import {
  absolute,
  constraintStatesAt,
  type Forms,
  heightOf,
  lagrangianForm,
  slopeOf,
  tangencyAt,
} from '../solvers/quadratic/forms.ts'
import {
  type Framed,
  framedProgram,
  heightOutOfFrame,
  intoFrame,
  outOfFrame,
  pricesOutOfFrame,
} from '../solvers/quadratic/frame.ts'
import { planeOf } from '../solvers/quadratic/plane/candidates.ts'
import { curvatureOf, lowPoints, startsIn, within } from '../solvers/quadratic/search.ts'
import { type ProgramSolution, solveQuadraticProgram } from '../solvers/quadratic/solve.ts'
import { type Candidate, findKktPoints, type Irregular, type KktList, type Place } from './find.ts'
import { conditionsAt, undeterminedMultipliers } from './multipliers.ts'
import type { Family, Kind } from './nearby.ts'
import type { SmoothFunction, SmoothProgram } from './smooth.ts'

export interface ProgramKktPoint {
  x: number[]
  /** One for each constraint. Where other multipliers would do as well, `isOneOfMany` is set. */
  multipliers: number[]
  isOneOfMany?: true
  value: number
  /** Of the objective as typed, among the feasible points nearby. */
  kind: Kind
  /** Of G's eigenvalues, ascending: −1, 0 or 1. Under `max` they are those of −G. With no −1 the point is optimal. */
  signs: number[]
  /** Set for an optimal point that has no multipliers. */
  cause?: Irregular['cause']
  /** Set when the point stands for infinitely many. */
  family?: Family
}

/** The objective of some forms. Its terms are measured a little way out, so that they do not all vanish at the origin. */
function smoothFunction(forms: Forms): SmoothFunction {
  const { n, q, well } = forms
  const sizes = { ...forms, q: absolute(q), well: well && { ...well, xi: absolute(well.xi) } }
  const constant = q.slice(0, n).some((row) => row.slice(0, n).some(Boolean)) ? q : null
  return (z) => {
    const outer = tabulate(n, (i) => Math.abs(z[i]) + 0.01)
    const curvature = well && curvatureOf(forms, z, [])
    return {
      value: heightOf(forms, z),
      gradient: slopeOf(forms, z),
      hessian: curvature ? z.map((_, i) => curvature.slice(i * n, (i + 1) * n)) : constant,
      valueSize: heightOf(sizes, outer),
      gradientSize: norm(slopeOf(sizes, outer)),
    }
  }
}

const smoothProgram = ({ n, q, well, constraints }: Forms): SmoothProgram => ({
  n,
  objective: smoothFunction({ n, q, well, constraints: [] }),
  constraints: constraints.map(({ k, isEquation }) => ({
    k: smoothFunction({ n, q: k, well: null, constraints: [] }),
    isEquation,
  })),
  lengthAt: (z) => 1 + norm(z),
})

function candidatesOf(program: QuadraticProgram, framed: Framed): [candidates: Candidate[], isComplete: boolean] {
  const { forms, given } = framed
  if (forms.n <= 2) {
    const sorted = planeOf(framed).candidates.toSorted((one, other) => Number(one.isSample) - Number(other.isSample))
    return [sorted.map(({ z }) => ({ x: z })), true]
  }
  const minimisers = solveQuadraticProgram(program).minimisers.map((x) => intoFrame(framed, x))
  if (isConvexQp(given)) return [minimisers.map((x) => ({ x })), true]
  // Descents find local minima more surely than Newton's method does, and with many constraints it cannot try every active set.
  // With an equation, exercises ask for the highest points too.
  const hasEquation = !forms.well && forms.constraints.some(({ isEquation }) => isEquation)
  const descents = (hasEquation ? [1, -1] : [1]).flatMap((way) =>
    lowPoints(within({ ...forms, q: forms.q.map((row) => scaled(way, row)) }, 1e3), startsIn(forms.n, 16)),
  )
  // A descent that ends far out was only stopped by the ball round it.
  const ends = descents.map(({ z }) => z).filter((z) => norm(z) < 100)
  const activeAt = (z: number[]): number[] =>
    constraintStatesAt(forms, z, 1e-8, 1e-2).flatMap(({ isActive }, i) => (isActive ? i : []))
  return [[...minimisers, ...ends].map((x) => ({ x, active: activeAt(x) })), false]
}

export function programKktList(program: QuadraticProgram): KktList<ProgramKktPoint> {
  const framed = framedProgram(program)
  const { forms } = framed
  const sign = signOf(program)
  const { points, irregular, isComplete } = findKktPoints(smoothProgram(forms), ...candidatesOf(program, framed))
  const placeOf = ({ x, value }: Place): Place => ({
    x: outOfFrame(framed, x),
    value: sign * heightOutOfFrame(framed, value) + 0,
  })
  const listed = points.map((point): ProgramKktPoint => {
    const { x, multipliers, isOneOfMany, kind, family } = point
    const { values } = smallSpectrum(forms.n, lagrangianForm(forms, multipliers, tangencyAt(forms, x)))
    return {
      ...placeOf(point),
      multipliers: pricesOutOfFrame(framed, multipliers),
      kind: sign > 0 || kind === 'saddle' ? kind : kind === 'minimum' ? 'maximum' : 'minimum',
      signs: values.map((value) => (Math.abs(value) > 1e-9 * (1 + norm(multipliers)) ? Math.sign(value) : 0)),
      ...(isOneOfMany && { isOneOfMany }),
      ...(family && { family: { ...family, points: family.points.map((z) => outOfFrame(framed, z)) } }),
    }
  })
  return { points: listed, irregular: irregular.map(placeOf), isComplete }
}

export const programKktPoints = (program: QuadraticProgram): ProgramKktPoint[] => programKktList(program).points

/** For each multiplier, whether it has more than one value at the KKT point x. */
export function undeterminedAt(program: QuadraticProgram, x: number[]): boolean[] {
  const framed = framedProgram(program)
  return undeterminedMultipliers(conditionsAt(smoothProgram(framed.forms), intoFrame(framed, x)))
}

/** How many optimal points there are, as far as is known. */
export function optimumCount({ value, minimisers, tolerance }: ProgramSolution, points: ProgramKktPoint[]): number {
  const best = points.filter((point) => Math.abs(point.value - value) <= tolerance + 1e-12 * Math.abs(value))
  return best.some(({ family }) => family) ? Infinity : Math.max(minimisers.length, best.length)
}
