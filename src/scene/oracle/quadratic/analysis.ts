import { signOf } from '../../../core/program/coefficients.ts'
import { checkedBounds } from '../../../core/proof/certify.ts'
import { exactAnswerOfProgram } from '../../../core/proof/certifyProgram.ts'
import { tangencyAt } from '../../../core/solvers/quadratic/forms.ts'
import { framedProgram } from '../../../core/solvers/quadratic/frame.ts'
import { fractionsOf } from '../../../core/words/fractions.ts'
import { type Analysis, type ListedPoint, listedPoint } from '../analysis.ts'
import { programLandscape, programSlice } from '../framing.ts'
import { localOf } from '../oracle.ts'
import type { SolvedProgram } from '../solved.ts'
import { quadraticDual } from './dual.ts'
import { formsOfProgram } from './forms.ts'
import { kktOfProgram } from './solve.ts'

function kktPointsOf({ program, answer }: SolvedProgram): ListedPoint[] {
  const quadratics = formsOfProgram(program)
  const best = answer.hasGap ? null : answer.dual.prices
  return kktOfProgram(program).map((point) => {
    const own = [...point.multipliers, tangencyAt(quadratics.forms, localOf(quadratics, point.x))]
    // The dual's best multipliers serve every minimiser, and the verdict shows those.
    return listedPoint(point, quadratics.sign, point.signs[0] >= 0 && best ? best : own)
  })
}

export function quadraticAnalysis(solved: SolvedProgram): Analysis {
  const { program, solution, answer } = solved
  const framed = framedProgram(program)
  const kktPoints = (): ListedPoint[] => kktPointsOf(solved)
  const inPlane = (): ListedPoint[] => (framed.forms.n <= 2 ? kktPoints() : [])
  return {
    ...quadraticDual(solved, inPlane),
    slice: () => programSlice(solved),
    landscape: () => programLandscape(solved, inPlane()),
    kktPoints,
    exact: () => (program.isRounded ? null : framed.given),
    fractions: () =>
      program.isRounded
        ? {}
        : fractionsOf(exactAnswerOfProgram(program, { ...solution, x: answer.x }), signOf(program)),
    checkedBounds: () => checkedBounds(program, { solution }),
  }
}
