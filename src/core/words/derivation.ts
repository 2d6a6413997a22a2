// A problem's Lagrangian, G and the dual, with the numbers in.
import { scaled } from '../linear/vectors.ts'
import { monomial, multipleOf, type Polynomial, quadraticOf } from '../program/recognise/polynomial.ts'
import { printPolynomial, printTerm, simpleFraction, sumOf, TEX } from '../problem/print.ts'
import { hasFraction, levelAt, type Problem } from '../problem/problem.ts'
import { approximately, exactly } from '../problem/rational.ts'
import { exactData, stretchOf } from '../problem/typed.ts'
import { type Form, type Forms, formsOf } from '../solvers/quadratic/forms.ts'
import { programOfProblem } from '../program/ofProblem.ts'
import { exactProgram, isLinear, isProgram, type CoefficientProgram, signOf } from '../program/coefficients.ts'
import { closedForm, conditionTex, domainTex, type DualParts, GREEK, inSymbols, withPlusFirst } from './dualTex.ts'
import { SPELLED_OUT } from './tex.ts'

const tex = String.raw

export interface Derivation {
  lagrangian: string
  /** With a well: the Lagrangian with its tangent in the well's place. */
  bowl: string | null
  /** Where ς would bring in a root, the tangent is written in τ, which is this multiple of it. */
  tau: string | null
  G: string
  dual: string
  /** What the multipliers must meet. */
  conditions: string[]
  /** For an LP: the textbook's dual, in which a variable's sign has no multiplier. */
  linearDual: { objective: string; conditions: string[] } | null
}

const polynomialOf = (form: Form, n = form.length - 1): Polynomial =>
  quadraticOf({
    matrix: form.slice(0, n).map((row) => row.slice(0, n)),
    vector: scaled(-1, form[n].slice(0, n)),
    constant: form[n][n] / 2,
  })

/** Ξ's parts as it was typed. The tangent's slope is `factor` times its symbol, which is the first. */
function partsOf({ n, q, well, constraints }: Forms, sign: number, symbols: string[], factor: number): DualParts {
  const entry = (i: number, j: number, share = sign): Polynomial => {
    const terms: [string, number][] = [
      ['', q[i][j]],
      [monomial(0), factor * (well?.xi[i][j] ?? 0)],
      ...constraints.map(({ k }, c): [string, number] => [monomial(c + 1), k[i][j]]),
    ]
    return multipleOf(share, new Map(terms.filter(([, value]) => value)))
  }
  const rest = entry(n, n, sign / 2)
  if (well) rest.set(monomial(0, 0), (-sign * factor ** 2) / (4 * well.weight))
  const places = [...q.keys()].slice(0, n)
  return { symbols, G: places.map((i) => places.map((j) => entry(i, j))), pull: places.map((i) => entry(i, n)), rest }
}

const signsOf = (symbols: string[]): string[] => (symbols.length ? [tex`${symbols.join(',')}\ge0`] : [])

function linearDualOf({ n, constraints }: Forms, parts: DualParts, sign: 1 | -1): Derivation['linearDual'] {
  const owners = parts.pull.map((_, j) =>
    constraints.findIndex(({ k, isEquation }) => !isEquation && k[n].every((entry, i) => !!entry === (i === j))),
  )
  const rows = parts.pull.map(
    (pull, j) => new Map([...pull].filter(([key]) => owners[j] < 0 || key !== monomial(owners[j] + 1))),
  )
  const signOfRow = (j: number): 1 | 0 | -1 =>
    owners[j] < 0 ? 0 : ((-sign * Math.sign(constraints[owners[j]].k[n][j])) as 1 | -1)
  const conditions = rows.flatMap((row, j) => (row.size ? conditionTex(parts, row, signOfRow(j), rows) : []))
  const signed = constraints.flatMap(({ isEquation }, c) =>
    isEquation || owners.includes(c) ? [] : parts.symbols[c + 1],
  )
  return { objective: inSymbols(parts, parts.rest), conditions: [...conditions, ...signsOf(signed)] }
}

function derivedFrom(program: CoefficientProgram, factor = 1, tangent = tex`\varsigma`): Derivation {
  const exact = exactProgram(program)
  const [forms, sign, { variables }] = [formsOf(exact), signOf(program), program]
  const { n, q, well, constraints } = forms
  const symbols = [
    tangent,
    ...constraints.map((_, i) => (constraints.length > 1 ? tex`\sigma_{${i + 1}}` : tex`\sigma`)),
  ]
  const parts = partsOf(forms, sign, symbols, factor)
  const print = (form: Form, times = 1): string =>
    printPolynomial(multipleOf(times, polynomialOf(form)), variables, TEX)
  const prices = constraints.map(({ k }, i) => {
    const terms = withPlusFirst(polynomialOf(k))
    const inner = printPolynomial(terms, variables, TEX)
    const bare = /^(-?)([a-zA-Z](?:_\{\d+\})?)$/.exec(inner)
    return `${sign < 0 !== !!bare?.[1] ? '-' : ''}${symbols[i + 1]}${bare ? ` ${bare[2]}` : `{(${inner})}`}`
  })
  const signed = symbols.slice(1).filter((_, i) => !constraints[i].isEquation)
  const entries = parts.G.map((row) => row.map((entry) => inSymbols(parts, entry)).join('&')).join('\\\\')
  const square = well ? printTerm(sign * well.weight, `(${print(well.xi)})^{2}`, TEX) : ''
  const isLp = !well && [exact.q, ...exact.constraints.map(({ k }) => k)].every(isLinear)
  return {
    lagrangian: sumOf([...(program.tex ? [program.tex] : [square, print(q, sign)]), ...prices]),
    bowl:
      well &&
      sumOf([
        printTerm(sign * factor, `${tangent}(${print(well.xi)})`, TEX),
        printTerm((-sign * factor ** 2) / (4 * well.weight), `${tangent}^{2}`, GREEK),
        print(q, sign),
        ...prices,
      ]),
    tau: null,
    G: n === 1 ? entries : n <= 3 ? tex`\begin{bmatrix}${entries}\end{bmatrix}` : tex`\nabla^2${well ? tex`\Xi` : 'L'}`,
    dual: closedForm(parts) ?? `\\${program.sense}_x${well ? tex`\Xi` : 'L'}`,
    conditions: [...new Set([...signsOf(signed), ...domainTex(parts, sign, signed)])],
    linearDual: isLp && constraints.length ? linearDualOf(forms, parts, sign) : null,
  }
}

/** Past a few variables, in the matrices' names. */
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
    bowl: hasWell ? sumOf([quadratic, weight(1, tex`(\varsigma\xi(x)-\tfrac12\varsigma^2)`), price]) : null,
    tau: null,
    G: sumOf(['Q', weight(1, tex`\varsigma B^{\mathsf T}B`), tex`-\sigma H`]),
    dual: sumOf([...rest, tex`-\tfrac12(f-\sigma b)^{\mathsf T}G^{-1}(f-\sigma b)`]),
    conditions: [tex`\sigma\ge0`, tex`G\succeq0`],
    linearDual: null,
  }
}

/** The right-hand sides, at this μ if there is a fraction. */
export function derivationOf(given: Problem | CoefficientProgram, mu: number): Derivation {
  if (isProgram(given)) return derivedFrom(given)
  if (given.f.length > SPELLED_OUT) return inNames(given, mu)
  const data = exactData(given)
  const program = {
    ...programOfProblem(given, exactly(mu), data),
    tex: hasFraction(given) ? undefined : given.typed?.objective,
  }
  // The paper's ς goes with the square ½ξ², and the typed square has another weight.
  const stretch = stretchOf(data)
  const isPlain = given.rung === 'quadratic' || !!simpleFraction(stretch)
  const derived = isPlain ? derivedFrom(program, mu * stretch) : derivedFrom(program, mu, tex`\tau`)
  const named = given.f.length > 3 ? inNames(given, mu) : null
  return {
    ...derived,
    tau: isPlain ? null : tex`\sqrt{${TEX.number(2 * approximately(data.weight))}}\,\varsigma`,
    ...(named && isPlain && { G: named.G }),
  }
}
