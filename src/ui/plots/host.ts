import type { JSX, RefObject } from 'react'
import type { Range } from '../../core/plane/frame.ts'
import type { Drawing } from './drawing.ts'
import type { Size } from './geometry.ts'
import type { Palette } from './palette.ts'

/** Given the ranges that a picture would choose for its axes, and what kind of axes they are, the ranges to use. */
export type Framing = (ranges: Range[], kind: string) => Range[]

/** A view as it stands, laid out afresh for another size. Where Plotly's drawing would be a bitmap, `inVectors` can replace both parts. */
export type Picture = (
  size: Size,
  scale: number,
  framing?: Framing,
) => { drawing: Drawing; overlay: JSX.Element; inVectors?: () => Promise<JSX.Element> }

/** What a plot is told by the tile that holds it. */
export interface Host {
  palette: Palette
  isPresenting: boolean
  /** Whether axes must hold still, as they do from the start of a gesture until its final answer. */
  isHeld: boolean
  /** Changes when another problem is opened, which ends a zoom. */
  subject: number
  picture: RefObject<Picture | null>
}
