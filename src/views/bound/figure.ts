import { linspace } from '../../linear/vectors.ts'
import { atShare, type Frame, padded, type Point, widthOf } from '../../plane/frame.ts'
import { clearedStretch, type Figure, labelAlong, type Marks, type Spot, type Stroke } from '../../plots/figure.ts'
import { mix, type Palette } from '../../plots/palette.ts'
import { sizeOf } from '../../scene/extent.ts'
import { curveAlong, spanOf, topAlong } from '../../scene/line.ts'
import type { Moment } from '../../scene/moment.ts'
import { chordOf, complementaryIn, distanceFrom, objectiveIn, project, type Section } from '../../scene/section.ts'
import { swung } from '../../scene/slice/choice.ts'
import { formatNumber } from '../../words/numbers.ts'

/** The frame depends on the problem and μ alone, so that the bowl moves and the picture does not. */
function frameOf({ scene: { model, fixed }, mu }: Moment, line: Section): Frame {
  const { value, dual } = fixed.solution
  const feasible = chordOf(line, 1 / mu)
  const whole = spanOf(model, line)
  const isPoint = widthOf(feasible) < 1e-3 * widthOf(whole)
  const near = padded(feasible, 0.5)
  const top = topAlong(line, mu, isPoint ? whole : feasible)
  const height = Math.max(Math.abs(top - value), Math.abs(top - dual.value), 1.5 * (value - dual.value))
  return {
    x: isPoint ? whole : [Math.max(whole[0], near[0]), Math.min(whole[1], near[1])],
    y: padded([dual.value - 0.42 * height, value + height], 0.02),
  }
}

function marksOf(moment: Moment, line: Section, palette: Palette, frame: Frame): Marks {
  const { mu, probe, scene, setting, x } = moment
  const { value, minimisers, hasGap, tolerance } = scene.fixed.solution
  const feasible = chordOf(line, 1 / mu)
  const inView = (points: Point[]): Point[] =>
    points.filter(([, y]) => y > atShare(frame.y, 0.05) && y < atShare(frame.y, 0.92))
  const across = linspace(frame.x[0], frame.x[1], 81)
  const [best] = project(line, minimisers[0])
  const size = feasible[1] - feasible[0]
  const onLine = minimisers.filter((point) => distanceFrom(line, point) <= 1e-3 * sizeOf(scene.model))
  const strokes: Stroke[] = []
  const spots: Spot[] = onLine.map((point) => ({
    at: [project(line, point)[0], value],
    shape: 'star',
    colour: palette.primal,
  }))
  if (!onLine.length) {
    const level = across.map((s): Point => [s, value])
    strokes.push({ paths: [level], colour: palette.primal, width: 1.5, dash: 'dot' })
    spots.push(...labelAlong(level, 'V, at x* off the slice', palette.primal, [0.3, 0.5], [1, 1]))
  }
  if (probe) {
    const bowl = across.map((s): Point => [s, complementaryIn(line, mu, probe, s)])
    strokes.push({ paths: [bowl], colour: mix([palette.dual, palette.dualRamp[1]], 0.45), width: 3 })
    spots.push(...labelAlong(inView(bowl), 'Ξ(x)', palette.dual, [0.45, 0.55, 0.35, 0.65], [1, -1]))
  }
  const level = probe ? probe.value : value
  if (level !== null) {
    const floor = across.map((s): Point => [s, level])
    const label = `P_μᵈ = ${formatNumber(level, 4, tolerance)}`
    strokes.push({ paths: [[floor[0], floor[80]]], colour: palette.dual, width: 1.8, dash: 'dash' })
    spots.push(
      ...labelAlong(floor, label, palette.dual, [0.15, 0.4]).map((spot): Spot => ({
        ...spot,
        side: [1, 1],
        isPinned: true,
      })),
    )
    if (hasGap && !setting.dualProbe) {
      strokes.push({
        paths: [
          [
            [best, level],
            [best, value],
          ],
        ],
        colour: palette.gap,
        width: 5,
      })
      spots.push({ at: [best, (level + value) / 2], shape: 'none', colour: palette.gap, label: 'gap', side: [1, 0] })
    }
  }
  if (scene.model.n === 1 && setting.primalProbe) {
    spots.push({ at: [x[0], objectiveIn(line, mu, x[0])], shape: 'dot', colour: palette.ink, label: 'x' })
  }
  const curve = across.map((s): Point => [s, objectiveIn(line, mu, s)])
  const bar = atShare(frame.y, 0.012)
  strokes.push({
    paths: [
      [
        [feasible[0], bar],
        [feasible[1], bar],
      ],
    ],
    colour: palette.primal,
    width: 4,
  })
  spots.push(...labelAlong(inView(curve), 'P_μ(x)', palette.primal, [0.5, 0.3, 0.7], [1, -1]), {
    at: [feasible[1], bar],
    shape: size ? 'none' : 'dot',
    colour: palette.primal,
    label: 'feasible',
    side: [-1, -1],
  })
  return { strokes, spots, avoid: [curve] }
}

export function boundFigure(moment: Moment, slice: Section, palette: Palette): Figure {
  const { mu, scene } = moment
  const line = swung(slice, moment)
  const frame = frameOf(moment, slice)
  return {
    axes: {
      frame,
      xTitle: scene.model.n === 1 ? 'x' : 'position along a straight slice',
      yTitle: 'value',
      isHatched: true,
    },
    inputs: [line],
    layers() {
      const feasible = chordOf(line, 1 / mu)
      return [
        clearedStretch(feasible, frame, palette),
        { paths: [curveAlong(line, mu, padded(spanOf(scene.model, line), 0.5))], colour: palette.primal, width: 1.2 },
        { paths: [curveAlong(line, mu, feasible)], colour: palette.primal, width: 3.5 },
      ]
    },
    marks: (shown) => marksOf(moment, line, palette, shown),
  }
}
