// The worked solution of a program: its Lagrangian, its KKT points, its dual, and what follows.
import Fraction from 'fraction.js'
import { norm } from '../../linear/vectors.ts'
import { TEX } from '../../problem/print.ts'
import type { Row } from '../../problem/rational.ts'
import { programKktPoints } from '../../kkt/ofProgram.ts'
import { type CoefficientProgram, signOf } from '../../program/coefficients.ts'
import type { ProgramSolution } from '../../solvers/quadratic/solve.ts'
import { derivationOf } from '../../words/derivation.ts'
import { SENSE_WORDS } from '../../words/programVerdict.ts'
import type { ExactAnswer } from '../answer.ts'
import { exactAnswerOfProgram } from '../certifyProgram.ts'
import type { Section } from './solution.ts'
import { decimalTex, fractionTex, tupleTex, valueTex } from './typeset.ts'

const tex = String.raw
const display = (formula: string): string => `$$${formula}$$`

const numberTex = (value: number, exact?: Fraction, noise = 0): string =>
  exact ? valueTex(exact) : Number.isFinite(value) ? decimalTex(value, noise) : tex`${value < 0 ? '-' : '+'}\infty`

const pointTex = (values: number[], exact?: Row): string =>
  tupleTex(
    exact?.map(fractionTex) ?? values.map((entry) => decimalTex(Number(entry.toPrecision(6)), 1e-9 * norm(values))),
  )

function kktSection(program: CoefficientProgram, place: string): Section {
  const { constraints, variables, sense } = program
  const points = programKktPoints(program)
  const hasSigns = constraints.some(({ isEquation }) => !isEquation)
  const conditions = constraints.length
    ? tex`A KKT point is feasible, and has $\nabla L=0$.${hasSigns ? tex` Each inequality has $\sigma\ge0$ there, and $\sigma=0$ unless it holds with equality.` : ''}`
    : tex`With no constraint, a KKT point is one with $\nabla P=0$.`
  const listed = points.slice(0, 12).map(({ x, multipliers, value, family, kind }) => {
    const prices = multipliers.length ? tex` with $\sigma=${pointTex(multipliers)}$` : ''
    const shape = kind === 'saddle' ? 'a saddle' : `a local ${kind}`
    return tex`At $${place}=${pointTex(x)}$${prices}, $P=${decimalTex(value, 1e-11)}$: ${shape}${family ? `, on a whole ${family.shape} of them` : ''}.`
  })
  const extent = variables.length > 2 ? 'A search finds' : 'There are'
  const count =
    points.length === 1
      ? variables.length > 2
        ? 'A search finds one.'
        : 'There is one.'
      : `${extent} ${points.length || 'none'}.`
  return {
    title: `KKT points`,
    paragraphs: [
      `${conditions} ${count}`,
      ...listed,
      ...(listed.length < points.length ? [`The rest are ${sense === 'max' ? 'lower' : 'higher'}.`] : []),
    ],
  }
}

function dualSection(
  program: CoefficientProgram,
  { dual, tolerance, ray }: ProgramSolution,
  answer: ExactAnswer,
): Section {
  const { dual: formula, conditions, linearDual, G, bowl } = derivationOf(program, 1)
  const words = SENSE_WORDS[program.sense]
  const name = bowl ? tex`\Xi` : 'L'
  const limits = (linearDual?.conditions ?? conditions).map((one) => `$${one}$`).join(', ')
  const derived = [
    linearDual
      ? tex`$L$ is linear, so it has a ${words.bottom} only where its slope vanishes. A variable’s sign turns that equation into an inequality. The dual LP is to ${program.sense === 'max' ? 'minimise' : 'maximise'}`
      : tex`$${name}$ is a quadratic with the Hessian $G=${G}$. Its ${words.lowest} value is a ${words.lower} bound,`,
    display(`d=${linearDual?.objective ?? formula}${limits ? ',' : '.'}`),
    ...(limits ? [`as long as ${limits}.`] : []),
  ]
  const value = numberTex(dual.value, answer.dualValue?.mul(signOf(program)), tolerance)
  const best = [
    ...(dual.multipliers?.length ? [tex`$\sigma=${pointTex(dual.multipliers, answer.multipliers)}$`] : []),
    ...(dual.varsigma === null
      ? []
      : [tex`$\varsigma=${pointTex([dual.varsigma], answer.varsigma && [answer.varsigma])}$`]),
  ]
  const outcome = dual.multipliers
    ? tex`The best bound is $${value}$${best.length ? `, at ${best.join(' and ')}` : ''}.`
    : Number.isFinite(dual.value)
      ? tex`The bounds approach $${value}$ as the multipliers grow, and none reaches it.`
      : signOf(program) * dual.value < 0
        ? tex`No multipliers give $${name}$ a ${words.bottom}, so there is no bound.`
        : tex`The bounds have no end${ray ? tex` along $\sigma=t\cdot${pointTex(ray)}$` : ''}.`
  return { title: 'The dual', paragraphs: [...derived, outcome] }
}

function conclusionOf(
  program: CoefficientProgram,
  solution: ProgramSolution,
  answer: ExactAnswer,
  place: string,
): string {
  const { x, value, tolerance, ray, escape, hasGap, dual, certified, status } = solution
  const words = SENSE_WORDS[program.sense]
  const height = numberTex(value, answer.value?.mul(signOf(program)), tolerance)
  if (status === 'infeasible') {
    if (ray) {
      return tex`With $\sigma=${pointTex(ray)}$ the sum $\sum\sigma_ik_i$ is positive everywhere, and at a feasible point it could not be. So nothing is feasible.`
    }
    return certified
      ? 'The constraints have no point in common, though no multipliers show it.'
      : 'A search found no feasible point. That is no proof that there is none.'
  }
  if (!x) {
    const way = escape?.direction
      ? tex`Every point $${pointTex(escape.points[0])}+t\cdot${pointTex(escape.direction)}$ with $t\ge0$ is feasible`
      : 'Feasible points run off along a curve'
    return tex`${way}, and on the way $P$ tends to $${height}$. ${certified ? `There is no ${words.optimum}.` : 'That is what a search found, and is not proved.'}`
  }
  const found = tex`At $${place}=${pointTex(x, answer.x)}$, which is feasible, $P=${height}$.`
  if (!hasGap) return `${found} That meets the bound, so it is the ${words.optimum}, and there is no duality gap.`
  if (!certified) {
    return `${found} It is the best that a search found. The ${words.optimum} lies between it and the bound.`
  }
  const gap = Number.isFinite(dual.value)
    ? tex`The duality gap is $${decimalTex(Math.abs(value - dual.value))}$.`
    : 'The duality gap is infinite.'
  return `${found} Every other stationary point and corner is worse or as good, and so is all that lies far away. So it is the ${words.optimum}. ${gap}`
}

export function workedProgram(program: CoefficientProgram, solution: ProgramSolution): Section[] {
  const answer = exactAnswerOfProgram(program, solution)
  const { lagrangian, bowl } = derivationOf(program, 1)
  const place = tupleTex(program.variables.map(TEX.name))
  const side = program.sense === 'max' ? 'at most' : 'at least'
  const hasPrices = program.constraints.length > 0 || !!bowl
  const opening = [
    ...(program.constraints.length
      ? [
          tex`Give each constraint a multiplier, with $\sigma\ge0$ for an inequality. At every feasible point $P$ is ${side}`,
          display(`L=${lagrangian}.`),
        ]
      : []),
    ...(bowl
      ? [
          tex`A parabola lies on one side of its tangents, so for any $\varsigma$ the objective is ${side}`,
          display(tex`\Xi=${bowl}.`),
        ]
      : []),
  ]
  return [
    ...(hasPrices ? [{ title: 'The Lagrangian', paragraphs: opening }] : []),
    kktSection(program, place),
    ...(hasPrices ? [dualSection(program, solution, answer)] : []),
    { title: 'Conclusion', paragraphs: [conclusionOf(program, solution, answer, place)] },
  ]
}
