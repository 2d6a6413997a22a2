import { polygonWhere, sidesOf } from '../../core/plane/clip.ts'
import { extent, type Frame, padded, type Range, widthOf } from '../../core/plane/frame.ts'
import { bandsUnder } from '../../scene/samples/mesh/surface.ts'
import { iteratesOnShow, type Moment } from '../../scene/moment/moment.ts'
import { priceTitle } from '../../scene/moment/sentences.ts'
import { type Figure, segment, type Stroke, withPath } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { lineOf } from './constraints.ts'
import { domainMarks, type DomainSamples, pointOf } from './marks.ts'

/** The surface's frame, widened for any probe, local minimum or iterate outside it. */
function dualFrame(moment: Moment, { surface, kktPoints, ascent = [] }: DomainSamples): Frame {
  const { frame } = surface
  const all = [
    moment.probe?.prices,
    moment.rest?.own,
    ...[...kktPoints, ...ascent].map(({ prices }) => prices),
    ...iteratesOnShow(moment).map(({ sigma, varsigma }) => [sigma, varsigma]),
  ]
  const points = all.flatMap((prices) => (prices ? [pointOf(surface, prices)] : []))
  const widened = (range: Range, k: number): Range => {
    const [low, high] = padded(range, 0.001)
    const outside = points.map((point) => point[k]).filter((value) => value < low || value > high)
    const reach = padded(range, 3)
    const margin = widthOf(range) / 8
    const near = outside.filter((value) => value > reach[0] && value < reach[1])
    return extent([...range, ...near.flatMap((value) => [value - margin, value + margin])])
  }
  return { x: widened(frame.x, 0), y: widened(frame.y, 1) }
}

function layersOf({ oracle }: Moment, { surface, patch }: DomainSamples, palette: Palette, frame: Frame): Stroke[] {
  const { region, boundary } = patch ?? surface
  const far = { x: padded(frame.x, 1), y: padded(frame.y, 1) }
  const bands = patch?.bands ?? bandsUnder(surface)
  const colour = mix([palette.dualRamp[1], palette.dual], 0.4)
  const [left, low] = pointOf(surface, oracle.least)
  const inequalities = [segment([left, far.y[0]], [left, far.y[1]]), segment([far.x[0], low], [far.x[1], low])]
  return [
    {
      paths: [polygonWhere(region, sidesOf(far))],
      colour: palette.dual,
      width: surface.isThin ? 4 : 0,
      fill: palette.dualRamp[0],
    },
    ...(surface.isThin ? [] : bands).map(({ rings }, i) => ({
      paths: rings,
      colour,
      width: 0.8,
      fill: mix(palette.dualRamp, 0.16 + (0.84 * i) / bands.length),
    })),
    { paths: inequalities.filter((_, k) => [left, low][k] > -Infinity).flat(), colour: palette.muted, width: 1.2 },
    ...(surface.constraints ?? []).map((constraint) => ({
      paths: [lineOf(constraint, far)],
      colour: palette.boundary,
      width: 1,
    })),
    { paths: boundary, colour: palette.boundary, width: 3.5 },
  ]
}

export function domainFigure(moment: Moment, samples: DomainSamples, palette: Palette): Figure {
  const { probe } = moment
  const { surface, patch, ascent = [] } = samples
  const [xTitle, yTitle] = surface.pair.map((at) => priceTitle(moment, at))
  return {
    axes: { frame: dualFrame(moment, samples), isHatched: true, xTitle, yTitle },
    inputs: [surface, patch],
    layers: (frame) => layersOf(moment, samples, palette, frame),
    marks: (frame) =>
      withPath(
        domainMarks(moment, samples, palette, frame),
        ascent.map(({ prices }) => pointOf(surface, prices)),
        palette.ink,
      ),
    handles: () => [
      { name: 'Dual probe', at: probe ? pointOf(surface, probe.prices) : [surface.maximum[0], surface.maximum[1]] },
    ],
  }
}
