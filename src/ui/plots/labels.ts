import { difference, scaled, unit } from '../../core/linear/vectors.ts'
import { clippedTo } from '../../core/plane/clip.ts'
import type { Frame, Pixel } from '../../core/plane/frame.ts'
import type { Spot } from './figure.ts'
import { type Box, clampedTo } from './geometry.ts'

/** A spot in pixels, with a place found for its label. */
export interface Placed extends Spot<Pixel> {
  /** For a pinned spot that is out of the frame: the way to it, in degrees. */
  heading?: number
  labelAt?: Pixel
  size: number
}

const SIDES: Pixel[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
]

const CELL = 4

export function textWidth(text: string, size: number): number {
  const glyphs = text.replace(/_|\p{M}/gu, '')
  const narrow = glyphs.replace(/[^ ,.:()/ilrtf*⁺ᵈ₀-₉]/g, '').length
  return size * (0.6 * glyphs.length - 0.27 * narrow)
}

export function boxAround([x, y]: Pixel, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight }
}

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left)
  return Math.max(0, across) * Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top))
}

function isWithin(box: Box, [x, y]: Pixel): boolean {
  return x >= box.left - 1 && x <= box.right + 1 && y >= box.top - 1 && y <= box.bottom + 1
}

export const hasMarker = ({ shape, heading }: Placed): boolean => shape !== 'none' || heading !== undefined

/** The side of a point that faces another, or that faces away from it. */
function sideFacing(point: Pixel, { at, isOutward }: NonNullable<Spot<Pixel>['facing']>): Pixel {
  const [dx, dy] = scaled(isOutward ? -1 : 1, unit(difference(at, point)))
  return [Math.round(1.3 * dx) || 0, Math.round(1.3 * dy) || 0]
}

function inView(spot: Spot<Pixel>, box: Box, em: number): Placed[] {
  const size = spot.isMinor ? 0.88 * em : em
  const [at, ...orAt] = [spot.at, ...(spot.orAt ?? [])].filter((point) => isWithin(box, point))
  if (at) return [{ ...spot, at, orAt, size }]
  if (!spot.isPinned || !spot.at.every(Number.isFinite)) return []
  const pinned = clampedTo(box, spot.at, 0.6 * em)
  const heading = (Math.atan2(spot.at[1] - pinned[1], spot.at[0] - pinned[0]) * 180) / Math.PI
  // A number beside the edge would be read off the axis there.
  const label = spot.label && /[=\s]−?\d|^−?\d/.test(spot.label) ? `${spot.label}, off the chart` : spot.label
  return [{ ...spot, at: pinned, orAt: [], side: undefined, heading, size, label }]
}

/** Counts how much of the curves runs through a box, on a coarse grid. */
export function inkOf(curves: Pixel[][], box: Box): (area: Box) => number {
  const columns = Math.ceil(box.right / CELL) + 1
  const cells = new Uint8Array(columns * (Math.ceil(box.bottom / CELL) + 1))
  const frame: Frame = { x: [box.left, box.right], y: [box.top, box.bottom] }
  for (const path of curves.flatMap((curve) => clippedTo(curve, frame))) {
    for (let i = 1; i < path.length; i++) {
      const [[x, y], [toX, toY]] = [path[i - 1], path[i]]
      const count = Math.ceil(Math.hypot(toX - x, toY - y) / CELL)
      for (let k = 0; k < count; k++) {
        cells[
          Math.round((y + (k * (toY - y)) / count) / CELL) * columns + Math.round((x + (k * (toX - x)) / count) / CELL)
        ] = 1
      }
    }
  }
  return (area) => {
    let sum = 0
    for (let row = Math.ceil(area.top / CELL + 0.4); row < area.bottom / CELL - 0.4; row++) {
      for (let column = Math.ceil(area.left / CELL); column < area.right / CELL; column++) {
        sum += cells[row * columns + column] ?? 0
      }
    }
    return sum
  }
}

/** Puts each label, in turn, where it covers least of the markers, curves and earlier labels, and stays within the box. */
export function placeSpots(spots: Spot<Pixel>[], box: Box, em: number, taken: Box[], curves: Pixel[][]): Placed[] {
  const inkIn = inkOf(curves, box)
  const placed = spots.flatMap((spot) => inView(spot, box, em))
  const radius = (spot: Placed): number =>
    em * (spot.isHeld ? 1.05 : !hasMarker(spot) ? 0.2 : spot.shape === 'star' ? 0.72 : 0.55)
  const obstacles = [
    ...taken,
    ...placed.filter(hasMarker).map((spot) => boxAround(spot.at, radius(spot), radius(spot))),
  ]
  for (const spot of placed) {
    if (!spot.label) continue
    const [halfWidth, halfHeight] = [textWidth(spot.label, spot.size) / 2 + 1, 0.58 * spot.size]
    const usual = spot.isMinor && spot.shape === 'none' ? [[0, 0]] : spot.side ? [spot.side, ...SIDES] : SIDES
    let best = { cost: Infinity, covered: 0, centre: spot.at }
    for (const [x, y] of [spot.at, ...(spot.orAt ?? [])]) {
      const sides = spot.facing ? [sideFacing([x, y], spot.facing)] : usual
      for (const [dx, dy] of sides) {
        const reach = radius(spot) * (dx && dy ? 0.8 : 1)
        const centre: Pixel = [x + dx * (reach + halfWidth), y + dy * (reach + halfHeight)]
        const area = boxAround(centre, halfWidth, halfHeight)
        const outside = 4 * halfWidth * halfHeight - overlap(area, box)
        const covered = Math.floor(obstacles.reduce((sum, other) => sum + overlap(area, other), 3 * outside) / em)
        const isPreferred = dx === sides[0][0] && dy === sides[0][1]
        const cost =
          2 * covered + (spot.isMinor ? 0 : inkIn(area)) + (isPreferred ? 0 : spot.side && !spot.isMinor ? 2.5 : 0.5)
        if (cost < best.cost) best = { cost, covered, centre }
      }
    }
    if ((spot.isMinor && best.cost >= 1) || (spot.isOptional && best.covered > 1)) continue
    spot.labelAt = best.centre
    obstacles.push(boxAround(best.centre, halfWidth, halfHeight))
  }
  return placed
}
