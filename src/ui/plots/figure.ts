// What a view draws, as plain data in the view's own coordinates.
import { linspace } from '../../core/linear/vectors.ts'
import {
  atShare,
  type Frame,
  holds,
  padded,
  type Pixel,
  type Point,
  type Range,
  rectangle,
} from '../../core/plane/frame.ts'
import type { Palette } from './palette.ts'

/** Lines, and the areas that they enclose. */
export interface Stroke<At = Point> {
  paths: At[][]
  colour: string
  /** 0 draws the fill alone. */
  width: number
  dash?: 'dash' | 'dot'
  fill?: string
  opacity?: number
}

export type Shape = 'star' | 'square' | 'arrow' | 'dot' | 'ring' | 'diamond' | 'hollow-diamond' | 'cross' | 'none'

/** A marker, a label, or both. */
export interface Spot<At = Point> {
  at: At
  shape: Shape
  colour: string
  label?: string
  /** Other places that the label would suit, for a label without a marker. */
  orAt?: At[]
  /** The side on which the label is tried first, as a direction on screen. */
  side?: Pixel
  /** The label keeps to the side of its curve that faces this point, or with `isOutward` to the other. */
  facing?: { at: At; isOutward: boolean }
  /** Where an arrow comes from. */
  tail?: At
  /** Out of the frame, the spot becomes an arrow on its edge. */
  isPinned?: boolean
  /** A minor label is small, sits on its point, and is dropped when it has no place. */
  isMinor?: boolean
  /** An optional label is dropped if it would cover another. */
  isOptional?: boolean
  /** Whether a handle surrounds the marker. */
  isHeld?: boolean
}

/** Drawn over the plot, so that moving it costs no redraw. Earlier spots get the first choice of places for labels. */
export interface Marks<At = Point> {
  strokes: Stroke<At>[]
  spots: Spot<At>[]
  /** Curves of the plot beneath that labels should keep off, as they do off `strokes`. */
  avoid?: At[][]
  /** A remark in the corner of the plot. */
  note?: string
  apart?: Apart
}

/** Two heights that differ. If they are too close to tell apart, an inset magnifies them. */
export interface Apart {
  x: number
  low: { y: number; label: string }
  high: { y: number; label: string }
  /** A duality gap is marked with a bar, and always drawn tall enough to see. */
  isGap: boolean
  /** Whether the dual's is the higher, as under max. */
  isTurned?: boolean
  /** The half-width of the inset, and what there is to draw in a frame so small. */
  reach: number
  strokesIn: (frame: Frame) => Stroke[]
}

export interface Axes {
  frame: Frame
  xTitle: string
  yTitle: string
  /** When this or a title changes, the frame is taken afresh, even in a gesture. */
  mode?: string
  isLog?: boolean
  /** Leaves the upright axis without numbers, where they would give an answer away. */
  hidesHeights?: boolean
  /** Whether all that no layer covers is shown as excluded. */
  isHatched?: boolean
  /** Whether a unit should be as long on both axes. */
  isSquare?: boolean
  /** A colour key: `colours[i]` lies between `levels[i − 1]` and `levels[i]`, from the bottom up. */
  key?: { title: string; levels: number[]; colours: string[] }
}

/** A point that the user can move. The figure says where it is; the tile decides what moving it does. */
export interface Handle<At = Point> {
  name: string
  at: At
  isHorizontal?: boolean
}

export interface Figure {
  axes: Axes
  /** What `layers` depends on besides the frame, compared by identity. */
  inputs: unknown[]
  /** Drawn by Plotly. */
  layers: (frame: Frame) => Stroke[]
  marks: (frame: Frame) => Marks
  /** A press elsewhere on the plot moves the first. */
  handles?: (frame: Frame) => Handle[]
}

/** Clears a stretch of a hatched plot, from far below the frame to far above. */
export function clearedStretch(x: Range, frame: Frame, palette: Palette): Stroke {
  return { paths: [rectangle({ x, y: padded(frame.y, 200) })], colour: palette.muted, width: 1, fill: palette.paper }
}

/** The objective's graph, drawn thick where it is feasible. */
export const graphStrokes = (graph: Record<'curve' | 'feasibleCurve', Point[][]>, palette: Palette): Stroke[] => [
  { paths: graph.curve, colour: palette.primal, width: 1.2 },
  { paths: graph.feasibleCurve, colour: palette.primal, width: 3.5 },
]

/** A label for a curve, tried at these shares of its length in turn. */
export function labelAlong<At>(path: At[], label: string, colour: string, shares = [0.5], side?: Pixel): Spot<At>[] {
  const [at, ...orAt] = shares.map((share) => path[Math.round(share * (path.length - 1))])
  return at ? [{ at, orAt, label, colour, side, shape: 'none' }] : []
}

/** Adds the steps of a method. The last has no ring, since the probe stands there. */
export function withPath(marks: Marks, path: Point[], colour: string): Marks {
  if (!path.length) return marks
  const rings = path.slice(-40, -1).map((at): Spot => ({ at, shape: 'ring', colour }))
  return {
    ...marks,
    strokes: [...marks.strokes, { paths: [path], colour, width: 1.5 }],
    spots: [...marks.spots, ...rings],
  }
}

export const segment = (from: Point, to: Point): Point[][] => [[from, to]]

/** A level line right across the frame. */
export const levelLine = ({ x }: Frame, y: number): Point[] => linspace(x[0], x[1], 41).map((at): Point => [at, y])

/** The points that are well within the frame's height, where a label could go. */
export const inHeight = (points: Point[], { x, y }: Frame): Point[] =>
  points.filter((point) => holds({ x, y: [atShare(y, 0.05), atShare(y, 0.92)] }, point))
