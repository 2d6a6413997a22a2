import { objectiveAt } from '../../problem/problem.ts'
import type { Moment } from '../../scene/moment.ts'
import { describeRest } from '../../scene/sentences.ts'
import { coverAfter, provedAfter, splitCount } from '../../scene/slabs.ts'
import { formatNumber, formatVector } from '../../words/numbers.ts'
import { figuresOf } from '../../words/verdict.ts'

export function describeLandscape(moment: Moment): string {
  const { scene, x, setting } = moment
  const mu = setting.objective === 'fixed' ? moment.mu : undefined
  const study = scene[setting.objective]
  const { solution, pieces } = study
  const figures = figuresOf(solution, 5)
  const name = mu === undefined ? 'P₀' : 'P_μ'
  const where = scene.model.n > 2 ? ', in a plane through the minimiser,' : ''
  const ties = {
    unique: '',
    several: solution.minimisers.length === 2 ? ' and at its twin' : ' and at several other points',
    infinite: ' and at infinitely many other points',
  }[solution.multiplicity]
  const lowest = `${name}${where} is lowest, ${figures.value}, at x* = ${figures.x}${ties}.`
  if (setting.splits !== null && splitCount(pieces)) {
    const { cover } = coverAfter(pieces, setting.splits)
    const bound = provedAfter(study, setting.splits)
    return `${lowest} With ${cover.length} ${cover.length === 1 ? 'piece' : 'pieces'}, the proved bound is ${formatNumber(bound)}.`
  }
  const height = formatNumber(objectiveAt(scene.model.problem, x, mu), 5, solution.tolerance)
  const probe = describeRest(moment) ?? (setting.primalProbe ? `At x = ${formatVector(x, 3, 5)} it is ${height}.` : '')
  return `${lowest} ${probe}`.trim()
}

export function landscapeHint({ rest, setting }: Moment): string {
  if (rest) return rest.isGlobal ? 'The global minimum' : 'Only a local minimum'
  return setting.primalProbe ? '' : 'Drag the circled point to move x'
}
