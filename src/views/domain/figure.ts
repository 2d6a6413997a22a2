import { spreadAlong } from '../../plane/clip.ts'
import { atShare, extent, type Frame, padded, type Point, type Range, widthOf } from '../../plane/frame.ts'
import { type Figure, labelAlong, type Marks, type Spot, type Stroke } from '../../plots/figure.ts'
import { mix, type Palette } from '../../plots/palette.ts'
import { floorOf } from '../../scene/mesh/boundary.ts'
import type { Surface } from '../../scene/mesh/sample.ts'
import { iteratesOnShow, type Moment } from '../../scene/moment.ts'
import { DUAL_TITLES } from '../../scene/sentences.ts'
import type { DualPoint } from '../../solver/dual.ts'
import { digitsApart, formatNumber } from '../../words/numbers.ts'

const pointOf = ({ varsigma, sigma }: DualPoint): Point => [varsigma, sigma]

/** The surface's frame, widened for any probe, local minimum or iterate outside it. */
function dualFrame(moment: Moment, { frame }: Surface): Frame {
  const points = [moment.probe, moment.rest?.own, ...iteratesOnShow(moment)].flatMap((point) =>
    point ? [pointOf(point)] : [],
  )
  const widened = (range: Range, k: number): Range => {
    const [low, high] = padded(range, 0.001)
    const strays = points.map((point) => point[k]).filter((value) => value < low || value > high)
    const reach = padded(range, 3)
    const margin = widthOf(range) / 8
    const near = strays.filter((value) => value > reach[0] && value < reach[1])
    return extent([...range, ...near.flatMap((value) => [value - margin, value + margin])])
  }
  return { x: widened(frame.x, 0), y: widened(frame.y, 1) }
}

/** Labels in a row, along the ray on which the level curves lie furthest apart. */
function levelLabels({ rings }: Surface, frame: Frame, colour: string): Spot[] {
  const round = rings.filter((ring) => ring.isRound)
  const [inner, outer] = round.slice(-2).map((ring) => ring.vertices)
  const spacing = outer.map(
    ([x, y], i) =>
      Math.hypot((x - inner[i][0]) / widthOf(frame.x), (y - inner[i][1]) / widthOf(frame.y)) *
      (y > 0.1 * frame.y[1] ? 1 : 0.5),
  )
  const ray = spacing.indexOf(Math.max(...spacing))
  const digits = digitsApart(round[0].level, round[1].level, 4)
  return round.toReversed().flatMap(({ level, vertices }): Spot[] => {
    const [x, y, z] = vertices[ray]
    return z === level ? [{ at: [x, y], shape: 'none', colour, label: formatNumber(level, digits), isMinor: true }] : []
  })
}

function probeSpots(moment: Moment, surface: Surface, palette: Palette): Spot[] {
  const { probe, setting, scene, rest } = moment
  const [x, y] = surface.summit
  const isAttained = scene.fixed.solution.dual.sigma !== null
  const spots: Spot[] = []
  if (probe && setting.dualProbe) {
    const label = probe.value === null ? 'no bound' : formatNumber(probe.value, 4)
    spots.push({
      at: pointOf(probe),
      shape: probe.value === null ? 'cross' : 'dot',
      colour: palette.ink,
      label,
      isHeld: true,
      isPinned: true,
    })
  }
  const summit = { shape: 'star', colour: palette.ink, isHeld: !setting.dualProbe, isPinned: true } as const
  // At μ₀ the maximiser is infinitely far up, which pins it to the frame as an arrow.
  spots.push(
    isAttained ? { ...summit, at: [x, y], label: 'maximiser' } : { ...summit, at: [x, 1e3 * y], label: 'σ → ∞' },
  )
  if (rest?.own && !rest.end.proved) {
    spots.push({ at: pointOf(rest.own), shape: 'ring', colour: palette.primal, label: 'x’s own (ς,σ)', isPinned: true })
  }
  return spots
}

function layersOf(surface: Surface, lambda: number, palette: Palette): Stroke[] {
  const floor = floorOf(surface, lambda)
  const far = { x: padded(surface.frame.x, 200), y: padded(surface.frame.y, 200) }
  const [first, last] = [floor[0], floor[floor.length - 1]]
  const top = Math.max(far.y[1], first[1])
  const inside: Point[] = [[first[0], top], ...floor, [last[0], top]]
  const round = surface.rings.filter((ring) => ring.isRound).reverse()
  const [lowest, highest] = [round[0].level, surface.summit[2]]
  const bands = round.map(({ level, vertices }): Stroke => ({
    paths: [[...vertices, vertices[0]].map(([x, y]) => [x, y])],
    colour: mix([palette.dualRamp[1], palette.dual], 0.4),
    width: 0.8,
    fill: mix(palette.dualRamp, 0.16 + (0.84 * (level - lowest)) / (highest - lowest)),
  }))
  return [
    { paths: [inside], colour: palette.rule, width: 0, fill: palette.dualRamp[0] },
    ...bands,
    {
      paths: [
        [
          [-lambda, far.y[0]],
          [-lambda, far.y[1]],
        ],
        [
          [far.x[0], 0],
          [far.x[1], 0],
        ],
      ],
      colour: palette.muted,
      width: 1.2,
    },
    { paths: [surface.boundary], colour: palette.boundary, width: 3.5 },
  ]
}

function marksOf(moment: Moment, surface: Surface, palette: Palette, frame: Frame): Marks {
  const { lambda } = moment.scene.model.problem
  const boundary = spreadAlong(surface.boundary, frame)
  const iterates = iteratesOnShow(moment).map(pointOf)
  const corner: Point = [atShare(frame.x, 0.97), atShare(frame.y, 0.84)]
  const isCornerInside =
    corner[0] > -lambda && corner[1] > Math.max(0, surface.edge.find(([x]) => x >= corner[0])?.[1] ?? 0)
  const isEdgeOn = (shares: number[]): Point[] => shares.map((share) => [atShare(frame.x, share), 0])
  const spots: Spot[] = [
    ...probeSpots(moment, surface, palette),
    ...iterates.map((at): Spot => ({ at, shape: 'ring', colour: palette.ink })),
    ...labelAlong(boundary, '∂S_μ⁺', palette.boundary, [0.2, 0.8, 0.35, 0.65], [-1, 1]),
    ...(isCornerInside ? labelAlong([corner], 'S_μ⁺', palette.dual) : []),
    ...labelAlong(isEdgeOn([0.99, 0.01]), 'σ = 0', palette.muted, [0, 1], [-1, -1]),
    ...labelAlong(
      [0.98, 0.5].map((share): Point => [-lambda, atShare(frame.y, share)]),
      'ς = −λ',
      palette.muted,
      [0, 1],
      [1, 1],
    ),
    ...levelLabels(surface, frame, palette.ink),
  ]
  const note = boundary.length ? undefined : surface.boundary.length ? '∂S_μ⁺ is out of view' : 'no singular boundary'
  return { strokes: [{ paths: [iterates], colour: palette.ink, width: 1.5 }], spots, note, avoid: [boundary] }
}

export function domainFigure(moment: Moment, surface: Surface, palette: Palette): Figure {
  const { probe, scene } = moment
  return {
    axes: { frame: dualFrame(moment, surface), isHatched: true, ...DUAL_TITLES },
    inputs: [surface],
    layers: () => layersOf(surface, scene.model.problem.lambda, palette),
    marks: (frame) => marksOf(moment, surface, palette, frame),
    handles: () => [{ name: 'Dual probe', at: probe ? pointOf(probe) : [surface.summit[0], surface.summit[1]] }],
  }
}
