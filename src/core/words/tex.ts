// A problem with its numbers in, as TeX.
import type Fraction from 'fraction.js'
import { cached } from '../cached.ts'
import { nameTex, printExpression, TEX_TEXT } from '../expression/print.ts'
import { SPELLED_OUT } from '../problem/limits.ts'
import { printProblem, printTerm, sumOf, TEX } from '../problem/print.ts'
import { type Coefficients, hasFraction, type Problem, rungOf, variablesOf } from '../problem/problem.ts'
import { fractionOf, type Quadric } from '../problem/rational.ts'
import type { QuadraticProgram } from '../program/coefficients.ts'
import { printConstraint, printDiscrete, printParameter } from '../program/print.ts'
import type { Program } from '../program/program.ts'
import type { Subject } from '../program/subject.ts'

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
export function programTex({ tex: typed, q, well, constraints, variables }: QuadraticProgram): {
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

/** A problem's parts as TeX. */
export interface StatedProblem {
  /** In words: “min”, “max” or “max, min”. */
  sense: string
  objective: string
  constraints: string[]
  kept: string[]
  parameters: string[]
  variables: string
}

export function statedProgram(program: Program): StatedProblem {
  const { sense, asksBothExtremes, objective, constraints, kept, discrete, parameters, variables } = program
  return {
    sense: asksBothExtremes ? 'max, min' : sense,
    objective: printExpression(objective, TEX_TEXT),
    constraints: constraints.map((one) => printConstraint(one, TEX_TEXT)),
    kept: [
      ...kept.map((one) => printConstraint(one, TEX_TEXT)),
      ...discrete.map((set) => printDiscrete(set, TEX_TEXT)),
    ],
    parameters: parameters.map((one) => printParameter(one, TEX_TEXT)),
    variables: variables.map(nameTex).join(',\\ '),
  }
}

/** As it was typed, if it was and is short enough. */
export const statementOf = cached(({ program, paper }: Subject): StatedProblem => {
  if (program && !(paper && paper.f.length > SPELLED_OUT)) return statedProgram(program)
  const { objective, constraint } = paperTex(paper as Problem)
  const names = variablesOf(paper as Problem).map(nameTex)
  const variables = names.length > SPELLED_OUT ? tex`${names[0]},\dots,${names[names.length - 1]}` : names.join(',\\ ')
  return { sense: 'min', objective, constraints: [constraint], kept: [], parameters: [], variables }
})
