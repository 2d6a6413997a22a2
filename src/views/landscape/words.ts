import { formatNumber, formatVector } from '../../core/words/numbers.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { figuresShown, type Moment } from '../../scene/moment/moment.ts'
import { describeRest, heightText } from '../../scene/moment/sentences.ts'
import { coverAfter, provedAfter, splitCount } from '../../scene/geometry/slabs.ts'
import { answerTo } from '../../scene/oracle/solved.ts'
import { shows } from '../../scene/setup/secrets.ts'

function describeLowest(moment: Moment): string {
  const { solved, answer, objective, names, hidden, traits } = moment
  const { words } = names
  const solution = answerTo(solved, objective)
  const figures = figuresShown(solved, objective, hidden)
  const [name, best] = objective === 'whole' ? [names.whole, names.star] : [names.P, names.best]
  if (!shows(moment, 'minimum')) return `${name} over the feasible set.`
  if (answer.status === 'infeasible') return 'The constraints have no point in common.'
  if (!answer.x) return `${name} ${words.falls} toward ${figures.value} as the feasible points run off.`
  const where = traits.variables > 2 ? `, in a plane through the ${words.optimiser},` : ''
  const ties = {
    unique: '',
    several: solution.minimisers.length === 2 ? ' and at its twin' : ' and at several other points',
    infinite: ' and at infinitely many other points',
  }[solution.multiplicity]
  return `${name}${where} is ${words.lowest}, ${figures.value}, at ${best} = ${figures.x}${ties}.`
}

function describeBalance(moment: Moment): string {
  const { sigma, conditions } = balanceAt(moment)
  const failed = conditions.filter(({ holds }) => !holds).map(({ name }) => name)
  if (!sigma.length) return failed.length ? 'The gradient does not vanish there.' : 'The gradient vanishes there.'
  const price = `With σ = ${shows(moment, 'maximiser') ? formatVector(sigma, 3, 6) : '?'}`
  return failed.length
    ? `${price}, the best fit, it fails ${failed.join(' and ')}.`
    : `${price} ${conditions.length > 2 ? 'all four' : 'both'} KKT conditions hold.`
}

export function describeLandscape(moment: Moment): string {
  const { solved, oracle, x, setting, objective, names } = moment
  const study = solved[objective]
  const lowest = describeLowest(moment)
  if (study && setting.splits !== null && splitCount(study.pieces) && shows(moment, 'minimum', 'maximiser')) {
    const { cover } = coverAfter(study.pieces, setting.splits)
    const bound = formatNumber(provedAfter(study, setting.splits))
    return `${lowest} With ${cover.length} ${cover.length === 1 ? 'piece' : 'pieces'}, the proved bound is ${bound}.`
  }
  const height = heightText(moment, ((objective === 'whole' && oracle.wholeObjectiveAt) || oracle.objectiveAt)(x))
  const probe =
    describeRest(moment) ?? (setting.primalProbe ? `At ${names.x} = ${formatVector(x, 3, 5)} it is ${height}.` : '')
  return [lowest, probe, setting.showsGradients && describeBalance(moment)].filter(Boolean).join(' ')
}

export function landscapeHint(moment: Moment): string {
  const { rest, setting } = moment
  if (rest) {
    return !shows(moment, 'minimum') ? 'A local minimum' : rest.isGlobal ? 'The global minimum' : 'Only a local minimum'
  }
  return setting.primalProbe ? '' : 'Drag the circled point'
}
