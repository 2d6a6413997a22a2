// The KKT conditions at one point: which multipliers meet them, and whether those are the only ones.
import { leastSquares, orthonormalised } from '../linear/spectrum.ts'
import { along, dot, norm, scaled, transposed, unit, zeros } from '../linear/vectors.ts'
import type { Local, SmoothProgram } from './smooth.ts'

/** As shares of the terms that add up to them: a constraint this small is active, and a gradient this small is zero. */
export const [ACTIVE, STATIONARY] = [1e-11, 1e-10]
/** A normal this short has vanished, and normals at this angle are dependent. Rounding blurs a tangency by about 1e-8. */
export const DEPENDENT = 1e-6

/** The gradient of an active constraint. An inactive one has null in its place. */
export type Normal = { gradient: number[]; isEquation: boolean } | null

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

/** The multipliers of the right signs that make slope + Σσ·normal shortest, and that sum. */
export function balance(slope: number[], normals: Normal[], size = norm(slope)): { sigma: number[]; rest: number[] } {
  const columns = normals.flatMap((normal, owner) => {
    const length = normal ? norm(normal.gradient) : 0
    const factors = !normal || !length ? [] : normal.isEquation ? [1 / length, -1 / length] : [1 / length]
    return factors.map((factor) => ({ owner, factor, column: scaled(factor, normal?.gradient ?? []) }))
  })
  const weights = nonnegativeFit(
    slope,
    columns.map(({ column }) => column),
  ).map((weight) => (weight > 1e-13 * size ? weight : 0))
  const sigma = zeros(normals.length)
  columns.forEach(({ owner, factor }, j) => (sigma[owner] += factor * weights[j]))
  return { sigma, rest: columns.reduce((sum, { column }, j) => along(sum, weights[j], column), slope) }
}

export const hasNormal = ({ gradient, gradientSize }: Local): boolean => norm(gradient) > DEPENDENT * gradientSize

export interface Conditions {
  x: number[]
  objective: Local
  constraints: Local[]
  normals: Normal[]
  /** The multipliers that come nearest to making x stationary, and whether each is more than rounding. */
  sigma: number[]
  isPriced: boolean[]
  isFeasible: boolean
  isKkt: boolean
}

export function conditionsAt(program: SmoothProgram, x: number[], tolerance = STATIONARY): Conditions {
  const [objective, constraints] = [program.objective(x), program.constraints.map(({ k }) => k(x))]
  const normals = constraints.map((k, i): Normal => {
    const { isEquation } = program.constraints[i]
    return Math.abs(k.value) <= ACTIVE * k.valueSize
      ? { gradient: hasNormal(k) ? k.gradient : zeros(x.length), isEquation }
      : null
  })
  const isFeasible =
    Number.isFinite(objective.value) &&
    constraints.every(({ value }, i) => normals[i] || (value < 0 && !program.constraints[i].isEquation))
  const size = objective.gradientSize
  const { sigma, rest } = balance(objective.gradient, isFeasible ? normals : normals.map(() => null), size)
  const forces = sigma.map((entry, i) => Math.abs(entry) * norm(constraints[i].gradient))
  // Two normals that are opposite but for rounding can balance anything, with huge multipliers.
  const isKkt = isFeasible && norm(rest) <= tolerance * size && forces.every((force) => force * DEPENDENT <= size)
  return {
    x,
    objective,
    constraints,
    normals,
    sigma,
    isPriced: forces.map((force) => force > 1e-9 * size),
    isFeasible,
    isKkt,
  }
}

/** For each multiplier, whether it has other values that meet the KKT conditions at this point, as at a degenerate vertex. */
export function undeterminedMultipliers({ normals, isPriced }: Pick<Conditions, 'normals' | 'isPriced'>): boolean[] {
  const gradients = normals.flatMap((normal) => (normal ? [normal.gradient] : []))
  if (orthonormalised(gradients, DEPENDENT).every(Boolean)) return normals.map(() => false)
  // A multiplier can move if the others can make up for it. One that is 0 on an inequality can only rise.
  const movable = normals.map((normal, i) => normal && { ...normal, isEquation: normal.isEquation || isPriced[i] })
  return movable.map((own, i) => {
    const canMove = (way: number): boolean =>
      !!own &&
      (!norm(own.gradient) || norm(balance(scaled(way, unit(own.gradient)), movable.with(i, null)).rest) <= DEPENDENT)
    return canMove(1) || (!!own?.isEquation && canMove(-1))
  })
}

/** Whether the Mangasarian–Fromovitz condition fails on a curved constraint. Linear constraints need no qualification. */
export const failsQualification = ({ normals, constraints }: Conditions): boolean =>
  undeterminedMultipliers({ normals, isPriced: [] }).some((isDependent, i) => isDependent && constraints[i].hessian)
