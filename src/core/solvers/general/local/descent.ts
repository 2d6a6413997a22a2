// A local minimum of a function that may have kinks. Each kink is rounded off, and the rounding is then centred on the
// slope that was found there. That slope converges to the subgradient that balances the rest, and x to the kink itself.
import { zeros } from '../../../linear/vectors.ts'
import { isKink } from '../model/tape.ts'
import { errorOf, newtonFrom, type Point } from './newton.ts'
import type { Region } from './region.ts'
import { simplest } from './simplest.ts'

export interface Minimum extends Point {
  /** The subgradient at each kink, by node. */
  slopes?: number[][]
}

/** The point x as it is, where the tape is, with the multipliers of another. */
export function pointAt(region: Region, x: number[], like?: Minimum): Minimum {
  const { n, tape, objective } = region.task
  const multipliers = like?.multipliers ?? zeros(region.halfspaces.length)
  return {
    x,
    value: tape.values[objective],
    error: errorOf(region, multipliers),
    multipliers,
    isStationary: !!like?.isStationary,
    isPressing: !!like?.isPressing,
    isStrict: !!like?.isStrict,
    step: like?.step ?? zeros(n),
  }
}

export const meritOf = ({ value, error }: Pick<Point, 'value' | 'error'>): number => value + error

/** From a feasible start at which the tape is. */
export function descend(region: Region, start: number[]): Minimum {
  const { nodes, tape, scales } = region.task
  const kinks = nodes.flatMap((node, i) => (isKink(node) ? i : []))
  if (!kinks.length) return newtonFrom(region, start, null)

  const first = pointAt(region, start)
  const smoothing = { widths: zeros(nodes.length), slopes: tape.partials.map((row) => row.slice()) }
  let point: Point = first
  for (let round = 0, share = 0.01, last = Infinity; round < 16; round++) {
    const { x } = point
    for (const i of kinks) {
      const spreads = nodes[i].args.flatMap((arg) =>
        tape.gradients[arg].map((entry, k) => Math.abs(entry) * (Math.abs(x[k]) + scales[k])),
      )
      smoothing.widths[i] = share * (Math.max(...spreads) || 1)
    }
    tape.smoothing = smoothing
    const from = region.restore(x, null, null)
    if (from) point = newtonFrom(region, from, round ? point.multipliers : null, 40)
    let change = from ? 0 : 1
    for (const i of from ? kinks : []) {
      tape.partials[i].forEach((slope, j) => (change = Math.max(change, Math.abs(slope - smoothing.slopes[i][j]))))
      smoothing.slopes[i] = tape.partials[i].slice()
    }
    if (change < 4e-15 / share) break
    if (change > last / 8) share = Math.max(share / 10, 1e-10)
    last = change
  }
  tape.smoothing = null
  const x = region.restore(point.x, null, null)
  const end = x && { ...pointAt(region, x, point), slopes: smoothing.slopes }
  return end && end.value <= meritOf(first) + 1e3 * end.error ? end : first
}

/** The same minimum in simple numbers, if those are as good. So a corner, a cusp or an edge is met exactly. */
export function tidied(region: Region, point: Minimum): Minimum {
  const { scales, tape, objective } = region.task
  let last = point.x
  for (const share of [1e-4, 1e-7, 1e-12]) {
    const x = point.x.map((entry, i) => simplest(entry, share * (Math.abs(entry) + scales[i])))
    if (x.every((entry, i) => entry === point.x[i])) break
    if (x.every((entry, i) => entry === last[i])) continue
    last = x
    if (region.visit(x) && tape.values[objective] <= meritOf(point)) {
      return { ...point, x, value: tape.values[objective] }
    }
  }
  return point
}
