import { dot, times } from '../linear/vectors.ts'
import { clipped } from '../plane/clip.ts'
import type { Point } from '../plane/frame.ts'
import { toValue } from '../solver/ball.ts'
import type { Piece } from '../solver/branch.ts'
import { stepInX } from '../solver/model.ts'
import type { Run } from '../solver/solve.ts'
import type { Section } from './section.ts'

/** A run's pieces with their slabs and bounds in the problem's own units. */
export function piecesInX({ ball, pieces }: Run): Piece[] {
  if (!ball) return []
  const { model, radius } = ball
  const normals = new Map<number[], number[]>()
  const normalInX = (normal: number[]): number[] => {
    if (!normals.has(normal)) {
      normals.set(
        normal,
        times(model.problem.H, stepInX(model, normal)).map((entry) => -entry / radius),
      )
    }
    return normals.get(normal) as number[]
  }
  return pieces.map((piece) => ({
    ...piece,
    bound: toValue(ball, piece.bound),
    slabs: piece.slabs.map((slab) => {
      const normal = normalInX(slab.normal)
      const offset = dot(normal, ball.expansion.origin)
      return { normal, low: slab.low + offset, high: slab.high + offset }
    }),
  }))
}

export function splitCount(pieces: Piece[]): number {
  return pieces[pieces.length - 1]?.born ?? 0
}

/** The pieces that cover the feasible set after so many splits, and the least of their bounds. */
export function coverAfter(pieces: Piece[], splits: number): { cover: Piece[]; bound: number } {
  const cover = pieces.filter(({ born, split = Infinity }) => born <= splits && split > splits)
  return { cover, bound: Math.min(...cover.map((piece) => piece.bound)) }
}

/** The bound that so many splits have proved. */
export function provedAfter({ pieces, solution }: Pick<Run, 'pieces' | 'solution'>, splits: number): number {
  return Math.min(coverAfter(pieces, splits).bound, solution.value)
}

/** What a piece's slabs leave of a closed convex outline in a section. */
export function outlineOfPiece({ slabs }: Piece, { origin, axes }: Section, outline: Point[]): Point[] {
  let left = outline
  for (const { normal, low, high } of slabs) {
    const [ds, dt = 0] = times(axes, normal)
    const position = ([s, t]: Point): number => dot(normal, origin) + s * ds + t * dt
    for (const inside of [(point: Point) => position(point) - low, (point: Point) => high - position(point)]) {
      left = clipped(left, inside).flat()
      if (left.length) left.push(left[0])
    }
  }
  return left
}
