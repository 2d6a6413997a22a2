// What lies round a KKT point: whether it is a minimum, and whether it is one of infinitely many.
import { complementOf, orthonormalised, restrictedSpectrum } from '../linear/spectrum.ts'
import { along, difference, distance, dot, norm, scaled, unit } from '../linear/vectors.ts'
import {
  balance,
  type Conditions,
  conditionsAt,
  DEPENDENT,
  STATIONARY,
  undeterminedMultipliers,
} from './multipliers.ts'
import { lagrangianHessian, newtonFrom } from './newton.ts'
import type { SmoothFunction, SmoothProgram } from './smooth.ts'

export type Kind = 'minimum' | 'saddle' | 'maximum'

/** Infinitely many KKT points. In the plane, `points` runs along a ring or a curve, as far as it is worth drawing. */
export interface Family {
  shape: 'ring' | 'curve' | 'region'
  points: number[][]
}

/** Steps to a neighbour, as shares of the length at a point. */
const STEPS = [3e-2, 3e-3, 3e-4]
/** Beside its terms, a curvature this small may be rounding, so the objective itself is compared. */
const DOUBTFUL = 1e-7
const [FARTHEST, MOST_POINTS] = [300, 1500]

/** The subsets of at most `size` entries, smallest first, and no more than `most` of them. */
export function subsetsOf(entries: number[], size: number, most: number): number[][] {
  const subsets: number[][] = [[]]
  for (const subset of subsets) {
    if (subset.length >= size || subsets.length >= most) break
    subsets.push(...entries.filter((entry) => entry > (subset.at(-1) ?? -1)).map((entry) => [...subset, entry]))
  }
  return subsets.slice(0, most)
}

/** A way to leave a point with some constraints held. `rise` is the sign of the curvature, or 0 where that settles nothing. */
interface Direction {
  heading: number[]
  held: SmoothFunction[]
  rise: number
}

/** The feasible directions with no slope in which the Lagrangian curves most and least. They are eigenvectors on some face. */
function criticalDirections(program: SmoothProgram, point: Conditions): Direction[] {
  const { x, objective, constraints, normals, sigma, isPriced } = point
  const hessian = lagrangianHessian(objective, constraints, sigma)
  const size = Math.max(...hessian.map(norm)) + objective.gradientSize / program.lengthAt(x)
  const active = normals.flatMap((normal, i) => (normal ? i : []))
  // Where curved constraints have dependent normals, one set of multipliers and its Hessian settle nothing.
  const isIrregular = undeterminedMultipliers(point).some((isFree, i) => isFree && constraints[i].hessian)
  const weak = active.filter((i) => (isIrregular || !isPriced[i]) && !normals[i]?.isEquation)
  return subsetsOf(weak, x.length, 16).flatMap((face) => {
    const isHeld = (i: number): boolean => !weak.includes(i) || face.includes(i)
    const axes = orthonormalised(
      active.filter(isHeld).map((i) => normals[i]?.gradient ?? []),
      DEPENDENT,
    )
    const { values, vectors } = restrictedSpectrum(hessian, complementOf(axes, x.length))
    const others =
      isIrregular && vectors.length > 1 ? [0.4, -0.4, 2.3, -2.3].map((t) => along(vectors[0], t, vectors[1])) : []
    const inward = normals.map(
      (normal, i) => normal && { gradient: scaled(-1, normal.gradient), isEquation: isHeld(i) },
    )
    return [...vectors, ...others].flatMap((v, at) =>
      [v, scaled(-1, v)].flatMap((way): Direction[] => {
        const feasible = face.length < weak.length ? balance(way, inward).rest : way
        if (norm(feasible) < 1e-4) return []
        const heading = unit(feasible)
        const bend =
          feasible === way
            ? values[at]
            : dot(
                heading,
                hessian.map((row) => dot(row, heading)),
              )
        const isTangent = (i: number): boolean =>
          -dot(heading, constraints[i].gradient) < DEPENDENT * norm(constraints[i].gradient)
        const held = active
          .filter((i) => isHeld(i) || (weak.length > 4 && isTangent(i)))
          .map((i) => program.constraints[i].k)
        return [{ heading, held, rise: isIrregular || Math.abs(bend) <= DOUBTFUL * size ? 0 : Math.sign(bend) }]
      }),
    )
  })
}

/** The point a step ahead that is stationary in every other direction, so that a curved valley is followed. */
function neighbour(
  program: SmoothProgram,
  x: number[],
  { heading, held }: Direction,
  step: number,
  tolerance?: number,
): Conditions | null {
  const start = along(x, step, heading)
  const sizes = { valueSize: norm(start) + step, gradientSize: 1 }
  const plane: SmoothFunction = (at) => ({
    value: dot(heading, difference(at, start)),
    gradient: heading,
    hessian: null,
    ...sizes,
  })
  const end = newtonFrom(program, [...held, plane], start, 4 * step)
  return end && conditionsAt(program, end, tolerance)
}

/** The KKT points along a curve from x, in steps that shorten where it bends or ends. It ends with x if it closes. */
function followed(program: SmoothProgram, x: number[], direction: Direction): number[][] {
  const points = [x]
  let [{ heading }, step, lastStep] = [direction, STEPS[0] * program.lengthAt(x), STEPS[0] * program.lengthAt(x)]
  for (
    let last = x;
    step > 1e-8 * program.lengthAt(last) && points.length < MOST_POINTS && distance(last, x) < FARTHEST;
  ) {
    const next = neighbour(program, last, { ...direction, heading }, step)
    const chord = next?.isKkt && unit(difference(next.x, last))
    if (!chord || (dot(chord, heading) < 0.998 && step > lastStep / 8)) {
      step /= 3
      continue
    }
    if (points.length > 8 && isBetween(x, last, next.x, 0)) return [...points, x]
    points.push((last = next.x))
    ;[heading, lastStep, step] = [chord, step, Math.min(1.5 * step, STEPS[0] * program.lengthAt(last))]
  }
  return points
}

export const isBetween = (x: number[], one: number[], other: number[], slack: number): boolean =>
  distance(one, x) + distance(x, other) <= 1.01 * distance(one, other) + slack

/** `level` has the directions that lead to other KKT points, and `ends` those points. */
function familyOf(program: SmoothProgram, { x, objective }: Conditions, level: Direction[], ends: number[][]): Family {
  const [first] = level
  const isWide = level.some(({ heading }) => Math.abs(dot(heading, first.heading)) < 0.99)
  if (!objective.gradientSize || (x.length > 2 && isWide)) return { shape: 'region', points: [] }
  if (x.length > 2) return { shape: 'curve', points: [ends[0], x, ...ends.slice(1, 2)] }
  const forward = followed(program, x, first)
  if (forward.length > 1 && forward.at(-1) === x) return { shape: 'ring', points: forward }
  const backward = followed(program, x, { ...first, heading: scaled(-1, first.heading) })
  return { shape: 'curve', points: [...backward.reverse(), ...forward.slice(1)] }
}

/** Second derivatives settle most directions. Along the rest, the nearest neighbour that differs by more than rounding does. */
export function classified(program: SmoothProgram, point: Conditions): { kind: Kind; family: Family | null } {
  const { x, objective, constraints, normals, sigma } = point
  const noise = 1e-14 * constraints.reduce((sum, k, i) => sum + Math.abs(sigma[i]) * k.valueSize, objective.valueSize)
  const [level, ends]: [Direction[], number[][]] = [[], []]
  // Each comparison costs eigendecompositions, so in many variables only the least curved directions get one.
  let comparisons = x.length > 10 ? 4 : Infinity
  const rises = criticalDirections(program, point).map((direction) => {
    let { rise } = direction
    for (const step of rise || comparisons-- <= 0 ? [] : STEPS) {
      // A shorter step must pass a stricter test, or the flat minimum of x⁴ would pass for a curve.
      const next = neighbour(program, x, direction, step * program.lengthAt(x), STATIONARY * (step / STEPS[0]) ** 2)
      if (next?.isKkt) {
        level.push({ ...direction, heading: unit(difference(next.x, x)) })
        ends.push(next.x)
        return 0
      }
      const change = next?.isFeasible ? next.objective.value - objective.value : 0
      if (Math.abs(change) > noise) rise = Math.sign(change)
    }
    return rise
  })
  const risesAtOnce = norm(balance(scaled(-1, objective.gradient), normals).rest) > 1e-8 * objective.gradientSize
  return {
    kind: !rises.includes(-1) ? 'minimum' : risesAtOnce || rises.includes(1) ? 'saddle' : 'maximum',
    family: level.length ? familyOf(program, point, level, ends) : null,
  }
}
