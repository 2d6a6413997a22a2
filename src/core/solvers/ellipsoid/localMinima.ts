import { ballKktList } from '../../kkt/ofProblem.ts'
import { type Ball, isConstant, toDualPoint, toU, toValue, toX } from './ball.ts'
import { type Candidate, localAt } from './descent.ts'
import type { DualPoint } from './dual.ts'
import { searchedMinima, descendToMinimum } from './search.ts'
import { proveGlobal } from './supremum.ts'

/** A local minimum, with the multipliers that make it stationary. */
export interface LocalMinimum {
  x: number[]
  value: number
  /** As given, or for P₀ the point's own 1/h. */
  mu: number
  own: DualPoint
  /** Whether G ⪰ 0 at `own`, which proves the minimum global. */
  proved: boolean
}

function localMinimumAt(ball: Ball, end: Candidate): LocalMinimum {
  const local = localAt(ball, end.u)
  const mu = 1 / (local.level * ball.levelUnit)
  const own = toDualPoint(ball, local, mu)
  return { x: toX(ball, end.u), value: toValue(ball, end.value), mu, own, proved: proveGlobal(ball, end) !== null }
}

/** The path of a descent from x in short steps, and the local minimum at its end. */
export function descentPathFrom(ball: Ball, x: number[]): { path: number[][]; end: LocalMinimum } {
  const path = [x]
  const end = descendToMinimum(ball, toU(ball, x), {
    maxStep: ball.n > 20 ? 0.15 : 0.02,
    onStep: (u) => path.push(toX(ball, u)),
  })
  return { path, end: localMinimumAt(ball, end) }
}

/** Lowest first. For n ≤ 2 these are all of them; beyond that, there may be others. */
export function findLocalMinima(ball: Ball): LocalMinimum[] {
  if (isConstant(ball)) return []
  const ends =
    ball.n > 2
      ? searchedMinima(ball)
      : ballKktList(ball).points.flatMap(({ x, value, kind }) => (kind === 'minimum' ? { u: x, value } : []))
  return ends.map((end) => localMinimumAt(ball, end))
}
