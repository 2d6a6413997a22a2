// A program as functions of x, for whatever draws it or lists its KKT points. This folder needs nothing of the solver.
// `graph` turns the expression trees into one list of operations, and `tape` runs that list. No text is run as code.
import { cached } from '../../../cached.ts'
import type { Local } from '../../../kkt/smooth.ts'
import { norm, scaled, tabulate, zeros } from '../../../linear/vectors.ts'
import type { Program } from '../../../program/program.ts'
import { graphOf, isAffine, isAllowed } from './graph.ts'
import { Tape } from './tape.ts'

/** Where x is outside the domain of any of the program's functions, every number is NaN. */
export interface Evaluator {
  value(x: number[]): number
  /** At a kink it is one subgradient. At the edge of a domain it can be infinite. */
  gradient(x: number[]): number[]
  hessian(x: number[]): number[][]
  /** All three at once, as the finder of KKT points takes them. */
  near(x: number[]): Local
}

/** Its value is ≤ 0, = 0 or < 0. */
interface ConstraintEvaluator extends Evaluator {
  relation: '≤' | '=' | '<'
}

/** A constraint or the edge of a domain, with values wherever it has them itself. At a pole its relation to 0 is ≠. */
interface Condition extends Evaluator {
  relation: '≤' | '=' | '<' | '≠'
  isLinear: boolean
}

export interface CompiledProgram {
  n: number
  /** As typed, also under `max`. */
  objective: Evaluator
  /** The priced constraints k. */
  constraints: ConstraintEvaluator[]
  kept: ConstraintEvaluator[]
  /** The priced constraints, the kept ones, and then what the functions' domains ask of x. */
  conditions: Condition[]
  /** Whether x is in X. A kept constraint or a discrete value may be missed by a share of its terms. */
  isKept(x: number[], share?: number): boolean
  /** Whether x is on a kink of abs, min, max or a norm, but for that share. */
  isOnKink(x: number[], share?: number): boolean
  /** Whether x is on the edge of a function's domain or of a strict inequality, but for that share. */
  isOnEdge(x: number[], share?: number): boolean
}

const NEARLY = 1e-9

/** A program is compiled once, so it must not be changed afterwards. Throws a ProblemError. */
export const compileProgram = cached((program: Program): CompiledProgram => {
  const graph = graphOf(program)
  const { n, m, nodes, rows } = graph
  const tape = new Tape(graph)
  const { values, sizes, gradients } = tape
  // All the functions are usually wanted at one point, and one run of the tape gives them all.
  let [isDefined, isDifferentiated] = [false, false]
  values[0] = NaN

  function moveTo(x: number[]): boolean {
    let i = 0
    while (i < n && x[i] === values[i]) i++
    if (i < n) [isDefined, isDifferentiated] = [tape.evaluate(x), false]
    return isDefined
  }

  function differentiateAt(x: number[]): boolean {
    moveTo(x)
    if (!isDifferentiated) tape.differentiate()
    isDifferentiated = true
    return isDefined
  }

  /** An edge's function also has values beyond that edge. */
  function evaluatorOf(node: number, sign = 1, isEdge = false): Evaluator {
    const value = (x: number[]): number => (moveTo(x) || isEdge ? sign * values[node] + 0 : NaN)
    const gradient = (x: number[]): number[] =>
      scaled(differentiateAt(x) || isEdge ? sign : NaN, gradients[node]).map((entry) => entry + 0)
    function hessian(x: number[]): number[][] {
      const flat = zeros(n * n).fill(NaN)
      if (differentiateAt(x) || isEdge) tape.hessian([node], [sign], flat)
      return Array.from({ length: n }, (_, i) => flat.slice(i * n, (i + 1) * n))
    }
    function near(x: number[]): Local {
      const second = hessian(x)
      const slopeSizes = tabulate(n, (i) =>
        second[i].reduce((sum, entry, j) => sum + Math.abs(entry * x[j]), tape.slopeSizes[i]),
      )
      return {
        value: value(x),
        gradient: gradient(x),
        hessian: isAffine(nodes, node) ? null : second,
        valueSize: sizes[node],
        gradientSize: norm(slopeSizes),
      }
    }
    return { value, gradient, hessian, near }
  }

  /** Beside the node's terms, or beside a move of x by that share of 1. */
  const slackOf = (node: number, share: number): number => share * (sizes[node] + Math.hypot(...gradients[node]))
  const isZero = (node: number, share: number): boolean => Math.abs(values[node]) <= slackOf(node, share)

  function isOnKink(x: number[], share = NEARLY): boolean {
    if (!differentiateAt(x)) return false
    // A kink in an operand that is not the greatest is no kink of the whole.
    const matters = nodes.map((_, i) => i === graph.objective || rows.some((row) => row.node === i && !row.isEdge))
    for (let i = nodes.length - 1; i >= n; i--) {
      if (!matters[i]) continue
      const { op, args } = nodes[i]
      if (op === 'norm' && args.every((arg) => isZero(arg, share))) return true
      const lead = op === 'max' ? values[args[0]] - values[args[1]] : NaN
      if (op === 'max' && Math.abs(lead) <= slackOf(args[0], share) + slackOf(args[1], share)) return true
      for (const arg of op === 'max' ? [args[lead > 0 ? 0 : 1]] : args) matters[arg] = true
    }
    return false
  }

  const typed = rows.filter(({ isEdge }) => !isEdge)
  const constraints = typed.map(({ node, relation }) => ({ ...evaluatorOf(node), relation }))
  const keptRows = typed.slice(m)
  return {
    n,
    objective: evaluatorOf(graph.objective, program.sense === 'max' ? -1 : 1),
    constraints: constraints.slice(0, m),
    kept: constraints.slice(m),
    conditions: rows.map(({ node, sign, relation }) => ({
      ...evaluatorOf(node, sign || 1, true),
      relation: sign ? relation : '≠',
      isLinear: isAffine(nodes, node),
    })),
    isKept: (x, share = NEARLY) =>
      (keptRows.length ? differentiateAt(x) : moveTo(x)) &&
      keptRows.every((row) => tape.holds(row, share)) &&
      isAllowed(graph, x, share),
    isOnKink,
    isOnEdge(x, share = NEARLY) {
      differentiateAt(x)
      return rows.some(({ node, relation, isEdge }) => (isEdge || relation === '<') && isZero(node, share))
    },
  }
})
