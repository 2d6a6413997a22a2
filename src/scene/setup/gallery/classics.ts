// Examples from courses, given as they are printed.
import type { Rung } from '../../../core/problem/problem.ts'
import type { Listed } from './example.ts'

/** Each has the paper's form as it stands, with this rung. */
interface Classic extends Listed {
  formula: string
  rung: Rung
}

const BOYD = 'Boyd and Vandenberghe, Convex Optimization'

export const CLASSICS: Classic[] = [
  {
    id: 'active',
    name: 'An active constraint',
    rung: 'quadratic',
    formula: 'min x^2 + 1\ns.t. (x-2)(x-4) <= 0',
    lookAt: 'The parabola is least at 0, but the constraint holds x at 2. Its multiplier is 2.',
    source: `${BOYD}, exercise 5.1`,
  },
  {
    id: 'linear-on-disc',
    name: 'A slope on a disc',
    rung: 'quadratic',
    formula: 'min x1 + x2\ns.t. 2 - x1^2 - x2^2 >= 0',
    lookAt: 'The lowest point is where a level line touches the circle. Press KKT to see the gradients line up.',
    source: 'Nocedal and Wright, Numerical Optimization, example 12.2',
  },
  {
    id: 'idle',
    name: 'An idle constraint',
    rung: 'quadratic',
    formula: 'min (x-1)^2 + 2y^2 + xy\ns.t. x^2 + y^2 <= 4',
    lookAt:
      'The unconstrained minimum is feasible, so the constraint is inactive. Its multiplier is 0, and the supporting line is level.',
  },
  {
    id: 'indefinite',
    name: 'An indefinite quadratic',
    rung: 'quadratic',
    formula: 'min -2x^2 + y^2 + x + 2y\ns.t. x^2 + y^2 <= 1',
    lookAt: 'There are two local minima, but still no gap. L is convex at only one KKT point.',
  },
  {
    id: 'hard-case',
    name: 'The hard case',
    rung: 'quadratic',
    formula: 'min -x^2 + y^2 + 2y\ns.t. x^2 + y^2 <= 1',
    lookAt:
      'The dual is greatest at the edge of its domain, where L is flat along a line, and touches the objective twice.',
  },
  {
    id: 'no-slater',
    name: 'Slater’s condition fails',
    rung: 'quadratic',
    formula: 'min x\ns.t. x^2 <= 0',
    lookAt: 'Only one point is feasible. The best supporting line would be vertical, so no multiplier is best.',
    source: `${BOYD}, exercise 5.22`,
  },
  {
    id: 'double-well',
    name: 'The double well',
    rung: 'well',
    formula: 'min (x^2/2 - 2)^2/2 - x/2\ns.t. x^2 <= 9',
    lookAt: 'There are two local minima. One parabola fits under both, and touches the lower one.',
  },
  {
    id: 'blackboard-gap',
    name: 'A gap for the blackboard',
    rung: 'well',
    formula: 'min x^4 - 8x^2 + 6x\ns.t. (x+1)(x-3) <= 0',
    lookAt: 'With the multiplier 3, the Lagrangian is x⁴ − 5x² − 9, which is least at −15.25. The minimum is −13.',
  },
  {
    id: 'symmetric-fraction',
    name: 'A symmetric fraction',
    rung: 'fraction',
    formula: 'min -x^2 + (x^2 + y^2 - 1)^2/(4 - x^2 - y^2)\ns.t. x^2 + y^2 <= 3',
    lookAt: 'By symmetry there are two minimisers, so G is singular at the dual’s maximiser.',
  },
]
