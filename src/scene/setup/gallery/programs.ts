// Examples with lines, equations and several constraints. Each shows one thing that can happen to a dual.

/** Links name an example by its id, so ids and their formulas never change. */
export interface ProgramExample {
  id: string
  name: string
  formula: string
  lookAt: string
}

export const example = (id: string, name: string, formula: string, lookAt: string): ProgramExample => ({
  id,
  name,
  formula: formula.replace(' s.t. ', '\ns.t. ').replace(/(?<=\d), /g, '\n     '),
  lookAt,
})

export const PROGRAMS: ProgramExample[] = [
  example(
    'half-line',
    'A parabola on a half-line',
    'min x^2 s.t. x >= 1',
    'Most courses start here. The dual is a parabola too, and is greatest when the multiplier is 2.',
  ),
  example(
    'lp',
    'A linear program',
    'max 3x + 2y s.t. x + y <= 4, 2x + y <= 7, x, y >= 0',
    'The two constraints that meet at the best vertex have prices. The dual’s optimum is a vertex too.',
  ),
  example(
    'rectangle',
    'A multiplier that is no bound',
    'max xy s.t. x + y = 1',
    'Lagrange’s multiplier, ½, finds the maximum. But L is a saddle for every multiplier, so it gives no bound.',
  ),
  example(
    'interval',
    'An interval as two bounds',
    'min -x^2 s.t. 0 <= x <= 1',
    'Two linear constraints cannot make L convex. Multiply them into one, and the gap closes.',
  ),
  example(
    'two-discs',
    'The gap of two discs',
    'min -x^2 + y^2 + 2x s.t. x^2 + y^2 <= 4, (x-2)^2 + y^2 <= 4',
    'With one disc there is never a gap. With these two, the dual’s best bound is 2 below the minimum.',
  ),
  example(
    'cut',
    'The bound for a cut',
    'min xy + yz + xz s.t. x^2 = 1, y^2 = 1, z^2 = 1',
    'Each variable is 1 or −1. The dual is the semidefinite bound, and stops at −3/2.',
  ),
  example(
    'infeasible',
    'Nothing feasible',
    'min x s.t. x^2 + y^2 <= 1, x >= 2',
    'Along a ray of multipliers the bound rises without limit, which proves that no point is feasible.',
  ),
  example(
    'both-infeasible',
    'Primal and dual infeasible',
    'min x + y s.t. x - y >= 1, y - x >= 1',
    'The constraints contradict each other, and L is unbounded for all multipliers.',
  ),
  example(
    'never-reached',
    'An infimum never reached',
    'min x^2 s.t. xy = 1',
    'Far up the hyperbola the objective comes as near to 0 as you like.',
  ),
  example(
    'rosenbrock',
    'Rosenbrock’s valley on a disc',
    'min (1-x)^2 + 100(y - x^2)^2 s.t. x^2 + y^2 <= 1',
    'The valley leaves the disc before its lowest point. Replacing the square by its tangent gives the dual.',
  ),
]
