// Newton's method on the logarithmic barrier of a small semidefinite cone.
import { factorise, invert, logDeterminant } from '../../../linear/cholesky.ts'
import { along, dot, norm, scaled, zeros } from '../../../linear/vectors.ts'

/** A symmetric size×size matrix row by row, and then some numbers. It is in the cone when all of it is positive. */
export type Slack = number[]

/** A point, or a way to move one. `tag` is carried along with it, and says what it stands for. */
export interface Element {
  slack: Slack
  tag: number[]
}

export function traceOf(slack: Slack, size: number): number {
  let sum = 0
  for (let at = 0; at < size * size; at += size + 1) sum += slack[at]
  for (let at = size * size; at < slack.length; at++) sum += slack[at]
  return sum
}

export const identityOf = (size: number, length: number): Slack =>
  Array.from({ length }, (_, at) => Number(at >= size * size || at % (size + 1) === 0))

export const movedBy = (from: Element, factor: number, way: Element): Element => ({
  slack: along(from.slack, factor, way.slack),
  tag: along(from.tag, factor, way.tag),
})

/** An orthonormal basis of the elements' span, and the tags of the combinations that are zero. */
export function orthonormal(elements: Element[]): { basis: Element[]; dependent: number[][] } {
  const [basis, dependent]: [Element[], number[][]] = [[], []]
  for (const element of elements) {
    const rest = [...basis, ...basis].reduce((one, other) => movedBy(one, -dot(one.slack, other.slack), other), element)
    const length = norm(rest.slack)
    if (length > 1e-12 * norm(element.slack)) {
      basis.push({ slack: scaled(1 / length, rest.slack), tag: scaled(1 / length, rest.tag) })
    } else dependent.push(rest.tag)
  }
  return { basis, dependent }
}

/** The matrix's Cholesky factor, followed by the numbers. Null outside the cone. */
function rootOf(slack: Slack, size: number): Slack | null {
  const root = slack.slice()
  for (let at = size * size; at < root.length; at++) if (!(root[at] > 0)) return null
  return factorise(root, size) ? root : null
}

export const isInCone = (slack: Slack, size: number): boolean => !!rootOf(slack, size)

function logSizeOf(root: Slack, size: number): number {
  let sum = logDeterminant(root, size)
  for (let at = size * size; at < root.length; at++) sum += Math.log(root[at])
  return sum
}

export function inverseOf(slack: Slack, size: number): Slack {
  const inverse = slack.map((entry) => 1 / entry)
  invert(rootOf(slack, size) as Slack, size, inverse)
  return inverse
}

/** L⁻¹·way·L⁻ᵀ: a way as the barrier measures it at the point whose root is L. */
function relativeTo(root: Slack, size: number, way: Slack): Slack {
  const result = way.slice()
  // Forward substitution in place, along each row and then down each column.
  for (let pass = 0; pass < 2; pass++) {
    const down = pass ? 1 : size
    const across = pass ? size : 1
    for (let line = 0; line < size * down; line += down) {
      for (let j = 0; j < size; j++) {
        let sum = result[line + j * across]
        for (let k = 0; k < j; k++) sum -= root[j * size + k] * result[line + k * across]
        result[line + j * across] = sum / root[j * size + j]
      }
    }
  }
  for (let at = size * size; at < result.length; at++) result[at] /= root[at]
  return result
}

/** Solves WᵀW·step = slopes by Gram–Schmidt, since forming WᵀW would square its condition. `ways` is overwritten. */
function newtonStep(ways: Slack[], slopes: number[]): { step: number[]; decrement: number } {
  const count = ways.length
  const R = zeros(count * count)
  const half = zeros(count)
  ways.forEach((way, j) => {
    let slope = slopes[j]
    for (let i = 0; i < j; i++) {
      const [other, share] = [ways[i], dot(way, ways[i])]
      for (let at = 0; at < way.length; at++) way[at] -= share * other[at]
      slope -= (R[i * count + j] = share) * half[i]
    }
    const length = (R[j * count + j] = norm(way) || Infinity)
    for (let at = 0; at < way.length; at++) way[at] /= length
    half[j] = slope / length
  })
  const step = half.slice()
  for (let i = count - 1; i >= 0; i--) {
    for (let j = i + 1; j < count; j++) step[i] -= R[i * count + j] * step[j]
    step[i] /= R[i * count + i]
  }
  return { step, decrement: norm(half) }
}

const MOST_STEPS = 60

/** The maximisation stops at a point that is enough, or once Newton's decrement is below `nearness`. */
export interface Stop {
  isEnough?: (point: Element) => boolean
  nearness?: number
}

/**
 * Maximises Σ gains[j]·zⱼ + log det(from + Σ zⱼ·ways[j]) from z = 0.
 * `isCentred` is false if rounding or the work limit stopped it.
 */
export function centred(
  from: Element,
  ways: Element[],
  gains: number[],
  size: number,
  { isEnough, nearness = 0.05 }: Stop = {},
): { point: Element; isCentred: boolean } {
  let [point, root] = [from, rootOf(from.slack, size)]
  for (let count = 0; root && count < MOST_STEPS && !isEnough?.(point); count++) {
    const here = root
    const relative = ways.map(({ slack }) => relativeTo(here, size, slack))
    const { step, decrement } = newtonStep(
      relative,
      relative.map((way, j) => gains[j] + traceOf(way, size)),
    )
    if (decrement < nearness) return { point, isCentred: true }
    const move = { slack: zeros(from.slack.length), tag: zeros(from.tag.length) }
    ways.forEach(({ slack, tag }, j) => {
      for (let at = 0; at < slack.length; at++) move.slack[at] += step[j] * slack[at]
      for (let at = 0; at < tag.length; at++) move.tag[at] += step[j] * tag[at]
    })
    const [gain, before] = [dot(gains, step), logSizeOf(here, size)]
    // The damped step is always safe, and a longer one is taken while it does better.
    let best = { rise: -Infinity, share: 0, root: null as Slack | null }
    for (let share = 1 / (1 + decrement); ; share *= 2) {
      const next = rootOf(along(point.slack, share, move.slack), size)
      const rise = next ? share * gain + logSizeOf(next, size) - before : -Infinity
      if (!(rise > best.rise) || share > 64) break
      if (best.root && !rootOf(along(point.slack, 1.1 * share, move.slack), size)) break
      best = { rise, share, root: next }
    }
    if (!best.root || (best.rise <= 0 && decrement > 0.01)) break
    ;[point, root] = [movedBy(point, best.share, move), best.root]
  }
  return { point, isCentred: false }
}
