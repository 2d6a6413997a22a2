// A whole edge or ring of KKT points, followed from one of them.
import { along, distance, dot, norm, scaled, unit } from '../../../linear/vectors.ts'
import { type Curve, CURVES, slopesOf } from './integers.ts'
import { gaugeOf } from './zeros.ts'

export interface Family {
  shape: 'ring' | 'curve' | 'region'
  points: number[][]
}

/** In the frame, where the program's size is about 1. */
const [STEP, FARTHEST, MOST_POINTS] = [0.03, 300, 1500]

/** Null if no stretch of the level curve through z belongs. */
export function familyOn(level: Curve, z: number[], belongs: (point: number[]) => boolean): Family | null {
  const curve = CURVES.quotient(level, slopesOf(level).reduce(CURVES.gcd, level))
  const [height, ...slopes] = [curve, ...slopesOf(curve)].map(gaugeOf)
  const normalAt = (point: number[]): number[] => slopes.map((slope) => slope(point)[0])
  function onto(start: number[]): number[] {
    let point = start
    for (let round = 0; round < 6; round++) {
      point = along(point, -height(point)[0] / norm(normalAt(point)) ** 2, normalAt(point))
    }
    return point
  }
  const [value, size] = height(z)
  if (Math.abs(value) > 1e-10 * size) return null

  function follow(way: number): { points: number[][]; isClosed: boolean } {
    const points = [z]
    let [step, heading] = [STEP, scaled(way, unit([-normalAt(z)[1], normalAt(z)[0]]))]
    while (step > 1e-9 && points.length < MOST_POINTS && norm(points[points.length - 1]) < FARTHEST + norm(z)) {
      const last = points[points.length - 1]
      const next = onto(along(last, step, heading))
      const across = unit([-normalAt(next)[1], normalAt(next)[0]])
      const turn = dot(across, heading)
      if (!(Math.abs(turn) > 0.998 && distance(next, last) < 1.1 * step && belongs(next))) {
        step /= 3
        continue
      }
      if (points.length > 8 && distance(last, z) + distance(next, z) < 1.05 * distance(next, last)) {
        return { points: [...points, z], isClosed: true }
      }
      points.push(next)
      ;[step, heading] = [Math.min(1.5 * step, STEP * (1 + norm(next))), scaled(Math.sign(turn), across)]
    }
    return { points, isClosed: false }
  }

  const forward = follow(1)
  if (forward.isClosed) return { shape: 'ring', points: forward.points }
  const points = [...follow(-1).points.reverse(), ...forward.points.slice(1)]
  return points.some((point) => distance(point, z) > 1e-4) ? { shape: 'curve', points } : null
}

export const isOnFamily = ({ points }: Family, z: number[]): boolean =>
  points.some(
    (point, i) =>
      i > 0 && distance(point, z) + distance(points[i - 1], z) <= 1.01 * distance(point, points[i - 1]) + 1e-6,
  )
