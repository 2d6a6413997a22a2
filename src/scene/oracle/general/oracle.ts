import { norm, scaled } from '../../../core/linear/vectors.ts'
import { signOf } from '../../../core/program/coefficients.ts'
import { compileProgram } from '../../../core/solvers/general/model/compile.ts'
import { taskOf } from '../../../core/solvers/general/task.ts'
import type { Oracle } from '../oracle.ts'
import type { Solved } from '../solved.ts'
import { generalPrimal } from './primal.ts'
import { fallingDirection, lagrangianMinimisers, readGeneralDual } from './probe.ts'
import { programIn } from './solve.ts'

export function generalOracle(solved: Solved): Oracle {
  const program = programIn(solved)
  const [{ constraints }, task] = [compileProgram(program), taskOf(program)]
  const sign = signOf(program)
  const scales = constraints.map((_, at) => task.typicalSizes[task.rows[at].node])
  const oracle: Oracle = {
    ...generalPrimal(solved),
    sign,
    mu: 1,
    size: Math.max(...task.scales, norm(solved.answer.x ?? [])),
    scales,
    slacks: scaled(1e-8, scales),
    least: [...constraints.map(({ relation }) => (relation === '=' ? -Infinity : 0)), -Infinity],
    dualAt: (given) => readGeneralDual(solved, oracle, given),
    minimisersAt: ({ prices }) => lagrangianMinimisers(solved, prices),
    fallAt: (prices) => fallingDirection(solved, prices),
  }
  return oracle
}
