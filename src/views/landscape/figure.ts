import { linspace } from '../../core/linear/vectors.ts'
import { allowedArea } from '../../core/plane/conic.ts'
import { type Frame, frameAround, holds, padded, type Point, rectangle, widthOf } from '../../core/plane/frame.ts'
import { curveAlong, feasibleOn, project } from '../../scene/geometry/section.ts'
import { type Axes, clearedStretch, type Figure, type Stroke } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'
import { landscapeMarks } from './marks.ts'
import { curveOf, isCurve, outlineOf, placeOf, type LandscapeMoment, touchingOn } from './plane.ts'
import type { Shaping } from './shaping.ts'

const shade = (palette: Palette, rank: number, count: number): string => mix(palette.primalRamp, (rank / count) ** 1.15)

/** The window, widened for a point outside it that the other views speak of, if that is not far. */
function extentOf(moment: LandscapeMoment): Frame {
  const { window, section } = moment.landscape
  const near = { x: padded(window.x, 0.6), y: padded(window.y, 0.6) }
  const others = touchingOn(moment).map((x): Point => (isCurve(moment) ? [x[0], window.y[0]] : project(section, x)))
  return frameAround([...rectangle(window), ...others.filter((point) => holds(near, point))])
}

function axesOf(moment: LandscapeMoment, margin: number, palette: Palette): Axes {
  const { bands, isWhole } = moment.landscape
  const { names, traits, oracle } = moment
  const title = isWhole ? names.whole : names.P
  const { x, y } = extentOf(moment)
  if (isCurve(moment)) {
    return {
      frame: { x: touchingOn(moment).length ? padded(x, 0.05) : x, y },
      isHatched: true,
      xTitle: names.x,
      yTitle: title,
    }
  }
  const colours = linspace(bands.length, 0, bands.length + 1).map((rank) => shade(palette, rank, bands.length))
  const levels = bands.map((band) => oracle.sign * band.level + 0)
  const key =
    oracle.sign > 0 ? { title, levels: levels.reverse(), colours } : { title, levels, colours: colours.reverse() }
  const through = moment.answer.x ? ` through ${isWhole ? names.star : names.best}` : ''
  const [xTitle, yTitle] =
    traits.variables === 2 ? names.variables : [`a plane${through}: along the slice`, 'across the slice']
  // Variables in different units would leave a sliver.
  const isSquare = traits.hasMu || Math.abs(Math.log(widthOf(x) / widthOf(y))) < Math.log(5)
  return { frame: { x: padded(x, margin), y: padded(y, margin) }, isSquare, xTitle, yTitle, key }
}

function layersOf(moment: LandscapeMoment, palette: Palette, frame: Frame): Stroke[] {
  const { bands, section, isWhole } = moment.landscape
  if (isCurve(moment)) {
    return [
      ...feasibleOn(section, padded(frame.x, 1)).map((stretch) => clearedStretch(stretch, frame, palette)),
      { paths: [curveOf(moment, frame.x)], colour: palette.primal, width: 1.2 },
      {
        paths: feasibleOn(section, frame.x).map((stretch) => curveAlong(section, stretch)),
        colour: palette.primal,
        width: 3.5,
      },
    ]
  }
  const colour = mix([palette.primalRamp[1], palette.primal], 0.2)
  const beyond = { x: padded(frame.x, 0.1), y: padded(frame.y, 0.1) }
  const inequalities = section.constraints.filter(({ isEquation }) => !isEquation)
  const inside = moment.traits.hasMu ? [outlineOf(moment, inequalities[0].k, frame)] : allowedArea(inequalities, beyond)
  const cover: Stroke = { paths: [rectangle(beyond), ...inside], colour, width: 0, fill: palette.paper }
  // A program's feasible set may hold the palest levels, so what lies outside it is grey.
  const veil = moment.traits.hasMu
    ? { opacity: 0.62 }
    : { opacity: 0.86, fill: mix([palette.excluded, palette.rule], 0.3) }
  return [
    { paths: [rectangle(beyond)], colour, width: 0, fill: palette.primalRamp[0] },
    ...bands.map(({ rings }, i) => ({ paths: rings, colour, width: 0.6, fill: shade(palette, i + 1, bands.length) })),
    // An objective goes on outside the feasible set, and is veiled there. P₀ does not.
    isWhole ? cover : { ...cover, ...veil },
  ]
}

/** With `shape`, the problem's own handles are dragged in place of the probe. */
export function landscapeFigure(moment: LandscapeMoment, shape: Shaping | null, palette: Palette): Figure {
  const [usual, whileShaping] = moment.oracle.confined ? [moment.landscape.isWhole ? 0.06 : 0.14, 0.3] : [0.06, 0.2]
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
