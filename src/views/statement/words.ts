import { dataOf } from '../../core/program/subject.ts'
import { derivationOf } from '../../core/words/derivation.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { statementOf } from '../../core/words/tex.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { muIn, traitsIn } from '../../scene/oracle/solved.ts'
import { shows } from '../../scene/setup/secrets.ts'

const tex = String.raw

export interface StatementLine {
  title: string
  tex: string
}

/** The formula may break after each. */
const listed = (parts: string[]): string => parts.join(tex`,\allowbreak\quad `)

export function statementLines({ solved, hidden }: Pick<Moment, 'solved' | 'hidden'>): StatementLine[] {
  const [given, mu, { hasMu, hasWell, isMaximum, hasMatrices, constraints: count }] = [
    dataOf(solved.subject),
    muIn(solved),
    traitsIn(solved),
  ]
  const { objective, constraints } = statementOf(solved.subject)
  const { lagrangian, bowl, tau, G, dual, conditions, linearDual } = derivationOf(given, mu)
  const coloured = (idea: string, symbol: string): string => tex`\htmlClass{${idea}}{${symbol}}=`
  const dualName = coloured('dual', hasMu ? tex`P_\mu^d` : hasWell ? 'P^d' : tex`d(\sigma)`)
  const [goal, opposite] = isMaximum ? ['Maximise', 'minimise'] : ['Minimise', 'maximise']
  const isShown = shows({ hidden }, 'bound')
  const stated = [
    { title: goal, tex: coloured('primal', hasMu ? 'P_0' : 'P') + objective },
    ...(count
      ? [
          {
            title: 'subject to',
            tex: listed(constraints.map((one, i) => (count > 1 ? tex`{\scriptstyle(${i + 1})}\,{${one}}` : one))),
          },
        ]
      : []),
  ]
  if (!count && !hasWell) return [...stated, { title: 'Curvature', tex: `G=${G}` }]
  // A formula would be right on no multiplier at all, but an infeasible dual LP is worth seeing.
  const isNowhere = solved.answer.dual.place === 'nowhere' && !linearDual
  const value = isNowhere ? tex`${isMaximum ? '+' : '-'}\infty\ \text{everywhere}` : (linearDual?.objective ?? dual)
  const limits = isNowhere ? [] : (linearDual?.conditions ?? conditions).map((one) => `{${one}}`)
  return [
    ...stated,
    ...(count
      ? [
          {
            title: hasMu ? `Lagrangian at μ = ${formatNumber(mu, 4)}` : 'Lagrangian',
            tex: coloured('dual', 'L') + lagrangian,
          },
        ]
      : []),
    ...(bowl
      ? [
          {
            title: 'with a tangent',
            tex: listed([coloured('dual', tex`\Xi`) + bowl, ...(tau ? [tex`\tau=${tau}`] : [])]),
          },
        ]
      : []),
    ...(linearDual ? [] : [{ title: 'Curvature', tex: `G=${G}` }]),
    {
      title: hasMatrices ? 'Dual, where G ≻ 0' : `Dual${linearDual ? ' LP' : ''}: ${opposite}`,
      tex: tex`\displaystyle${dualName}${isShown ? value : tex`\ ?`}`,
    },
    ...(!hasMatrices && isShown && limits.length ? [{ title: 'subject to', tex: listed(limits) }] : []),
  ]
}
