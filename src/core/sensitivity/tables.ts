// The analysis of an LP as tables of plain text, which the command and the page both print.
import type Fraction from 'fraction.js'
import { isZero } from '../linear/exact.ts'
import type { Row } from '../problem/rational.ts'
import { dualLpTex } from '../words/dualTex.ts'
import type { Names } from '../words/names.ts'
import { tupleText } from '../words/numbers.ts'
import { plainOf } from '../words/plain.ts'
import type { Stated } from '../words/stated.ts'
import { fractionText } from '../words/symbols.ts'
import type { Interval, LpAnalysis } from './analysis.ts'

export interface Table {
  title: string
  /** Empty if the rows need no headings. */
  columns: string[]
  rows: string[][]
  /** Whole sentences that go beneath it. */
  notes: string[]
}

type Optimal = Extract<LpAnalysis, { status: 'optimal' }>

const isSame = (one: Fraction | null, other: Fraction | null): boolean => !!one && !!other && one.equals(other)
const sizeText = (end: Fraction | null): string => (end ? fractionText(end.abs()) : '∞')
const rowText = (row: Row): string => tupleText(row.map(fractionText))

function intervalText(name: string, [low, high]: Interval): string {
  if (!low) return high ? `${name} ≤ ${fractionText(high)}` : `${name} is any number`
  if (!high) return `${name} ≥ ${fractionText(low)}`
  return low.equals(high) ? `${name} = ${fractionText(low)}` : `${fractionText(low)} ≤ ${name} ≤ ${fractionText(high)}`
}

/** A bound such as x ≥ 0 has no row: its price is the reduced cost of x. */
function constraintTable(analysis: Optimal, stated: Stated, { words }: Names): Table {
  const constraints = analysis.dual.variables.map(({ constraint: at }) => ({ ...analysis.constraints[at], at }))
  const isTwoSided = constraints.some(({ prices }) => !isSame(...prices))
  const priceText = (price: Fraction | null): string => (price ? fractionText(price) : 'infeasible')
  return {
    title: 'Right-hand sides',
    columns: [
      'Constraint',
      'Slack',
      ...(isTwoSided ? ['Price below', 'Price above'] : ['Shadow price']),
      'Allowable decrease',
      'Allowable increase',
    ],
    rows: constraints.map(({ slack, prices, range, at }) => [
      plainOf(stated.constraints[at].tex),
      fractionText(slack),
      ...prices.slice(isTwoSided ? 0 : 1).map(priceText),
      ...range.map(sizeText),
    ]),
    notes: [
      `A shadow price is the change in the ${words.optimum} for each unit added to the right-hand side, within the allowable range.`,
      ...(isTwoSided
        ? ['The optimum is degenerate, so lowering a right-hand side has one price and raising it has another.']
        : []),
    ],
  }
}

function variableTable({ x, variables }: Optimal, names: Names): Table {
  return {
    title: 'Objective coefficients',
    columns: ['Variable', 'Value', 'Reduced cost', 'Coefficient', 'Allowable decrease', 'Allowable increase'],
    rows: variables.map(({ cost, reducedCost, costRange }, j) => [
      names.variables[j],
      ...[x[j], reducedCost, cost].map(fractionText),
      ...costRange.map((end) => sizeText(end && end.sub(cost))),
    ]),
    notes: ['The primal solution stays optimal if one objective coefficient changes within its allowable range.'],
  }
}

function dualNotes(analysis: LpAnalysis, names: Names): string[] {
  if (!analysis.isDualFeasible) return ['The dual is infeasible.']
  if (analysis.status !== 'optimal') return ['The dual is unbounded.']
  const { dual, dualSolution, value, constraints } = analysis
  const own = dual.variables.map(({ constraint }) => ({
    name: names.prices[constraint],
    range: constraints[constraint].multiplierRange,
  }))
  if (!own.length) return [`The dual has no variables, and ${names.dualOptimum} = ${fractionText(value)}.`]
  const isUnique = own.every(({ range }) => isSame(...range))
  return [
    `${isUnique ? 'The solution of the dual' : 'One solution of the dual'} is ${tupleText(own.map(({ name }) => name))} = ${rowText(dualSolution)}, with ${names.dualOptimum} = ${fractionText(value)}.`,
    ...(isUnique
      ? []
      : [`Over all its solutions, ${own.map(({ name, range }) => intervalText(name, range)).join(', ')}.`]),
  ]
}

function dualTable(analysis: LpAnalysis, { sign }: Stated, names: Names): Table {
  const { objective, conditions } = dualLpTex(analysis.dual, names)
  return {
    title: 'The dual LP',
    columns: [],
    rows: [
      [sign > 0 ? 'Maximise' : 'Minimise', plainOf(objective)],
      ...conditions.map((tex, i) => [i ? '' : 'subject to', plainOf(tex)]),
    ],
    notes: dualNotes(analysis, names),
  }
}

export function lpTables(analysis: LpAnalysis, stated: Stated, names: Names): Table[] {
  const dual = dualTable(analysis, stated, names)
  if (analysis.status === 'unbounded') return [dual]
  if (analysis.status === 'optimal') {
    return [constraintTable(analysis, stated, names), variableTable(analysis, names), dual].filter(
      ({ rows }) => rows.length,
    )
  }
  const contradiction = {
    title: 'The contradiction',
    columns: ['Constraint', 'Times'],
    rows: analysis.contradiction.flatMap((factor, i) =>
      isZero(factor) ? [] : [[plainOf(stated.constraints[i].tex), fractionText(factor)]],
    ),
    notes: [
      `With each inequality written as ≤, these multiples add up to 0 ≤ ${fractionText(analysis.excess.neg())}, which is false.`,
    ],
  }
  return [contradiction, dual]
}
