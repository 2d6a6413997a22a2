// The dual's domain need not have an interior: in an LP it is cut out by equations. A barrier needs one, so the equations
// are found first, and solved exactly. This is facial reduction.
import { combined, echelon, isZero, near, nullSpace, solutionNear } from '../../../linear/exact.ts'
import { along, scaled, tabulate, transposed, zeros } from '../../../linear/vectors.ts'
import { approximately, ONE, type Quadric, type Row, ZERO } from '../../../problem/rational.ts'
import { eliminate } from '../../../proof/checker/eliminate.ts'
import type { ExactProgram } from '../../../program/coefficients.ts'
import {
  centred,
  type Element,
  identityOf,
  inverseOf,
  isInCone,
  movedBy,
  orthonormal,
  type Slack,
  traceOf,
} from './barrier.ts'

/** A combination of the objective and the constraints. `weights` starts with the objective's. */
export interface Combination {
  weights: Row
  form: Quadric
}

/** The domain lies in the span of some generators, and within that it has an interior. */
export interface Face {
  generators: Combination[]
  /** The variables along which the Lagrangian can still curve. */
  kept: number[]
  /** The places in `weights` that must be positive. */
  signs: number[]
  /** A combination of the generators that is inside. */
  inside: number[]
}

/** With z for ξ(x), the well is the quadratic w·z² and the equation ξ − z = 0, whose multiplier is ς. */
export function lifted(program: ExactProgram): ExactProgram {
  const { n, q, well, constraints } = program
  if (!well) return program
  const widened = (form: Quadric, square = ZERO, linear = ZERO): Quadric =>
    form
      .map((row, i) => row.toSpliced(n, 0, i === n ? linear : ZERO))
      .toSpliced(n, 0, [...q.slice(1).map(() => ZERO), square, linear])
  return {
    n: n + 1,
    q: widened(q, well.weight.mul(2)),
    well: null,
    constraints: [
      ...constraints.map(({ k, isEquation }) => ({ k: widened(k), isEquation })),
      { k: widened(well.xi, ZERO, ONE.neg()), isEquation: true },
    ],
  }
}

const blockOf = <Entry>(matrix: Entry[][], places: number[]): Entry[][] =>
  places.map((i) => places.map((j) => matrix[i][j]))

export const slackOf = ({ form, weights }: Combination, places: number[], signs: number[]): Slack =>
  [...blockOf(form, places).flat(), ...signs.map((at) => weights[at])].map(approximately)

/** The combinations on which `conditionsOf` gives only zeros. */
function restricted(generators: Combination[], conditionsOf: (generator: Combination) => Row): Combination[] {
  const conditions = generators.map(conditionsOf)
  return nullSpace(transposed(conditions), generators.length).map((factors) => ({
    weights: combined(
      factors,
      generators.map(({ weights }) => weights),
    ),
    form: generators[0].form.map((_, i) =>
      combined(
        factors,
        generators.map(({ form }) => form[i]),
      ),
    ),
  }))
}

/** Below this, against data of size 1, a domain is taken to have no thickness. */
const LEAST_THICKNESS = 1e-10

/** A combination inside the cone, or else a `witness` in the cone that is orthogonal to every slack, which shows that they all lie on its boundary. */
function interiorOrWitness(slacks: Slack[], size: number): { inside: number[] } | { witness: Slack } {
  const count = slacks.length
  const { basis } = orthonormal(slacks.map((slack, j) => ({ slack, tag: tabulate(count + 1, (i) => Number(i === j)) })))
  const lift: Element = { slack: identityOf(size, slacks[0].length), tag: [...zeros(count), 1] }
  // Often the slack nearest to the identity will do. If not, the identity is well apart from the slacks, as the barrier needs.
  const nearest = basis.reduce((sum, way) => movedBy(sum, traceOf(way.slack, size), way), movedBy(lift, -1, lift))
  if (isInCone(along(nearest.slack, -0.01, lift.slack), size)) return { inside: nearest.tag.slice(0, count) }
  const isInside = ({ slack, tag }: Element): boolean =>
    isInCone(along(slack, -tag[count] - Math.max(LEAST_THICKNESS, Math.abs(tag[count]) / 100), lift.slack), size)
  let point = lift
  for (let price = 4 * traceOf(lift.slack, size); price < 30 / LEAST_THICKNESS; price *= 30) {
    const gains = [...basis.map(({ slack }) => -traceOf(slack, size)), -price]
    point = centred(point, [...basis, lift], gains, size, { isEnough: isInside }).point
    if (isInside(point)) return { inside: point.tag.slice(0, count) }
  }
  const witness = inverseOf(point.slack, size)
  return { witness: scaled(1 / Math.max(...witness), witness) }
}

/** A combination of the slacks that is inside the cone, if there is one. */
export function interiorPointOf(slacks: Slack[], size: number): number[] | null {
  const found = interiorOrWitness(slacks, size)
  return 'inside' in found ? found.inside : null
}

/** The directions in the range of a witness, once it has been made exact. Null if rounding hides them. */
function flatDirections(witness: Slack, curvatures: Quadric[]): Row[] | null {
  const size = curvatures[0].length
  const pairs = curvatures[0].flatMap((row, i) => row.slice(i).map((_, k) => [i, i + k]))
  const conditions = curvatures.map((G) => [...pairs.map(([i, j]) => G[i][j].mul(i === j ? 1 : 2)), ZERO])
  // Where the answer is determined, it is the small entries that follow from the large.
  const order = pairs
    .map((_, at) => at)
    .sort(
      (a, b) =>
        Math.abs(witness[pairs[a][0] * size + pairs[a][1]]) - Math.abs(witness[pairs[b][0] * size + pairs[b][1]]),
    )
  for (const slack of [1e-3, 1e-5, 1e-8]) {
    const guess = order.map((at) => near(witness[pairs[at][0] * size + pairs[at][1]], slack))
    const entries = solutionNear(
      conditions.map((row) => [...order.map((at) => row[at]), ZERO]),
      guess,
    ) as Row
    const Z = curvatures[0].map((row) => row.slice())
    order.forEach((at, k) => (Z[pairs[at][0]][pairs[at][1]] = Z[pairs[at][1]][pairs[at][0]] = entries[k]))
    if (!entries.every(isZero) && eliminate(Z, size)) return Z
  }
  return null
}

/** Null if no multipliers give a bound, and `unsettled` if rounding hides whether any do. */
export function faceOf(program: ExactProgram): Face | null | 'unsettled' {
  const { n, q, constraints } = lifted(program)
  const forms = [q, ...constraints.map(({ k }) => k)]
  let generators = forms.map((form, i): Combination => ({ form, weights: forms.map((_, j) => (i === j ? ONE : ZERO)) }))
  let kept = tabulate(n, (i) => i)

  /** Along a direction with no curvature, the Lagrangian's linear and mixed terms must vanish too. */
  function removeFlat(directions: Row[]): void {
    const { rows, pivots } = echelon(directions)
    const places = [...kept, n]
    generators = restricted(generators, ({ form }) =>
      rows.flatMap((row) => combined(row, blockOf(form, places).slice(0, -1))),
    )
    kept = kept.filter((_, i) => !pivots.includes(i))
  }

  while (generators.some(({ weights }) => !isZero(weights[0]))) {
    const curvatures = generators.map(({ form }) => blockOf(form, kept))
    const straight = kept.flatMap((_, i) =>
      curvatures.every((G) => isZero(G[i][i])) ? [kept.map((__, j) => (i === j ? ONE : ZERO))] : [],
    )
    const flat = straight.length ? straight : nullSpace(curvatures.flat(), kept.length)
    if (flat.length) {
      removeFlat(flat)
      continue
    }
    const signs = forms.flatMap((_, at) =>
      !constraints[at - 1]?.isEquation && generators.some(({ weights }) => !isZero(weights[at])) ? at : [],
    )
    const found = interiorOrWitness(
      generators.map((generator) => slackOf(generator, kept, signs)),
      kept.length,
    )
    if ('inside' in found) return { generators, kept, signs, inside: found.inside }
    const pinned = signs.filter((_, i) => found.witness[kept.length ** 2 + i] > 1e-3)
    const directions = pinned.length ? null : flatDirections(found.witness, curvatures)
    const faint = signs.filter((_, i) => found.witness[kept.length ** 2 + i] > 1e-8)
    const zero = pinned.length ? pinned : faint
    if (directions) removeFlat(directions)
    else if (zero.length) generators = restricted(generators, ({ weights }) => zero.map((at) => weights[at]))
    else return 'unsettled'
  }
  return null
}
