// Problems that have no answer in real numbers, or none that a double can hold.
import { refuseAt } from '../../expression/remarks.ts'
import type { Expression } from '../../expression/tree.ts'
import { refuse } from '../../problem/problem.ts'

import { minimise, type Outcome } from './search/minimise.ts'
import { propagate } from './proof/propagate.ts'
import { lagrangianTask, type Task } from './task.ts'

function nameOf(origin: Expression): string {
  if (origin.kind === 'call') return { ln: 'log', length: 'sqrt' }[origin.name] ?? origin.name
  return origin.kind === 'power' ? 'the power' : 'the division'
}

/** Throws a ProblemError if it is proved that no x is in the domain of all the functions. */
export function* refuseEmptyDomain(task: Task): Generator<void, void> {
  const origins = [...task.origins.values()]
  if (!origins.length) return
  const box = { lo: task.scales.map(() => -Infinity), hi: task.scales.map(() => Infinity) }
  const domain = { ...task, rows: task.rows.filter(({ isEdge }) => isEdge), m: 0, integers: [], tables: [], box }
  const { bound } = yield* minimise(lagrangianTask(domain, [], task.forgiveness, 0), {
    starts: 2,
    boxes: 0.05,
    seeksTies: false,
  })
  if (bound < Infinity) return
  const names = origins.slice(0, 6).map(nameOf).join(' and ')
  const cause = origins.length > 1 ? `${names} have real values together` : `${names} has a real value`
  refuseAt(origins[origins.length - 1], `The domain is empty: there is no point at which ${cause}.`)
}

/** Throws a ProblemError if the answer depends on numbers that are too large to represent. */
export function refuseOverflow(task: Task, { incumbents, proof }: Outcome): void {
  const { best, hasOverflowed } = incumbents
  const path = proof === 'none' && best?.value === -Infinity ? best.path : null
  const ranges = best ? null : propagate(task, task.box)
  const isBeyond = ranges?.lo.some((lo, i) => lo > 1e300 || ranges.hi[i] < -1e300)
  if (path) task.tape.evaluate(path[path.length - 1])
  const isCutShort = path && (path.length < 3 || (path.length === 3 && task.tape.isSaturated()))
  if (isCutShort || (!best && hasOverflowed) || isBeyond) {
    refuse(
      'The numbers in this problem overflow: at its feasible points, a value is too large to represent. Rescale it, or take logarithms.',
    )
  }
}
