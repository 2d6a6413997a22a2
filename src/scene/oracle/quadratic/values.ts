// How a program's minimum moves when one of its constraints is shifted.
import { near } from '../../../core/linear/exact.ts'
import { linspace, norm } from '../../../core/linear/vectors.ts'
import { type Conic, raised, zerosAlong } from '../../../core/plane/conic.ts'
import { extent, type Frame, padded, type Range, widthOf } from '../../../core/plane/frame.ts'
import type { QuadraticProgram } from '../../../core/program/coefficients.ts'
import { formsOf } from '../../../core/solvers/quadratic/forms.ts'
import { framedProgram, heightOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { leastOfFramed } from '../../../core/solvers/quadratic/solve.ts'
import { allows, type Restriction, wholeSpace } from '../../geometry/section.ts'
import type { Detail } from '../../samples/sampler.ts'
import { type Edge, tracedEdges, type ValueSet } from '../../samples/values/set.ts'
import { conicOn } from '../onForms.ts'
import { oracleOf } from '../oracleOf.ts'
import type { SolvedProgram } from '../solved.ts'
import { formsOfProgram } from './forms.ts'

/** The least objective with k = u, or k ≤ u, and the other constraints as they are. */
function leastWith(program: QuadraticProgram, at: number, u: number, isEquation: boolean): number {
  const framed = framedProgram(program)
  const { exact, units } = framed
  const { n } = exact
  const { k } = exact.constraints[at]
  const corner = k[n][n].sub(near(u / units[at], 1e-7).mul(2))
  const shifted = {
    ...exact,
    constraints: exact.constraints.with(at, { k: k.with(n, k[n].with(n, corner)), isEquation }),
  }
  return heightOutOfFrame(framed, leastOfFramed({ ...framed, given: shifted, exact: shifted, forms: formsOf(shifted) }))
}

/** With one variable the set is a curve, and both of its branches are known. */
function edgeOnLine(line: Restriction, k: Conic, at: number, u: number): Edge {
  const heights = zerosAlong(raised(k, -u), k.base, [1, 0])
    .map((t) => k.base[0] + t)
    .filter((x) => line.limits.every((limit, i) => i === at || allows(limit, limit.at(x))))
    .map((x) => line.objective(x))
  return { u, low: Math.min(...heights), high: heights.length ? Math.max(...heights) : NaN }
}

/** Null if the constraint is left over from another problem. */
export function* programValues(
  solved: SolvedProgram,
  at: number,
  zoom: Frame | null,
  detail: Detail,
): Generator<unknown, ValueSet | null> {
  const { program, answer } = solved
  const [oracle, quadratics] = [oracleOf(solved), formsOfProgram(program)]
  const { n, constraints } = quadratics.forms
  if (!constraints[at] || !Number.isFinite(answer.value)) return null
  const { isEquation } = constraints[at]
  const [own, ...touches] = [answer.x ?? answer.plain.x, ...answer.touches].map((x) => oracle.violationsAt(x)[at])
  const reach = Math.max(0.8 * quadratics.scales[at], ...[own, ...touches].map((u) => 1.4 * Math.abs(u)))
  const shown = padded(zoom?.x ?? [-reach, reach], 0.15)
  const line = n === 1 && norm(constraints[at].k[0]) ? oracle.restrictedTo(wholeSpace(1)) : null
  function* edgeAt(u: number): Generator<unknown, Edge> {
    yield
    // Past two variables an inequality keeps a convex problem convex, and its minimum proved.
    return line ? edgeOnLine(line, conicOn(quadratics, wholeSpace(1), constraints[at].k), at, u) : { u, low: leastWith(program, at, u, isEquation || n === 2), high: NaN }
  }
  const { unit } = framedProgram(program)
  const count = line ? 81 : (detail ? 20 : 8) / (n > 2 ? 2 : 1) + 1
  const wanted = [0, own, ...touches, ...linspace(shown[0], shown[1], count)].map((u) =>
    Math.abs(u) < 1e-9 * reach ? 0 : u,
  )
  const scale = zoom ? widthOf(zoom.y) : Math.max(unit / 2, reach * Math.abs(answer.dual.prices?.[at] ?? 0))
  const edges = yield* tracedEdges(
    edgeAt,
    wanted,
    line ? 6 : n > 4 ? 1 : detail ? 4 : 1,
    () => scale / (detail ? 250 : 40),
  )
  const reached = edges.filter(({ low }) => low < Infinity)
  const [left, right] = extent([0, ...reached.map(({ u }) => u)])
  const span: Range = [
    Math.max(-reach, left - 0.25 * reach),
    isEquation ? Math.min(reach, right + 0.25 * reach) : reach,
  ]
  const rises = reached
    .filter(({ u }) => Math.abs(u) <= reach)
    .map(({ low }) => Math.abs(low - answer.value))
    .filter(Number.isFinite)
  const depth = extent(rises)[1]
  const floor = isEquation ? Infinity : leastWith(program, at, shown[0], false)
  return { at, edges, floor, span, touches, depth: depth > 1e-6 * unit ? Math.min(depth, 8 * scale) : unit / 2 }
}
