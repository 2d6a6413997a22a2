// How this folder works: the finder sees a problem only as a SmoothProgram (smooth.ts). A solver hands it candidate points.
// Unless the solver knows that those are all, it also runs Newton's method (newton.ts) on each set of active constraints, from
// many starts. Each point is tested (multipliers.ts) and classified (nearby.ts). ofProgram.ts and ofProblem.ts connect the solvers.
import { along, difference, distance, norm, tabulate, unit, zeros } from '../linear/vectors.ts'
import { type Conditions, conditionsAt, failsQualification, undeterminedMultipliers } from './multipliers.ts'
import { classified, type Family, isBetween, type Kind, subsetsOf } from './nearby.ts'
import { newtonFrom, projected } from './newton.ts'
import type { SmoothProgram } from './smooth.ts'

/** With `active`, it is only near a stationary point of those constraints, and Newton's method finishes it. */
export interface Candidate {
  x: number[]
  active?: number[]
}

export interface Place {
  x: number[]
  value: number
}

interface Found extends Place {
  /** One for each constraint, and whether other multipliers would do as well. */
  multipliers: number[]
  isOneOfMany: boolean
  kind: Kind
  family: Family | null
}

/** A point with no multipliers: a constraint qualification fails there, or it is on a kink or on the edge of a domain. */
export interface Irregular extends Place {
  cause?: 'qualification' | 'kink' | 'edge'
}

export interface KktList<Point = Found> {
  /** Best first. */
  points: Point[]
  /** Feasible candidates that have no multipliers, where a constraint qualification fails. An optimum may be among them. */
  irregular: Irregular[]
  /** Whether there are no other KKT points. If not, the list is what a search found. */
  isComplete: boolean
}

/** There is no search past this many variables, and it tries no more than so many active sets, and starts times n². */
const [MOST_VARIABLES, MOST_SETS, MOST_WORK] = [10, 100, 5400]
/** Among three active sets, one is given up after this many fruitless starts in a row, and more for each point that is known. */
const [PATIENCE, PATIENCE_PER_POINT] = [8, 5]

/** Starts for each active set in turn, the same each time. They are spread round the `points`, which grow as they are used. */
function* searchStarts(
  { n, constraints, lengthAt }: SmoothProgram,
  seeds: Candidate[],
  points: Place[],
): Generator<Candidate> {
  const [equations, inequalities] = [true, false].map((wanted) =>
    constraints.flatMap(({ isEquation }, i) => (isEquation === wanted ? i : [])),
  )
  let sets = subsetsOf(inequalities, n, MOST_SETS).map((set) => ({ active: [...equations, ...set], misses: 0 }))
  const share = 3 / sets.length
  const patience = (): number => share * (PATIENCE + PATIENCE_PER_POINT * points.length)
  for (let run = 1; sets.length && run * n * n < MOST_WORK; sets = sets.filter(({ misses }) => misses < patience())) {
    for (const set of sets) {
      const random = (i: number): number => (Math.abs(Math.sin(run * 12.9898 + i * 78.233)) * 43758.5453) % 1
      const known = [...(points.length ? points : seeds).map(({ x }) => x), zeros(n)]
      const [centre, other] = [n, n + 1].map((i) => known[Math.floor(random(i) * known.length)])
      const radius = (0.3 + random(n + 2)) * (distance(centre, other) || lengthAt(centre))
      const before = points.length
      yield { x: along(centre, radius, unit(tabulate(n, (i) => random(i) - 0.5))), active: set.active }
      set.misses = points.length > before ? 0 : set.misses + 1
      run++
    }
  }
}

function isKnown(
  program: SmoothProgram,
  { x, objective, normals }: Conditions,
  other: Place & Partial<Found>,
): boolean {
  const length = program.lengthAt(x)
  const apart = distance(x, other.x) / length
  if (apart < 1e-7) return true
  if (Math.abs(objective.value - other.value) > 1e-9 * objective.valueSize) return false
  const path = other.family?.points
  if (path) {
    return x.length > 2 || !path.length || path.slice(1).some((end, i) => isBetween(x, path[i], end, 1e-5 * length))
  }
  if (apart > 1e-2) return false
  // Round a degenerate point, Newton's method stops anywhere in a small patch that is stationary throughout.
  const held = program.constraints.filter((_, i) => normals[i]).map(({ k }) => k)
  const between = projected(held, along(x, 0.4, difference(other.x, x)))
  return apart < 1e-4 || (!!between && conditionsAt(program, between.x).isKkt)
}

const placeOf = ({ x, objective }: Conditions): Place => ({ x, value: objective.value })

/** `isComplete` says that every KKT point, or a point of every family of them, is among the candidates. */
export function findKktPoints(program: SmoothProgram, candidates: Candidate[], isComplete: boolean): KktList {
  const { points, irregular }: Omit<KktList, 'isComplete'> = { points: [], irregular: [] }
  function test({ x: start, active }: Candidate, farthest = Infinity): Conditions | null {
    const held = active?.map((i) => program.constraints[i].k)
    const x = held ? newtonFrom(program, held, start, 4 * Math.max(1, program.lengthAt(start))) : start
    const point = x && norm(x) <= farthest ? conditionsAt(program, x) : null
    if (point?.isKkt && !points.some((other) => isKnown(program, point, other))) {
      const isOneOfMany = undeterminedMultipliers(point).includes(true)
      points.push({ ...placeOf(point), multipliers: point.sigma, isOneOfMany, ...classified(program, point) })
    }
    return point
  }
  for (const point of candidates.map((candidate) => test(candidate))) {
    const isIrregular = point?.isFeasible && !point.isKkt && failsQualification(point)
    if (isIrregular && !irregular.some((other) => isKnown(program, point, other))) irregular.push(placeOf(point))
  }
  // Far enough along an asymptote every point is stationary but for rounding, so the search stays near what is known.
  const farthest = 100 * Math.max(1, ...points.map(({ x }) => norm(x)))
  if (!isComplete && program.n <= MOST_VARIABLES) {
    for (const start of searchStarts(program, candidates, points)) test(start, farthest)
  }
  for (const list of [points, irregular]) list.sort((one, other) => one.value - other.value)
  return { points, irregular, isComplete }
}
