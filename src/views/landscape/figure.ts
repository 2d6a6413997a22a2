import { linspace } from '../../core/linear/vectors.ts'
import { type Frame, frameAround, holds, padded, type Point, rectangle, widthOf } from '../../core/plane/frame.ts'
import { project } from '../../scene/geometry/section.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { Axes, Figure } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'
import { hasGradients } from './gradients.ts'
import { layersOf, shadeOf, showsSides } from './layers.ts'
import { landscapeMarks } from './marks.ts'
import { isCurve, type LandscapeMoment, placeOf, touchingOn } from './plane.ts'
import type { Shaping } from './shaping.ts'

/** The window, widened for the gradients at the optimum, and for a point outside it that the other views speak of, if that is not far. */
function extentOf(moment: LandscapeMoment): Frame {
  const { window, section } = moment.landscape
  const near = { x: padded(window.x, 0.6), y: padded(window.y, 0.6) }
  const others = touchingOn(moment).map((x): Point =>
    isCurve(moment) ? [project(section, x)[0], window.y[0]] : project(section, x),
  )
  const best = moment.answer.x ?? moment.answer.local?.x
  const hasArrows =
    best && hasGradients(moment) && shows(moment, 'minimum') && !moment.traits.hasMatrices && !isCurve(moment)
  const [s, t] = project(section, best ?? moment.x)
  const tips = (hasArrows ? [-0.3, 0.3] : []).map((share): Point => [
    s + share * widthOf(window.x),
    t + share * widthOf(window.y),
  ])
  return frameAround([...rectangle(window), ...tips, ...others.filter((point) => holds(near, point))])
}

function axesOf(moment: LandscapeMoment, margin: number, palette: Palette): Axes {
  const { bands, isWhole, section } = moment.landscape
  const { names, traits, oracle } = moment
  const title = isWhole ? names.whole : names.P
  const { x, y } = extentOf(moment)
  const through = moment.answer.x ? ` through ${isWhole ? names.star : names.best}` : ''
  const [xTitle, yTitle] = section.variables?.map((i) => names.variables[i]) ?? [
    `a plane${through}: along the slice`,
    'across the slice',
  ]
  if (isCurve(moment)) {
    return {
      frame: { x: touchingOn(moment).length ? padded(x, 0.05) : x, y },
      isHatched: !showsSides(moment),
      xTitle: traits.variables === 1 ? names.x : xTitle,
      yTitle: title,
    }
  }
  const colours = linspace(bands.length, 0, bands.length + 1).map((rank) => shadeOf(moment, palette, rank))
  const levels = bands.map((band) => oracle.sign * band.level + 0)
  const key =
    oracle.sign > 0 ? { title, levels: levels.reverse(), colours } : { title, levels, colours: colours.reverse() }
  // Variables in different units would leave a sliver.
  const isSquare = traits.hasMu || Math.abs(Math.log(widthOf(x) / widthOf(y))) < Math.log(5)
  return {
    frame: { x: padded(x, margin), y: padded(y, margin) },
    isSquare,
    xTitle,
    yTitle,
    key: bands.length && !showsSides(moment) ? key : undefined,
  }
}

/** With `shape`, the problem's own handles are dragged in place of the probe. */
export function landscapeFigure(moment: LandscapeMoment, shape: Shaping | null, palette: Palette): Figure {
  const [usual, whileShaping] = moment.traits.hasMatrices ? [moment.landscape.isWhole ? 0.06 : 0.14, 0.3] : [0.06, 0.2]
  const margin = shape ? whileShaping : usual
  return upright(isCurve(moment) ? moment.oracle.sign : 1, {
    axes: axesOf(moment, margin, palette),
    inputs: [moment.landscape],
    layers: (frame) => layersOf(moment, palette, frame),
    marks: (frame) => landscapeMarks(moment, shape && shape(frame, palette), palette, frame),
    handles: (frame) =>
      shape
        ? shape(frame, palette).handles
        : [{ name: 'Primal probe', isHorizontal: isCurve(moment), at: placeOf(moment, moment.x) }],
  })
}
