// The paper's problem, with its minimum bracketed by a dual point and a feasible point in small fractions.
import type Fraction from 'fraction.js'
import { norm } from '../../linear/vectors.ts'
import { roundedDown } from '../../problem/number.ts'
import { hasFraction } from '../../problem/problem.ts'
import { approximately, ONE, ZERO } from '../../problem/rational.ts'
import { subjectOfMatrices } from '../../program/subjectData.ts'
import { type Model, violationAt } from '../../solvers/ellipsoid/model.ts'
import type { Solution } from '../../solvers/ellipsoid/solution.ts'
import { derivationOf, derivedFrom, formTex } from '../../words/derivation.ts'
import { dualSymbols } from '../../words/dualTex.ts'
import type { Names } from '../../words/names.ts'
import { texOf } from '../../words/symbols.ts'
import { fractionTex, quadricTex, termTex } from '../../words/tex.ts'
import { lowestOf } from '../checker/check.ts'
import { type Slab, valueOfQuadric } from '../checker/exact.ts'
import { display, listed, type Section } from './exercise.ts'
import type { DualStep, Pencil, PrimalStep } from './pencil.ts'
import { completedSquares, decimalTex, linearTex, matrixTex, squaresTex, tupleTex, valueTex } from './typeset.ts'
import { type Working, workingFor } from './working.ts'

/** Past this n nobody would follow it with a pencil. */
export const PENCIL_SIZE = 4

const tex = String.raw

/** One problem, (P) or with `mu` (P_μ). */
interface Given {
  model: Model
  solution: Solution
  pencil: Pencil
  names: Names
  mu: number | undefined
}

/** With the TeX of its letters. `relaxed` names the quadratic that is at most the objective. */
interface Case extends Given, Record<'objective' | 'relaxed' | 'w' | 'alpha' | 'sigma' | 'tau' | 'hessian', string> {
  variables: string[]
  hasWell: boolean
}

function caseOf(given: Given): Case {
  const { names, pencil } = given
  const letters = [
    pencil.delta ? names.whole : names.P,
    names.relaxed,
    names.square,
    names.slope,
    names.multiplier,
    names.slab,
    names.hessian,
  ]
  const [objective, relaxed, w, alpha, sigma, tau, hessian] = letters.map(texOf)
  return {
    ...given,
    objective,
    relaxed,
    w,
    alpha,
    sigma,
    tau,
    hessian,
    variables: names.variables.map(texOf),
    hasWell: !!pencil.well,
  }
}

function lagrangian({ pencil, names, variables, objective, relaxed, w, alpha, sigma, hessian }: Case): Section {
  const { well, delta } = pencil
  const {
    lagrangian,
    relaxed: withTangent,
    G,
  } = derivedFrom({ exact: pencil, sign: 1, objective: formTex(pencil.q, names) }, names, names.slope)
  const [weight, cost] = [well?.weight ?? ONE, well?.weight.mul(4).inverse() ?? ONE]
  const tangent = delta
    ? tex`, and $h$ for the denominator. A square is never negative, so for any number $${alpha}$ the fraction has $${termTex(weight.mul(delta), `${w}^2`)}/h\ge${alpha} ${w}-${termTex(cost.div(delta), `${alpha}^2h`)}$. If $${sigma}\ge${termTex(cost.div(delta), `${alpha}^2`)}$,`
    : tex`. A parabola lies above its tangents, so for any number $${alpha}$ we have $${termTex(weight, `${w}^2`)}\ge${alpha} ${w}-${termTex(cost, `${alpha}^2`)}$. If $${sigma}\ge0$,`
  return {
    title: 'The Lagrangian',
    paragraphs: [
      `${well ? `Write $${w}=${formTex(well.xi, names)}$${tangent}` : tex`If $${sigma}\ge0$,`} then at every feasible point $${objective}$ is at least`,
      display(`${relaxed}=${withTangent ?? lagrangian}.`),
      ...(variables.length <= 3 ? ['This is a quadratic, and its Hessian is', display(`${hessian}=${G}.`)] : []),
    ],
  }
}

const multipliersOf = (given: Case, { alpha, sigma, tau, strip }: DualStep): string =>
  listed([
    ...(given.hasWell ? [`$${given.alpha}=${fractionTex(alpha)}$`] : []),
    `$${given.sigma}=${fractionTex(sigma)}$`,
    ...(strip ? [`$${given.tau}=${fractionTex(tau)}$`] : []),
  ])

function lowerBound(given: Case, step: DualStep): Section {
  const { variables, relaxed, objective, hessian } = given
  const { form, bound } = step
  const pivots = completedSquares(form).map(({ pivot }) => pivot)
  const G = matrixTex(variables.map((_, i) => variables.map((__, j) => fractionTex(form[i][j]))))
  const sign = pivots.some((pivot) => pivot.equals(0)) ? tex`\succeq` : tex`\succ`
  const why =
    variables.length === 1
      ? tex`$${hessian}=${G}$ is not negative.`
      : tex`$${hessian}=${G}$. Elimination gives it the pivots ${pivots.map((pivot) => `$${fractionTex(pivot)}$`).join(' and ')}. None is negative, so $${hessian}${sign}0$.`
  return {
    title: 'A lower bound',
    paragraphs: [
      tex`Take ${multipliersOf(given, step)}. Then ${why} Completing the square,`,
      display(
        `${relaxed}=${[...new Set([quadricTex(form, variables), squaresTex(form, bound, variables)])].join('=')}.`,
      ),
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

function whyGap(
  { model, solution: { dual, tolerance }, pencil, relaxed, sigma, hessian }: Case,
  touches: number[][],
): Section {
  const places = touches.map(
    (x) => `$${tupleTex(x.map((entry) => decimalTex(Number(entry.toPrecision(5)), 1e-7 * norm(x))))}$`,
  )
  const [inside, outside] = touches.map((x) => decimalTex(Number(violationAt(model, dual.mu, x).toPrecision(4))))
  const atMu = pencil.delta ? tex` with $\mu=${decimalTex(dual.mu)}$` : ''
  return {
    title: 'Why no multipliers close the gap',
    paragraphs: [
      tex`The best bound is $${decimalTex(dual.value, tolerance)}$, at $${sigma}=${decimalTex(Number((dual.sigma ?? 0).toPrecision(5)))}$, where $${hessian}$ is singular. The Lagrangian${atMu} is then least at two points: ${places[0]}, which is feasible with violation $${inside}$, and ${places[1]}, which is not, with violation $${outside}$. A larger $${sigma}$ lowers it at the first point, and a smaller one lowers it at the second. So $${relaxed}$ can be raised no further.`,
    ],
  }
}

function splits(given: Case, steps: DualStep[]): Section {
  const { variables, relaxed, tau } = given
  const { normal, low } = steps[0].strip as Slab
  const position = linearTex(normal, variables)
  const range = ({ strip }: DualStep): string =>
    tex`${fractionTex(strip?.low ?? ZERO)}\le ${position}\le${fractionTex(strip?.high ?? ZERO)}`
  const { high } = steps[steps.length - 1].strip as Slab
  return {
    title: 'Splitting',
    paragraphs: [
      tex`Every feasible point has $${fractionTex(low)}\le ${position}\le${fractionTex(high)}$. On a strip $a\le ${position}\le b$ the product $(${position}-a)(${position}-b)$ is not positive, so $${tau}\ge0$ times it may be added to $${relaxed}$. That makes it curve upward in the direction in which it was flat.`,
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
function inOutline({ model: { problem }, solution: { dual, tolerance }, names, sigma, hessian }: Case): Section {
  const derivation = derivationOf(subjectOfMatrices(problem), dual.mu, names.letters)
  const point = [
    ...(problem.rung === 'quadratic' ? [] : [tex`$${dualSymbols(names)[0]}=${decimalTex(dual.varsigma ?? 0)}$`]),
    tex`$${sigma}=${decimalTex(dual.sigma ?? 0)}$`,
  ].join(' and ')
  return {
    title: 'The dual',
    paragraphs: [
      tex`${hasFraction(problem) ? tex`With $\mu=${decimalTex(dual.mu)}$, the` : 'The'} Lagrangian is`,
      display(`${texOf(names.lagrangian)}=${derivation.lagrangian}.`),
      tex`Wherever $${sigma}\ge0$ and $${hessian}=${derivation.G}$ is positive definite, the dual $${derivation.dual}$ is a lower bound. It reaches $${decimalTex(dual.value, tolerance)}$ at ${point}, where the least eigenvalue of $${hessian}$ is $${decimalTex(dual.leastEigenvalue ?? 0)}$.`,
    ],
  }
}

const sectionsOnGap = (given: Case, { touches, strips }: Working): Section[] => [
  ...(touches.length ? [whyGap(given, touches)] : []),
  ...(strips ? [splits(given, strips)] : []),
]

export const gapSections = (given: Given): Section[] =>
  sectionsOnGap(caseOf(given), workingFor(given.model, given.solution, given.mu))

export function bracketSections(stated: Given): Section[] {
  const given = caseOf(stated)
  const { model, solution, mu } = given
  if (solution.dual.place === 'unattained') {
    const paragraphs = [
      tex`Only the centre of the ellipsoid is feasible. The dual approaches its value as $${given.sigma}\to\infty$, and as a rule no multiplier reaches it: Slater’s condition fails.`,
    ]
    return [{ title: 'One feasible point', paragraphs }, conclusion(given)]
  }
  const working = model.n <= PENCIL_SIZE ? workingFor(model, solution, mu) : null
  if (!working?.dual || !working.primal) return [inOutline(given), conclusion(given)]
  const { dual, primal, strips } = working
  const lower = strips && lowestOf(strips.map(({ bound }) => bound))
  return [
    lagrangian(given),
    lowerBound(given, dual),
    feasiblePoint(given, primal),
    ...sectionsOnGap(given, working),
    conclusion(given, lower?.gt(dual.bound) ? lower : dual.bound, primal.value),
  ]
}

export const AT_MU = tex`$P_\mu$ has $\mu$ times the top of the fraction in its place, and the constraint is that the denominator is at least $1/\mu$.`
