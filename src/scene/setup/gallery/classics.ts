// Examples from courses, given as they are printed.
import { parseFormula } from '../../../core/program/parseFormula.ts'
import type { Example } from './example.ts'

const BOYD = 'Boyd and Vandenberghe, Convex Optimization'

function classic(id: string, name: string, formula: string, lookAt: string, source?: string): Example {
  return { id, formula, lookAt, source, problem: { name, ...parseFormula(formula) } }
}

export const CLASSICS: Example[] = [
  classic(
    'active',
    'An active constraint',
    'min x^2 + 1\ns.t. (x-2)(x-4) <= 0',
    'The parabola is least at 0, but the constraint holds x at 2. Its multiplier is λ = 2.',
    `${BOYD}, exercise 5.1`,
  ),
  classic(
    'linear-on-disc',
    'A slope on a disc',
    'min x1 + x2\ns.t. 2 - x1^2 - x2^2 >= 0',
    'The lowest point is where a level line touches the circle. Press KKT to see the gradients line up.',
    'Nocedal and Wright, Numerical Optimization, example 12.2',
  ),
  classic(
    'idle',
    'An idle constraint',
    'min (x-1)^2 + 2y^2 + xy\ns.t. x^2 + y^2 <= 4',
    'The unconstrained minimum is feasible, so the constraint is inactive: λ = 0, and the supporting line is level.',
  ),
  classic(
    'indefinite',
    'An indefinite quadratic',
    'min -2x^2 + y^2 + x + 2y\ns.t. x^2 + y^2 <= 1',
    'There are two local minima, but still no gap. Only one KKT point has G ⪰ 0.',
  ),
  classic(
    'hard-case',
    'The hard case',
    'min -x^2 + y^2 + 2y\ns.t. x^2 + y^2 <= 1',
    'The dual is greatest at the edge of its domain, where G is singular. L is flat along a line, and touches P twice.',
  ),
  classic(
    'no-slater',
    'Slater’s condition fails',
    'min x\ns.t. x^2 <= 0',
    'Only one point is feasible. The best supporting line would be vertical, so no λ is best.',
    `${BOYD}, exercise 5.22`,
  ),
  classic(
    'double-well',
    'The double well',
    'min (x^2/2 - 2)^2/2 - x/2\ns.t. x^2 <= 9',
    'There are two local minima. The parabola Ξ fits under both, and touches the lower one.',
  ),
  classic(
    'blackboard-gap',
    'A gap for the blackboard',
    'min x^4 - 8x^2 + 6x\ns.t. (x+1)(x-3) <= 0',
    'At λ = 3 the Lagrangian is x⁴ − 5x² − 9, which is least at −15.25. The minimum is −13.',
  ),
  classic(
    'symmetric-fraction',
    'A symmetric fraction',
    'min -x^2 + (x^2 + y^2 - 1)^2/(4 - x^2 - y^2)\ns.t. x^2 + y^2 <= 3',
    'By symmetry there are two minimisers, so G is singular at the dual’s maximiser.',
  ),
]
