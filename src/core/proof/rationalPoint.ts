// A point in fractions that is exactly feasible, near a floating-point one that is feasible but for rounding.
import { isZero, near, solutionNear } from '../linear/exact.ts'
import { leastSquares } from '../linear/spectrum.ts'
import { along, norm, scaled } from '../linear/vectors.ts'
import { approximately, exactly, linearPartOf, type Quadric, type Row } from '../problem/rational.ts'
import { gradientOf, constraintStatesAt, valueOf } from '../solvers/quadratic/forms.ts'
import { type Framed, intoFrame, outOfFrame } from '../solvers/quadratic/frame.ts'
import { isLinear } from '../program/coefficients.ts'
import { coefficientsAlong, objectiveExactly } from './checker/exact.ts'

/** The t at which a quadratic is zero along from + t·way, if they are fractions. */
function crossingAlong(k: Quadric, from: Row, way: Row): Row {
  const [here, b, a] = coefficientsAlong(k, from, way)
  if (isZero(a)) return isZero(b) ? [] : [here.div(b).neg()]
  const square = b.mul(b).sub(a.mul(here).mul(4))
  const root = isZero(here) ? b.abs() : square.gte(0) && near(Math.sqrt(approximately(square)), 0)
  return root && root.mul(root).equals(square) ? [root, root.neg()].map((one) => one.sub(b).div(a).div(2)) : []
}

const STEPS = [0, 1, -1, 2, -2, 3, -3, 0.5, -0.5, 4, -4, 1.5, -1.5, 5, -5]
const TRIES = 300

/** A few rational points of a curved equation. Every line through one of them meets it in another. */
function anchorsOn(k: Quadric, ontoLinear: (point: Row) => Row | null, n: number): Row[] {
  const anchors: Row[] = []
  for (let count = 0; count < TRIES && anchors.length < 3; count++) {
    const guess = Array.from({ length: n }, (_, i) =>
      exactly(STEPS[Math.floor(count / n / 5 ** ((i + n - (count % n) - 1) % n)) % STEPS.length]),
    )
    const [from, to] = [ontoLinear(guess), ontoLinear(guess.with(count % n, guess[count % n].add(1)))]
    const way = from && to?.map((entry, i) => entry.sub(from[i]))
    if (from && way) {
      anchors.push(...crossingAlong(k, from, way).map((t) => from.map((entry, i) => entry.add(way[i].mul(t)))))
    }
  }
  return anchors
}

/** Undefined if none is found, as where an equation has no rational points. */
export function rationalPointNear(framed: Framed, x: number[]): Row | undefined {
  const { given, forms, scales } = framed
  const { n } = given
  const equations = given.constraints.filter(({ isEquation }) => isEquation).map(({ k }) => k)
  const ontoLinear = (point: Row): Row | null => solutionNear(equations.filter(isLinear).map(linearPartOf), point)
  const [curved] = equations.filter((k) => !isLinear(k))
  const anchors = curved ? anchorsOn(curved, ontoLinear, n) : []
  const z = intoFrame(framed, x)
  const active = constraintStatesAt(forms, z, 1e-8, 1).map(({ isActive }) => isActive)
  for (const depth of [0, 1e-13, 1e-11, 1e-9, 1e-7]) {
    const rows = forms.constraints.flatMap(({ k, isEquation }, i) => {
      const length = norm(gradientOf(k, z))
      return active[i] && length
        ? [[...scaled(1 / length, gradientOf(k, z)), valueOf(k, z) / length + (isEquation ? 0 : depth)]]
        : []
    })
    const inward = outOfFrame(framed, along(z, 1, leastSquares(rows, n)))
    const point = ontoLinear(inward.map((entry, i) => near(entry, (depth / 100 || 1e-10) * scales[i])))
    if (!point) return
    const onCurve = anchors.flatMap((anchor) => {
      const way = point.map((entry, i) => entry.sub(anchor[i]))
      const t = crossingAlong(curved, anchor, way).find((one) => Math.abs(approximately(one) - 1) < 1e-7)
      return t ? [anchor.map((entry, i) => entry.add(way[i].mul(t)))] : []
    })
    const feasible = [point, ...onCurve].find((one) => objectiveExactly(given, one))
    if (feasible) return feasible
  }
}
