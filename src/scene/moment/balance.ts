// The KKT conditions at the primal probe.
import { leastSquares } from '../../core/linear/spectrum.ts'
import { along, dot, norm, scaled, tabulate, transposed, zeros } from '../../core/linear/vectors.ts'
import { balanceOf } from '../../core/solvers/quadratic/balance.ts'
import { gradientOf, tangencyAt } from '../../core/solvers/quadratic/forms.ts'
import { activeAt, localOf, type Oracle } from '../oracle/oracle.ts'
import type { Moment } from './moment.ts'

export interface Balance {
  /** The objective's gradient, and those of the active constraints, or else of the nearest one. */
  slope: number[]
  normals: { owner: number; outward: number[]; isEquation: boolean }[]
  /** The σ that comes nearest to balancing them. */
  sigma: number[]
  conditions: { name: string; formula: string; holds: boolean }[]
}

function slopeAt(oracle: Oracle, x: number[]): { slope: number[]; noise: number } {
  const { forms, size } = oracle
  const { n, q, well } = forms
  const z = localOf(oracle, x)
  const terms = [
    tabulate(n, (i) => dot(z, q[i])),
    q[n].slice(0, n),
    well ? scaled(tangencyAt(forms, z), gradientOf(well.xi, z)) : zeros(n),
  ]
  const ring = well ? well.weight * Math.abs(well.xi[n][n] * z.reduce((sum, _, i) => sum + well.xi[i][i], 0)) : 0
  const bend = norm(z.flatMap((_, i) => q[i].slice(0, n))) + ring
  const [slope, noise] = [
    terms.reduce((sum, term) => along(sum, 1, term)),
    1e-6 * Math.max(...terms.map(norm)) + 1e-9 * bend * size,
  ]
  return { slope: norm(slope) <= noise ? zeros(n) : slope, noise }
}

export function balanceAt({ oracle, x, names }: Pick<Moment, 'oracle' | 'x' | 'names'>): Balance {
  const { constraints } = oracle.forms
  const { slope, noise } = slopeAt(oracle, x)
  const [violations, active, z] = [oracle.violationsAt(x), activeAt(oracle, x), localOf(oracle, x)]
  const all = constraints.map(({ k, isEquation }, owner) => ({ owner, isEquation, outward: gradientOf(k, z) }))
  const distances = all.map(({ outward }, i) => Math.abs(violations[i]) / (norm(outward) || 1e-300))
  const normals = all.filter((_, i) =>
    active.includes(true) ? active[i] : i === distances.indexOf(Math.min(...distances)),
  )
  const missWith = (sigma: number[]): number =>
    norm(all.reduce((sum, { outward }, i) => along(sum, sigma[i], outward), slope))

  // Multipliers of the right sign are preferred, and where none will do, the best fit shows which one is wrong.
  const signed = balanceOf(oracle.forms, z, active).sigma
  const lengths = normals.map(({ outward }) => norm(outward) || 1)
  const fit = leastSquares(
    transposed([...normals.map(({ outward }, j) => scaled(1 / lengths[j], outward)), slope]),
    normals.length || 1,
  )
  const free = zeros(all.length)
  if (norm(slope)) normals.forEach(({ owner }, j) => (free[owner] = fit[j] / lengths[j] + 0))
  const sigma = norm(slope) && missWith(signed) <= noise ? signed : free

  const { k } = names
  const [sum, each] = all.length > 1 ? ['Σ', 'ᵢ'] : ['', '']
  const hasInequality = all.some(({ isEquation }) => !isEquation)
  const relation = hasInequality ? (all.some(({ isEquation }) => isEquation) ? '≤ 0 or = 0' : '≤ 0') : '= 0'
  const pull = all.length ? ` ${oracle.sign < 0 ? '−' : '+'} ${sum}σ${each}∇${k}${each}` : ''
  const conditions = [
    { name: 'stationarity', formula: `∇${names.P}${pull} = 0`, holds: missWith(sigma) <= noise },
    {
      name: 'feasibility',
      formula: `${k}${each} ${relation}`,
      holds: all.every(({ isEquation }, i) => active[i] || (!isEquation && violations[i] <= oracle.slacks[i])),
    },
    {
      name: 'dual feasibility',
      formula: `σ${each} ≥ 0`,
      holds: all.every(({ isEquation }, i) => isEquation || sigma[i] >= 0),
    },
    {
      name: 'complementary slackness',
      formula: `σ${each}${k}${each} = 0`,
      holds: sigma.every((price, i) => !price || active[i]),
    },
  ]
  return { slope, normals, sigma, conditions: conditions.slice(0, hasInequality ? 4 : all.length ? 2 : 1) }
}
