import type { Names } from '../../core/words/names.ts'
import { counted, formatNumber, formatVector } from '../../core/words/numbers.ts'
import type { Section } from '../../scene/geometry/section.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { figuresShown, type Moment } from '../../scene/moment/moment.ts'
import { describeRest, heightText } from '../../scene/moment/sentences.ts'
import { coverAfter, provedAfter, splitCount } from '../../scene/geometry/slabs.ts'
import { isFeasibleFor } from '../../scene/oracle/oracle.ts'
import { answerTo } from '../../scene/oracle/solved.ts'
import { shows } from '../../scene/setup/secrets.ts'

/** Why there is no optimal point. */
function describeNoOptimum({ answer, names, figures }: Moment): string {
  const { status, certified, local } = answer
  const { P, words } = names
  if (status === 'infeasible' && certified) return 'No point is feasible.'
  if (status === 'infeasible' || status === 'unknown') return 'No feasible point was found, and none was ruled out.'
  const falls = certified ? words.falls : `seems to ${words.falls.slice(0, -1)}`
  if (status !== 'unbounded') return `${P} ${falls} toward ${figures.value}, but no feasible point has that value.`
  const rest = local
    ? ` It has a local ${words.optimum} of ${formatNumber(local.value, 5)} at ${formatVector(local.x, 4, 5)}.`
    : ''
  return `${P} ${falls} without limit on the feasible set.${rest}`
}

function describeLowest(moment: Moment): string {
  const { solved, answer, objective, names, hidden, traits } = moment
  const { words } = names
  const solution = answerTo(solved, objective)
  const figures = figuresShown(solved, objective, hidden)
  const [name, best] = objective === 'whole' ? [names.whole, names.star] : [names.P, names.best]
  if (!shows(moment, 'minimum')) return `The picture shows ${name} over the feasible set.`
  if (!answer.x) return describeNoOptimum(moment)
  if (!answer.certified && !traits.hasMatrices) {
    return `The ${words.lowest} value of ${name} that was found is ${figures.value}, at ${figures.x}.`
  }
  const ties = {
    unique: '',
    several: solution.minimisers.length === 2 ? ' and at one other point' : ' and at several other points',
    infinite: ' and at infinitely many other points',
  }[solution.multiplicity]
  const { opposite } = answer
  const other = opposite?.x
    ? ` ${opposite.certified ? 'Its minimum' : 'The lowest value found'} is ${formatNumber(opposite.value, 5, opposite.tolerance)}, at ${formatVector(opposite.x, 4, 5)}.`
    : ''
  return `${name} is ${words.lowest}, ${figures.value}, at ${best} = ${figures.x}${ties}.${other}`
}

/** With three or more variables, the equations of the line or the plane that is drawn. */
export function sectionEquations({ variables: names }: Names, { origin, axes, variables }: Section): string[] {
  if (!variables) return []
  return names.flatMap((name, i) => {
    if (variables.includes(i)) return []
    const size = Math.max(...origin.map(Math.abs))
    const terms = [formatNumber(origin[i], 4, 1e-7 * size), ...axes.map((axis) => formatNumber(axis[i], 3, 1e-9))]
      .map((factor, k) =>
        factor === '0' ? '' : k ? factor.replace(/^(−?)1$/, '$1') + names[variables[k - 1]] : factor,
      )
      .filter(Boolean)
    return `${name} = ${terms.join(' + ').replaceAll('+ −', '− ') || 0}`
  })
}

function describeSection(moment: Moment, section?: Section): string {
  const { traits, names, answer } = moment
  if (traits.variables <= 2 || !section) return ''
  const shape = section.axes.length > 1 ? 'plane' : 'line'
  const equations = shows(moment, 'minimum') ? sectionEquations(names, section) : []
  return equations.length && equations.length <= 4
    ? `The picture shows the ${shape} on which ${equations.join(', ')}.`
    : `The picture shows a ${shape}${answer.x ? ` through the ${names.words.optimiser}` : ''}.`
}

function describeBalance(moment: Moment): string {
  const { slope, sigma, conditions } = balanceAt(moment)
  if (!slope) return 'There is no gradient at this point, so the KKT conditions do not apply.'
  const failed = conditions.filter(({ holds }) => !holds).map(({ name }) => name)
  if (conditions.length === 1) {
    return failed.length ? 'The gradient does not vanish there.' : 'The gradient vanishes there.'
  }
  if (!sigma.length) return failed.length ? `It fails ${failed.join(' and ')}.` : 'The KKT conditions hold there.'
  const price = `With ${moment.names.multiplier} = ${shows(moment, 'maximiser') ? formatVector(sigma, 3, 6) : '?'}`
  return failed.length
    ? `${price}, the best fit, it fails ${failed.join(' and ')}.`
    : `${price} ${conditions.length > 2 ? 'all four' : 'both'} KKT conditions hold.`
}

export function describeLandscape(moment: Moment, section?: Section): string {
  const { solved, oracle, x, setting, objective, names, traits } = moment
  const study = solved[objective]
  const lowest = describeLowest(moment)
  if (study && setting.splits !== null && splitCount(study.pieces) && shows(moment, 'minimum', 'maximiser')) {
    const { cover } = coverAfter(study.pieces, setting.splits)
    const bound = formatNumber(provedAfter(study, setting.splits))
    return `${lowest} With ${counted(cover.length, 'piece')}, the proved bound is ${bound}.`
  }
  const height = heightText(moment, ((objective === 'whole' && oracle.wholeObjectiveAt) || oracle.objectiveAt)(x))
  // With a μ, the oracle's constraint is that of P_μ. With the gradients, feasibility is among the KKT conditions.
  const caveat =
    traits.hasMu || setting.showsGradients || isFeasibleFor(oracle, x) ? '' : ', but that point is infeasible'
  const probe =
    describeRest(moment) ??
    (setting.primalProbe ? `At ${names.x} = ${formatVector(x, 3, 5)} it is ${height}${caveat}.` : '')
  return [lowest, describeSection(moment, section), probe, setting.showsGradients && describeBalance(moment)]
    .filter(Boolean)
    .join(' ')
}

export function landscapeHint(moment: Moment): string {
  const { rest, setting } = moment
  if (rest) {
    return !shows(moment, 'minimum') ? 'A local minimum' : rest.isGlobal ? 'The global minimum' : 'Only a local minimum'
  }
  return setting.primalProbe ? '' : 'Drag the circled point'
}
