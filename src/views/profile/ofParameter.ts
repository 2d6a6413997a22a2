// The profile of a program over one of its parameters.
import { extent, padded, quantile, type Range, widthOf } from '../../core/plane/frame.ts'
import { csvTable } from '../../core/words/csv.ts'
import { shownName } from '../../core/words/names.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { parameterValue } from '../../scene/editing/parameters.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { Sweep } from '../../scene/samples/sweep/sweep.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { Figure } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { upright } from '../../ui/plots/turned.ts'
import { profileFigure } from './figure.ts'

/** The value for which the moment was solved. In a drag the slider is a frame ahead of it. */
function valueIn({ solved }: Moment, name: string): number {
  const parameter = solved.subject.program?.parameters.find((one) => one.name === name)
  return parameter ? parameterValue(parameter) : NaN
}

/** Near a pole the curves may run out of the frame, so that the rest fills it. */
function heightRange({ answer }: Moment, { at, minimum, dual }: Sweep): Range {
  const spacing = widthOf(extent(at)) / 50
  const even = [...at.keys()].filter((i) => !i || Math.floor(at[i] / spacing) > Math.floor(at[i - 1] / spacing))
  const heights = even
    .flatMap((i) => [minimum[i], dual[i]])
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
  if (!heights.length) return [-1, 1]
  const [low, high] = padded([quantile(heights, 0.1), quantile(heights, 0.9)], 1)
  const shown = extent([
    ...heights.filter((height) => height >= low && height <= high),
    ...[answer.value].filter(Number.isFinite),
  ])
  return padded(widthOf(shown) > 100 * answer.tolerance ? shown : [shown[0], shown[0]], 0.14)
}

function noteOn({ names }: Moment, { minimum, dual, isProved }: Sweep): string | undefined {
  if (!isProved) return `${names.optimum} is not proved everywhere`
  if (minimum.includes(Infinity)) return 'where there is no curve, nothing is feasible'
  if (minimum.includes(-Infinity)) return 'where there is no curve, the problem is unbounded'
  if (!dual.includes(-Infinity)) return undefined
  return dual.some(Number.isFinite)
    ? 'where the dashed curve stops, the dual gives no bound'
    : 'the dual gives no bound'
}

export function parameterFigure(moment: Moment, sweep: Sweep, palette: Palette): Figure {
  const { name } = sweep
  const plot = {
    axes: {
      frame: { x: padded(extent(sweep.at), 0.04), y: heightRange(moment, sweep) },
      xTitle: `parameter ${shownName(name)}`,
      yTitle: 'optimal value',
    },
    inputs: [sweep],
    curves: sweep,
    here: valueIn(moment, name),
    label: shownName(name),
    showsGap: true,
    extras: { strokes: [], spots: [], note: noteOn(moment, sweep) },
  }
  return upright(moment.oracle.sign, profileFigure(moment, plot, palette))
}

export function describeSweep(moment: Moment, name: string): string {
  const { names, figures, answer } = moment
  const dual = shows(moment, 'maximiser') ? `, and ${names.dualOptimum} = ${figures.dualValue}` : ''
  const value = answer.certified ? `${names.optimum} = ${figures.value}` : `the best value found is ${figures.value}`
  return `At ${shownName(name)} = ${formatNumber(valueIn(moment, name), 4)}, ${value}${dual}.`
}

export function sweepCsv({ names, oracle }: Moment, title: string, { name, at, dual, minimum }: Sweep): string {
  const rows = at.map((value, i) => [value, oracle.sign * dual[i], oracle.sign * minimum[i]])
  return csvTable(title, [name, names.dualOptimum, names.optimum], rows)
}
