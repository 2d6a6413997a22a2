import type { Range } from '../../core/plane/frame.ts'

/** Past this ratio of its ends, μ is shown and moved on a logarithmic scale. */
export function isWideRange([least, greatest]: Range): boolean {
  return greatest > 50 * least
}

export function muAtShare(range: Range, share: number): number {
  const [least, greatest] = range
  if (share >= 1) return greatest
  return isWideRange(range) ? least * (greatest / least) ** share : least + share * (greatest - least)
}
