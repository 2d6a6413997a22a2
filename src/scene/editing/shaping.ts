// The handles by which a problem in two variables is changed in its picture.
import { type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import { formatFormula } from '../../core/problem/print.ts'
import type { Problem } from '../../core/problem/problem.ts'
import type { Outline } from '../geometry/region.ts'
import type { Solved } from '../oracle/solved.ts'
import { constraintHandles, reshapedFormula } from './constraintHandles.ts'
import { ellipseHandles, reshapedBy, tiltLength } from './ellipseHandles.ts'
import type { ShapeHandle } from './handle.ts'

export interface Shaper {
  hint: string
  /** The length at which a unit of f is drawn, which must hold still in a drag. */
  scale: number
  handlesIn: (frame: Frame, scale: number, outlines: Outline[]) => ShapeHandle[]
  /** The edit that takes a handle to a point, in a picture of this frame. */
  moved: (
    handle: string,
    point: Point,
    frame: Frame,
    scale: number,
  ) => { formula: string } | { shown: Problem; numbers: Partial<Problem> }
}

/** A problem in the paper's form has an ellipse and a tilt to drag. Any other has its constraints rewritten in its text. */
export function shaperOf({ subject: { program, quadratic }, model }: Solved, formula?: string): Shaper | null {
  if (program && quadratic && formula && (!model || program.parameters.length)) {
    return {
      hint: 'Drag a constraint',
      scale: 0,
      handlesIn: (frame, _, outlines) => constraintHandles(quadratic, outlines, frame),
      moved: (handle, point, { x, y }) => ({
        formula: reshapedFormula(formula, quadratic, handle, point, [x, y].map(widthOf)),
      }),
    }
  }
  if (!model) return null
  return {
    hint: `Drag the centre, an axis or ${program ? 'the tilt' : 'f'}`,
    scale: tiltLength(model),
    handlesIn: (_, scale) => ellipseHandles(model, scale, program ? 'tilt' : 'f'),
    moved(handle, point, _, scale) {
      const numbers = reshapedBy(model, scale, handle, point)
      // A typed problem stays typed, and so keeps its letters and its views.
      return program ? { formula: formatFormula({ ...model.problem, ...numbers }) } : { shown: model.problem, numbers }
    },
  }
}
