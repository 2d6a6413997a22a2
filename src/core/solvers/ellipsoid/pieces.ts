import { dot, scaled, times } from '../../linear/vectors.ts'
import { type Ball, toDualPoint, toValue } from './ball.ts'
import type { Piece } from './branch.ts'
import { stepInX } from './model.ts'
import type { Run } from './solve.ts'

export function pointInX(ball: Ball, [alpha, rho, ...tau]: number[]): number[] {
  const { varsigma, sigma } = toDualPoint(ball, { alpha, rho }, 1)
  return [varsigma, sigma, ...scaled(ball.valueUnit, tau)]
}

/** A run's pieces in the problem's own units. Each `point` becomes μς, σ and the τs. */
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
    point: pointInX(ball, piece.point),
    slabs: piece.slabs.map((slab) => {
      const normal = normalInX(slab.normal)
      const offset = dot(normal, ball.expansion.origin)
      return { normal, low: slab.low + offset, high: slab.high + offset }
    }),
  }))
}
