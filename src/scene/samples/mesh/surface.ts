import { tabulate } from '../../../core/linear/vectors.ts'
import type { Band } from '../../../core/plane/bands.ts'
import { type Frame, niceStep, type Point } from '../../../core/plane/frame.ts'

/** Two multipliers, and the dual's value. */
export type Vertex = [number, number, number]

/** The dual's domain over two multipliers. */
export interface Domain {
  /** Convex and closed. It is cut off far outside the frame. */
  region: Point[]
  /** The parts of its outline where the dual stops for a reason other than a sign. */
  boundary: Point[][]
}

/** A constraint of a dual LP with two variables. */
export interface DualConstraint {
  coefficients: number[]
  relation: '≤' | '=' | '≥'
  right: number
}

/** The dual over two multipliers, from its maximum down to the lowest level. */
export interface Surface extends Domain {
  /** The multipliers' places. */
  pair: [number, number]
  /** The maximiser; where there is none, the highest point in the frame. */
  maximum: Vertex
  /** From the maximum outward, with equally many vertices. A round level is one worth labelling. */
  rings: { level: number; isRound: boolean; vertices: Vertex[] }[]
  /** The round levels beyond the frame too, where the rings are cut off at it. */
  bands?: Band[]
  /** Over (ς,σ), d(σ) from low σ to high. */
  ridge: Vertex[]
  /** Whether the domain is only a segment or a point. */
  isThin: boolean
  /** The outline of the multipliers that are best, if there are many. */
  best?: Point[]
  /** For an LP whose dual has just these two variables. */
  constraints?: DualConstraint[]
  frame: Frame
}

/** The dual within a zoomed frame, where the surface would be too coarse. */
export interface Patch extends Domain {
  /** Where the dual is at least each level, lowest first. */
  bands: Band[]
}

export const bandsUnder = ({ rings, bands }: Surface): Band[] =>
  bands ??
  rings
    .filter((ring) => ring.isRound)
    .reverse()
    .map(({ level, vertices }) => ({ level, rings: [[...vertices, vertices[0]].map(([x, y]): Point => [x, y])] }))

/** Round levels for the labelled curves, and between them more, closer near the maximum, for a smooth mesh. */
export function levelsBelow(top: number, depth: number, extra: number): { level: number; isRound: boolean }[] {
  const step = niceStep(depth / 6)
  const first = Math.floor(top / step - 0.02)
  const round = tabulate(Math.max(4, Math.round(depth / step)), (i) => Number(((first - i) * step).toPrecision(14)))
  const drop = top - round[round.length - 1]
  const between = tabulate(extra, (i) => top - drop * ((i + 1) / (extra + 1)) ** 2)
  return [
    ...round.map((level) => ({ level, isRound: true })),
    ...between
      .filter((level) => round.every((other) => Math.abs(other - level) > step / 100))
      .map((level) => ({ level, isRound: false })),
  ].sort((a, b) => b.level - a.level)
}
