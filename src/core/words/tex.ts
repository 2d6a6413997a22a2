// A problem with its numbers in, as TeX.
import type Fraction from 'fraction.js'
import { printProblem, printTerm, sumOf, TEX } from '../problem/print.ts'
import { type Coefficients, hasFraction, type Problem, rungOf } from '../problem/problem.ts'
import { fractionOf, type Quadric } from '../problem/rational.ts'
import { type CoefficientProgram, isProgram } from '../program/coefficients.ts'

/** Past this n the terms would fill a page, and the problem is stated by its matrices' names. */
export const SPELLED_OUT = 5

const tex = String.raw

export function fractionTex({ s, n, d }: Fraction): string {
  return `${s < 0n && n ? '-' : ''}${d === 1n ? n : `\\tfrac{${n}}{${d}}`}`
}

export function termTex(coefficient: Fraction, factor: string): string {
  return coefficient.equals(0) ? '' : fractionTex(coefficient).replace(/^(-?)1$/, factor ? '$1' : '$&') + factor
}

export function quadricTex(form: Quadric, variables: string[]): string {
  const n = variables.length
  const squares = variables.flatMap((one, i) =>
    variables
      .slice(i)
      .map((other, k) => (k ? termTex(form[i][i + k], one + other) : termTex(form[i][i].div(2), `${one}^2`))),
  )
  return sumOf([...squares, ...variables.map((name, i) => termTex(form[n][i], name)), termTex(form[n][n].div(2), '')])
}

function paperTex(problem: Problem): { objective: string; constraint: string } {
  const { r, c, f } = problem
  if (f.length <= SPELLED_OUT) {
    const { objective, left, right } = printProblem(problem, TEX)
    return { objective, constraint: `${left} ${hasFraction(problem) ? '\\ge' : '\\le'} ${right}` }
  }
  const [h, g] = [
    tex`\tfrac12x^{\mathsf T}Hx-b^{\mathsf T}x${c ? '+c' : ''}`,
    tex`\tfrac12(\tfrac12\lVert Bx\rVert^2-\lambda)^2`,
  ]
  const last = { quadratic: '', well: `+${g}`, fraction: tex`+\frac{${g}}{${h}}` }[rungOf(problem)]
  return {
    objective: tex`\tfrac12x^{\mathsf T}Qx-f^{\mathsf T}x${r ? '+r' : ''}${last}`,
    constraint: tex`${h}\ge${printTerm(problem.delta, '', TEX) || 0},\quad x\in\mathbb R^{${f.length}}`,
  }
}

const quadraticTex = (form: Coefficients, variables: string[]): string =>
  quadricTex(
    form.map((row) => row.map(fractionOf)),
    variables.map(TEX.name),
  )

/** As it was typed, or else from its coefficients. */
export function programTex({ tex: typed, q, well, constraints, variables }: CoefficientProgram): {
  objective: string
  constraints: string[]
} {
  const square = well ? termTex(fractionOf(well.weight), `(${quadraticTex(well.xi, variables)})^2`) : ''
  return {
    objective: typed ?? sumOf([square, quadraticTex(q, variables)]),
    constraints: constraints.map(
      (one) => one.tex ?? `${quadraticTex(one.k, variables)}${one.isEquation ? '=' : '\\le '}0`,
    ),
  }
}

/** As it was typed, if it was and is short enough. */
export function statementOf(given: Problem | CoefficientProgram): {
  sense: CoefficientProgram['sense']
  objective: string
  constraints: string[]
} {
  if (isProgram(given)) return { sense: given.sense, ...programTex(given) }
  const { objective, constraint } = paperTex(given)
  return { sense: 'min', objective, constraints: [constraint], ...(given.f.length <= SPELLED_OUT && given.typed) }
}
