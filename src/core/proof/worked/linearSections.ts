// An LP by hand: its vertices, its dual, and complementary slackness.
import type Fraction from 'fraction.js'
import { subsetsOf } from '../../kkt/nearby.ts'
import { echelon, isZero, solutionNear } from '../../linear/exact.ts'
import { linearPartOf, type Row, ZERO } from '../../problem/rational.ts'
import type { ExactProgram } from '../../program/coefficients.ts'
import { analyseLp, type LpAnalysis } from '../../sensitivity/analysis.ts'
import { dualLpTex } from '../../words/dualTex.ts'
import { texOf } from '../../words/symbols.ts'
import { objectiveExactly, valueOfQuadric } from '../checker/exact.ts'
import { display, displays, exactlyTex, type Exercise, listed, math, namesTex, type Section } from './exercise.ts'

const [MOST_TRIED, MOST_LISTED] = [1500, 16]

/** Lowest first. Null if there are too many sets of constraints to try. */
function verticesOf(program: ExactProgram): { x: Row; value: Fraction }[] | null {
  const { n, constraints } = program
  const lines = constraints.map(({ k }) => linearPartOf(k))
  const equations = echelon(lines.filter((_, i) => constraints[i].isEquation)).rows
  const size = n - equations.length
  const sets = subsetsOf(
    constraints.flatMap(({ isEquation }, i) => (isEquation ? [] : i)),
    size,
    MOST_TRIED + 1,
  )
  if (sets.length > MOST_TRIED) return null
  const vertices = sets.flatMap((set) => {
    const rows = [...equations, ...set.map((i) => lines[i])]
    const x =
      set.length === size &&
      echelon(rows).pivots.length === n &&
      solutionNear(
        rows,
        lines[0].slice(1).map(() => ZERO),
      )
    const value = x && objectiveExactly(program, x)
    return x && value ? [[String(x), { x, value }] as const] : []
  })
  return [...new Map(vertices).values()].sort((one, other) => one.value.compare(other.value))
}

function vertexSection({ exact, names, sign }: Exercise, vertices: { x: Row; value: Fraction }[]): Section {
  const lines = vertices.slice(0, MOST_LISTED).map(({ x, value }) => {
    const active = names.violations.filter((_, i) => isZero(valueOfQuadric(exact.constraints[i].k, x)))
    return `Where $${active.map(texOf).join('=')}=0$, the vertex is $${namesTex(names.variables)}${exactlyTex(x)}$, and $${texOf(names.P)}${exactlyTex([value.mul(sign)])}$.`
  })
  const count =
    vertices.length === 1
      ? 'There is one.'
      : `There are ${vertices.length}, and the best ${lines.length < vertices.length ? `${lines.length} are these` : 'comes first'}.`
  return {
    title: 'The vertices',
    paragraphs: [
      `A vertex is a feasible point that is fixed by its active constraints. If this LP has an optimum, it has one at a vertex. ${count}`,
      ...lines,
    ],
  }
}

function dualSection({ names, sign, exact }: Exercise, { dual, isDualFeasible }: LpAnalysis): Section {
  const { objective, conditions } = dualLpTex(dual, names)
  const dropped = names.prices.filter(
    (_, i) => i < exact.constraints.length && !dual.variables.some(({ constraint }) => constraint === i),
  )
  const signs = dropped.length
    ? ` ${listed(dropped.map(math))} ${dropped.length > 1 ? 'belong to sign constraints' : 'belongs to a sign constraint'}. Such a multiplier is in only one of these equations, so leave it out and make that equation an inequality.`
    : ''
  return {
    title: 'The dual LP',
    paragraphs: [
      `${math(names.lagrangian)} is linear, so it has a ${names.words.optimum} only if the coefficient of each variable is 0. That ${names.words.optimum} is then its constant term.${signs && ` The ${dropped.length > 1 ? 'multipliers' : 'multiplier'}${signs}`} The dual is to ${sign > 0 ? 'maximise' : 'minimise'}`,
      display(`${texOf(names.dual)}=${objective}${conditions.length ? '' : '.'}`),
      ...(conditions.length ? ['subject to', ...displays(conditions)] : []),
      ...(isDualFeasible ? [] : ['No multipliers meet all of these, so the dual is infeasible.']),
    ],
  }
}

function slacknessSection(
  { names }: Exercise,
  analysis: Extract<LpAnalysis, { status: 'optimal' }>,
  x: Row,
  isActive: boolean[],
): Section {
  const { dual, dualSolution, value, constraints } = analysis
  const own = dual.variables.map(({ constraint }) => constraint)
  const inactive = own.filter((i) => !isActive[i])
  const tight = dual.rows
    .filter(({ relation }, j) => relation === '=' || !isZero(x[j]))
    .map((row) => ({
      ...row,
      relation: '=' as const,
      coefficients: row.coefficients.map((entry, at) => (isActive[own[at]] ? entry : ZERO)),
    }))
    .filter(({ coefficients }) => !coefficients.every(isZero))
  const nonzero = names.variables.filter((_, j) => dual.rows[j].relation !== '=' && !isZero(x[j]))
  const isFixed = echelon(tight.map(({ coefficients }) => coefficients)).pivots.length === own.length - inactive.length
  const isUnique = constraints.every(
    ({ multiplierRange: [low, high] }, i) => !own.includes(i) || (low && high?.equals(low)),
  )
  const prices = `$${namesTex(own.map((i) => names.prices[i]))}${exactlyTex(dualSolution)}$`
  return {
    title: 'Complementary slackness',
    paragraphs: [
      `Take the optimal point $${namesTex(names.variables)}${exactlyTex(x)}$.` +
        (inactive.length
          ? ` There ${listed(inactive.map((i) => `$${texOf(names.violations[i])}<0$`))}, so $${inactive.map((i) => texOf(names.prices[i])).join('=')}=0$.`
          : '') +
        (nonzero.length
          ? ` Since ${listed(nonzero.map(math))} ${nonzero.length > 1 ? 'are not 0, their rows of the dual hold' : 'is not 0, its row of the dual holds'} with equality.`
          : '') +
        (tight.length ? ' That leaves' : ''),
      ...displays(dualLpTex({ ...dual, rows: tight }, names).rows),
      `${isFixed ? `So ${prices}, which` : `One solution is ${prices}. It`} meets every constraint of the dual, and gives $${texOf(names.dual)}${exactlyTex([value])}$.` +
        (isUnique ? '' : ' The optimum is degenerate, and other multipliers are just as good.'),
    ],
  }
}

export function linearSections(exercise: Exercise): Section[] {
  const { exact } = exercise
  const analysis = analyseLp(exercise)
  const vertices = (analysis.status !== 'infeasible' && verticesOf(exact)) || []
  const sections = [...(vertices.length ? [vertexSection(exercise, vertices)] : []), dualSection(exercise, analysis)]
  if (analysis.status !== 'optimal' || !analysis.dual.variables.length) return sections
  const isActive = analysis.constraints.map(({ slack }) => isZero(slack))
  return [...sections, slacknessSection(exercise, analysis, analysis.x, isActive)]
}
