// The optimum of a program, or the reason why it has none.
import { along, scaled } from '../../linear/vectors.ts'
import type { ProgramSolution } from '../quadratic/solve.ts'
import { Cloud } from './dual/cloud.ts'
import { maximiseDual } from './dual/maximum.ts'
import { meritOf } from './local/descent.ts'
import type { Found } from './local/explore.ts'
import { lowPointFrom } from './local/rounding.ts'
import { simplest } from './local/simplest.ts'
import { startIn } from './local/starts.ts'
import { CHECK, escapeOf, minimise, type Outcome, type Proof, SKETCH, THOROUGH } from './search/minimise.ts'
import { ROUNDING } from './model/tape.ts'
import { propagate } from './proof/propagate.ts'
import { refuseEmptyDomain, refuseOverflow } from './refusals.ts'
import { lagrangianTask, type Task } from './task.ts'

export interface PrimalSolution extends Omit<ProgramSolution, 'status' | 'dual' | 'hasGap'> {
  /** `infeasible` is always proved. With `unknown`, no feasible point was found and none was ruled out. */
  status: ProgramSolution['status'] | 'unknown'
  /** Proved, as typed: the optimum lies between this and `value`. */
  bound: number
  /** It is `none` unless the answer is certified. What is proved is the value, and not whether a point attains it. */
  proof: Proof
  /** For an unbounded problem, the best local optimum that was found. */
  local: { x: number[]; value: number } | null
}

/** The lowest point at which a descent stops, and to which it returns from either side. */
function* localMinimumOf(task: Task, known: Found[], count: number): Generator<void, Found | null> {
  const box = propagate(task, task.box) ?? task.box
  const nudge = startIn(task, task.box, 1, 0.01).map((entry, i) => Math.min(Math.abs(entry), 0.01 * task.scales[i]))
  let best: Found | null = null
  for (let index = -known.length; index < count; index++) {
    const found = index < 0 ? known.at(index) : lowPointFrom(task, startIn(task, box, index, [1, 0.3, 3][index % 3]))
    yield
    if (!found || found.path || !found.isStationary || (best && meritOf(found) >= best.value)) continue
    const returns = (way: number): boolean => {
      const again = lowPointFrom(task, along(found.x, way, nudge))
      return !!again && meritOf(again) >= found.value - 1e-9 * (Math.abs(found.value) + task.unit)
    }
    if (returns(1) && returns(-1)) best = found
  }
  return best
}

/** Multipliers with which Σσk is proved to be positive all over the kept set; null if none are found. */
function* contradictionOf(task: Task): Generator<void, number[] | null> {
  const free = task.rows.slice(0, task.m).map(() => null)
  const cloud = new Cloud({ ...lagrangianTask(task, free, ROUNDING, 0), unit: 1 })
  const { value, multipliers } = yield* maximiseDual(cloud, { guesses: [], upperBound: 1, enough: 0.1, effort: CHECK })
  if (!multipliers || !(value > 1e-6)) return null
  const exact = scaled(1 / Math.max(...multipliers.map(Math.abs)), multipliers)
  for (const share of [0.01, 1e-9, 0]) {
    const ray = exact.map((entry) => simplest(entry, share * Math.abs(entry)))
    if ((yield* minimise(lagrangianTask(task, ray, ROUNDING, 0), CHECK)).bound > 0) return ray
  }
  return null
}

/** If no feasible point turns up, a contradiction is tried before the long search. */
function* provedOutcome(task: Task, starts: number[][]): Generator<void, [Outcome, ray: number[] | null]> {
  const first = yield* minimise(task, { ...THOROUGH, needsPoint: true }, starts)
  const ray = !first.incumbents.best && task.m ? yield* contradictionOf(task) : null
  if (!first.isCutShort) return [first, ray]
  if (ray) return [{ ...first, bound: Infinity, proof: 'duality' }, ray]
  return [yield* minimise(task, THOROUGH, [...starts, ...first.incumbents.found.map(({ x }) => x)]), null]
}

/** The answer to the task as it is minimised, with its best point. */
export function* primalOf(
  task: Task,
  starts: number[][],
  isSketch = false,
): Generator<void, [PrimalSolution, Found | null]> {
  const [outcome, ray] = isSketch ? [yield* minimise(task, SKETCH, starts), null] : yield* provedOutcome(task, starts)
  const { incumbents } = outcome
  const { best, value, tolerance } = incumbents
  const { bound, proof } = isSketch ? ({ bound: -Infinity, proof: 'none' } as const) : outcome
  if (!best) yield* refuseEmptyDomain(task)
  if (!isSketch) refuseOverflow(task, outcome)
  const minimisers = incumbents.minimisers().map(({ x }) => x.map((entry) => entry + 0))
  const local = value === -Infinity ? yield* localMinimumOf(task, incumbents.found, isSketch ? 2 : 12) : null
  const withoutPoint = proof === 'none' ? 'unknown' : 'infeasible'
  const withPath = value === -Infinity ? 'unbounded' : 'unattained'
  const solution: PrimalSolution = {
    status: !best ? withoutPoint : best.path ? withPath : 'optimal',
    value,
    x: minimisers[0] ?? null,
    minimisers,
    certified: proof !== 'none',
    proof,
    bound,
    tolerance,
    ray,
    escape: escapeOf(incumbents, outcome.ray),
    local: local && { x: local.x, value: local.value },
  }
  return [solution, best]
}
