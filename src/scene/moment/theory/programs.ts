// The theorems about a program.
import { smallSpectrum } from '../../../core/linear/spectrum.ts'
import { norm } from '../../../core/linear/vectors.ts'
import type { Form } from '../../../core/solvers/quadratic/forms.ts'
import { formatNumber } from '../../../core/words/numbers.ts'
import { texOf } from '../../../core/words/symbols.ts'
import { activeAt } from '../../oracle/oracle.ts'
import type { Moment } from '../moment.ts'
import { isDualProved } from '../sentences.ts'
import { type Finding, type Theorem, weakDuality } from './findings.ts'

const tex = String.raw

const valuesOf = ({ names, figures }: Moment): string =>
  `${names.dualOptimum} = ${figures.dualValue} and ${names.optimum} = ${figures.value}.`

const UNPROVED: Finding = { holds: null, reason: 'The optimum or its dual is not proved here.', numbers: '' }

const isProved = (moment: Moment): boolean => moment.answer.certified && isDualProved(moment)

function convexity(moment: Moment): Finding {
  const { oracle, answer, names, traits } = moment
  const numbers = isProved(moment) ? valuesOf(moment) : ''
  if (traits.isDiscrete) return { holds: false, reason: 'A discrete set is not convex.', numbers }
  if (!oracle.forms) return { holds: null, reason: 'Convexity and Slater’s condition are not tested here.', numbers }
  const { n, q, well, constraints } = oracle.forms
  const bendsOf = (form: Form): number[] => smallSpectrum(n, form).values
  const isConvex = (form: Form): boolean => bendsOf(form)[0] >= -1e-12 * norm(bendsOf(form))
  const isFlat = (form: Form): boolean => !norm(bendsOf(form))
  const fails = (reason: string): Finding => ({ holds: false, reason, numbers })
  if (well && !isFlat(well.xi)) {
    return { holds: null, reason: 'Whether a quartic is convex is not tested here.', numbers }
  }
  if (!isConvex(q)) return fails(`The objective is not ${names.words.convex}.`)
  const odd = constraints.findIndex(({ k, isEquation }) => !(isEquation ? isFlat(k) : isConvex(k)))
  if (odd >= 0) {
    return fails(`${names.violations[odd]} is ${constraints[odd].isEquation ? 'a nonlinear equation' : 'not convex'}.`)
  }
  if (!Number.isFinite(answer.value)) return fails('The optimal value is not finite.')
  if (!answer.dual.prices) return fails('No feasible point meets every nonlinear constraint strictly.')
  return constraints.every(({ k }) => isFlat(k))
    ? { holds: true, reason: 'Every constraint is linear, so Slater’s condition is not needed.', numbers }
    : {
        holds: null,
        reason: 'The program is convex, and the conclusion holds. Slater’s condition itself is not tested.',
        numbers,
      }
}

function slackness(moment: Moment): Finding {
  const { answer, oracle, names } = moment
  const { x, dual, hasGap } = answer
  if (!isProved(moment)) return UNPROVED
  if (!x || !dual.prices || hasGap) {
    return {
      holds: false,
      reason: hasGap ? 'There is a duality gap.' : 'The primal or the dual does not attain its optimal value.',
      numbers: valuesOf(moment),
    }
  }
  const active = activeAt(oracle, x)
  const said = names.violations.map(
    (name, i) =>
      `${name} is ${active[i] ? 'active' : 'inactive'} with ${names.prices[i]} = ${formatNumber(dual.prices?.[i] ?? 0, 4)}`,
  )
  return {
    holds: true,
    reason: 'There is no gap, and both optimal values are attained.',
    numbers: said.length ? `${said.join(', ')}.` : '',
  }
}

export function programTheory(moment: Moment): { definitions: string[]; theorems: Theorem[] } {
  const { names, traits } = moment
  const { words, relaxed, dual, domain, point, P, k, multiplier, optimum, dualOptimum, lagrangian } = names
  const [sign, side] = traits.isMaximum ? ['-', '≤'] : ['+', '≥']
  const [term, noGap] = [multiplier + k, `${dualOptimum} = ${optimum}`]
  const isKeeping = traits.isDiscrete || !!moment.solved.subject.program?.kept.length
  const sLemma: Theorem = {
    name: 'One quadratic constraint (the S-lemma)',
    statement: `If ${P} and ${k} are quadratic, and some point has ${k} < 0 (Slater’s condition), then ${noGap}, whether or not ${P} is convex.`,
    proof: `At the best ${multiplier}, there are two cases. If ${lagrangian} has a single minimiser, that point is feasible and has ${term} = 0. Otherwise ${lagrangian} is least along a whole line, and some point of that line has ${k} = 0. In both cases, that point has ${P} = ${lagrangian} = ${dualOptimum}.`,
    check: () => ({
      holds: !moment.answer.isSinglePoint,
      reason: moment.answer.isSinglePoint ? 'Only one point is feasible.' : `Some point has ${k} < 0.`,
      numbers: valuesOf(moment),
    }),
  }
  return {
    definitions: [
      tex`\htmlClass{dual}{${texOf(lagrangian)}}=${P}${sign}\textstyle\sum${texOf(multiplier)}_i${k}_i`,
      tex`\htmlClass{dual}{${texOf(dual)}}=${`\\${words.min}`}_{x${isKeeping ? tex`\in X` : ''}}${texOf(relaxed)}`,
    ],
    theorems: [
      {
        name: 'Weak duality',
        statement: `If x is feasible and ${point} is in ${domain}, then ${P}(x) ${side} ${dual}.`,
        proof: `At a feasible x, an equation’s term in ${lagrangian} is 0. An inequality’s term ${term} is at most 0, because ${k} ≤ 0 and ${multiplier} ≥ 0. So ${P} ${side} ${relaxed} at x. By the definition of the dual function, ${relaxed} ${side} ${dual} at x too.`,
        check: () => weakDuality(moment),
      },
      {
        name: 'Complementary slackness',
        statement: `If ${noGap} and both are attained, then each constraint is active or has ${multiplier} = 0.`,
        proof: `Take an optimal x and optimal multipliers. Weak duality gives ${P} ${side} ${relaxed} ${side} ${dualOptimum} there, and ${P} = ${dualOptimum}, so all three are equal. The terms ${term} therefore add up to 0. None of them is positive, so each is 0.`,
        check: () => slackness(moment),
      },
      {
        name: 'Strong duality for convex programs',
        statement: `Suppose that ${P} is ${words.convex}, the inequalities are convex, the equations are linear and ${optimum} is finite. If some feasible point meets every nonlinear constraint strictly (Slater’s condition), then ${noGap}, and some ${multiplier} attains ${dualOptimum}.`,
        proof: `Relax each constraint ${k} ≤ 0 to ${k} ≤ u. The optimal value is a ${words.convex} function of u, so its graph has a supporting plane at u = 0. Slater’s condition ensures that this plane is not vertical, and its slopes give ${multiplier}.`,
        check: () => convexity(moment),
      },
      ...(traits.hasMatrices && !traits.hasWell ? [sLemma] : []),
    ],
  }
}
