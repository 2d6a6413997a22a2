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
    columns: ['ς', 'σ', names.dual, 'below D'].slice(first),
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
      ? 'One feasible point needs no steps.'
      : solution.nodes > 1
        ? `Newton steps, held off ${names.edge} by a fading barrier.`
        : `Newton steps, and last a jump to the ${names.point} of the local minimum next to ${names.hat}.`,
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
    remark: 'Each step cuts the piece with the lowest bound.',
  }
}
