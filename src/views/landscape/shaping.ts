import type { Frame } from '../../core/plane/frame.ts'
import type { ShapeHandle } from '../../scene/editing/handle.ts'
import { type Handle, type Marks, segment, type Stroke } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'

/** The problem's own handles in a frame, and how they are drawn. */
export type Shaping = (frame: Frame, palette: Palette) => Marks & { handles: Handle[] }

export const shapingBy =
  (handlesIn: (frame: Frame) => ShapeHandle[]): Shaping =>
  (frame, palette) => {
    const handles = handlesIn(frame)
    const colourOf = ({ label }: ShapeHandle): string => (label ? palette.primal : palette.ink)
    return {
      strokes: handles.flatMap((handle): Stroke[] =>
        handle.from
          ? [
              {
                paths: segment(handle.from, handle.at),
                colour: colourOf(handle),
                ...(handle.label ? { width: 3 } : { width: 1.2, dash: 'dash' }),
              },
            ]
          : [],
      ),
      spots: handles.map((handle) => ({
        at: handle.at,
        tail: handle.from,
        label: handle.label,
        shape: handle.label ? 'arrow' : 'dot',
        colour: colourOf(handle),
        isHeld: true,
      })),
      handles: handles,
    }
  }
