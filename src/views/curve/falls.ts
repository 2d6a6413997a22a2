import { frameAround, padded } from '../../core/plane/frame.ts'
import { formatDualPoint } from '../../core/words/names.ts'
import type { Falls } from '../../scene/samples/curve/curve.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { isDualProved } from '../../scene/moment/sentences.ts'
import { type Figure, inHeight, labelAlong } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'

/** Where the dual is nowhere finite: the Lagrangian on its way down, for each of a few multipliers. */
export function fallsFigure(moment: Moment, { falls }: Falls, palette: Palette): Figure {
  const { names, oracle } = moment
  const { x, y } = frameAround(falls.flatMap(({ points }) => points))
  const shallowest = Math.max(...falls.map(({ points }) => points[points.length - 1][1]))
  const frame = { x, y: padded([Math.max(y[0], shallowest - 1.5 * (y[1] - shallowest)), y[1]], 0.12) }
  return upright(oracle.sign, {
    axes: {
      frame,
      xTitle: `distance along a path on which ${names.relaxed} ${names.words.falls}`,
      yTitle: names.relaxed,
    },
    inputs: [falls],
    layers: () =>
      falls.map(({ points }, i) => ({
        paths: [points],
        colour: mix([palette.dual, palette.dualRamp[1]], 0.3 * i),
        width: 3,
      })),
    marks: (shown) => ({
      strokes: [],
      avoid: falls.map(({ points }) => points),
      note: isDualProved(moment) ? `no ${names.point} gives a bound` : 'no bound was found',
      spots: falls.flatMap(({ prices, points }, i) =>
        labelAlong(
          inHeight(points, shown),
          `${names.point} = ${formatDualPoint(names, prices, 2, 3)}`,
          palette.dual,
          [0.75 - 0.2 * i, 0.9, 0.5],
          [-1, 1],
        ),
      ),
    }),
  })
}
