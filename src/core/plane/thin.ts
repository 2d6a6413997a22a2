import { type Frame, type Point, widthOf } from './frame.ts'

/**
 * A path with fewer points, by the Douglas–Peucker method. It stays within `tolerance` of the whole path, as a share of
 * the frame's width and height.
 */
export function thinned(path: Point[], frame: Frame, tolerance: number): Point[] {
  const [width, height] = [widthOf(frame.x), widthOf(frame.y)]
  const kept = path.slice(0, 1)
  function keepUpTo(first: number, last: number): void {
    const [x, y] = path[first]
    const [dx, dy] = [(path[last][0] - x) / width, (path[last][1] - y) / height]
    let [farthest, squaredMiss] = [0, tolerance ** 2]
    for (let i = first + 1; i < last; i++) {
      const u = (path[i][0] - x) / width
      const v = (path[i][1] - y) / height
      const share = Math.max(0, Math.min(1, (u * dx + v * dy) / (dx * dx + dy * dy) || 0))
      const miss = (u - share * dx) ** 2 + (v - share * dy) ** 2
      if (miss > squaredMiss) [farthest, squaredMiss] = [i, miss]
    }
    if (!farthest) return void kept.push(path[last])
    keepUpTo(first, farthest)
    keepUpTo(farthest, last)
  }
  if (path.length > 1) keepUpTo(0, path.length - 1)
  return kept
}
