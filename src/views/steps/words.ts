import { formatNumber } from '../../core/words/numbers.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import { coverAfter, provedAfter, splitCount } from '../../scene/geometry/slabs.ts'
import type { Setting } from '../../scene/setup/setting.ts'

/** A table of steps, one of which may be on show in the other views. */
export interface Sequence {
  kind: 'iterates' | 'splits'
  columns: string[]
  rows: string[][]
  current: number
  /** The setting that puts a step on show. */
  settingAt: (index: number) => Partial<Setting>
  remark: string
}

export function climbOf({ solved, names, traits, setting: { dualProbe } }: PaperMoment): Sequence {
  const { iterates, solution } = solved.fixed
  const first = traits.hasWell ? 0 : 1
  const last = iterates.length - 1
  const left = (value: number): string => formatNumber(solution.dual.value - value, 2, solution.tolerance)
  return {
    kind: 'iterates',
    columns: [names.prices[1], names.prices[0], names.dual, `below ${names.dualOptimum}`].slice(first),
    rows: iterates.map(({ varsigma, sigma, value }) =>
      [formatNumber(varsigma, 4), formatNumber(sigma, 4), formatNumber(value, 6), left(value)].slice(first),
    ),
    current: dualProbe
      ? iterates.findIndex(({ varsigma, sigma }) => varsigma === dualProbe[1] && sigma === dualProbe[0])
      : last,
    settingAt: (index) => ({
      dualProbe: index === last ? null : [iterates[index].sigma, iterates[index].varsigma],
    }),
    remark: !iterates.length
      ? 'Only one point is feasible, so the solver takes no steps.'
      : solution.nodes > 1
        ? `Each row is a Newton step on the dual. A barrier keeps the steps away from ${names.edge}, and weakens as they go.`
        : `Each row but the last is a Newton step on the dual. The last row has the multipliers of the local minimum found by descending from ${names.hat}.`,
  }
}

export function splitsOf(moment: PaperMoment): Sequence {
  const study = moment.solved[moment.objective]
  const { pieces, solution } = study
  const rows = Array.from({ length: splitCount(pieces) + 1 }, (_, splits) => {
    const { cover } = coverAfter(pieces, splits)
    const proved = provedAfter(study, splits)
    return [String(cover.length), formatNumber(proved, 6), formatNumber(solution.value - proved, 2, solution.tolerance)]
  })
  return {
    kind: 'splits',
    columns: ['pieces', 'proved bound', 'below the minimum'],
    rows,
    current: Math.min(moment.setting.splits ?? -1, rows.length - 1),
    settingAt: (splits) => ({ splits }),
    remark: 'Each step splits the piece of the feasible set that has the lowest bound.',
  }
}
