// Checks a program's certificate in exact arithmetic.
import Fraction from 'fraction.js'
import { type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import type { ExactProgram } from '../../program/coefficients.ts'
import { leastOf } from './eliminate.ts'
import { valueOfQuadric } from './exact.ts'
import { fail, numberIn, rowIn } from './reading.ts'

/** A fraction, or ±Infinity. */
export type Bound = Fraction | number

/** Null unless x is feasible. */
export function heightExactly({ q, well, constraints }: ExactProgram, x: Row): Fraction | null {
  const isFeasible = constraints.every(({ k, isEquation }) =>
    isEquation ? valueOfQuadric(k, x).equals(0) : valueOfQuadric(k, x).lte(0),
  )
  return isFeasible ? valueOfQuadric(q, x).add(well ? well.weight.mul(valueOfQuadric(well.xi, x).pow(2)) : 0) : null
}

/** q + ςξ − ς²/4w + Σσk, which lies under the objective at every feasible point. Null if a sign would make that untrue. */
export function bowlExactly({ n, q, well, constraints }: ExactProgram, sigma: Row, varsigma: Fraction): Quadric | null {
  if (constraints.some(({ isEquation }, i) => !isEquation && sigma[i].lt(0))) return null
  const sum = q.map((row, i) =>
    row.map((entry, j) =>
      constraints.reduce(
        (total, { k }, c) => total.add(sigma[c].mul(k[i][j])),
        entry.add(well ? varsigma.mul(well.xi[i][j]) : 0),
      ),
    ),
  )
  if (well) sum[n][n] = sum[n][n].sub(varsigma.pow(2).div(well.weight).div(2))
  return sum
}

/** Null if the multipliers give no bound. */
export function boundExactly(program: ExactProgram, sigma: Row, varsigma: Fraction): Fraction | null {
  const bowl = bowlExactly(program, sigma, varsigma)
  return bowl && leastOf(bowl)
}

export const isRay = (program: ExactProgram, sigma: Row): boolean =>
  !!boundExactly({ ...program, q: program.q.map((row) => row.map(() => ZERO)), well: null }, sigma, ZERO)?.gt(0)

/** Whether x + t·direction is feasible for all t ≥ 0, and the objective falls without limit. x must be feasible. */
export function fallsForEver({ q, well, constraints }: ExactProgram, x: Row, direction: Row): boolean {
  function byPowers(form: Quadric): Row {
    const [before, here, after] = [-1, 0, 1].map((t) =>
      valueOfQuadric(
        form,
        x.map((entry, i) => entry.add(direction[i].mul(t))),
      ),
    )
    return [here, after.sub(before).div(2), after.add(before).div(2).sub(here)]
  }
  const stays = constraints.every(({ k, isEquation }) => {
    const [c, b, a] = byPowers(k)
    return isEquation ? a.equals(0) && b.equals(0) : a.lte(0) && (b.lte(0) || b.mul(b).lte(a.mul(c).mul(4)))
  })
  const height = [...byPowers(q), ZERO, ZERO]
  const xi = well ? byPowers(well.xi) : []
  xi.forEach((one, i) =>
    xi.forEach((other, j) => (height[i + j] = height[i + j].add(one.mul(other).mul(well?.weight ?? 0)))),
  )
  return (
    stays &&
    !!height
      .slice(1)
      .findLast((entry) => !entry.equals(0))
      ?.lt(0)
  )
}

/** The least value lies between these. Throws a ProblemError that says what is wrong. */
export function checkProgramCertificate(program: ExactProgram, certificate: unknown): { lower: Bound; upper: Bound } {
  const { version, x, direction, multipliers, varsigma = '0', ray } = Object(certificate)
  const [n, m] = [program.n, program.constraints.length]
  if (version !== 2 || !(x || multipliers || ray)) fail('This is not a program’s certificate of version 2.')
  if (ray) {
    return isRay(program, rowIn(ray, m, 'ray'))
      ? { lower: Infinity, upper: Infinity }
      : fail('The ray does not show a contradiction.')
  }
  const upper = x ? (heightExactly(program, rowIn(x, n, 'x')) ?? fail('x is not feasible.')) : Infinity
  if (direction) {
    if (!fallsForEver(program, rowIn(x, n, 'x'), rowIn(direction, n, 'direction'))) {
      fail('The direction is no way to run off.')
    }
    return { lower: -Infinity, upper: -Infinity }
  }
  if (!multipliers) return { lower: -Infinity, upper }
  const lower = boundExactly(program, rowIn(multipliers, m, 'multipliers'), numberIn(varsigma, 'varsigma'))
  return { lower: lower ?? fail('The multipliers give no bound.'), upper }
}
