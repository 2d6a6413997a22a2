import { linspace } from '../../core/linear/vectors.ts'
import { atShare, type Frame, type Point } from '../../core/plane/frame.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { steepnessOf, varsigmaOf, xiIn } from '../../scene/oracle/oracle.ts'
import { clearedStretch, type Figure, inHeight, labelAlong, segment } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'

export const tangentPoint = ({ probe, oracle, x }: Moment): number =>
  probe ? varsigmaOf(probe.prices) / steepnessOf(oracle) : xiIn(oracle, x)

/** The well as a function of ξ. */
export function wellText({ oracle }: Moment): string {
  const weight = steepnessOf(oracle) / 2
  return `${weight === 0.5 ? '½' : weight === 1 ? '' : formatNumber(weight, 3)}ξ²`
}

export function tangentFigure(moment: Moment, palette: Palette): Figure {
  const { oracle, answer, x, names } = moment
  const [steepness, least] = [steepnessOf(oracle), varsigmaOf(oracle.least)]
  const half = (xi: number): number => (steepness * xi * xi) / 2
  const [varsigma, xi] = [tangentPoint(moment), xiIn(oracle, x)]
  const best = answer.dual.prices ? varsigmaOf(answer.dual.prices) / steepness : xi
  const ring = Math.abs(xiIn(oracle, oracle.origin ?? x))
  const reach = Math.max(1.25 * ring, 1.6 * Math.abs(best), 1.15 * Math.abs(xi), 1.15 * Math.abs(varsigma)) || 1
  const tangentAt = (at: number): number => steepness * varsigma * at - half(varsigma)
  const across = (frame: Frame, height: (at: number) => number): Point[] =>
    linspace(frame.x[0], frame.x[1], 101).map((at) => [at, height(at)])
  return {
    axes: {
      frame: { x: [-reach, reach], y: [-0.6 * half(reach), half(reach)] },
      xTitle: 'ξ',
      yTitle: 'value',
      isHatched: true,
    },
    inputs: [oracle],
    layers: (frame) => [
      clearedStretch([Math.max(least, atShare(frame.x, -1)), atShare(frame.x, 2)], frame, palette),
      { paths: [across(frame, half)], colour: palette.primal, width: 3.5 },
    ],
    marks: (frame) => ({
      strokes: [
        { paths: [across(frame, tangentAt)], colour: mix([palette.dual, palette.dualRamp[1]], 0.45), width: 3 },
        { paths: segment([xi, tangentAt(xi)], [xi, half(xi)]), colour: palette.ink, width: 4 },
      ],
      spots: [
        {
          at: [varsigma, half(varsigma)],
          shape: 'dot',
          colour: palette.dual,
          label: `${names.prices.at(-1)} = ${formatNumber(steepness * varsigma, 3, 1e-9 * reach)}`,
          isHeld: true,
          isPinned: true,
          side: [1, 1],
        },
        {
          at: [xi, half(xi)],
          shape: 'dot',
          colour: palette.ink,
          label: `ξ at ${moment.setting.primalProbe ? names.x : names.best}`,
          isPinned: true,
          side: [0, -1],
        },
        ...labelAlong(
          inHeight(across(frame, half), frame),
          names.letters === 'paper' ? `g = ${wellText(moment)}` : wellText(moment),
          palette.primal,
          [0.93, 0.07],
          [-1, -1],
        ),
        ...labelAlong(inHeight(across(frame, tangentAt), frame), 'tangent', palette.dual, [0.05, 0.95, 0.3], [1, 1]),
      ],
      avoid: [across(frame, half)],
    }),
    handles: () => [{ name: 'Point of tangency', isHorizontal: true, at: [varsigma, half(varsigma)] }],
  }
}
