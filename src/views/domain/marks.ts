import { along, difference, tabulate } from '../../core/linear/vectors.ts'
import { polygonHolds, spreadAlong } from '../../core/plane/clip.ts'
import { atShare, type Frame, frameAround, holds, padded, type Point, widthOf } from '../../core/plane/frame.ts'
import { digitsApart, formatNumber } from '../../core/words/numbers.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import type { Patch, Surface, Vertex } from '../../scene/samples/mesh/surface.ts'
import { iteratesOnShow, type Moment } from '../../scene/moment/moment.ts'
import type { DualReading, Prices } from '../../scene/oracle/oracle.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { probeLabel } from '../../scene/moment/sentences.ts'
import { labelAlong, levelLine, type Marks, type Spot, type Stroke } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { constraintLabels } from './constraints.ts'

/** How far along from + t·way a ray leaves a ring. */
function exitOf(vertices: Vertex[], [x, y]: number[], [dx, dy]: number[]): number {
  let exit = 0
  let last = vertices[vertices.length - 1]
  for (const vertex of vertices) {
    const across = vertex[0] - last[0]
    const up = vertex[1] - last[1]
    const turn = dx * up - dy * across
    const share = ((last[0] - x) * dy - (last[1] - y) * dx) / turn
    if (share >= 0 && share <= 1) exit = Math.max(exit, ((last[0] - x) * up - (last[1] - y) * across) / turn)
    last = vertex
  }
  return exit
}

/** Labels in a row, along the ray from the maximum on which the level curves have most room. */
function levelLabels({ rings, maximum, region }: Surface, sign: number, frame: Frame, colour: string): Spot[] {
  const round = rings.filter((ring) => ring.isRound)
  const within = { x: padded(frame.x, -0.05), y: padded(frame.y, -0.06) }
  const rows = tabulate(16, (i) => 0.2 + (i * Math.PI) / 8).map((turn) => {
    const way = [Math.cos(turn) * widthOf(frame.x), Math.sin(turn) * widthOf(frame.y)]
    const placeAt = (t: number): Point => [maximum[0] + t * way[0], maximum[1] + t * way[1]]
    const exits = round.map(({ vertices }) => exitOf(vertices, maximum, way))
    // A ring that has met the domain's edge runs along it, and is no level curve there.
    const kept = round.flatMap(({ level }, k) => {
      const room = Math.min(exits[k] - (exits[k - 1] ?? 0), 0.1)
      return holds(within, placeAt(exits[k])) && polygonHolds(region, placeAt(exits[k] + 0.004))
        ? { level, at: placeAt(exits[k]), room }
        : []
    })
    return { kept, room: kept.reduce((sum, { room }) => sum + room, 0) }
  })
  const { kept } = rows.reduce((best, row) => (row.room > best.room ? row : best))
  const digits = digitsApart(round[0].level, round[1].level, 4)
  return kept.toReversed().map(({ level, at }): Spot => ({
    at,
    shape: 'none',
    colour,
    label: formatNumber(sign * level + 0, digits),
    isMinor: true,
  }))
}

function patchLabels({ bands }: Patch, sign: number, frame: Frame, colour: string): Spot[] {
  const within = { x: padded(frame.x, -0.1), y: padded(frame.y, -0.1) }
  const digits = bands.length > 1 ? digitsApart(bands[0].level, bands[1].level, 4) : 4
  return bands.flatMap(({ level, rings }) =>
    labelAlong(
      rings
        .flat()
        .filter((point) => holds(within, point))
        .sort((a, b) => b[1] - a[1]),
      formatNumber(sign * level + 0, digits),
      colour,
      [0, 0.2],
    ).map((spot) => ({ ...spot, isMinor: true })),
  )
}

export const pointOf = ({ pair }: Surface, prices: Prices): Point => [prices[pair[0]], prices[pair[1]]]

function probeSpots(moment: Moment, surface: Surface, palette: Palette): Spot[] {
  const { probe, setting, answer, rest, names } = moment
  const [x, y] = surface.maximum
  const spots: Spot[] = []
  if (probe && setting.dualProbe) {
    spots.push({
      at: pointOf(surface, probe.prices),
      shape: probe.value === null ? 'cross' : 'dot',
      colour: palette.ink,
      label: probeLabel(moment),
      isHeld: true,
      isPinned: true,
    })
  }
  if (!shows(moment, 'maximiser')) return spots
  const maximum = { shape: 'star', colour: palette.ink, isHeld: !setting.dualProbe, isPinned: true } as const
  // A maximiser that is infinitely far out is an arrow: straight up the paper's σ, or toward the frame's highest point.
  const from = surface.pair.map((at) => answer.plain.prices[at] ?? 0)
  const toward = (share: number): Point => along(from, share, difference([x, y], from)) as Point
  const far: Pick<Spot, 'at' | 'tail' | 'shape'> = answer.isSinglePoint
    ? { at: [x, 1e3 * y], shape: 'star' }
    : { at: toward(setting.dualProbe ? 0.9 : 1), tail: toward(0.5), shape: 'arrow' }
  spots.push(
    answer.dual.prices
      ? { ...maximum, at: [x, y], label: names.words.maximum }
      : {
          ...maximum,
          ...far,
          label: answer.dual.place === 'endless' ? 'no limit to the bound' : `${names.multiplier} → ∞`,
        },
  )
  if (rest?.own && !rest.end.proved) {
    spots.push({
      at: pointOf(surface, rest.own),
      shape: 'ring',
      colour: palette.primal,
      label: `${names.x}’s own ${names.point}`,
      isPinned: true,
    })
  }
  return spots
}

/** What the Dual domain draws from. `patch` is there while it is zoomed, and `kktPoints` while they are listed. */
export interface DomainSamples {
  surface: Surface
  patch: Patch | null
  kktPoints: NumberedPoint[]
  /** The way that dual ascent has come. */
  ascent?: DualReading[]
}

export function domainMarks(
  moment: Moment,
  { surface, patch, kktPoints }: DomainSamples,
  palette: Palette,
  frame: Frame,
): Marks {
  const { names, topics, oracle, traits } = moment
  const [left, low] = pointOf(surface, oracle.least)
  const [leftName, lowName] = surface.pair.map(
    (at) =>
      `${names.prices[at]} = ${at < traits.constraints ? 0 : names.letters === 'paper' ? '−λ' : formatNumber(oracle.least[at], 4)}`,
  )
  const size = frameAround(surface.region)
  const isPoint = widthOf(size.x) / widthOf(frame.x) + widthOf(size.y) / widthOf(frame.y) < 2e-3
  const boundary = spreadAlong((patch ?? surface).boundary, frame)
  const iterates = iteratesOnShow(moment).map(({ varsigma, sigma }): Point => [varsigma, sigma])
  const ridge = topics.includes('ridge') ? surface.ridge.map(([x, y]): Point => [x, y]) : []
  const best = shows(moment, 'maximiser') && surface.best ? [surface.best] : []
  const constraints = (shows(moment, 'derivation') && surface.constraints) || []
  const corner: Point = [atShare(frame.x, 0.97), atShare(frame.y, 0.84)]

  const spots: Spot[] = [
    ...probeSpots(moment, surface, palette),
    ...kktPoints.map((point): Spot => ({
      at: pointOf(surface, point.prices),
      shape: point.signs[0] < 0 ? 'ring' : 'none',
      colour: palette.primal,
      label: point.tag,
      isPinned: true,
    })),
    ...iterates.map((at): Spot => ({ at, shape: 'ring', colour: palette.ink })),
    ...constraintLabels(
      constraints,
      surface.pair.map((at) => names.prices[at]),
      frame,
      palette.boundary,
    ),
    ...labelAlong(spreadAlong(best, frame), 'all equally good', palette.ink, [0.25, 0.75, 0.5]),
    ...labelAlong(
      constraints.length ? [] : boundary,
      traits.hasWell ? names.edge : 'edge',
      palette.boundary,
      [0.2, 0.8, 0.35, 0.65],
      [-1, 1],
    ),
    ...(traits.hasWell && polygonHolds(surface.region, corner) ? labelAlong([corner], names.domain, palette.dual) : []),
    ...labelAlong(low > -Infinity ? levelLine(frame, low) : [], lowName, palette.muted, [0.99, 0.01], [-1, -1]),
    ...labelAlong(
      (left > -Infinity ? [0.98, 0.5] : []).map((share): Point => [left, atShare(frame.y, share)]),
      leftName,
      palette.muted,
      [0, 1],
      [1, 1],
    ),
    ...labelAlong(ridge, 'ridge', palette.dual, [1, 0.9], [1, -1]),
    ...(shows(moment, 'bound') && !isPoint
      ? patch
        ? patchLabels(patch, oracle.sign, frame, palette.ink)
        : levelLabels(surface, oracle.sign, frame, palette.ink)
      : []),
  ]
  const strokes: Stroke[] = [
    { paths: [ridge], colour: palette.dual, width: 1.6, dash: 'dot' },
    { paths: [iterates], colour: palette.ink, width: 1.5 },
    ...best.map((path) => ({ paths: [path], colour: palette.ink, width: 5 })),
  ]
  const absent = surface.boundary.length
    ? `${names.edge} is out of view`
    : traits.hasWell
      ? 'no singular boundary'
      : undefined
  const note = surface.isThin
    ? `off ${isPoint ? 'this point' : 'this line'} there is no bound`
    : boundary.length
      ? undefined
      : absent
  return { strokes, spots, note, avoid: [boundary] }
}
