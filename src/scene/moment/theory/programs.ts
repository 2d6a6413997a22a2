// The theorems about a program.
import { smallSpectrum } from '../../../core/linear/spectrum.ts'
import { norm } from '../../../core/linear/vectors.ts'
import type { Form } from '../../../core/solvers/quadratic/forms.ts'
import { formatNumber } from '../../../core/words/numbers.ts'
import type { Moment } from '../moment.ts'
import { activeAt } from '../../oracle/oracle.ts'
import { type Finding, type Theorem, weakDuality } from './findings.ts'

const tex = String.raw

function convexity({ oracle, figures, answer, names }: Moment): Finding {
  const { n, q, well, constraints } = oracle.forms
  const bendsOf = (form: Form): number[] => smallSpectrum(n, form).values
  const isConvex = (form: Form): boolean => bendsOf(form)[0] >= -1e-12 * norm(bendsOf(form))
  const isFlat = (form: Form): boolean => !norm(bendsOf(form))
  const numbers = `D = ${figures.dualValue} and V = ${figures.value}.`
  const fails = (reason: string): Finding => ({ holds: false, reason, numbers })
  if (well && !isFlat(well.xi)) {
    return { holds: null, reason: 'Whether a quartic is convex is not tested here.', numbers }
  }
  if (!isConvex(q)) return fails('The objective bends the wrong way.')
  const odd = constraints.findIndex(({ k, isEquation }) => !(isEquation ? isFlat(k) : isConvex(k)))
  if (odd >= 0) {
    return fails(`${names.violations[odd]} is ${constraints[odd].isEquation ? 'a curved equation' : 'not convex'}.`)
  }
  if (!Number.isFinite(answer.value)) return fails('The optimal value is not finite.')
  if (!answer.dual.prices) return fails('No feasible point is strictly inside every curved constraint.')
  return constraints.every(({ k }) => isFlat(k))
    ? { holds: true, reason: 'Every constraint is linear, so no inner point is needed.', numbers }
    : { holds: null, reason: 'The program is convex, and the conclusion holds. An inner point is not sought.', numbers }
}

function slackness({ answer, oracle, names, figures }: Moment): Finding {
  const { x, dual, hasGap } = answer
  if (!x || !dual.prices || hasGap) {
    return {
      holds: false,
      reason: hasGap ? 'D is not V.' : 'One of the two optima is not reached.',
      numbers: `D = ${figures.dualValue} and V = ${figures.value}.`,
    }
  }
  const active = activeAt(oracle, x)
  const said = names.violations.map(
    (name, i) =>
      `${name} is ${active[i] ? 'active' : 'idle'} with ${names.prices[i]} = ${formatNumber(dual.prices?.[i] ?? 0, 4)}`,
  )
  return { holds: true, reason: 'D = V, and both are reached.', numbers: said.length ? `${said.join(', ')}.` : '' }
}

export function programTheory(moment: Moment): { definitions: string[]; theorems: Theorem[] } {
  const { names, traits } = moment
  const { words, bowl, dual, domain, point } = names
  const [sign, side] = traits.isMaximum ? ['-', '≤'] : ['+', '≥']
  return {
    definitions: [
      tex`\htmlClass{dual}{L}=P${sign}\textstyle\sum\sigma_ik_i`,
      tex`\htmlClass{dual}{d(\sigma)}=${`\\${words.min}`}_xL`,
    ],
    theorems: [
      {
        name: 'Weak duality',
        statement: `If x is feasible and ${point} is in ${domain}, then P(x) ${side} ${dual}.`,
        proof: `At a feasible x each σk is at most 0: an equation has k = 0, and an inequality has k ≤ 0 and σ ≥ 0. So P ${side} ${bowl} there, and ${bowl} ${side} ${dual} everywhere.`,
        check: () => weakDuality(moment),
      },
      {
        name: 'Complementary slackness',
        statement: 'If D = V and both are reached, then each constraint is active or has σ = 0.',
        proof: `At the two optima P = D, and ${bowl} lies between them. So the terms σk add up to 0. None is positive, so each is 0.`,
        check: () => slackness(moment),
      },
      {
        name: 'Strong duality for convex programs',
        statement: `If P is ${traits.isMaximum ? 'concave' : 'convex'}, the inequalities convex and the equations linear, V is finite, and some feasible point is strictly inside each curved constraint (Slater’s condition), then D = V and some σ reaches it.`,
        proof:
          'The optimal value is then a convex function of the violations that are allowed, or under max a concave one. So a plane supports it at 0. Slater’s condition keeps that plane from standing upright, and its slopes give σ.',
        check: () => convexity(moment),
      },
    ],
  }
}
