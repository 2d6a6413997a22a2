import { derivationOf } from '../../core/words/derivation.ts'
import type { Names } from '../../core/words/names.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { texOf } from '../../core/words/symbols.ts'
import { statementOf } from '../../core/words/tex.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { muIn, traitsIn } from '../../scene/oracle/solved.ts'
import { shows } from '../../scene/setup/secrets.ts'

const tex = String.raw

export interface StatementLine {
  title: string
  tex: string
}

type Stated = Pick<Moment, 'solved' | 'hidden'> & { names: Names }

/** Joins the parts with commas, after which the line may break. */
const listed = (parts: string[]): string => parts.join(tex`,\allowbreak\quad `)

const coloured = (idea: string, formula: string): string => tex`\htmlClass{${idea}}{${formula}}`

const named = (idea: string, name: string): string => `${coloured(idea, texOf(name))}=`

/** The problem, its Lagrangian and its dual, each under a title. */
export function statementLines({ solved, hidden, names }: Stated): StatementLine[] {
  const [mu, { hasMu, hasWell, isMaximum, hasMatrices }] = [muIn(solved), traitsIn(solved)]
  const { objective, constraints, kept, parameters } = statementOf(solved.subject)
  const { lagrangian, relaxed, tau, G, dual, conditions, linearDual } = derivationOf(solved.subject, mu, names.letters)
  const [goal, opposite] = isMaximum ? ['Maximise', 'minimise'] : ['Minimise', 'maximise']
  const line = (title: string, parts: string[]): StatementLine[] =>
    parts.length ? [{ title, tex: listed(parts) }] : []
  const stated = [
    { title: goal, tex: named('primal', names.whole) + objective },
    ...line(
      'subject to',
      constraints.map((one, i) => (constraints.length > 1 ? tex`{\scriptstyle(${i + 1})}\,{${one}}` : one)),
    ),
    ...line('keeping X:', kept),
    ...line('where', parameters),
  ]
  // A large Hessian is only named, and the textbook's letters have no second name for it.
  const hasEntries = !!G && (names.letters === 'paper' || !G.startsWith(tex`\nabla`))
  const hessian = line('Hessian', hasEntries && !linearDual ? [`${texOf(names.hessian)}=${G}`] : [])
  if (!constraints.length && !hasWell) return [...stated, ...hessian]
  // Where no multipliers give a bound, the dual's formula holds nowhere and is left out. An infeasible dual LP is still shown.
  const isNowhere = solved.answer.dual.place === 'nowhere' && !linearDual && !!G
  const value = isNowhere ? tex`${isMaximum ? '+' : '-'}\infty\ \text{everywhere}` : (linearDual?.objective ?? dual)
  const limits = isNowhere ? [] : (linearDual?.conditions ?? conditions).map((one) => `{${one}}`)
  const isShown = shows({ hidden }, 'bound')
  const isPapers = hasMatrices && names.letters === 'paper'
  return [
    ...stated,
    ...line(
      hasMu ? `Lagrangian at μ = ${formatNumber(mu, 4)}` : 'Lagrangian',
      constraints.length ? [named('dual', names.lagrangian) + lagrangian] : [],
    ),
    ...line(
      'with the square’s tangent',
      relaxed ? [named('dual', names.relaxed) + relaxed, ...(tau ? [tex`\tau=${tau}`] : [])] : [],
    ),
    ...hessian,
    {
      title: isPapers ? 'Dual, where G ≻ 0' : `Dual${linearDual ? ' LP' : ''}: ${opposite}`,
      tex: tex`\displaystyle${named('dual', names.dual)}${isShown ? value : tex`\ ?`}${G ? '' : tex`\allowbreak\quad\footnotesize\text{(no closed form is known)}`}`,
    },
    ...line('subject to', !isPapers && isShown ? limits : []),
  ]
}

/** An LP beside its dual, with each constraint on the line of its multiplier; null for any other problem. */
export function statementPairs({ solved, hidden, names }: Stated): [primal: string, dual: string][] | null {
  const { isLinear, isMaximum } = traitsIn(solved)
  const linearDual = isLinear && derivationOf(solved.subject, 1, names.letters).linearDual
  if (!linearDual) return null
  const { objective, constraints } = statementOf(solved.subject)
  const [goal, opposite] = isMaximum ? [tex`\max\ `, tex`\min\ `] : [tex`\min\ `, tex`\max\ `]
  const unlessHidden = (formula: string): string => (shows({ hidden }, 'bound') ? formula : '?')
  return [
    [coloured('primal', goal) + objective, coloured('dual', opposite) + unlessHidden(linearDual.objective)],
    ...linearDual.pairs.map(({ primal, dual }): [string, string] => [
      typeof primal === 'number' ? constraints[primal] : primal,
      unlessHidden(dual),
    ]),
  ]
}
