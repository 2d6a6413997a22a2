// Which line and which plane show a program best.
import { complementOf, orthonormalised } from '../../core/linear/spectrum.ts'
import {
  along,
  difference,
  distance,
  dot,
  identityOf,
  norm,
  scaled,
  tabulate,
  unit,
  zeros,
} from '../../core/linear/vectors.ts'
import { widthOf } from '../../core/plane/frame.ts'
import { placesIn } from '../../core/plane/graph.ts'
import type { Answer, Condition, Oracle } from '../oracle/oracle.ts'
import { surveyOf } from './line.ts'
import { allows, lineThrough, planeThrough, project, type Section, wholeSpace } from './section.ts'

/** The points that a picture must hold, the most important first. */
export function anchorsOf({ size }: Oracle, { minimisers, escape, plain, touches, opposite }: Answer): number[][] {
  const from = minimisers[0] ?? plain.x
  const [first = from] = escape?.points ?? []
  const onward = escape?.direction ? [first, along(first, 1.5 * size, unit(escape.direction))] : (escape?.points ?? [])
  const others = [...touches, ...onward].filter((x) => distance(x, from) < 6 * size)
  // Many optima are a sample of a set that may run off, as those of sin(x) do.
  const optima = minimisers.filter((x) => minimisers.length <= 4 || distance(x, from) < 6 * size)
  return [from, ...optima, ...(opposite?.minimisers ?? []), ...others]
}

/** The section through x that is orthogonal to some independent normals, with variables as its coordinates. */
function sectionAcross(x: number[], normals: number[][]): Section {
  const axes = complementOf(orthonormalised(normals, 0), x.length)
  const variables: number[] = []
  axes.forEach((_, k) => {
    // Gauss–Jordan elimination, which prefers the earlier variables.
    const sizes = x.map((__, i) => Math.max(...axes.slice(k).map((axis) => Math.abs(axis[i]))))
    const i = sizes.findIndex((size) => size > 0.01 * Math.max(...sizes))
    const row = axes.findIndex((axis, j) => j >= k && Math.abs(axis[i]) === sizes[i])
    const pivot = scaled(1 / axes[row][i], axes[row])
    axes[row] = axes[k]
    axes.forEach((axis, j) => (axes[j] = j === k ? pivot : along(axis, -axis[i], pivot)))
    variables.push(i)
  })
  const tidy = axes.map((axis) => axis.map((entry) => (Math.abs(entry) < 1e-12 ? 0 : entry)))
  return { origin: tidy.reduce((origin, axis, k) => along(origin, -x[variables[k]], axis), x), axes: tidy, variables }
}

/** In how many directions from x the inequalities leave some room in a section. */
function roomIn(oracle: Oracle, section: Section, x: number[]): number {
  const [s, t] = project(section, x)
  const limits = oracle.restrictedTo(section).limits.filter(({ relation }) => relation !== '=')
  const step = 1e-3 * Math.min(...oracle.lengths)
  return tabulate(48, (i) => (i * Math.PI) / 24).filter((turn) =>
    limits.every((limit) => allows(limit, limit.at(s + step * Math.cos(turn), t + step * Math.sin(turn)))),
  ).length
}

/**
 * For three or more variables, a plane through x in which the feasible set can be seen. The linear equations hold all over it,
 * and if they leave only a line, it is that line. Two of the constraints that are active at x cross it. Any others hold with
 * equality, so that it is a face of the feasible set, and then as many variables as are left over are fixed.
 */
export function planeFor(oracle: Oracle, answer: Answer, isDiscrete: boolean): Section {
  const [x, ...others] = anchorsOf(oracle, answer)
  const n = x.length
  if (n <= 2) return wholeSpace(n)
  const isFeasible = !!(answer.x || answer.escape) && !isDiscrete
  const active = oracle.conditions
    .filter((one) => isFeasible && (one.relation === '=' || one.isActiveAt(x)))
    .map((one): Condition & { normal: number[] } => ({ ...one, normal: one.gradientAt(x) }))
    .filter(({ normal }) => norm(normal) < Infinity)
  const linear = active.filter(({ isLinear, relation }) => isLinear && relation === '=').map(({ normal }) => normal)
  const independent = orthonormalised(linear, 1e-6)
  const equations = linear.filter((_, i) => independent[i])
  if (equations.length === n - 1) return sectionAcross(x, equations)
  const held = equations.length < n ? equations : []
  // A bound is the best one to hold, since that only fixes a variable, and a curved constraint cannot be held at all.
  const rankOf = ({ isLinear, normal }: (typeof active)[number]): number =>
    isLinear ? 1 + Number(normal.filter(Boolean).length === 1) : 0
  const ranked = active.sort((one, other) => rankOf(one) - rankOf(other))
  const coordinates = identityOf(n).reverse()

  function planeWith(order: typeof active): Section {
    const crossing = order.filter(({ isLinear }, i) => isLinear || i < 2).map(({ normal }) => normal)
    const all = [...held, ...crossing, ...coordinates]
    const basis = orthonormalised(all, 1e-6)
    const rest = all.filter((_, i) => basis[i]).slice(held.length)
    const seen = rest.filter((normal) => crossing.includes(normal)).slice(0, 2)
    return sectionAcross(x, [...held, ...rest.filter((normal) => !seen.includes(normal)).slice(0, n - 2 - held.length)])
  }
  // At a degenerate vertex, some of the faces are only a point or an edge.
  let plane = planeWith(ranked)
  for (let turn = 1; turn < ranked.length && roomIn(oracle, plane, x) < 2; turn++) {
    const other = planeWith([...ranked.slice(turn), ...ranked.slice(0, turn)])
    if (roomIn(oracle, other, x) > roomIn(oracle, plane, x)) plane = other
  }
  const way = answer.escape?.direction
  if (!way || !orthonormalised([...plane.axes, way], 1e-6)[2]) return plane
  // The half-line along which the objective falls must be in the picture.
  const beside = plane.axes.map((axis) => along(x, oracle.size, axis))
  return planeThrough(lineThrough(answer.escape?.points[0] ?? x, way), [x, ...others, ...beside], 1e-4 * oracle.size)
}

/**
 * A line through the minimiser, for the bound. It goes toward another point that matters, or else across as much of the
 * feasible set as it can within the plane. `reach` is how far that plane is shown.
 */
export function lineFor(oracle: Oracle, answer: Answer, plane: Section, reach: number): Section {
  const [x, ...others] = anchorsOf(oracle, answer)
  const [one, other] = answer.touches
  if (other && distance(one, other) > 1e-3 * reach) return lineThrough(one, difference(other, one))
  const next = others.find((point) => distance(point, x) > 0.01 * reach)
  if (next) return lineThrough(x, difference(next, x))
  const basis = orthonormalised(plane.axes, 0) as number[][]
  const within = (way: number[]): number[] =>
    basis.reduce((sum, axis) => along(sum, dot(way, axis), axis), zeros(x.length))
  const outward = oracle.conditions
    .filter(({ isActiveAt }) => isActiveAt(x))
    .map(({ gradientAt }) => within(gradientAt(x)))
    .reduce((sum, normal) => (norm(normal) > 1e-12 ? along(sum, 1, unit(normal)) : sum), zeros(x.length))
  const slope = oracle.slopeAt(x)
  const downhill = slope && norm(slope.slope) > slope.noise ? [within(slope.slope)] : []
  const lines = [...downhill, outward, ...plane.axes]
    .filter((way) => norm(way) > 1e-9 && norm(way) < Infinity)
    .map((way) => lineThrough(x, way))
  const lengths = lines.map((line) => {
    const [s] = project(line, x)
    const { feasible } = surveyOf(oracle.restrictedTo(line), placesIn([s - reach, s + reach], [s]))
    // A single point counts for a little, so that a line through many points of a discrete set is preferred.
    return feasible.reduce((sum, stretch) => sum + (widthOf(stretch) || 1e-3 * reach), 0)
  })
  return lines[lengths.findIndex((length) => length >= 0.5 * Math.max(...lengths))]
}
