// How this folder works: it holds the plane geometry that pictures need, in the data's own coordinates. A Frame is the
// rectangle that a plot shows. The other files find curves (contour.ts, conic.ts, graph.ts), fill between levels (bands.ts)
// and cut shapes to size (clip.ts).
/** In a view's own coordinates, and on screen. `space` is never there: it only keeps one from passing for the other. */
export type Point = [number, number] & { readonly space?: 'data' }
export type Pixel = [number, number] & { readonly space?: 'pixel' }
export type Range = [number, number]

export interface Frame {
  x: Range
  y: Range
}

export function extent(values: number[]): Range {
  let [low, high] = [Infinity, -Infinity]
  for (const value of values) {
    if (value < low) low = value
    if (value > high) high = value
  }
  return [low, high]
}

export function widthOf([low, high]: Range): number {
  return high - low
}

export function middleOf([low, high]: Range): number {
  return (low + high) / 2
}

export function atShare([low, high]: Range, share: number): number {
  return low + share * (high - low)
}

/** Never empty, and wide enough for its ends to differ in print. */
export function padded(range: Range, share: number): Range {
  const size = Math.abs(middleOf(range))
  const margin = widthOf(range) > 1e-11 * size ? share * widthOf(range) : size / 10 || 1
  return [range[0] - margin, range[1] + margin]
}

export function frameAround(points: Point[]): Frame {
  return { x: extent(points.map(([x]) => x)), y: extent(points.map(([, y]) => y)) }
}

export function quantile(sorted: ArrayLike<number>, share: number): number {
  return sorted[Math.round(share * (sorted.length - 1))]
}

/** The nearest of 1, 2 or 5 times a power of ten. */
export function niceStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough))
  const leading = rough / power
  return power * (leading < 1.42 ? 1 : leading < 3.17 ? 2 : leading < 7.08 ? 5 : 10)
}

export function rectangle({ x, y }: Frame): Point[] {
  return [
    [x[0], y[0]],
    [x[1], y[0]],
    [x[1], y[1]],
    [x[0], y[1]],
    [x[0], y[0]],
  ]
}

export function holds({ x, y }: Frame, point: Point): boolean {
  return [x, y].every(([low, high], i) => point[i] >= low && point[i] <= high)
}
