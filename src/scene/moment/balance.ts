// The KKT conditions at the primal probe.
import { balance } from '../../core/kkt/multipliers.ts'
import { leastSquares } from '../../core/linear/spectrum.ts'
import { along, norm, scaled, transposed, zeros } from '../../core/linear/vectors.ts'
import { isPriced } from '../geometry/section.ts'
import type { Moment } from './moment.ts'

export interface Balance {
  /** The objective's gradient. It is null where some function has none, and then the conditions do not apply. */
  slope: number[] | null
  /** The gradients of the active constraints, kept ones too, or else of the nearest priced one. */
  normals: { owner: number; gradient: number[]; isEquation: boolean }[]
  /** The multipliers of the priced constraints that come nearest to balancing them. */
  sigma: number[]
  conditions: { name: string; formula: string; holds: boolean }[]
}

export function balanceAt({ oracle, x, names }: Pick<Moment, 'oracle' | 'x' | 'names'>): Balance {
  const found = oracle.slopeAt(x)
  const noise = found?.noise ?? 0
  const slope = found && norm(found.slope) > noise ? found.slope : zeros(x.length)
  const all = oracle.conditions.map(({ relation, role, valueAt, gradientAt, isActiveAt }, owner) => {
    const [value, own] = [valueAt(x), found ? gradientAt(x) : slope]
    // Where a curve has a cusp or is one point, what is left of its gradient is rounding.
    const isVanishing =
      isPriced({ role }) &&
      norm(own) * oracle.size <
        1e-9 * Math.min(oracle.scales[owner], Math.abs(valueAt(along(x, 1, oracle.lengths))) || Infinity)
    const isActive = /[≤=]/.test(relation) && isActiveAt(x)
    return { owner, role, value, gradient: isVanishing ? zeros(x.length) : own, isEquation: relation === '=', isActive }
  })
  const [priced, active] = [all.filter(isPriced), all.filter(({ isActive }) => isActive)]
  const distances = priced.map(({ value, gradient }) => Math.abs(value) / (norm(gradient) || 1e-300))
  const normals = active.length ? active : priced.filter((_, i) => i === distances.indexOf(Math.min(...distances)))
  const missWith = (sigma: number[]): number =>
    norm(normals.reduce((sum, { owner, gradient }) => along(sum, sigma[owner], gradient), slope))

  // Multipliers of the right sign are preferred, and where none will do, the best fit shows which one is wrong.
  const signed = balance(
    slope,
    all.map((one) => (one.isActive ? one : null)),
  ).sigma
  const lengths = normals.map(({ gradient }) => norm(gradient) || 1)
  const fit = leastSquares(
    transposed([...normals.map(({ gradient }, j) => scaled(1 / lengths[j], gradient)), slope]),
    normals.length || 1,
  )
  const free = zeros(all.length)
  if (norm(slope)) normals.forEach(({ owner }, j) => (free[owner] = fit[j] / lengths[j] + 0))
  const sigma = norm(slope) && missWith(signed) <= noise ? signed : free

  const counted = all.filter((one) => isPriced(one) || one.isActive)
  const hasInequality = counted.some(({ isEquation }) => !isEquation)
  const [k, { multiplier }] = [counted.length === 1 ? (names.violations[0] ?? names.k) : names.k, names]
  const [sum, each] = counted.length > 1 ? ['Σ', 'ᵢ'] : ['', '']
  const relation = hasInequality ? (counted.some(({ isEquation }) => isEquation) ? '≤ 0 or = 0' : '≤ 0') : '= 0'
  const pull = counted.length ? ` ${oracle.sign < 0 ? '−' : '+'} ${sum}${multiplier}${each}∇${k}${each}` : ''
  const conditions = [
    { name: 'stationarity', formula: `∇${names.P}${pull} = 0`, holds: !!found && missWith(sigma) <= noise },
    {
      name: 'feasibility',
      formula: `${k}${each} ${relation}`,
      holds: priced.every(
        ({ isEquation, isActive, value }, i) => isActive || (!isEquation && value <= oracle.slacks[i]),
      ),
    },
    {
      name: 'dual feasibility',
      formula: `${multiplier}${each} ≥ 0`,
      holds: all.every(({ isEquation }, i) => isEquation || sigma[i] >= 0),
    },
    {
      name: 'complementary slackness',
      formula: `${multiplier}${each}${k}${each} = 0`,
      holds: all.every(({ isActive }, i) => isActive || !sigma[i]),
    },
  ]
  return {
    slope: found && slope,
    normals: found ? normals : [],
    sigma: sigma.slice(0, priced.length),
    conditions: conditions.slice(0, hasInequality ? 4 : counted.length ? 2 : 1),
  }
}
