import { signOf } from '../../core/program/coefficients.ts'
import { exactAnswerOfProblem } from '../../core/proof/answer.ts'
import { exactAnswerOfProgram } from '../../core/proof/certifyProgram.ts'
import { type Fractions, fractionsOf } from '../../core/words/fractions.ts'
import type { Sampler } from '../sampler.ts'
import type { Objective } from '../setting.ts'
import { isPaper, type Study } from '../solved.ts'
import { kktFractions, MOST_VARIABLES } from './kkt.ts'

/** The parts of each answer that are exactly small fractions. */
const sampler: Sampler<Record<Objective, Fractions>> = {
  doing: 'Looking for fractions',
  inputs: ({ answer }) => [answer],
  *sample(solved, _, __, coarser) {
    if (coarser) return coarser
    yield
    if (!isPaper(solved)) {
      const { program, solution, answer } = solved
      const own = program.isRounded
        ? {}
        : fractionsOf(exactAnswerOfProgram(program, { ...solution, x: answer.x }), signOf(program))
      const lagrange = answer.x && answer.lagrange && kktFractions(solved, answer.x, answer.lagrange).multipliers
      const whole = lagrange ? { ...own, multipliers: lagrange } : own
      return { whole, fixed: whole }
    }
    const { model, whole, fixed } = solved
    const of = ({ solution }: Study, mu?: number): Fractions =>
      solution.certified && model.n <= MOST_VARIABLES && !model.problem.isRounded
        ? fractionsOf(exactAnswerOfProblem(model.problem, solution, mu))
        : {}
    const own = of(whole)
    return {
      whole: own,
      fixed: fixed.solution.mu === whole.solution.mu ? { x: own.x, value: own.value } : of(fixed, fixed.solution.mu),
    }
  },
}

export default sampler
