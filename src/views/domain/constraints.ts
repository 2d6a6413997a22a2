// The constraints of an LP's dual, each as a line with its own equation.
import { spreadAlong } from '../../core/plane/clip.ts'
import { type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import type { DualConstraint } from '../../scene/samples/mesh/surface.ts'
import { labelAlong, type Spot } from '../../ui/plots/figure.ts'

/** Right across the frame. */
export function lineOf({ coefficients: [a, b], right }: DualConstraint, { x, y }: Frame): Point[] {
  return Math.abs(a * widthOf(x)) < Math.abs(b * widthOf(y))
    ? x.map((across) => [across, (right - a * across) / b])
    : y.map((up) => [(right - b * up) / a, up])
}

function constraintText({ coefficients, relation, right }: DualConstraint, names: string[]): string {
  const terms = coefficients.flatMap((entry, k) =>
    entry ? `${entry < 0 ? '−' : '+'} ${Math.abs(entry) === 1 ? '' : formatNumber(Math.abs(entry), 4)}${names[k]}` : [],
  )
  return `${terms.join(' ').replace(/^\+ /, '').replace(/^− /, '−')} ${relation} ${formatNumber(right, 4)}`
}

/** Each label is tried first on the side that its constraint shuts out, which has no level curves. */
export function constraintLabels(constraints: DualConstraint[], names: string[], frame: Frame, colour: string): Spot[] {
  return constraints.flatMap((constraint) => {
    const [a, b] = constraint.coefficients.map((entry) => Math.sign(constraint.relation === '≤' ? entry : -entry))
    const line = spreadAlong([lineOf(constraint, frame)], frame)
    return labelAlong(line, constraintText(constraint, names), colour, [0.3, 0.7, 0.2, 0.8, 0.5, 0.1, 0.9], [a, -b])
  })
}
