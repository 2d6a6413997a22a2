// Problems that have no answer in real numbers, or none that a double can hold.
import { refuseAt } from '../../expression/remarks.ts'
import type { Expression } from '../../expression/tree.ts'
import { refuse } from '../../problem/problem.ts'

import { minimise, type Outcome } from './minimise.ts'
import { propagate } from './proof/propagate.ts'
import { lagrangianTask, type Task } from './task.ts'

function nameOf(origin: Expression): string {
  if (origin.kind === 'call') return origin.name === 'length' ? 'the norm' : origin.name
  return origin.kind === 'power' ? 'a power' : 'a division'
}

/** Throws a ProblemError if it is proved that no x is in the domain of all the functions. */
export function* refuseEmptyDomain(task: Task): Generator<void, void> {
  const level = lagrangianTask(
    task,
    task.rows.slice(0, task.m).map(() => 0),
    task.forgiveness,
    0,
  )
  const free = task.scales.map(() => Infinity)
  const box = { lo: free.map((limit) => -limit), hi: free }
  const edges = [...task.origins.keys()]
  for (const [count, r] of edges.entries()) {
    // Nodes come after their arguments, so those before the next edge's function can be taken alone.
    const rows = edges.slice(0, count + 1).map((edge) => task.rows[edge])
    const later = edges.slice(count + 1).map((edge) => task.rows[edge].node)
    const nodes = level.nodes.map((node) =>
      node.op !== 'sum' && later.includes(node.args[0]) && !rows.some((row) => row.node === node.args[0])
        ? { ...node, op: 'sinh' as const }
        : node,
    )
    const part = lagrangianTask({ ...level, nodes, rows, m: 0, integers: [], tables: [], box }, [], task.forgiveness)
    const { bound } = yield* minimise(part, { starts: 2, boxes: 0.05, seeksTies: false })
    if (bound < Infinity) continue
    const origin = task.origins.get(r) as Expression
    const where = count ? ' at which the other functions are defined' : ''
    refuseAt(origin, `The domain is empty: ${nameOf(origin)} has no real value here at any point${where}.`)
  }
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
