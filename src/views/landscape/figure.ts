import { linspace } from '../../linear/vectors.ts'
import { extent, frameAround, padded } from '../../plane/frame.ts'
import { type Axes, clearedStretch, type Figure, type Stroke } from '../../plots/figure.ts'
import { mix, type Palette } from '../../plots/palette.ts'
import { rimLevel } from '../../scene/extent.ts'
import { spanOf, topAlong } from '../../scene/line.ts'
import { chordOf, ellipseOf, type Section } from '../../scene/section.ts'
import { swung } from '../../scene/slice/choice.ts'
import { landscapeMarks } from './marks.ts'
import { curveOf, isCurve, placeOf, type Terrain } from './plane.ts'

const shade = (palette: Palette, rank: number, count: number): string => mix(palette.primalRamp, (rank / count) ** 1.15)

function axesOf(moment: Terrain, palette: Palette): Axes {
  const { section, bands, mu } = moment.landscape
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

function layersOf(moment: Terrain, palette: Palette): Stroke[] {
  const { bands, section } = moment.landscape
  if (isCurve(moment)) {
    const feasible = clearedStretch(
      chordOf(section, moment.scene.model.problem.delta),
      axesOf(moment, palette).frame,
      palette,
    )
    return [feasible, { paths: [curveOf(moment)], colour: palette.primal, width: 3.5 }]
  }
  const colour = mix([palette.primalRamp[1], palette.primal], 0.2)
  return [
    { paths: [ellipseOf(section, rimLevel(moment.scene.model))], colour, width: 0, fill: palette.primalRamp[0] },
    ...bands.map(({ rings }, i) => ({ paths: rings, colour, width: 0.6, fill: shade(palette, i + 1, bands.length) })),
  ]
}

export function landscapeFigure(moment: Terrain, slice: Section | null, palette: Palette): Figure {
  return {
    axes: axesOf(moment, palette),
    inputs: [moment.landscape],
    layers: () => layersOf(moment, palette),
    marks: (frame) => landscapeMarks(moment, slice && swung(slice, moment), palette, frame),
    handles: () => [{ name: 'Primal probe', isHorizontal: isCurve(moment), at: placeOf(moment, moment.x) }],
  }
}
