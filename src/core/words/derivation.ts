// A problem's Lagrangian, G and the dual, with the numbers in.
import type Fraction from 'fraction.js'
import { printExpression, TEX_TEXT } from '../expression/print.ts'
import { near } from '../linear/exact.ts'
import { SPELLED_OUT } from '../problem/limits.ts'
import { printTerm, simpleFraction, sumOf, TEX } from '../problem/print.ts'
import { hasFraction, levelAt, type Problem } from '../problem/problem.ts'
import { approximately, exactly, ONE, type Quadric } from '../problem/rational.ts'
import { exactData, stretchOf } from '../problem/typed.ts'
import { signOf } from '../program/coefficients.ts'
import { frozenAt } from '../program/ofProblem.ts'
import { type Program, violationOf } from '../program/program.ts'
import type { Subject } from '../program/subject.ts'
import { dataOf } from '../program/subjectData.ts'
import { dualLpOf, isLp } from '../sensitivity/dualLp.ts'
import { type Condition, dualFunctionOf, symbolicLagrangian } from '../symbolic/dual.ts'
import { constant, type Polynomial, product, quadricAt, symbol, times } from '../symbolic/polynomial.ts'
import { domainTex, dualFunctionTex, dualLpTex, type DualLpTex, dualSymbols } from './dualTex.ts'
import { type Letters, type Names, namesOf } from './names.ts'
import { type Stated, statedOf } from './stated.ts'
import { multipleTex, polynomialTex, texOf } from './symbols.ts'

const tex = String.raw

export interface Derivation {
  lagrangian: string
  /** With a well: the Lagrangian with its tangent in the well's place. */
  relaxed: string | null
  /** Where ς would bring in a root, the tangent is written in τ, which is this multiple of it. */
  tau: string | null
  /** The Hessian of the Lagrangian, where that is quadratic in x. */
  G: string | null
  dual: string
  /** What the multipliers must meet. */
  conditions: string[]
  /** For an LP: the textbook's dual, in which a variable's sign has no multiplier. */
  linearDual: DualLpTex | null
}

const polynomialOf = (form: Quadric): Polynomial =>
  quadricAt(form, [...form.slice(1).map((_, i) => symbol(i)), constant(ONE)])

/** A quadratic in the problem's variables. */
export const formTex = (form: Quadric, { variables }: Names, factor = 1, keepsOrder = true): string =>
  polynomialTex(times(factor, polynomialOf(form)), variables.map(texOf), keepsOrder)

/** The objective from its coefficients. The square of one term is multiplied out. */
export function objectiveTex({ exact: { q, well }, sign }: Pick<Stated, 'exact' | 'sign'>, names: Names): string {
  if (!well) return formTex(q, names, sign)
  const [base, weight] = [polynomialOf(well.xi), well.weight.mul(sign)]
  const square =
    base.size > 1
      ? multipleTex(weight, `(${formTex(well.xi, names)})^{2}`)
      : polynomialTex(times(weight, product(base, base)), names.variables.map(texOf))
  return sumOf([square, formTex(q, names, sign)])
}

/** Each multiplier times its constraint's k. They are subtracted under max, where `sign` is −1. */
function pricedTerms(violations: string[], sign: number, { prices }: Names): string[] {
  return violations.map((inner, i) => {
    const bare = /^(-?)([a-zA-Z](?:_\{\d+\})?)$/.exec(inner)
    return `${sign < 0 !== !!bare?.[1] ? '-' : ''}${texOf(prices[i])}${bare ? ` ${bare[2]}` : `{(${inner})}`}`
  })
}

/** Of any expressions. No closed form of the dual is sought, so it is given by its definition. */
export function derivationOfExpressions(program: Program, names: Names): Derivation {
  const { objective, constraints, kept, discrete } = program
  const violations = constraints.map((one) => printExpression(violationOf(one), TEX_TEXT))
  const signed = constraints.flatMap(({ sign }, i) => (sign === '=' ? [] : texOf(names.prices[i])))
  const over = kept.length || discrete.length ? tex`_{${texOf(names.x)}\in X}` : `_{${texOf(names.x)}}`
  return {
    lagrangian: sumOf([printExpression(objective, TEX_TEXT), ...pricedTerms(violations, signOf(program), names)]),
    relaxed: null,
    tau: null,
    G: null,
    dual: `\\${program.sense === 'max' ? 'sup' : 'inf'}${over}${texOf(names.lagrangian)}`,
    conditions: signed.length ? [tex`${signed.join(',')}\ge0`] : [],
    linearDual: null,
  }
}

/** The slope of the square's tangent is `factor` times the symbol `slope`. */
export function derivedFrom(
  stated: Omit<Stated, 'constraints'>,
  names: Names,
  slope?: string,
  factor: Fraction = ONE,
): Derivation {
  const { exact, sign } = stated
  const { n, q, well, constraints } = exact
  const symbols = dualSymbols(names, slope)
  const priced = pricedTerms(
    constraints.map(({ k }) => formTex(k, names, 1, false)),
    sign,
    names,
  )
  const [hessian, relaxed] = [names.hessian, names.relaxed].map(texOf)
  const entries = symbolicLagrangian(exact, factor)
    .slice(0, n)
    .map((row) =>
      row
        .slice(0, n)
        .map((entry) => polynomialTex(times(sign, entry), symbols))
        .join('&'),
    )
    .join('\\\\')
  const dual = dualFunctionOf(exact, factor)
  // The dual problem is stated on the closure of the formula's domain. If that has a curved edge, it is stated by the Hessian.
  const closed =
    dual?.conditions.map((one): Condition => (one.relation === '>' ? { ...one, relation: '≥' } : one)) ?? []
  const isPlain = ({ polynomial, relation }: Condition): boolean =>
    relation === '=' || [...polynomial.keys()].every((key) => key.length < 2)
  const isSpelledOut = !!dual && closed.every(isPlain)
  // The Hessian's condition implies the inequalities. Beside it, λ ≥ 0 would look like a sign rule for a free multiplier.
  const listed = isSpelledOut ? closed : closed.filter(({ relation }) => relation === '=')
  const isSemidefinite = `${hessian}${sign > 0 ? tex`\succeq` : tex`\preceq`}0`
  return {
    lagrangian: sumOf([stated.objective, ...priced]),
    relaxed:
      well &&
      sumOf([
        multipleTex(factor.mul(sign), `${symbols[0]}(${formTex(well.xi, names)})`),
        multipleTex(
          factor
            .pow(2)
            .div(well.weight)
            .div(-4 * sign),
          `${symbols[0]}^{2}`,
        ),
        formTex(q, names, sign),
        ...priced,
      ]),
    tau: null,
    G: n === 1 ? entries : n <= 3 ? tex`\begin{bmatrix}${entries}\end{bmatrix}` : tex`\nabla^2 ${relaxed}`,
    dual: (dual && dualFunctionTex(dual, sign, symbols)) ?? `\\${names.words.min}_x ${relaxed}`,
    conditions: [...domainTex(exact, listed, symbols), ...(isSpelledOut ? [] : [isSemidefinite])],
    linearDual: isLp(exact) && constraints.length ? dualLpTex(dualLpOf(stated), names) : null,
  }
}

/** The same formulas in the names of the matrices, for a problem with too many variables to write out. */
function inNames(problem: Problem, mu: number): Derivation {
  const { r = 0, c = 0, lambda } = problem
  const hasWell = problem.rung !== 'quadratic'
  const weight = (factor: number, symbol: string): string => (hasWell ? printTerm(factor * mu, symbol, TEX) : '')
  const level = levelAt(problem, mu)
  const quadratic = tex`\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x${r ? '+r' : ''}`
  const price = tex`\sigma(${sumOf([printTerm(level, '', TEX), '-h(x)'])})`
  const rest = [
    weight(-0.5, tex`\varsigma^{2}`),
    weight(-lambda, tex`\varsigma`),
    printTerm(level - c, tex`\sigma`, TEX),
    printTerm(r, '', TEX),
  ]
  return {
    lagrangian: sumOf([quadratic, weight(0.5, tex`\xi(x)^2`), price]),
    relaxed: hasWell ? sumOf([quadratic, weight(1, tex`(\varsigma\xi(x)-\tfrac12\varsigma^2)`), price]) : null,
    tau: null,
    G: sumOf(['Q', weight(1, tex`\varsigma B^{\mathsf T}B`), tex`-\sigma H`]),
    dual: sumOf([...rest, tex`-\tfrac12(f-\sigma b)^{\mathsf T}G^{-1}(f-\sigma b)`]),
    conditions: [tex`\sigma\ge0`, tex`G\succeq0`],
    linearDual: null,
  }
}

/** The right-hand sides, at this μ if there is a fraction. */
export function derivationOf(subject: Subject, mu: number, letters?: Letters): Derivation {
  const [{ paper: given, quadratic, program }, names] = [subject, namesOf(dataOf(subject), letters)]
  if (!given) {
    return quadratic ? derivedFrom(statedOf(quadratic), names) : derivationOfExpressions(program as Program, names)
  }
  if (given.f.length > SPELLED_OUT) return inNames(given, mu)
  const data = exactData(given)
  const frozen = { exact: frozenAt(given, data, exactly(mu)), sign: 1 } as const
  const stated = {
    ...frozen,
    objective: (!hasFraction(given) && given.typed?.objective) || objectiveTex(frozen, names),
  }
  // The paper's ς goes with the square ½ξ², and the typed square has another weight.
  const stretch = stretchOf(data)
  const isPlain = given.rung === 'quadratic' || !!simpleFraction(stretch)
  const derived = derivedFrom(
    stated,
    names,
    isPlain ? undefined : 'τ',
    exactly(mu).mul(isPlain ? near(stretch, 1e-12) : 1),
  )
  const named = given.f.length > 3 && names.letters === 'paper' ? inNames(given, mu) : null
  return {
    ...derived,
    tau: isPlain ? null : tex`\sqrt{${TEX.number(2 * approximately(data.weight))}}\,${dualSymbols(names)[0]}`,
    ...(named && isPlain && { G: named.G }),
  }
}
