// Proofs about points far away: that none of them is better, or that the objective falls without limit along a ray.
import { along, difference, identityOf, scaled, zeros } from '../../../linear/vectors.ts'
import { Region } from '../local/region.ts'
import { simplest } from '../local/simplest.ts'
import { isAffine } from '../model/graph.ts'
import type { Box, Task } from '../task.ts'

import { type Growth, scaledGrowth, sumOf, Tail, termOf } from './growth.ts'
import { above, below, type Interval, magnitudeOf, multiply, scale } from './interval.ts'

/** The points centre + t·scale·u for u in a box of directions and t ≥ start. */
interface Cone {
  directions: Interval[]
  start: number
}

/** A bounded box that holds every feasible point of the given one with an objective up to the cutoff; null if none is found. */
export function* boundedPart(task: Task, { lo, hi }: Box, cutoff: number, budget: number): Generator<void, Box | null> {
  const { n, nodes, rows, objective, scales } = task
  const whole = scales.map((_, i): Interval => [lo[i] > -Infinity ? 0 : -1, hi[i] < Infinity ? 0 : 1])
  const centre = scales.map((_, i) => (lo[i] > -Infinity ? lo[i] : hi[i] < Infinity ? hi[i] : 0))
  const bases = whole.map((u, i) => termOf(magnitudeOf(u) ? [centre[i], centre[i]] : [lo[i], hi[i]]))

  function isRuledOut({ directions, start }: Cone): boolean {
    const tail = new Tail(Math.log(start))
    const path = directions.map((u, i) => sumOf([termOf(scale(scales[i], u), 1), bases[i]]))
    const growths = tail.along(nodes, path)
    const isPositive = (growth: Growth): boolean => tail.lowerTerm(growth).factor > 0
    return (
      (cutoff < Infinity && isPositive(sumOf([...growths[objective], termOf([-cutoff, -cutoff])]))) ||
      rows.some(({ node, sign, relation }) =>
        (relation === '=' ? [1, -1] : [sign]).some((side) => isPositive(scaledGrowth(side, growths[node]))),
      )
    )
  }

  // Every far point is on one face of the cube of directions.
  const cones = whole.flatMap((u, i) =>
    u.flatMap((end) => (end ? { directions: whole.with(i, [end, end]), start: 16 } : [])),
  )
  let reach = 0
  for (let cone = cones.pop(); cone; cone = cones.pop()) {
    const { directions, start } = cone
    if (budget-- < 0 || start > 1e12) return null
    if (budget % 32 === 0) yield
    if (isRuledOut(cone)) {
      reach = Math.max(reach, start)
      continue
    }
    const widths = directions.map((u) => u[1] - u[0])
    const i = widths.indexOf(Math.max(...widths))
    const [[low, high], growth] = [directions[i], widths[i] ? 4 ** (1 / (n - 1)) : 8]
    const halves: Interval[] = [
      [low, (low + high) / 2],
      [(low + high) / 2, high],
    ]
    for (const half of halves.slice(widths[i] ? 0 : 1)) {
      cones.push({ directions: directions.with(i, half), start: growth * start })
    }
  }
  const radii = scales.map((size, i) => above(reach * size + Math.abs(centre[i]), 4))
  return {
    lo: radii.map((radius, i) => (whole[i][0] ? below(-radius) : lo[i])),
    hi: radii.map((radius, i) => (whole[i][1] ? radius : hi[i])),
  }
}

/** Whether from + t^power·direction is feasible for all large t, with an objective that tends to −∞. */
function fallsAlong(task: Task, from: number[], direction: number[], powers: number[]): boolean {
  const { nodes, rows, objective } = task
  const tail = new Tail(1e12)
  const path = from.map((entry, i) => sumOf([termOf([entry, entry]), termOf([direction[i], direction[i]], powers[i])]))
  const growths = tail.along(nodes, path)
  // Terms that cancel but for what the task forgives make no fall.
  const { args, weights } = nodes[objective]
  const blur: Interval = [-1 - 10 * task.forgiveness, -1 + 10 * task.forgiveness]
  const terms = args.flatMap((arg, j) => scaledGrowth(weights[j], growths[arg]))
  const fall = tail.lowerTerm(sumOf(terms.map((term) => ({ ...term, factor: multiply(term.factor, blur) }))))
  if (!(fall.factor > 0 && (fall.power || fall.logs) > 0)) return false
  return rows.every(({ node, sign, relation }) => {
    // Like a feasible point, a ray may miss a linear constraint by rounding.
    const isRounding = ({ factor, power }: Growth[0]): boolean =>
      magnitudeOf(factor) <=
      nodes[node].args.reduce(
        (sum, i, j) => sum + 1e-14 * Math.abs(nodes[node].weights[j] * (power ? direction : from)[i]),
        0,
      )
    const growth = growths[node].filter((term) => relation === '<' || !isAffine(nodes, node) || !isRounding(term))
    const roomOn = (side: number): number => tail.lowerTerm(scaledGrowth(-side, growth)).factor
    if (relation === '<') return (sign ? [sign] : [1, -1]).some((side) => roomOn(side) > 0)
    return roomOn(sign) >= 0 && (relation === '≤' || roomOn(-sign) >= 0)
  })
}

/** Points along an axis or the diagonal from a feasible point, if the objective is proved to fall there, however late. */
export function fallingAxis(task: Task, from: number[]): number[][] | null {
  const ones = zeros(task.n).fill(1)
  const free = ones.map((_, i) => Number(!task.tables.some(({ variables }) => variables.includes(i))))
  const axes = [free, ...identityOf(task.n).filter((_, i) => free[i])].flatMap((axis) => [axis, scaled(-1, axis)])
  const direction = axes.find((axis) => fallsAlong(task, from, axis, ones))
  return direction ? [0, 1e4, 1e8, 1e16].map((t) => along(from, t, direction)) : null
}

/** A proof that a path which runs off can be continued to −∞, with its ray if all of that is feasible. Null if none is found. */
export function provedFall(
  task: Task,
  path: number[][],
): { ray: { from: number[]; direction: number[] } | null } | null {
  const { n, integers, tables, scales } = task
  const [first, second = scaled(2, first)] = path.slice(0, 3).slice(-2)
  const sizeOf = (v: number[]): number => Math.max(...v.map(Math.abs))
  const ones = zeros(n).fill(1)
  const isListed = (i: number): boolean => tables.some(({ variables }) => variables.includes(i))
  const simple = (x: number[], share: number): number[] =>
    x.map((entry, i) => (isListed(i) || integers.includes(i) ? entry : simplest(entry, share * scales[i])))

  // A ray whose direction is rational meets the integers again and again.
  const move = difference(second, first).map((entry, i) => (isListed(i) ? 0 : entry))
  const exact = scaled(1 / sizeOf(move), move)
  const plain = exact.map((entry) => simplest(entry, 1e-3))
  // A path that follows a curved constraint often has a ray just beside it.
  const beside = plain.flatMap((entry, i) =>
    isListed(i) ? [] : [0.1, -0.1, 0.01, -0.01].map((turn) => plain.with(i, entry + turn)),
  )
  for (const direction of sizeOf(move) ? [plain, exact, ...beside] : []) {
    for (const from of [simple(path[0], 1e-3), path[0]]) {
      if (!fallsAlong(task, from, direction, ones)) continue
      // Linear constraints that hold at its start and far along it hold on the whole half-line.
      const isLinear = task.rows.every(({ node, sign }) => sign && isAffine(task.nodes, node)) && !integers.length
      return { ray: isLinear && new Region(task, task.box).visit(from) ? { from, direction } : null }
    }
  }
  if (integers.length) return null

  // Otherwise each variable may follow a power of t, toward infinity or toward a limit.
  const limits = simple(path[path.length - 1], 1e-9)
  const from = limits.map((limit, i) => (Math.abs(second[i]) > 3 * Math.abs(first[i]) ? 0 : limit))
  const logs = from.map((entry, i) => Math.log(Math.abs((second[i] - entry) / (first[i] - entry))) || 0)
  const rates = logs.map((log, i) => (Math.abs(log) > 1 && Number.isFinite(log) && !isListed(i) ? log : 0))
  const slowest = Math.min(...rates.filter(Boolean).map(Math.abs))
  const powers = rates.map((rate) => simplest(rate / slowest, 0.05))
  const lead = rates.findIndex((rate) => Math.abs(rate) === slowest)
  if (lead < 0) return null
  const t = Math.abs(second[lead] - from[lead]) ** powers[lead]
  const factors = powers.map((power, i) => (power ? (second[i] - from[i]) / t ** power : 0))
  const direction = factors.map((factor) => simplest(factor, 1e-3 * Math.abs(factor)))
  return fallsAlong(task, from, direction, powers) ? { ray: null } : null
}
