import { linspace } from '../../linear/vectors.ts'
import { extent, frameAround, padded } from '../../sampling/frame.ts'
import { rimLevel } from '../../sampling/landscape.ts'
import { spanOf, topAlong } from '../../sampling/line.ts'
import { keptWithin } from '../../sampling/probe.ts'
import { chordOf, ellipseOf, lift } from '../../sampling/section.ts'
import type { Moment } from '../../state/moment.ts'
import { change } from '../../state/store.ts'
import { type Axes, clearedStretch, type FlatView } from '../figure.ts'
import { mix, type Palette } from '../palette.ts'
import { landscapeMarks } from './landscapeMarks.ts'
import { curveOf, isCurve, landscapeOf, placeOf } from './landscapePlane.ts'

const shade = (palette: Palette, rank: number, count: number): string => mix(palette.primalRamp, (rank / count) ** 1.15)

function axes(moment: Moment, palette: Palette): Axes {
  const { section, bands, mu } = landscapeOf(moment)
  const { model } = moment.scene
  const title = mu === undefined ? 'P₀' : 'P_μ'
  if (isCurve(moment)) {
    const points = curveOf(moment)
    const top = topAlong(section, mu, chordOf(section, rimLevel(model)))
    return {
      frame: { x: spanOf(model, section), y: padded([extent(points.map(([, y]) => y))[0], top], 0.14) },
      isHatched: true,
      xTitle: 'x',
      yTitle: title,
    }
  }
  const { x, y } = frameAround(ellipseOf(section, rimLevel(model)))
  const colours = linspace(bands.length, 0, bands.length + 1).map((rank) => shade(palette, rank, bands.length))
  const [xTitle, yTitle] = model.n === 2 ? ['x₁', 'x₂'] : ['a plane through x*: along the slice', 'across the slice']
  const key = { title, levels: bands.map((band) => band.level).reverse(), colours }
  return { frame: { x: padded(x, 0.05), y: padded(y, 0.05) }, isSquare: true, xTitle, yTitle, key }
}

export const landscapeView: FlatView = {
  inputs: ({ scene }) => [scene.landscape],

  layers(moment, palette) {
    const { bands, section } = landscapeOf(moment)
    if (isCurve(moment)) {
      const feasible = clearedStretch(
        chordOf(section, moment.scene.model.problem.delta),
        axes(moment, palette).frame,
        palette,
      )
      return [feasible, { paths: [curveOf(moment)], colour: palette.primal, width: 3.5 }]
    }
    const colour = mix([palette.primalRamp[1], palette.primal], 0.2)
    return [
      { paths: [ellipseOf(section, rimLevel(moment.scene.model))], colour, width: 0, fill: palette.primalRamp[0] },
      ...bands.map(({ rings }, i) => ({ paths: rings, colour, width: 0.6, fill: shade(palette, i + 1, bands.length) })),
    ]
  },

  axes,
  marks: landscapeMarks,

  handle: (moment) => ({
    name: 'Primal probe',
    isHorizontal: isCurve(moment),
    at: placeOf(moment, moment.x),
    moveTo(point) {
      const { model } = moment.scene
      change({ primalProbe: keptWithin(model, rimLevel(model), lift(landscapeOf(moment).section, point)) })
    },
  }),
}
