// Points to start from, spread evenly over a box and the same each time.
import { tabulate } from '../../../linear/vectors.ts'
import type { Box, Task } from '../task.ts'

/** Multiples of the roots of distinct square-free numbers fill the unit cube evenly. */
const STRIDES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 6, 10, 14, 15, 21, 22, 26, 30, 31, 33].map(Math.sqrt)

const shareOf = (index: number, i: number): number => (0.57 + 0.013 * i + index * STRIDES[i % STRIDES.length]) % 1

/** Start 0 is near the middle. An unbounded variable lies within about `radius` times its scale. */
export function startIn({ n, scales }: Task, { lo, hi }: Box, index: number, radius = [3, 10, 1][index % 3]): number[] {
  return tabulate(n, (i) => {
    const [share, size] = [shareOf(index, i), radius * scales[i]]
    if (hi[i] - lo[i] < 100 * size) return lo[i] + share * (hi[i] - lo[i])
    if (lo[i] > -size) return lo[i] + share ** 2 * size
    return hi[i] < size ? hi[i] - share ** 2 * size : (2 * share - 1) * size
  })
}

/** Points at vast distances, where a term that is negligible nearby can take over. The nearest come first, and half lie along the axes. */
export function farStartsIn(task: Task, box: Box, count: number): number[][] {
  return Array.from({ length: count }, (_, index) => {
    const radius = [1e2, 1e5, 1e12, 1e30][Math.floor((4 * index) / count)]
    const far = startIn(task, box, index + 1, radius)
    const axis = (index >> 1) % task.n
    return index % 2 ? startIn(task, box, index).with(axis, far[axis]) : far
  })
}
