// How this folder works: an LP or a convex QP is solved in fractions (convex.ts). Any other program is shifted and scaled to
// about 1 (frame.ts). Its dual is a small semidefinite program (dual/). Its minimum comes from a complete list of candidates
// in one or two variables (plane/), and otherwise from a search (search.ts), which is proved only if it meets the dual.
import { scaled } from '../../linear/vectors.ts'
import { approximately, ZERO } from '../../problem/rational.ts'
import { type QuadraticProgram, signOf } from '../../program/coefficients.ts'
import { balanceWithin } from './balance.ts'
import { type ConvexAnswer, isConvexQp, solveConvexQp } from './convex.ts'
import { type Face, faceOf } from './dual/face.ts'
import { dualMaximumOf } from './dual/maximum.ts'
import { dualValue, leastLagrangianAt } from './dual/value.ts'
import { tangencyAt } from './forms.ts'
import { type Framed, framedProgram, heightOutOfFrame, outOfFrame, pricesIntoFrame, pricesOutOfFrame } from './frame.ts'
import { lowestCandidate, minimumBySearch, minimumInPlane, type Primal, toleranceAt } from './primal.ts'

export interface ProgramSolution {
  /** `infeasible` is always proved. With `unknown`, no feasible point was found and none was ruled out. */
  status: 'optimal' | 'infeasible' | 'unbounded' | 'unattained' | 'unknown'
  /** As typed, also under `max`. Infinite when the program is infeasible or unbounded. */
  value: number
  x: number[] | null
  dual: {
    value: number
    /** One for each constraint. Null if none attain the value. */
    multipliers: number[] | null
    /** With a square, the point of tangency that goes with them. */
    varsigma: number | null
    /** False where the general solver has only searched for the least Lagrangian. */
    isProved?: boolean
  }
  hasGap: boolean
  /** If not, `value` is only the best that a search found, and the optimum lies between it and the dual's. */
  certified: boolean
  /** The optimal points that were found, x first. */
  minimisers: number[][]
  /** Why nothing is feasible: with these multipliers Σσᵢkᵢ is positive everywhere. */
  ray: number[] | null
  /** Feasible points that run off toward the value. With `direction`, the whole half-line from the first is feasible. */
  escape: { points: number[][]; direction: number[] | null } | null
  tolerance: number
  /** From the general solver: the proved bound on the optimum, and the kind of proof. */
  bound?: number
  proof?: 'convexity' | 'branch and bound' | 'enumeration' | 'duality' | 'path' | 'none'
  /** For an unbounded problem, the best local optimum that was found. */
  local?: { x: number[]; value: number } | null
  /** When both extremes were asked for, this solution is the maximum's, and `opposite` is the minimum's. */
  opposite?: ProgramSolution
}

/** In the frame. `prices` are σ and then ς. */
interface Dual {
  value: number
  error: number
  prices: number[] | null
  isSettled: boolean
}

/** A KKT point whose Lagrangian is convex is a global minimiser, and its multipliers are the dual's best. */
function dualFromPoint({ forms }: Framed, { points, value }: Primal): Dual | null {
  for (const z of points.slice(0, 3)) {
    const { sigma, miss } = balanceWithin(forms, z, 1e-9)
    const varsigma = tangencyAt(forms, z)
    if (miss < 1e-9 && Math.abs(value - leastLagrangianAt(forms, sigma, varsigma).value) <= toleranceAt(forms, z)) {
      return { value, error: 0, prices: forms.well ? [...sigma, varsigma] : sigma, isSettled: true }
    }
  }
  return null
}

/** Multipliers that prove the constraints contradict each other; null if no such proof exists. */
export function rayOf({ exact }: Framed): { prices: number[]; factors: number[]; face: Face } | null {
  const face = faceOf({ ...exact, q: exact.q.map((row) => row.map(() => ZERO)), well: null })
  if (!face || face === 'unsettled') return null
  const { value, prices, factors } = dualMaximumOf(face, 1e-3)
  return value === Infinity ? { prices, factors, face } : null
}

function dualOf({ exact, forms }: Framed, hasRay: boolean): Dual {
  const face = faceOf(exact)
  const none = { error: 0, prices: null, isSettled: face !== 'unsettled' }
  if (!face || face === 'unsettled') return { ...none, value: -Infinity }
  if (hasRay) return { ...none, value: Infinity }
  const { value, error, prices, isAttained } = dualMaximumOf(face)
  // A barrier leaves an inactive constraint's multiplier just above 0.
  const tidy = prices.map((price) => (Math.abs(price) < 1e-9 ? 0 : price))
  const isAsGood = isAttained && dualValue(forms, tidy.slice(0, exact.constraints.length)) >= value - error
  return { value, error, prices: isAsGood ? tidy : isAttained ? prices : null, isSettled: true }
}

function answersIn(framed: Framed): { primal: Primal; dual: Dual; ray: number[] | null } {
  const { forms } = framed
  if (forms.n <= 2) {
    const near = lowestCandidate(framed)
    const own = dualFromPoint(framed, near)
    if (own) return { primal: near, dual: own, ray: null }
    const ray = near.points.length ? null : (rayOf(framed)?.prices ?? null)
    return { primal: minimumInPlane(framed), dual: dualOf(framed, !!ray), ray }
  }
  const ray = rayOf(framed)?.prices ?? null
  const dual = dualOf(framed, !!ray)
  if (ray || dual.value === Infinity) return { primal: { value: Infinity, points: [], isProved: true }, dual, ray }
  const m = forms.constraints.length
  const primal = minimumBySearch(
    framed,
    dual.value,
    dual.prices && leastLagrangianAt(forms, dual.prices.slice(0, m), dual.prices[m] ?? 0),
  )
  return { primal, dual: dualFromPoint(framed, primal) ?? dual, ray }
}

const NOTHING = { x: null, minimisers: [], ray: null, escape: null, tolerance: 0, certified: true }

function fromConvex(answer: ConvexAnswer): ProgramSolution {
  if (answer.status === 'optimal') {
    const [value, x] = [approximately(answer.value), answer.x.map(approximately)]
    const dual = { value, multipliers: answer.sigma.map(approximately), varsigma: null }
    return { ...NOTHING, status: 'optimal', value, x, dual, hasGap: false, minimisers: [x] }
  }
  const dual = { value: -Infinity, multipliers: null, varsigma: null }
  if (answer.status === 'unbounded') {
    const escape = { points: [answer.x.map(approximately)], direction: plainest(answer.direction.map(approximately)) }
    return { ...NOTHING, status: 'unbounded', value: -Infinity, dual, hasGap: false, escape }
  }
  const [{ hasBound }, ray] = [answer, plainest(answer.ray.map(approximately))]
  return {
    ...NOTHING,
    status: 'infeasible',
    value: Infinity,
    dual: { ...dual, value: hasBound ? Infinity : -Infinity },
    hasGap: !hasBound,
    ray,
  }
}

/** A direction with 1 as its largest entry. */
const plainest = (v: number[]): number[] => scaled(1 / Math.max(...v.map(Math.abs)), v).map((entry) => entry + 0)

function minimised(framed: Framed): ProgramSolution {
  if (isConvexQp(framed.given)) return fromConvex(solveConvexQp(framed.given))
  const { forms, unit, scales } = framed
  const { primal, dual, ray } = answersIn(framed)
  const [z] = primal.points
  const m = forms.constraints.length
  const rounding = z ? toleranceAt(forms, z) : 1e-9 * (1 + (Number.isFinite(primal.value) ? Math.abs(primal.value) : 0))
  // Where only one point is feasible, a search ends a little outside, and so a little low.
  const meets = primal.value === dual.value || primal.value - dual.value <= 10 * (rounding + dual.error)
  const value = heightOutOfFrame(framed, primal.value)
  const prices = dual.prices && pricesOutOfFrame(framed, dual.prices)
  const minimisers = primal.points.map((point) => outOfFrame(framed, point))
  const { escape } = primal
  return {
    status: z
      ? 'optimal'
      : value === Infinity
        ? primal.isProved
          ? 'infeasible'
          : 'unknown'
        : value === -Infinity
          ? 'unbounded'
          : 'unattained',
    value,
    x: minimisers[0] ?? null,
    dual: {
      value: meets ? value : heightOutOfFrame(framed, dual.value),
      multipliers: prices?.slice(0, m) ?? null,
      varsigma: prices?.[m] ?? null,
    },
    hasGap: !meets,
    certified: (dual.isSettled || value === Infinity) && (primal.isProved || (!!z && meets)),
    minimisers,
    ray: ray && plainest(pricesOutOfFrame(framed, ray)),
    escape: escape
      ? {
          points: escape.points.map((point) => outOfFrame(framed, point)),
          direction: escape.direction && plainest(escape.direction.map((entry, i) => entry * scales[i])),
        }
      : null,
    tolerance: unit * rounding,
  }
}

/** The least value alone, in the frame, which saves the dual's work where that is not needed to find it. */
export function leastOfFramed(framed: Framed): number {
  if (!isConvexQp(framed.exact)) return (framed.forms.n <= 2 ? minimumInPlane(framed) : answersIn(framed).primal).value
  return fromConvex(solveConvexQp(framed.exact)).value
}

/** The optimum of a program and of its dual. Throws a ProblemError if it is no program, or is past a limit. */
export function solveQuadraticProgram(program: QuadraticProgram): ProgramSolution {
  const solution = minimised(framedProgram(program))
  const typed = (value: number): number => signOf(program) * value + 0
  return { ...solution, value: typed(solution.value), dual: { ...solution.dual, value: typed(solution.dual.value) } }
}

/** d(σ), which is infinite where σ gives no bound. It forgives rounding at the edge of the domain. */
export function quadraticDualAt(program: QuadraticProgram, multipliers: number[]): number {
  const framed = framedProgram(program)
  return signOf(program) * heightOutOfFrame(framed, dualValue(framed.forms, pricesIntoFrame(framed, multipliers))) + 0
}
