// The dual's supremum: the greatest t for which the Lagrangian, less t, is nowhere negative.
import { along, dot, norm, tabulate, transposed, zeros } from '../../../linear/vectors.ts'
import { approximately } from '../../../problem/rational.ts'
import { centred, type Element, isInCone, movedBy, orthonormal, traceOf } from './barrier.ts'
import { type Face, slackOf } from './face.ts'

export interface DualMaximum {
  value: number
  /** How far below the supremum `value` may be. */
  error: number
  /** σ and then ς, at the best point reached, and the same as a combination of the face's generators. */
  prices: number[]
  factors: number[]
  isAttained: boolean
}

/** Each stage divides the barrier's weight by this. */
const PACE = 25
const ACCURACY = 1e-11
/** Multipliers that outgrow this, against data of size 1, are taken to grow without limit. */
const FARTHEST = 1e10

/** An element's tag is a combination of the generators, and then t. Its slack ends with minus its trace. */
export function elementsOf({ generators, kept, signs, inside }: Face): {
  start: Element
  ways: Element[]
  size: number
} {
  const count = generators.length
  const places = [...kept, generators[0].form.length - 1]
  const size = places.length
  const slacks = generators.map((generator) => slackOf(generator, places, signs.slice(1)))
  const own = [...slacks, zeros(slacks[0].length).with(size * size - 1, -2)].map((slack, j) => ({
    slack: [...slack, -traceOf(slack, size)],
    tag: tabulate(count + 1, (i) => Number(i === j)),
  }))
  const rise = own[count]
  // The objective's weight stays 1.
  const shares = generators.map(({ weights }) => approximately(weights[0]))
  const lead = shares.reduce((best, share, j) => (Math.abs(share) > Math.abs(shares[best]) ? j : best), 0)
  const ways = shares.flatMap((share, j) => (j === lead ? [] : movedBy(own[j], -share / shares[lead], own[lead])))
  let start = inside.reduce(
    (sum, factor, j) => movedBy(sum, factor / dot(inside, shares), own[j]),
    movedBy(rise, -1, rise),
  )
  for (let drop = 1; !isInCone(movedBy(start, drop / 8, rise).slack.slice(0, -1), size) && drop < 1e30; drop *= 2) {
    start = movedBy(start, -drop, rise)
  }
  return { start, ways: [rise, ...ways], size }
}

const boundAt = ({ tag }: Pick<Element, 'tag'>): number => tag[tag.length - 1]
export const marginAt = ({ slack }: Element): number => slack[slack.length - 1]
export const widened = (point: Element, room: number): Element => ({
  ...point,
  slack: point.slack.with(-1, marginAt(point) + room),
})

/**
 * The slack's trace is capped, so that the path exists even where the dual is level or rises for ever. The cap is lifted
 * whenever it binds. It stops as soon as it passes `enough`.
 */
export function dualMaximumOf(face: Face, enough = Infinity): DualMaximum {
  const { start, ways, size } = elementsOf(face)
  const { basis, dependent } = orthonormal(ways)
  const weights = transposed(face.generators.map((generator) => generator.weights.map(approximately))).slice(1)
  const maximumAt = ({ tag }: Pick<Element, 'tag'>, rest: Partial<DualMaximum>): DualMaximum => ({
    value: boundAt({ tag }),
    error: 0,
    prices: weights.map((row) => dot(row, tag)),
    factors: tag.slice(0, -1),
    isAttained: false,
    ...rest,
  })
  // Equations that contradict each other let t rise without limit.
  const free = dependent.find((tag) => Math.abs(boundAt({ tag })) > 1e-9 * norm(tag))
  if (free) {
    const tag = along(start.tag, (1 + Math.abs(boundAt(start))) / boundAt({ tag: free }), free)
    return maximumAt({ tag }, { value: Infinity })
  }

  const count = size + face.signs.length
  const isEnough = (point: Element): boolean => boundAt(point) > enough
  let cap = -4 * marginAt(start)
  let [point, weight, sinceLifted, error] = [widened(start, cap), cap / 20, Infinity, Infinity]
  let before = { point, weight }
  const gains: number[] = []
  for (let stage = 0; stage < 90; stage++) {
    const next = centred(
      point,
      basis,
      basis.map((way) => boundAt(way) / weight),
      size,
      { isEnough },
    )
    if (isEnough(next.point)) return maximumAt(next.point, { value: Infinity })
    if (!next.isCentred && error < 1e-7) break
    point = next.point
    // The cap's own multiplier says how much more there is to gain beyond it.
    const beyond = (weight * cap) / marginAt(point)
    error = count * weight + 3 * beyond
    if (beyond > 5 * count * weight) {
      gains.push(beyond)
      // Where there is a limit, each lift has less to gain than those before it.
      const isEndless = beyond > 1e-5 && beyond > 2 * Math.max(...gains.slice(-6, -3))
      if (cap > FARTHEST) return maximumAt(point, { error, ...(isEndless && { value: Infinity }) })
      // From a point against the cap, Newton's method would take tiny steps along the cone's boundary.
      before = { ...before, point: widened(before.point, 9 * cap) }
      ;[point, weight, cap, sinceLifted] = [before.point, before.weight, 10 * cap, 0]
    } else if (count * weight < ACCURACY * (1 + Math.abs(boundAt(point)))) break
    else if (next.isCentred) [before, weight, sinceLifted] = [{ point, weight }, weight / PACE, sinceLifted + 1]
  }
  if (sinceLifted < 3 && cap > 1e5) return maximumAt(point, { error })
  // Where the maximisers are not unique, a penalty on the trace brings the multipliers back from the cap.
  const charged = basis.map((way) => boundAt(way) / weight + marginAt(way))
  const nearer = marginAt(point) < 0.9 * cap ? centred(point, basis, charged, size).point : point
  return maximumAt(boundAt(nearer) >= boundAt(point) - error ? nearer : point, { error: 2 * error, isAttained: true })
}
