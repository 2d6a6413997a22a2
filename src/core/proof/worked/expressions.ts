// The working for a program of any expressions. It stops at the equations: their solutions are the solver's, in decimals.
import { printExpression, TEX_TEXT } from '../../expression/print.ts'
import type { Irregular, KktList } from '../../kkt/find.ts'
import type { ProgramKktPoint } from '../../kkt/ofProgram.ts'
import { sumOf } from '../../problem/print.ts'
import { signOf } from '../../program/coefficients.ts'
import { type Program, violationOf } from '../../program/program.ts'
import type { ProgramSolution } from '../../solvers/quadratic/solve.ts'
import { derivativeOf } from '../../symbolic/derivative.ts'
import { derivationOfExpressions } from '../../words/derivation.ts'
import type { Names } from '../../words/names.ts'
import { proofInWords } from '../../words/programVerdict.ts'
import { texOf } from '../../words/symbols.ts'
import { statedProgram } from '../../words/tex.ts'
import { display, equalsTex, listed, math, namesTex, type Section } from './exercise.ts'
import { conditionsSection, lagrangianSection, type Outline } from './opening.ts'

const tex = String.raw

const MOST_POINTS = 8

interface Working extends Outline {
  program: Program
  solution: ProgramSolution
}

/** The partial derivatives of the Lagrangian; null if a function has a kink. */
function stationarityTex({ program, names, sign }: Working): string[] | null {
  const functions = [program.objective, ...program.constraints.map(violationOf)]
  const slopes = program.variables.map((name) => functions.flatMap((node) => derivativeOf(node, name) ?? []))
  if (slopes.some((own) => own.length < functions.length)) return null
  return slopes.map(([objective, ...constraints]) => {
    const priced = constraints.map((slope, i) => {
      const [inner, price] = [printExpression(slope, TEX_TEXT), texOf(names.prices[i])]
      if (slope.kind !== 'sum') return ''
      if (slope.terms.length > 1) return `${sign < 0 ? '-' : ''}${price}${TEX_TEXT.bracket(inner)}`
      const [, number, rest] = /^-?((?:[\d.]+(?![\d.^])|\\tfrac\{\d+\}\{\d+\})?)(.*)$/.exec(inner) as string[]
      return `${sign * slope.terms[0].sign < 0 ? '-' : ''}${number === '1' ? '' : number}${price} ${rest}`
    })
    return sumOf([printExpression(objective, TEX_TEXT), ...priced])
  })
}

const valueTex = ({ solution }: Working, value: number): string =>
  equalsTex([value], undefined, solution.tolerance + 1e-13)

const placeTex = ({ names }: Working, x: number[]): string =>
  `$${namesTex(names.variables)}${equalsTex(x, undefined, 1e-7)}$`

const CAUSES: Record<NonNullable<Irregular['cause']>, string> = {
  kink: 'A function has a kink there',
  edge: 'The domain of a function ends there',
  qualification: 'The gradients of its active constraints are dependent',
}

function pointsSection(working: Working, { points, irregular }: KktList<ProgramKktPoint>): Section {
  const { names, constraints } = working
  const prices = (multipliers: number[]): string =>
    constraints.length ? ` with $${namesTex(names.prices.slice(0, -1))}${equalsTex(multipliers)}$` : ''
  const lines = points
    .slice(0, MOST_POINTS)
    .map(
      ({ x, multipliers, value, kind }) =>
        `At ${placeTex(working, x)}${prices(multipliers)}, $${texOf(names.P)}${valueTex(working, value)}$. This is ${kind === 'saddle' ? 'a saddle point' : `a local ${kind}`}.`,
    )
  return {
    title: 'The KKT points',
    paragraphs: [
      `A numerical search finds ${points.length === 1 ? 'one solution' : `${points.length || 'no'} solutions`} of the KKT conditions, and there may be others.`,
      ...lines,
      ...irregular
        .slice(0, 2)
        .map(
          ({ x, cause = 'qualification' }) =>
            `The ${names.words.optimiser} ${placeTex(working, x)} is not a KKT point. ${CAUSES[cause]}, so the conditions need not hold.`,
        ),
    ],
  }
}

function kktSections(working: Working, list: KktList<ProgramKktPoint>): Section[] {
  const { program } = working
  if (program.discrete.length) return []
  const slopes = stationarityTex(working)
  if (!slopes) return [pointsSection(working, list)]
  const { title, paragraphs } = conditionsSection(working, slopes)
  const onEdge = 'That holds inside $X$. Where a kept constraint is active, it adds a multiple of its own gradient.'
  return [
    { title, paragraphs: program.kept.length ? paragraphs.toSpliced(1 + slopes.length, 0, onEdge) : paragraphs },
    pointsSection(working, list),
  ]
}

function dualSection(working: Working): Section {
  const { program, names, solution, sign } = working
  const { dual } = solution
  const best = `$${texOf(names.dualOptimum)}${valueTex(working, dual.value)}$`
  const found = dual.isProved === false ? 'A search finds that' : 'The solver finds that'
  const outcome = !Number.isFinite(dual.value)
    ? sign * dual.value < 0
      ? `no multipliers give a bound, so ${best}`
      : `the bound improves without limit, so ${best}`
    : dual.multipliers
      ? `the best bound is ${best}, at $${namesTex(names.prices.slice(0, -1))}${equalsTex(dual.multipliers)}$`
      : `the bound approaches ${best}, and that no multipliers reach it`
  return {
    title: 'The dual',
    paragraphs: [
      `The dual function is the ${sign > 0 ? 'least' : 'greatest'} value of ${math(names.lagrangian)}:`,
      display(`${texOf(names.dual)}=${derivationOfExpressions(program, names).dual}.`),
      `Dualscope knows no closed form for it, and computes it numerically. ${found} ${outcome}.`,
    ],
  }
}

function outcomeOf(
  working: Working,
  { status, certified, value, x, bound = NaN, local, proof }: ProgramSolution,
  names: Names,
): string {
  const { optimum, infimum, falls, below } = names.words
  const best = `$${texOf(names.optimum)}${valueTex(working, value)}$`
  if (!certified) {
    const bracket = Number.isFinite(bound)
      ? ` It is proved only that the ${optimum} is not ${below} $${valueTex(working, bound).replace('\\approx ', '')}$.`
      : ''
    const found = x
      ? `The best point that a search found is ${placeTex(working, x)}, where $${texOf(names.P)}${valueTex(working, value)}$.`
      : `A search found no ${optimum}.`
    return `${found} That is not proved.${bracket}`
  }
  const result = x
    ? `The ${optimum} is ${best}, at ${placeTex(working, x)}.`
    : status === 'infeasible'
      ? 'No point is feasible.'
      : status === 'unbounded'
        ? `${math(names.P)} ${falls} without limit on the feasible set${local ? `, although it has a local ${optimum} at ${placeTex(working, local.x)}` : ''}.`
        : `The ${infimum} is ${best}, and no feasible point that was found reaches it.`
  return `${result} This is ${proofInWords({ certified, proof }).toLowerCase()}.`
}

function conclusionSection(working: Working): Section {
  const { solution, names, constraints } = working
  const { hasGap, certified, value, dual } = solution
  const isCompared = constraints.length > 0 && certified && Number.isFinite(value) && dual.isProved !== false
  const gap = hasGap
    ? `The duality gap is ${Number.isFinite(dual.value) ? `about $${valueTex(working, Math.abs(value - dual.value)).replace('\\approx ', '')}$` : 'infinite'}.`
    : `${names.noGap} holds: $${texOf(names.optimum)}=${texOf(names.dualOptimum)}$.`
  return { title: 'Conclusion', paragraphs: [outcomeOf(working, solution, names), ...(isCompared ? [gap] : [])] }
}

export function workedExpressions(
  program: Program,
  solution: ProgramSolution,
  list: KktList<ProgramKktPoint>,
  names: Names,
): Section[] {
  const constraints = program.constraints.map((one) => ({
    tex: printExpression(violationOf(one), TEX_TEXT),
    isEquation: one.sign === '=',
  }))
  const working = { program, solution, names, sign: signOf(program), constraints }
  const { kept } = statedProgram(program)
  const keptSet = {
    title: 'The kept set',
    paragraphs: [
      tex`Let $X$ be the set of points with ${listed(kept.map((one) => `$${one}$`))}. What is kept gets no multiplier.`,
    ],
  }
  return [
    ...(kept.length ? [keptSet] : []),
    ...(constraints.length ? [lagrangianSection(working, derivationOfExpressions(program, names).lagrangian)] : []),
    ...(solution.status === 'infeasible' ? [] : kktSections(working, list)),
    ...(constraints.length ? [dualSection(working)] : []),
    conclusionSection(working),
  ]
}
