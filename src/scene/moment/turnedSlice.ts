import { linspace } from '../../core/linear/vectors.ts'
import { widthOf } from '../../core/plane/frame.ts'
import { complementaryOn } from '../geometry/line.ts'
import { lineThrough } from '../geometry/section.ts'
import type { Slice } from '../samples/slice/slice.ts'
import type { Moment } from './moment.ts'

/** Multipliers that give no bound let Ξ fall without limit, but not along every line. The slice turns to one that shows it. */
export function turnedSlice(slice: Slice, { oracle, probe, traits }: Moment): Slice {
  if (traits.variables === 1 || !probe || !/tilted|indefinite|unbounded/.test(probe.status)) return slice
  const curve = complementaryOn(oracle.restrictedTo(slice.line), oracle, probe.prices)
  const [left, middle, right] = linspace(...slice.span, 3).map((s) => curve(s))
  const [bend, tiny] = [left + right - 2 * middle, 1e-3 * widthOf(slice.wide.y)]
  const isSloping = probe.status === 'tilted' && bend < tiny && Math.abs(left - right) > 100 * tiny
  const isShown = isSloping || (probe.status !== 'unbounded' && bend < -1e-6 * tiny)
  const way = !isShown && oracle.fallAt(probe.prices)
  if (!way) return slice
  const reach = 0.6 * widthOf(slice.span)
  const [wide, close] = [slice.wide, slice.close].map(({ y }): Slice['wide'] => ({ x: [-reach, reach], y }))
  return { line: lineThrough(slice.line.origin, way), span: wide.x, knots: [], wide, close }
}
