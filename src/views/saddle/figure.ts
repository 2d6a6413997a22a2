import { linspace } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { atShare, type Frame, padded, type Point, type Range, rectangle } from '../../core/plane/frame.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { activeAt } from '../../scene/oracle/oracle.ts'
import { type Figure, inHeight, labelAlong, type Marks, segment, type Spot } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import type { Saddle } from './sample.ts'

/** The order of the two moves: x's after σ's gives the dual, and σ's after x's the primal. */
export const ordersOf = ({ traits }: Moment): string[] =>
  traits.isMaximum ? ['max-min', 'min-max'] : ['min-max', 'max-min']

function marksOf(moment: Moment, { valley, feasible }: Saddle, palette: Palette, frame: Frame): Marks {
  const { answer, figures, probe, setting, oracle, names } = moment
  const { x, dual, hasGap, touches } = answer
  const [primal, dualOrder] = ordersOf(moment)
  // Against a feasible x the best reply is σ = 0, or on the constraint's edge any σ at all.
  const edges = feasible.flat().filter((at) => activeAt(oracle, [at])[0])
  const crest = [
    ...feasible.flatMap(([from, to]) => segment([from, 0], [to, 0])),
    ...edges.flatMap((at) => segment([at, frame.y[0]], [at, frame.y[1]])),
  ]
  const best = dual.prices?.[0]
  const spots: Spot[] = []
  if (x && best !== undefined && !hasGap) {
    spots.push({
      at: [x[0], best],
      shape: 'star',
      colour: palette.ink,
      label: `saddle, ${figures.value}`,
      isPinned: true,
    })
  } else if (x) {
    spots.push({
      at: [x[0], activeAt(oracle, x)[0] ? atShare(frame.y, 0.8) : 0],
      shape: 'star',
      colour: palette.primal,
      label: `${primal} ${figures.value}`,
      isPinned: true,
    })
  }
  for (const [i, [at]] of (hasGap && best !== undefined ? touches : []).entries()) {
    spots.push({
      at: [at, best as number],
      shape: 'diamond',
      colour: palette.dual,
      label: i ? undefined : `${dualOrder} ${figures.dualValue}`,
      isPinned: true,
    })
  }
  if (setting.dualProbe && probe && Number.isFinite(dual.value)) {
    spots.push({ at: [moment.x[0], probe.prices[0]], shape: 'dot', colour: palette.ink, isPinned: true })
  }
  spots.push(
    ...labelAlong(
      inHeight(spreadAlong(valley, frame), frame),
      `best ${names.x} for each ${names.multiplier}`,
      palette.dual,
      [0.85, 0.15, 0.7],
    ),
    ...labelAlong(
      inHeight(spreadAlong(crest.slice(feasible.length), frame), frame),
      `best ${names.multiplier} for each ${names.x}`,
      palette.primal,
      [0.15, 0.95, 0.4],
    ),
  )
  const note = !Number.isFinite(dual.value)
    ? `${dualOrder} is ${figures.dualValue}`
    : best === undefined
      ? `no ${names.multiplier} is best`
      : undefined
  spots.push(
    ...feasible.flatMap(([at, end]): Spot[] =>
      at === end && !edges.includes(at) ? [{ at: [at, 0], shape: 'dot', colour: palette.primal }] : [],
    ),
  )
  return {
    strokes: [
      { paths: crest, colour: palette.primal, width: 3.5 },
      { paths: valley, colour: palette.dual, width: 3.5 },
      {
        paths: hasGap && best !== undefined ? [touches.map(([at]): Point => [at, best])] : [],
        colour: palette.gap,
        width: 2.5,
        dash: 'dash',
      },
    ],
    spots,
    note,
  }
}

export function saddleFigure(moment: Moment, saddle: Saddle, palette: Palette): Figure {
  const { frame, bands, kept } = saddle
  const { names, oracle } = moment
  const colours = linspace(0, 0.3, bands.length + 1).map((share) => mix([palette.paper, palette.ink], share))
  const levels = bands.map(({ level }) => oracle.sign * level + 0)
  const key = oracle.sign > 0 ? { levels, colours } : { levels: levels.toReversed(), colours: colours.toReversed() }
  const strip = (x: Range): Point[] => rectangle({ x, y: padded(frame.y, 1) })
  return {
    axes: {
      frame: { x: frame.x, y: [atShare(frame.y, frame.y[0] ? 0 : -0.05), frame.y[1]] },
      xTitle: names.x,
      yTitle: names.multiplier,
      key: { title: names.lagrangian, ...key },
    },
    inputs: [saddle],
    layers: () => [
      ...bands.map(({ rings }, i) => ({ paths: rings, colour: palette.rule, width: 0, fill: colours[i + 1] })),
      { paths: bands.flatMap(({ curves }) => curves), colour: palette.rule, width: 0.6 },
      // L is not minimised outside the kept set, so it is veiled there.
      {
        paths: [padded(frame.x, 0.1), ...kept].map(strip),
        colour: palette.muted,
        width: 1,
        fill: palette.paper,
        opacity: 0.75,
      },
    ],
    marks: (shown) => marksOf(moment, saddle, palette, shown),
  }
}
