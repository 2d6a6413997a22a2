import { printTerm, TEX } from '../../core/problem/print.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { isFeasibleFor, steepnessOf } from '../../scene/oracle/oracle.ts'
import type { Terms } from '../../scene/moment/probe.ts'
import { multiplierCount } from '../../scene/setup/traits.ts'

export function remarkOn(
  { setting, answer, names, traits, oracle, x: point }: Moment,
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

/** The left side of the identity, and its terms: one for a well, one for each constraint, and one for the bowl. */
export function identityOf({ traits, names, oracle }: Moment, terms: Terms): { left: string; parts: Part[] } {
  const { hasMu, hasWell, isMaximum, constraints } = traits
  const sub = hasMu ? tex`_\mu` : ''
  const primal = tex`\htmlClass{primal}{P${sub}(x)}`
  const dual = tex`\htmlClass{dual}{${hasWell ? tex`P${sub}^d(\varsigma${constraints ? tex`,\sigma` : ''})` : tex`d(\sigma)`}}`
  const steepness = steepnessOf(oracle)
  const mismatch = traits.hasMatrices
    ? tex`\tfrac12${hasMu ? '\\mu' : ''}(\xi-\varsigma)^2`
    : printTerm(steepness / 2, tex`(\xi-${printTerm(1 / steepness, tex`\varsigma`, TEX)})^2`, TEX)
  const parts: Part[] = [
    ...(hasWell ? [{ key: 'well', words: 'well mismatch', formula: mismatch, value: terms.well } as const] : []),
    ...terms.constraints.map((value, i): Part => {
      const index = constraints > 1 ? `_{${i + 1}}` : ''
      const words = index ? `slack of ${names.violations[i]}` : 'constraint slack'
      return { key: 'constraint', words, formula: hasMu ? tex`\sigma(h-1/\mu)` : tex`-\sigma${index} k${index}`, value }
    }),
    {
      key: 'bowl',
      words: isMaximum ? 'depth in dome' : 'height in bowl',
      formula: tex`${isMaximum ? '-' : ''}\tfrac12(x-\hat x)^{\mathsf T}G(x-\hat x)`,
      value: terms.bowl,
    },
  ]
  return { left: `${(isMaximum ? [dual, primal] : [primal, dual]).join('-')}=`, parts }
}
