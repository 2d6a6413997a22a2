import { clamp, linspace } from '../linear/vectors.ts'
import { type Frame, padded, type Point, type Range, widthOf } from './frame.ts'
import type { Curve } from './zeros.ts'

/** Evenly spaced places in a span, with those of the knots that lie in it. */
export const placesIn = ([from, to]: Range, knots: number[], count = 61): number[] =>
  [...new Set([...linspace(from, to, count), ...knots.filter((s) => s > from && s < to)])].sort((a, b) => a - b)

/**
 * The graph of f over `x`, drawn finely wherever it bends within the heights `y`, so that a kink is sharp. It comes in pieces,
 * which end at poles and where f is undefined. `knots` are places that it must not step over.
 */
export function graphOf(f: Curve, { x, y }: Frame, knots: number[] = []): Point[][] {
  const [height, far] = [widthOf(y), padded(y, 1e3)]
  const pieces: Point[][] = []
  function add(s: number, value: number, isJoined: boolean): void {
    if (Number.isNaN(value)) return
    if (!isJoined) pieces.push([])
    pieces[pieces.length - 1].push([s, clamp(value, far[0], far[1])])
  }
  function upTo(from: number, first: number, to: number, last: number, depth: number): void {
    const middle = (from + to) / 2
    const value = f(middle)
    const isFine =
      Math.abs(first + last - 2 * value) < height / 1000 ||
      Math.min(first, value, last) > y[1] + height ||
      Math.max(first, value, last) < y[0] - height ||
      (Number.isNaN(first) && Number.isNaN(last))
    if (isFine || !depth) return add(to, last, !Number.isNaN(first) && (isFine || Math.abs(last - first) < height / 2))
    upTo(from, first, middle, value, depth - 1)
    upTo(middle, value, to, last, depth - 1)
  }
  const places = placesIn(x, knots)
  const values = places.map((s) => f(s))
  places.forEach((s, i) => (i ? upTo(places[i - 1], values[i - 1], s, values[i], 14) : add(s, values[i], false)))
  return pieces.filter((piece) => piece.length > 1)
}
