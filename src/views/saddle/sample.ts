import { linspace, tabulate } from '../../core/linear/vectors.ts'
import { type Contour, contourOf, type Field, valuesOn } from '../../core/plane/contour.ts'
import {
  extent,
  type Frame,
  niceStep,
  padded,
  type Point,
  quantile,
  type Range,
  widthOf,
} from '../../core/plane/frame.ts'
import { placesIn } from '../../core/plane/graph.ts'
import { anchorsOf } from '../../scene/geometry/choice.ts'
import { surveyOf } from '../../scene/geometry/line.ts'
import { wholeSpace } from '../../scene/geometry/section.ts'
import { spanOn } from '../../scene/geometry/window.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import { oracleOf } from '../../scene/oracle/oracleOf.ts'
import { traitsIn } from '../../scene/oracle/solved.ts'
import type { Sampler } from '../../scene/samples/sampler.ts'

export interface Saddle {
  frame: Frame
  /** The stretches of x that are feasible, and those of the kept set. */
  feasible: Range[]
  kept: Range[]
  /** Where L is at least each level, lowest first. */
  bands: (Contour & { level: number })[]
  /** For each σ that gives a bound, the x at which L is least. It breaks where that jumps. */
  valley: Point[][]
}

const sampler: Sampler<Saddle | null> = {
  doing: 'Drawing the saddle',
  inputs: ({ answer }) => [answer],
  *sample(solved, _, detail) {
    const [oracle, { answer }] = [oracleOf(solved), solved]
    const { dual, plain } = answer
    const { variables, constraints, isDiscrete } = traitsIn(solved)
    if (variables > 1 || constraints !== 1) return null
    const line = oracle.restrictedTo(wholeSpace(1))
    const anchors = anchorsOf(oracle, answer).flat()
    const across = spanOn(line, anchors, oracle.lengths[0])
    const { feasible, kept } = surveyOf(line, placesIn(padded(across, 0.1), anchors))
    const best = dual.prices?.[0] ?? 0
    const reach = 1.3 * Math.abs(best) || Math.abs(plain.prices[0] ?? 0) * (dual.prices ? 1 : 4) || 1
    const up = extent([0, best + reach, oracle.least[0] < 0 ? best - reach : 0])
    const [xs, ys] = [across, up].map((range) => linspace(range[0], range[1], detail ? 70 : 30))
    const lagrangian: Field = (at, sigma = 0) => line.objective(at) + sigma * line.limits[0].at(at)
    const negated: Field = (at, sigma) => -lagrangian(at, sigma)
    const values = valuesOn({ xs, ys }, negated)
    const sorted = values.flatMap((value) => (Number.isFinite(value) ? -value : [])).sort((a, b) => a - b)
    const step = niceStep((quantile(sorted, 0.75) - quantile(sorted, 0.05)) / 7 || 1)
    const first = Math.ceil(quantile(sorted, 0.05) / step)
    const levels = tabulate(8, (i) => Number(((first + i) * step).toPrecision(12)))
    const bands = levels.map((level) => ({ level, ...contourOf(negated, { xs, ys }, values, -level, 0.01) }))
    const jump = (isDiscrete ? 1e-9 : 0.12) * widthOf(across)
    const valley: Point[][] = [[]]
    for (const sigma of linspace(up[0], up[1], detail ? 161 : 25)) {
      yield
      const reading = oracle.dualAt(multipliersWith(oracle, { 0: sigma }))
      const heightOf = ([at]: number[]): number => lagrangian(at, sigma)
      const [bottom] =
        reading.value === null ? [] : oracle.minimisersAt(reading).toSorted((a, b) => heightOf(a) - heightOf(b))
      const last = valley[valley.length - 1].at(-1)
      if (last && !(Math.abs(bottom?.[0] - last[0]) < jump)) valley.push([])
      if (bottom) valley[valley.length - 1].push([bottom[0], sigma])
    }
    return { frame: { x: across, y: up }, feasible, kept, bands, valley }
  },
}

export default sampler
