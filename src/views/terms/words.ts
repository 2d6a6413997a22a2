import { printTerm, TEX } from '../../core/problem/print.ts'
import { texOf } from '../../core/words/symbols.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { isFeasibleFor, steepnessOf } from '../../scene/oracle/oracle.ts'
import type { Terms } from '../../scene/moment/probe.ts'
import { multiplierCount } from '../../scene/setup/traits.ts'

export function remarkOn(
  { setting, answer, names, traits, oracle, probe, x: point }: Moment,
  terms: Terms,
  noise: number,
): string {
  const { x, P, dual, words } = names
  if (traits.hasMu && terms.constraints[0] < -noise) {
    return `${x} is outside the ellipse ${names.constraint}, so the constraint’s term is negative and the bound does not cover it.`
  }
  if (!isFeasibleFor(oracle, point)) {
    return `${x} is not feasible, so a term can be negative, and the bound does not cover it.`
  }
  if (probe?.isEstimate) {
    return `${dual} is the ${words.lowest} ${names.relaxed} that a search found. It is not proved that the last term is never negative.`
  }
  if (terms.total <= noise) {
    const count = multiplierCount(traits) + 1
    return `${count === 2 ? 'Both' : count === 3 ? 'All three' : 'All'} vanish, so ${x} is a global ${words.optimiser}. Move either circled point to part them.`
  }
  if (!setting.dualProbe && !setting.primalProbe && answer.hasGap) {
    return `Even the best ${x} and the best ${names.point} leave this much: the duality gap.`
  }
  return `No term is negative, so ${P} ${traits.isMaximum ? '≤' : '≥'} ${dual}: weak duality.`
}

const tex = String.raw

export interface Part {
  key: 'well' | 'constraint' | 'bowl'
  words: string
  formula: string
  value: number
}

/** The left side of the identity, and its terms: one for a well, one for each constraint, and one for the Lagrangian. */
export function identityOf({ traits, names, oracle }: Moment, terms: Terms): { left: string; parts: Part[] } {
  const { hasMu, hasWell, isMaximum, constraints } = traits
  const { multiplier, letters, words: sense } = names
  const [price, tangent] = [multiplier, names.prices[constraints]].map(texOf)
  const bound =
    texOf(names.dual).replace(/\(.*/, '') +
    `(${[...(hasWell ? [tangent] : []), ...(constraints ? [price] : [])].join(',')})`
  const primal = tex`\htmlClass{primal}{${texOf(names.P)}(x)}`
  const dual = tex`\htmlClass{dual}{${bound}}`
  const steepness = steepnessOf(oracle)
  const mismatch =
    traits.hasMatrices && letters === 'paper'
      ? tex`\tfrac12${hasMu ? '\\mu' : ''}(\xi-\varsigma)^2`
      : printTerm(steepness / 2, tex`(\xi-${printTerm(1 / steepness, tangent, TEX)})^2`, TEX)
  const lagrangian = `${texOf(names.relaxed)}(x,${price})`
  const parts: Part[] = [
    ...(hasWell ? [{ key: 'well', words: 'well mismatch', formula: mismatch, value: terms.well } as const] : []),
    ...terms.constraints.map((value, i): Part => ({
      key: 'constraint',
      words: constraints > 1 ? `slack of ${names.violations[i]}` : 'constraint slack',
      formula: hasMu ? tex`\sigma(h-1/\mu)` : `-${texOf(names.prices[i])} ${texOf(names.violations[i])}`,
      value,
    })),
    {
      key: 'bowl',
      words: `${names.relaxed} ${isMaximum ? 'below' : 'above'} its ${sense.optimum}`,
      formula:
        traits.hasHessian && !traits.isLinear
          ? tex`${isMaximum ? '-' : ''}\tfrac12(x-\hat x)^{\mathsf T}${texOf(names.hessian)}(x-\hat x)`
          : (isMaximum ? [bound, lagrangian] : [lagrangian, bound]).join('-'),
      value: terms.quadratic,
    },
  ]
  return { left: `${(isMaximum ? [dual, primal] : [primal, dual]).join('-')}=`, parts }
}
