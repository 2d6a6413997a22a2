// Strokes as SVG attributes, for Plotly's shapes and the overlay alike. Layers are shapes because Plotly can replace
// those without redoing its axes. As traces they took three times as long.
import { clamp } from '../../core/linear/vectors.ts'
import { clippedTo } from '../../core/plane/clip.ts'
import type { Pixel, Range } from '../../core/plane/frame.ts'
import type { Stroke } from './figure.ts'

/** In pixels. Renderers stall on dashes that run far past it. */
const VICINITY = { x: [-5000, 5000] as Range, y: [-5000, 5000] as Range }
/** Points nearer than this to the last one add nothing that the eye can see. */
const GRAIN = 1.5

export function dashesOf({ dash, width }: Stroke<unknown>, scale: number): string | undefined {
  const unit = Math.max(2, width) * scale
  return dash && (dash === 'dash' ? `${3 * unit}px,${2 * unit}px` : `${unit}px,${1.5 * unit}px`)
}

/** Turning numbers to text is most of the cost of a path, and those on a screen keep coming back. */
const TEXTS = new Array<string | undefined>(20_000)

function rounded(value: number): string {
  const tenths = Math.round(10 * clamp(value, -1e7, 1e7))
  return tenths >= 0 && tenths < TEXTS.length ? (TEXTS[tenths] ??= String(tenths / 10)) : String(tenths / 10)
}

/** For SVG. */
export function pathOf({ paths, dash }: Stroke<Pixel>): string {
  let text = ''
  for (const path of dash ? paths.flatMap((points) => clippedTo(points, VICINITY)) : paths) {
    let last = path[0]
    path.forEach((point, i) => {
      if (i > 0 && i < path.length - 1 && Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) < GRAIN) return
      text += `${i ? 'L' : 'M'}${rounded(point[0])},${rounded(point[1])}`
      last = point
    })
  }
  return text
}
