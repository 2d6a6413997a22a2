// A task is one thing to minimise: the program itself, its Lagrangian, or the program with a constraint moved.
import { cached } from '../../cached.ts'
import { along, scaled, tabulate } from '../../linear/vectors.ts'
import { refuse } from '../../problem/problem.ts'
import type { Program } from '../../program/program.ts'
import { sumNode } from './model/builder.ts'
import { type Graph, graphOf } from './model/graph.ts'
import { ROUNDING, Tape } from './model/tape.ts'

export interface Box {
  lo: number[]
  hi: number[]
}

export interface Task extends Graph {
  tape: Tape
  /** A likely size for each variable. It guides the search, and no proof depends on it. */
  scales: number[]
  /** A likely size for the objective, and at most 1. */
  unit: number
  /** The size of each node's terms where the variables are of their likely sizes. */
  typicalSizes: number[]
  /** The hull of the listed points. Other variables are free in it. */
  box: Box
  /** A fall of the objective by less than this share of its terms does not count. */
  forgiveness: number
}

/** The exponent of each variable in a product of powers; null for any other node. */
export function exponentsOf({ n, nodes }: Pick<Graph, 'n' | 'nodes'>, index: number): number[] | null {
  const { op, args, constant } = nodes[index]
  if (op === 'variable') return tabulate(n, (i) => Number(i === index))
  if (op !== 'power' && op !== 'product') return null
  const [one, other] = args.map((arg) => exponentsOf({ n, nodes }, arg))
  return one && (op === 'power' ? scaled(constant, one) : other && along(one, 1, other))
}

/** The geometric mean of the sizes at which two terms of a sum are equal. */
function scalesOf({ n, nodes, objective }: Graph): number[] {
  const logs: number[][] = Array.from({ length: n }, () => [])
  const inner = new Set(nodes.flatMap(({ op, args }) => (/^(?:exp|sin|cos|tan)/.test(op) ? args : [])))
  nodes.forEach(({ op, args, weights, constant }, index) => {
    if (op !== 'sum') return
    const terms = args.flatMap((arg, j) => {
      const exponents = exponentsOf({ n, nodes }, arg)
      if (!exponents) return []
      const variables = exponents.flatMap((exponent, i) => (exponent ? i : []))
      return { variables, degree: exponents.reduce((sum, exponent) => sum + exponent), weight: weights[j] }
    })
    const fixed = index === objective ? 0 : constant || Number(inner.has(index))
    const [first] = fixed ? [{ variables: [], degree: 0, weight: fixed }] : terms
    for (const { variables, degree, weight } of terms) {
      if (Math.abs(degree - first.degree) < 0.2) continue
      const log = Math.log(Math.abs(first.weight / weight)) / (degree - first.degree)
      for (const i of [...variables, ...first.variables]) logs[i].push(log)
    }
  })
  const mean = (list: number[]): number => list.reduce((sum, entry) => sum + entry, 0) / (list.length || 1)
  return tabulate(n, (i) => Math.exp(mean(logs[i].length ? logs[i] : logs.flat())))
}

const tapeOf = (graph: Graph): Tape => new Tape(graph, 1e-60)

const LIMITS = { variables: 20, constraints: 60 }

/** Throws a ProblemError. */
export const taskOf = cached((program: Program): Task => {
  const counts = { variables: program.variables.length, constraints: program.constraints.length + program.kept.length }
  for (const what of ['variables', 'constraints'] as const) {
    if (counts[what] > LIMITS[what]) {
      refuse(`This has ${counts[what]} ${what}, and a general problem’s limit is ${LIMITS[what]} ${what}.`)
    }
  }
  const graph = graphOf(program)
  const { n, nodes, objective, tables } = graph
  const [tape, scales] = [tapeOf(graph), scalesOf(graph)]
  const box = { lo: tabulate(n, () => -Infinity), hi: tabulate(n, () => Infinity) }
  for (const { variables, points } of tables) {
    variables.forEach((i, j) => {
      box.lo[i] = Math.max(box.lo[i], Math.min(...points.map((point) => point[j])))
      box.hi[i] = Math.min(box.hi[i], Math.max(...points.map((point) => point[j])))
    })
  }
  tape.evaluate(scales.map((scale) => 0.7 * scale))
  tape.differentiate()
  const size = tape.sizes[objective] - Math.abs(nodes[objective].constant)
  const typicalSizes = tape.sizes.map((own, i) => (own < Infinity && own) || Math.abs(nodes[i].constant) || 1)
  return {
    ...graph,
    tape,
    scales,
    typicalSizes,
    box,
    unit: size > 1e-30 ? Math.min(1, size) : 1,
    forgiveness: ROUNDING,
  }
})

function withOwnTape(task: Task): Task {
  task.tape = tapeOf(task)
  return task
}

/**
 * weight·P + Σσk as the objective. A constraint whose multiplier is null stays a priced constraint.
 * Terms that cancel but for ten times the forgiveness are dropped, so that a multiplier of 1/3 can be given in decimals.
 */
export function lagrangianTask(task: Task, sigma: (number | null)[], forgiveness = 1e-11, weight = 1): Task {
  const { nodes, objective, rows, m } = task
  const [terms, sizes] = [new Map<number, number>(), new Map<number, number>()]
  let [constant, typicalSize] = [0, 0]
  for (let r = -1; r < m; r++) {
    const [factor, index] = r < 0 ? [weight, objective] : [sigma[r] ?? 0, rows[r].node]
    const root = nodes[index]
    typicalSize += Math.abs(factor) * task.typicalSizes[index]
    constant += factor * root.constant
    root.args.forEach((arg, j) => {
      terms.set(arg, (terms.get(arg) ?? 0) + factor * root.weights[j])
      sizes.set(arg, (sizes.get(arg) ?? 0) + Math.abs(factor * root.weights[j]))
    })
  }
  for (const [arg, size] of sizes) if (Math.abs(terms.get(arg) as number) <= 10 * forgiveness * size) terms.delete(arg)
  const left = rows.filter((_, r) => r >= m || sigma[r] === null)
  return withOwnTape({
    ...task,
    nodes: [...nodes, sumNode({ terms, constant })],
    typicalSizes: [...task.typicalSizes, typicalSize],
    objective: nodes.length,
    rows: left,
    m: m - (rows.length - left.length),
    forgiveness,
  })
}

/** With k ≤ u or k = u in place of one priced constraint. */
export function shiftedTask(task: Task, index: number, u: number): Task {
  const { nodes, rows } = task
  const { op, args, weights, constant } = nodes[rows[index].node]
  const moved = nodes.with(rows[index].node, { op, args, weights, constant: constant - u })
  const typicalSizes = task.typicalSizes.map((size, i) => (i === rows[index].node ? size + Math.abs(u) : size))
  return withOwnTape({ ...task, nodes: moved, typicalSizes })
}

/** The same task without its priced constraints, so that its feasible set is the kept set. */
export const keptTask = (task: Task): Task => ({ ...task, rows: task.rows.slice(task.m), m: 0 })

export const discreteVariablesOf = ({ integers, tables }: Task): number[] => [
  ...new Set([...integers, ...tables.flatMap(({ variables }) => variables)]),
]

export const isBounded = ({ lo, hi }: Box): boolean => lo.every((low, i) => hi[i] - low < Infinity)

/** The variables' part of the ranges of all nodes. */
export const boxOf = ({ n }: Task, { lo, hi }: Box): Box => ({ lo: lo.slice(0, n), hi: hi.slice(0, n) })
