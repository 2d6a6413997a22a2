import { linspace, tabulate } from '../../core/linear/vectors.ts'
import { type Band, bandsOf } from '../../core/plane/bands.ts'
import { atShare, extent, type Frame, niceStep, type Point, quantile, widthOf } from '../../core/plane/frame.ts'
import { lagrangianIn, type Section, wholeSpace } from '../../scene/geometry/section.ts'
import { spanOn } from '../../scene/geometry/window.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { oracleOf } from '../../scene/oracle/oracleOf.ts'
import type { Sampler } from '../../scene/samples/sampler.ts'

export interface Saddle {
  frame: Frame
  line: Section
  /** Where L is at least each level, lowest first. */
  bands: Band[]
  /** For each σ that gives a bound, the x at which L is least. It breaks where that jumps. */
  valley: Point[][]
}

const SIZE = 90

const sampler: Sampler<Saddle | null> = {
  doing: 'Drawing the saddle',
  inputs: ({ answer }) => [answer],
  *sample(solved) {
    const [oracle, { x, dual, plain, touches }] = [oracleOf(solved), solved.answer]
    if (oracle.forms.n > 1 || oracle.forms.constraints.length !== 1) return null
    const line = wholeSpace(oracle)
    const across = spanOn(line, [x ?? plain.x, ...touches].flat(), oracle.size)
    const best = dual.prices?.[0] ?? 0
    const reach = 1.3 * Math.abs(best) || Math.abs(plain.prices[0] ?? 0) * (dual.prices ? 1 : 4) || 1
    const up = extent([0, best + reach, oracle.least[0] < 0 ? best - reach : 0])
    const place = (a: number, b: number): Point => [atShare(across, (1 + a) / 2), atShare(up, (1 + b) / 2)]
    const steps = linspace(-1, 1, SIZE)
    const values = steps.flatMap((b) => steps.map((a) => lagrangianIn(line, [place(a, b)[1]], place(a, b)[0])))
    const sorted = values.toSorted((a, b) => a - b)
    const step = niceStep((quantile(sorted, 0.75) - quantile(sorted, 0.05)) / 7 || 1)
    const first = Math.ceil(quantile(sorted, 0.05) / step)
    const levels = tabulate(8, (i) => Number(((first + i) * step).toPrecision(12)))
    yield
    const valley: Point[][] = [[]]
    for (const sigma of linspace(up[0], up[1], 161)) {
      const reading = oracle.dualAt(multipliersWith(oracle, { 0: sigma }))
      const heightOf = ([at]: number[]): number => lagrangianIn(line, [sigma], at)
      const [bottom] =
        reading.value === null ? [] : oracle.minimisersAt(reading).sort((a, b) => heightOf(a) - heightOf(b))
      const last = valley[valley.length - 1].at(-1)
      if (last && !(Math.abs(bottom?.[0] - last[0]) < 0.12 * widthOf(across))) valley.push([])
      if (bottom) valley[valley.length - 1].push([bottom[0], sigma])
    }
    return { frame: { x: across, y: up }, line, bands: bandsOf(values, SIZE, levels, place), valley }
  },
}

export default sampler
