import { dot, times } from '../../core/linear/vectors.ts'
import { polygonWhere } from '../../core/plane/clip.ts'
import type { Point } from '../../core/plane/frame.ts'
import type { Piece } from '../../core/solvers/ellipsoid/branch.ts'
import type { Run } from '../../core/solvers/ellipsoid/solve.ts'
import type { Section } from './section.ts'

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
  const sides = slabs.flatMap(({ normal, low, high }) => {
    const [ds, dt = 0] = times(axes, normal)
    const position = ([s, t]: Point): number => dot(normal, origin) + s * ds + t * dt
    return [(point: Point) => position(point) - low, (point: Point) => high - position(point)]
  })
  return polygonWhere(outline, sides)
}
