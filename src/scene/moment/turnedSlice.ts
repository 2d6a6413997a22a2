import { linspace } from '../../core/linear/vectors.ts'
import { widthOf } from '../../core/plane/frame.ts'
import { bendIn, complementaryIn, lineThrough } from '../geometry/section.ts'
import { spanOn } from '../geometry/window.ts'
import type { Slice } from '../samples/slice/slice.ts'
import type { Moment } from './moment.ts'

/** Past the boundary Ξ turns over, but not along every line. If the slice hides that, it swings to one that shows it. */
export function turnedSlice(slice: Slice, { oracle, probe, traits }: Moment): Slice {
  if (probe?.status !== 'tilted' && probe?.status !== 'indefinite') return slice
  const [left, middle, right] = linspace(...slice.span, 3).map((s) =>
    complementaryIn(slice.line, oracle, probe.prices, s),
  )
  const tiny = 1e-3 * widthOf(slice.wide.y)
  const isSloping = probe.status === 'tilted' && left + right - 2 * middle < tiny && Math.abs(left - right) > 100 * tiny
  const way =
    !isSloping && bendIn(slice.line, oracle, probe.prices) >= 0 && traits.variables > 1 && oracle.fallAt(probe.prices)
  if (!way) return slice
  const line = lineThrough(oracle, slice.line.origin, way)
  const span = spanOn(line, [0], widthOf(slice.span) / 4)
  const [wide, close] = [slice.wide, slice.close].map(({ y }) => ({ x: span, y }))
  return { line, span, wide, close }
}
