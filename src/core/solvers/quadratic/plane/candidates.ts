// With one or two variables, the places where a minimum or a KKT point can be are the common zeros of a few pairs of
// polynomials, so all of them can be listed. One variable is taken as the line y = 0.
import { cached } from '../../../cached.ts'
import { wholeMultiple } from '../../../linear/exact.ts'
import { ONE, type Quadric, type Row, ZERO } from '../../../problem/rational.ts'
import { type Forms, heightOf, isFeasibleIn } from '../forms.ts'
import type { Framed } from '../frame.ts'
import type { ExactProgram } from '../../../program/coefficients.ts'
import { type Curve, CURVES, isConstantCurve, jacobian, slopesOf, tidied } from './integers.ts'
import { intersectionOf } from './zeros.ts'

/** Beside its terms, a constraint that is missed by this little holds. */
export const ON_CURVE = 1e-12

/** A whole multiple of a quadratic, and the factor. */
function curveOf(form: Quadric): { curve: Curve; factor: bigint } {
  const last = form.length - 1
  const across: Row = last === 2 ? [form[1][2], form[0][1], form[1][1].div(2)] : [ZERO, ZERO, ZERO]
  const [factor, c, x, xx, y, xy, yy] = wholeMultiple([
    ONE,
    form[last][last].div(2),
    form[0][last],
    form[0][0].div(2),
    ...across,
  ])
  return { curve: tidied([[c, x, xx], [y, xy], [yy]]), factor }
}

function objectiveOf({ q, well }: ExactProgram): { curve: Curve; factor: bigint } {
  const plain = curveOf(q)
  if (!well) return plain
  const xi = curveOf(well.xi)
  const under = well.weight.d * xi.factor ** 2n
  const square = CURVES.product([[well.weight.n * plain.factor]], CURVES.product(xi.curve, xi.curve))
  return { curve: CURVES.sum(CURVES.product([[under]], plain.curve), square), factor: under * plain.factor }
}

/** Centres of circles, which simple data is unlikely to be symmetric about. */
const CENTRES = [
  [2n, -3n],
  [-5n, 1n],
]
const circlesAbout = ([x, y]: bigint[]): Curve => [[0n, -2n * x, 7n], [-2n * y], [7n]]

export interface Candidate {
  z: number[]
  value: number
  /** Whether it is there only as the nearest point of some part of the feasible set. */
  isSample: boolean
}

export interface Plane {
  /** `factor` times the objective. */
  objective: Curve
  factor: bigint
  /** Those of the constraints. */
  curves: Curve[]
  /** Where the objective's contours touch the circles about a centre. */
  tangency: Curve
  /** Curves all along which the objective is stationary, freely or along a constraint. */
  levels: Curve[]
  /** The feasible ones, lowest first. There is one unless nothing is feasible. */
  candidates: Candidate[]
}

const feasibleAmong = (forms: Forms, points: number[][], isSample: boolean): Candidate[] =>
  points
    .map((point) => point.slice(0, forms.n))
    .filter((z) => isFeasibleIn(forms, z, ON_CURVE))
    .map((z) => ({ z, value: heightOf(forms, z), isSample }))

const byValue = (one: Candidate, other: Candidate): number => one.value - other.value

/** Only the stationary points and the corners. Where there is no level curve, any minimiser is among them. */
export const cornersOf = cached(({ exact, forms }: Framed): Omit<Plane, 'tangency'> => {
  const { n } = exact
  const { curve: objective, factor } = objectiveOf(exact)
  const own = exact.constraints.map(({ k }) => curveOf(k).curve).filter((curve) => !isConstantCurve(curve))
  const axis: Curve = [[], [1n]]
  const curves = n === 1 ? [axis] : own
  const stationary = [
    ...(n === 1 ? [] : [intersectionOf(...slopesOf(objective))]),
    ...curves.map((curve) => intersectionOf(jacobian(objective, curve), curve)),
  ]
  const levels = stationary.flatMap(({ shared }) => (shared && !isConstantCurve(shared) ? [shared] : []))
  const all = n === 1 ? curves : [...own, ...levels]
  const crossings = all.flatMap((curve, i) =>
    (n === 1 ? own : all.slice(0, i)).map((other) => intersectionOf(curve, other)),
  )
  const points = [...stationary, ...crossings].flatMap((meeting) => meeting.points)
  return { objective, factor, curves, levels, candidates: feasibleAmong(forms, points, false).sort(byValue) }
})

export const planeOf = cached((framed: Framed): Plane => {
  const corners = cornersOf(framed)
  const { objective, curves, levels, candidates } = corners
  const isLine = framed.forms.n === 1
  const centre = CENTRES.find((one) => jacobian(objective, circlesAbout(one)).length) ?? CENTRES[0]
  const circles = circlesAbout(centre)
  // Each part of the feasible set, and of a level curve within it, has a point that is nearest to the centre.
  const samples = [
    centre.map((entry) => Number(entry) / 7),
    ...(isLine ? [] : [...curves, ...levels]).flatMap(
      (curve) => intersectionOf(jacobian(circles, curve), curve).points,
    ),
  ]
  return {
    ...corners,
    tangency: isLine ? [] : jacobian(objective, circles),
    candidates: [...candidates, ...feasibleAmong(framed.forms, samples, true)].sort(byValue),
  }
})
