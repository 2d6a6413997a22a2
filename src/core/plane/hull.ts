import type { Point } from './frame.ts'

/** The lower side of the convex hull of points that are sorted from left to right, and then upward. */
export function lowerHullOf(points: Point[]): Point[] {
  const hull: Point[] = []
  const turnsLeft = ([a, b]: Point[], [x, y]: Point): boolean => (b[0] - a[0]) * (y - a[1]) > (b[1] - a[1]) * (x - a[0])
  for (const point of points) {
    if (point[0] === hull.at(-1)?.[0]) continue
    while (hull.length > 1 && !turnsLeft(hull.slice(-2), point)) hull.pop()
    hull.push(point)
  }
  return hull
}
