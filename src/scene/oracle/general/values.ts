import { signOf } from '../../../core/program/coefficients.ts'
import { perturbedOptima } from '../../../core/solvers/general/perturbation.ts'
import type { Detail } from '../../samples/sampler.ts'
import type { Perturbation } from '../analysis.ts'
import type { Solved } from '../solved.ts'
import { programIn } from './solve.ts'

export function generalPerturbation(solved: Solved, at: number, detail: Detail): Perturbation {
  const program = programIn(solved)
  const { x, plain } = solved.answer
  const known = [{ u: 0, x: x ?? plain.x }]
  return {
    // Each search starts from the answers on either side.
    *optimumAt(u) {
      const starts = [known.findLast((one) => one.u <= u), known.find((one) => one.u > u)].flatMap((one) =>
        one ? [one.x] : [],
      )
      const [optimum] = yield* perturbedOptima(program, at, [u], { starts })
      if (optimum.x) known.push({ u, x: optimum.x })
      known.sort((one, other) => one.u - other.u)
      return signOf(program) * optimum.value
    },
    count: detail ? 21 : 9,
    rounds: detail ? 4 : 1,
  }
}
