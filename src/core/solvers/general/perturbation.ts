// The perturbation function: the optimum with one priced constraint moved.
import { signOf } from '../../program/coefficients.ts'
import type { Program } from '../../program/program.ts'
import { type Effort, minimise, SKETCH } from './search/minimise.ts'
import { shiftedTask, taskOf } from './task.ts'

const DRAWING: Effort = { starts: 2, boxes: 0.02, seeksTies: false }

/**
 * The optimum, as typed, with k ≤ u or k = u in place of a priced constraint, for each u. It is infinite where the problem
 * is unbounded or no feasible point is found. Each u starts from the answer at the one before, so give them in order.
 */
export function* perturbedOptima(
  program: Program,
  index: number,
  shifts: number[],
  { starts = [], isSketch = false }: { starts?: number[][]; isSketch?: boolean } = {},
): Generator<void, { value: number; x: number[] | null }[]> {
  const task = taskOf(program)
  const optima = []
  let last: number[][] = []
  for (const u of shifts) {
    const { incumbents } = yield* minimise(shiftedTask(task, index, u), isSketch ? SKETCH : DRAWING, [
      ...last,
      ...starts.slice(0, 2),
    ])
    const x = incumbents.minimisers()[0]?.x ?? null
    optima.push({ value: signOf(program) * incumbents.value + 0, x })
    last = x ? [x] : last
  }
  return optima
}
