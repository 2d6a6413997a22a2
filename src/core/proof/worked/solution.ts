// The worked solution: paragraphs with $…$ for TeX, which the app shows and the LaTeX export sets.
import type Fraction from 'fraction.js'
import { norm } from '../../linear/vectors.ts'
import { sumOf, TEX } from '../../problem/print.ts'
import { roundedDown } from '../../problem/number.ts'
import { hasFraction, variablesOf } from '../../problem/problem.ts'
import { approximately, ONE, ZERO } from '../../problem/rational.ts'
import { type Model, violationAt } from '../../solvers/ellipsoid/model.ts'
import type { Solution } from '../../solvers/ellipsoid/solution.ts'
import { derivationOf } from '../../words/derivation.ts'
import { type Slab, valueOfQuadric } from '../checker/exact.ts'
import { type DualStep, type Pencil, pencilOf, type PrimalStep } from './pencil.ts'
import {
  completedSquares,
  decimalTex,
  fractionTex,
  linearTex,
  matrixTex,
  quadricTex,
  squaresTex,
  termTex,
  tupleTex,
  valueTex,
} from './typeset.ts'
import { workingFor } from './working.ts'

export interface Section {
  title: string
  paragraphs: string[]
}

/** Past this n nobody would follow it with a pencil. */
const PENCIL_SIZE = 4

const tex = String.raw
const display = (formula: string): string => `$$${formula}$$`

/** One problem, (P) or (P_μ), with what the paragraphs need to know of it. */
interface Case {
  model: Model
  solution: Solution
  pencil: Pencil
  variables: string[]
  objective: string
  hasWell: boolean
  /** The name of the quadratic that lies under the objective. */
  bowl: string
}

function lagrangian({ pencil, variables, objective, hasWell, bowl }: Case): Section {
  const { q, well, constraints, delta: level } = pencil
  const [{ k }] = constraints
  const xi = well?.xi ?? q.map((row) => row.map(() => ZERO))
  const [quadratic, price] = [quadricTex(q, variables), tex`\sigma(${quadricTex(k, variables)})`]
  const [weight, cost] = [well?.weight ?? ONE, well?.weight.mul(4).inverse() ?? ONE]
  const tangent = level
    ? tex`Write $w=${quadricTex(xi, variables)}$, and $h$ for the denominator. A square is never negative, so for any number $\alpha$ the fraction has $${termTex(weight.mul(level), 'w^2')}/h\ge\alpha w-${termTex(cost.div(level), tex`\alpha^2h`)}$. If $\sigma\ge${termTex(cost.div(level), tex`\alpha^2`)}$, then at every feasible point $${objective}$ is at least`
    : tex`Write $w=${quadricTex(xi, variables)}$. A parabola lies above its tangents, so for any number $\alpha$ the well has $${termTex(weight, 'w^2')}\ge\alpha w-${termTex(cost, tex`\alpha^2`)}$. If $\sigma\ge0$, then at every feasible point $${objective}$ is at least the Lagrangian with that tangent in it,`
  const G = variables.map((_, i) =>
    variables.map((__, j) =>
      sumOf([termTex(q[i][j], ''), termTex(xi[i][j], tex`\alpha`), termTex(k[i][j], tex`\sigma`)]),
    ),
  )
  return {
    title: 'The Lagrangian',
    paragraphs: [
      hasWell ? tangent : tex`If $\sigma\ge0$, then at every feasible point $${objective}$ is at least`,
      display(
        `${bowl}=${sumOf([quadratic, ...(hasWell ? [tex`\alpha w`, termTex(cost.neg(), tex`\alpha^2`)] : []), price])}.`,
      ),
      tex`This is a quadratic, and its Hessian is`,
      display(`G=${matrixTex(G)}.`),
    ],
  }
}

const multipliersOf = ({ hasWell }: Case, { alpha, sigma, tau, strip }: DualStep): string =>
  [
    ...(hasWell ? [tex`$\alpha=${fractionTex(alpha)}$`] : []),
    tex`$\sigma=${fractionTex(sigma)}$`,
    ...(strip ? [tex`$\tau=${fractionTex(tau)}$`] : []),
  ].join(', ')

function lowerBound(given: Case, step: DualStep): Section {
  const { variables, bowl, objective } = given
  const { form, bound } = step
  const pivots = completedSquares(form).map(({ pivot }) => pivot)
  const G = matrixTex(variables.map((_, i) => variables.map((__, j) => fractionTex(form[i][j]))))
  const sign = pivots.some((pivot) => pivot.equals(0)) ? tex`\succeq` : tex`\succ`
  const why =
    variables.length === 1
      ? tex`$G=${G}$ is not negative.`
      : tex`$G=${G}$. Elimination gives it the pivots ${pivots.map((pivot) => `$${fractionTex(pivot)}$`).join(' and ')}. None is negative, so $G${sign}0$.`
  return {
    title: 'A lower bound',
    paragraphs: [
      tex`Take ${multipliersOf(given, step)}. Then ${why} Completing the square,`,
      display(`${bowl}=${[...new Set([quadricTex(form, variables), squaresTex(form, bound, variables)])].join('=')}.`),
      tex`So no feasible point has $${objective}$ below $${valueTex(bound)}$.`,
    ],
  }
}

function feasiblePoint({ pencil, variables, objective }: Case, { x, value }: PrimalStep): Section {
  const violation = valueOfQuadric(pencil.constraints[0].k, x)
  const where = violation.equals(0) ? 'holds with equality' : tex`holds with $${fractionTex(violation.neg())}$ to spare`
  return {
    title: 'A feasible point',
    paragraphs: [
      tex`At $${tupleTex(variables)}=${tupleTex(x.map(fractionTex))}$ the constraint ${where}, and $${objective}=${valueTex(value)}$.`,
    ],
  }
}

function whyGap({ model, solution: { dual, tolerance }, pencil, bowl }: Case, touches: number[][]): Section {
  const places = touches.map(
    (x) => `$${tupleTex(x.map((entry) => decimalTex(Number(entry.toPrecision(5)), 1e-7 * norm(x))))}$`,
  )
  const [inside, outside] = touches.map((x) => decimalTex(Number(violationAt(model, dual.mu, x).toPrecision(4))))
  const atMu = pencil.delta ? tex` with $\mu=${decimalTex(dual.mu)}$` : ''
  return {
    title: 'Why no multipliers close the gap',
    paragraphs: [
      tex`The best bound is $${decimalTex(dual.value, tolerance)}$, at $\sigma=${decimalTex(Number((dual.sigma ?? 0).toPrecision(5)))}$, where $G$ is singular. The Lagrangian${atMu} is then least at two points: ${places[0]}, which is feasible with violation $${inside}$, and ${places[1]}, which is not, with violation $${outside}$. A larger $\sigma$ lowers it at the first point, and a smaller one lowers it at the second. So $${bowl}$ can be raised no further.`,
    ],
  }
}

function splits(given: Case, steps: DualStep[]): Section {
  const { variables, bowl } = given
  const { normal, low } = steps[0].strip as Slab
  const position = linearTex(normal, variables)
  const range = ({ strip }: DualStep): string =>
    tex`${fractionTex(strip?.low ?? ZERO)}\le ${position}\le${fractionTex(strip?.high ?? ZERO)}`
  const { high } = steps[steps.length - 1].strip as Slab
  return {
    title: 'Splitting',
    paragraphs: [
      tex`Every feasible point has $${fractionTex(low)}\le ${position}\le${fractionTex(high)}$. On a strip $a\le ${position}\le b$ the product $(${position}-a)(${position}-b)$ is not positive, so $\tau\ge0$ times it may be added to $${bowl}$. That bends it upward along its flat direction.`,
      ...steps.flatMap((step) => [
        tex`On $${range(step)}$, take ${multipliersOf(given, step)}. The sum is`,
        display(
          `${squaresTex(step.form, step.bound, variables)}${step.bound.d > 10n ? `\\ge${decimalTex(roundedDown(approximately(step.bound), 4))}` : ''}.`,
        ),
      ]),
    ],
  }
}

function conclusion({ solution }: Case, lower?: Fraction, upper?: Fraction): Section {
  const { value, tolerance, x, multiplicity, certified, hasGap, dual } = solution
  const others = {
    unique: '',
    several: ' It is not the only minimiser.',
    infinite: ' There are infinitely many minimisers.',
  }[multiplicity]
  const gap = hasGap
    ? tex` The duality gap is $${decimalTex(value - dual.value)}$.`
    : certified
      ? ' There is no duality gap.'
      : ''
  if (lower && upper?.equals(lower)) {
    return {
      title: 'Conclusion',
      paragraphs: [tex`The two meet, so the minimum is $${valueTex(upper)}$.${others}${gap}`],
    }
  }
  const bracket =
    lower && upper
      ? tex`So the minimum lies between $${decimalTex(approximately(lower))}$ and $${decimalTex(approximately(upper))}$. Longer fractions bring the two together: the`
      : 'The'
  const found = certified ? 'minimum is' : 'work limit was reached, and the best value found, which is not proved, is'
  return {
    title: 'Conclusion',
    paragraphs: [
      tex`${bracket} ${found} $${decimalTex(value, tolerance)}$, at $${tupleTex(x.map((entry) => decimalTex(entry, 1e-9 * norm(x))))}$.${others}${gap}`,
    ],
  }
}

/** For a problem that is too large for a pencil: what to check by machine. */
function inOutline({ model: { problem }, solution: { dual, tolerance } }: Case): Section {
  const derivation = derivationOf(problem, dual.mu)
  const point = [
    ...(problem.rung === 'quadratic' ? [] : [tex`$\varsigma=${decimalTex(dual.varsigma ?? 0)}$`]),
    tex`$\sigma=${decimalTex(dual.sigma ?? 0)}$`,
  ].join(' and ')
  return {
    title: 'The dual',
    paragraphs: [
      tex`${hasFraction(problem) ? tex`With $\mu=${decimalTex(dual.mu)}$, the` : 'The'} Lagrangian is`,
      display(`L=${derivation.lagrangian}.`),
      tex`Wherever $\sigma\ge0$ and $G=${derivation.G}$ is positive definite, the dual $${derivation.dual}$ is a lower bound. It reaches $${decimalTex(dual.value, tolerance)}$ at ${point}, where the least eigenvalue of $G$ is $${decimalTex(dual.leastEigenvalue ?? 0)}$.`,
    ],
  }
}

/** Of (P), or with `mu` of (P_μ). */
export function workedSolutionOf(model: Model, solution: Solution, mu: number | undefined): Section[] {
  const { problem } = model
  const hasWell = problem.rung !== 'quadratic'
  const variables = variablesOf(problem).map(TEX.name)
  const objective = !hasFraction(problem) ? 'P' : mu === undefined ? 'P_0' : tex`P_\mu`
  const atMu = hasFraction(problem) ? mu : 1
  const given: Case = {
    model,
    solution,
    pencil: pencilOf(problem, atMu),
    variables,
    objective,
    hasWell,
    bowl: hasWell ? tex`\Xi` : 'L',
  }
  if (solution.dual.place === 'unattained') {
    const paragraphs = [
      tex`Only the centre of the ellipsoid is feasible. The dual approaches its value as $\sigma\to\infty$, and as a rule no multiplier reaches it: Slater’s condition fails.`,
    ]
    return [{ title: 'One feasible point', paragraphs }, conclusion(given)]
  }
  const { dual, primal, touches, strips } =
    model.n <= PENCIL_SIZE ? workingFor(model, solution, atMu) : { dual: null, primal: null, touches: [], strips: null }
  if (!dual || !primal) return [inOutline(given), conclusion(given)]
  const lower = strips?.map(({ bound }) => bound).reduce((least, bound) => (bound.lt(least) ? bound : least))
  return [
    lagrangian(given),
    lowerBound(given, dual),
    feasiblePoint(given, primal),
    ...(touches.length ? [whyGap(given, touches)] : []),
    ...(strips ? [splits(given, strips)] : []),
    conclusion(given, lower?.gt(dual.bound) ? lower : dual.bound, primal.value),
  ]
}

export const AT_MU = tex`$P_\mu$ has $\mu$ times the top of the fraction in its place, and the constraint is that the denominator is at least $1/\mu$.`
