// The gradients at the primal probe.
import { along, dot, linspace, norm, scaled, times, unit } from '../../core/linear/vectors.ts'
import { type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { type Marks, segment } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { isCurve, type LandscapeMoment, placeOf, restrictionIn } from './plane.ts'

/** Where L bounds nothing they are shown unasked, since they are then all that tells why a point is the best. */
export function hasGradients(moment: LandscapeMoment): boolean {
  const { setting, traits, answer } = moment
  const isNeeded = !traits.hasDual && !isCurve(moment) && !!(answer.x ?? answer.local) && shows(moment, 'minimum')
  return setting.showsGradients || isNeeded
}

/** The direction in which the objective improves, and each active constraint's gradient. At a KKT point it lies in their cone. */
export function gradientMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const { slope, normals: all } = balanceAt(moment)
  if (!slope) return { strokes: [], spots: [] }
  const normals = all.filter(({ owner }) => !restrictionIn(moment).limits[owner].isFlat)
  const { names, landscape, traits } = moment
  const tail = placeOf(moment, moment.x)
  const sides = [widthOf(frame.x), widthOf(frame.y)]
  const lengths = isCurve(moment)
    ? [0.16 * sides[0], 1]
    : sides.map((side) => 0.22 * (Math.max(...sides) < 8 * Math.min(...sides) ? Math.min(...sides) : side))
  function tipOf(v: number[], share: number): Point | null {
    const [dx, dy = 0] = times(landscape.section.axes, v)
    return dx || dy ? (along(tail, share / Math.hypot(dx / lengths[0], dy / lengths[1]), [dx, dy]) as Point) : null
  }
  const arrows = [
    { at: tipOf(scaled(-1, slope), 1), label: `${traits.isMaximum ? '' : '−'}∇${names.P}`, colour: palette.primal },
    ...normals.map(({ owner, gradient }) => ({
      at: tipOf(gradient, 0.62),
      label: owner < traits.constraints ? `∇${names.violations[owner]}` : 'kept',
      colour: palette.boundary,
    })),
  ].flatMap(({ at, ...style }) => (at ? { ...style, at } : []))

  // An equation's multiplier may have either sign, so its normal counts both ways.
  const rays = normals.flatMap(({ gradient, isEquation }) =>
    isEquation ? [gradient, scaled(-1, gradient)] : [gradient],
  )
  const seen = rays
    .map((v) => times(landscape.section.axes, v))
    .filter((v) => v.length > 1 && norm(v))
    .map(unit)
  const fans = seen.flatMap((one, i) =>
    seen.slice(i + 1).flatMap((other) => {
      if (dot(one, other) < -0.9999) return []
      const arc = linspace(0, 1, 25).map((share) => along(scaled(1 - share, one), share, other))
      return [
        [
          tail,
          ...arc.map(([dx, dy]) => along(tail, 1.25 / Math.hypot(dx / lengths[0], dy / lengths[1]), [dx, dy]) as Point),
          tail,
        ],
      ]
    }),
  )
  const backward = normals.flatMap(({ gradient, isEquation }) =>
    isEquation ? [tipOf(scaled(-1, gradient), 0.62)] : [],
  )
  return {
    strokes: [
      ...fans.map((fan) => ({
        paths: [fan],
        colour: palette.boundary,
        width: 0,
        fill: palette.boundary,
        opacity: 0.25 / Math.sqrt(fans.length),
      })),
      {
        paths: backward.flatMap((at) => (at ? segment(tail, at) : [])),
        colour: palette.boundary,
        width: 2,
        dash: 'dash',
      },
      ...arrows.map(({ at, colour }) => ({ paths: segment(tail, at), colour, width: 3 })),
    ],
    spots: arrows.map((arrow) => ({ ...arrow, tail, shape: 'arrow' })),
  }
}
