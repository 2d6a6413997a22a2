// The dual of an LP as a textbook writes it. A bound such as x ≥ 0 has no dual variable: it makes the row of x an inequality.
import { isZero } from '../linear/exact.ts'
import type { Row } from '../problem/rational.ts'
import { type ExactProgram, isLinear } from '../program/coefficients.ts'
import type { Stated } from '../words/stated.ts'
import type Fraction from 'fraction.js'

export const isLp = ({ q, well, constraints }: ExactProgram): boolean =>
  !well && isLinear(q) && constraints.every(({ k }) => isLinear(k))

export interface DualLp {
  /** The constraints whose multipliers are its variables, and whether each may be negative. */
  variables: { constraint: number; isFree: boolean }[]
  /** A coefficient for each variable, and then a constant. It is maximised if the LP is minimised. */
  objective: Row
  /** One for each variable of the LP, with that variable's objective coefficient on the right. `bound` is the constraint that gives the variable its sign, or −1. */
  rows: { bound: number; coefficients: Row; relation: '≤' | '=' | '≥'; right: Fraction }[]
}

export function dualLpOf({ exact: { n, q, constraints }, sign }: Pick<Stated, 'exact' | 'sign'>): DualLp {
  const bounds = q
    .slice(0, n)
    .map((_, j) =>
      constraints.findIndex(
        ({ k, isEquation }) => !isEquation && k[n].every((entry, i) => isZero(entry) !== (i === j)),
      ),
    )
  const variables = constraints.flatMap(({ isEquation }, i) =>
    bounds.includes(i) ? [] : { constraint: i, isFree: isEquation },
  )
  const lines = variables.map(({ constraint }) => constraints[constraint].k[n])
  return {
    variables,
    objective: [...lines, q[n]].map((line) => line[n].mul(sign).div(2)),
    rows: bounds.map((bound, j) => ({
      bound,
      coefficients: lines.map((line) => line[j].mul(-sign)),
      relation: bound < 0 ? '=' : constraints[bound].k[n][j].mul(sign).lt(0) ? '≤' : '≥',
      right: q[n][j].mul(sign),
    })),
  }
}
