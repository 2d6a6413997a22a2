// What the pictures of the dual need of a quadratic program.
import { smallSpectrum } from '../../../core/linear/spectrum.ts'
import { dot, linspace, scaled } from '../../../core/linear/vectors.ts'
import { padded, type Point, type Range } from '../../../core/plane/frame.ts'
import { approximately } from '../../../core/problem/rational.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import { dualLpOf } from '../../../core/sensitivity/dualLp.ts'
import { hasRightSigns } from '../../../core/solvers/quadratic/dual/value.ts'
import { lagrangianForm } from '../../../core/solvers/quadratic/forms.ts'
import { type Framed, framedProgram, heightOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import { complementaryOn } from '../../geometry/line.ts'
import type { Falls } from '../../samples/curve/curve.ts'
import type { DualConstraint } from '../../samples/mesh/surface.ts'
import type { Detail } from '../../samples/sampler.ts'
import { multiplierCount } from '../../setup/traits.ts'
import { type DualAnalysis, dualAnalysis } from '../dual/analysis.ts'
import { valueSetOf } from '../dual/values.ts'
import type { Prices } from '../oracle.ts'
import { oracleOf } from '../oracleOf.ts'
import { type SolvedProgram, traitsIn } from '../solved.ts'
import { formsOfProgram } from './forms.ts'
import { quadraticHypograph } from './hypograph.ts'
import { priceUnitOf, programWayDown, readProgramDual } from './probe.ts'
import { quadraticPerturbation } from './values.ts'

/** With one multiplier in all, the stationary value of Ξ on each branch that is no bound. Every KKT point lies on one. */
function branchesOf(framed: Framed, span: Range, detail: Detail): Point[][] {
  const { forms } = framed
  const branches: Point[][] = []
  let last = ''
  for (const price of linspace(span[0], span[1], detail ? 601 : 121)) {
    const relaxed = forms.well ? lagrangianForm(forms, [], price) : lagrangianForm(forms, [price], 0)
    const { values, vectors } = smallSpectrum(forms.n, relaxed)
    const height = values.reduce(
      (sum, bend, i) => sum - dot(vectors[i], relaxed[forms.n]) ** 2 / (2 * bend),
      relaxed[forms.n][forms.n] / 2,
    )
    const isBound = values[0] > 0 && (!!forms.well || hasRightSigns(forms, [price]))
    const kind = isBound || !(Math.abs(height) < 1e4) ? '' : String(values.map(Math.sign))
    if (kind && kind !== last) branches.push([])
    if (kind) branches[branches.length - 1].push([price * priceUnitOf(framed, 0), heightOutOfFrame(framed, height)])
    last = kind
  }
  return branches
}

function fallsOf(solved: SolvedProgram): Falls {
  const { program, answer } = solved
  const [framed, quadratics] = [framedProgram(program), formsOfProgram(program)]
  const own = answer.plain.prices.slice(0, -1).map((price, at) => price || priceUnitOf(framed, at))
  const falls = (own.length ? [0, 1, 2] : [0]).flatMap((share) => {
    const { prices } = readProgramDual(solved, [...scaled(share, own), null])
    const way = programWayDown(program, prices)
    const line = way && oracleOf(solved).restrictedTo({ origin: answer.x ?? answer.plain.x, axes: [way] })
    const heightAt = (s: number): number => (line ? complementaryOn(line, quadratics, prices)(s) : NaN)
    const reach = 5 * quadratics.size
    const side = heightAt(reach) > heightAt(-reach) ? -1 : 1
    const points = line && linspace(0, reach, 61).map((s): Point => [s, heightAt(side * s)])
    return points ? { prices, points } : []
  })
  return { falls }
}

/** The constraints of the dual LP, if these two multipliers are all its variables. */
function dualConstraintsOf(solved: SolvedProgram, pair: number[]): DualConstraint[] {
  if (!traitsIn(solved).isLinear || pair.length < 2) return []
  const { variables, rows } = dualLpOf({ exact: framedProgram(solved.program).given, sign: signOf(solved.program) })
  const columns = pair.map((at) => variables.findIndex(({ constraint }) => constraint === at))
  if (variables.length !== 2 || columns.includes(-1)) return []
  return rows.flatMap(({ coefficients, relation, right }) => {
    const [a, b] = columns.map((column) => approximately(coefficients[column]))
    return a || b ? { coefficients: [a, b], relation, right: approximately(right) } : []
  })
}

/** Where each constraint of the dual LP crosses an axis. */
const interceptsOf = (constraints: DualConstraint[]): Point[] =>
  constraints.map(({ coefficients, right }) => coefficients.map((entry) => (entry ? right / entry : 0)) as Point)

export function quadraticDual(solved: SolvedProgram, kktPoints: () => { prices: Prices }[]): DualAnalysis {
  const framed = framedProgram(solved.program)
  // Only with one multiplier in all does a KKT point have a place on the curve.
  const isAlone = multiplierCount(traitsIn(solved)) === 1
  return dualAnalysis(solved, {
    hypograph: quadraticHypograph(solved),
    falls: () => fallsOf(solved),
    valueSet: (at, zoom, detail) =>
      valueSetOf(solved, at, quadraticPerturbation(solved, at, detail), framed.unit, zoom, detail),
    landmarks: (places) =>
      isAlone ? kktPoints().map(({ prices }) => [prices[places[0]]]) : interceptsOf(dualConstraintsOf(solved, places)),
    besideCurve: ({ at }, { x }, detail) => ({
      beyond: isAlone ? branchesOf(framed, padded(scaled(1 / priceUnitOf(framed, at), x) as Range, 0.3), detail) : [],
    }),
    besideSurface: (pair) => ({ constraints: dualConstraintsOf(solved, pair) }),
  })
}
