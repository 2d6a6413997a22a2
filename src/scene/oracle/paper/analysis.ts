import { problemKktList } from '../../../core/kkt/ofProblem.ts'
import { hasFraction } from '../../../core/problem/problem.ts'
import { ONE } from '../../../core/problem/rational.ts'
import { exactData } from '../../../core/problem/typed.ts'
import { frozenAt } from '../../../core/program/ofProblem.ts'
import { exactAnswerOfProblem } from '../../../core/proof/answer.ts'
import { CHECKED_SIZE, checkedBounds } from '../../../core/proof/certify.ts'
import { NO_BOUNDS } from '../../../core/proof/checker/check.ts'
import { depthOf, sigmaScaleOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { fractionsOf, MOST_VARIABLES_IN_FRACTIONS } from '../../../core/words/fractions.ts'
import type { Objective } from '../../setup/setting.ts'
import type { Analysis } from '../analysis.ts'
import type { SolvedPaper } from '../solved.ts'
import { paperCurve } from './curve.ts'
import { paperLandscape } from './landscape.ts'
import { paperSlice } from './slice.ts'
import { paperPatch, paperSurface } from './surface.ts'
import { paperValues } from './values.ts'

export function paperAnalysis(solved: SolvedPaper): Analysis {
  const { model, whole, fixed } = solved
  const { problem } = model
  const { solution } = fixed
  const muOf = (objective: Objective): number | undefined =>
    objective === 'fixed' && fixed !== whole ? solution.mu : undefined
  return {
    dualCurve: (_, zoom, detail) => paperCurve(model, solution, zoom, detail),
    dualSurface: (_, detail) => paperSurface(model, solution, detail),
    dualPatch: (_, zoom, detail) => paperPatch(model, solution, zoom, detail),
    valueSet: (_, zoom, detail) => paperValues(solved, zoom, detail),
    slice: () => paperSlice(solved),
    landscape: (isWhole, minima) => paperLandscape(solved, isWhole ? undefined : solution.mu, minima),
    kktPoints: () =>
      problemKktList(model, solution).points.map((point) => ({ ...point, prices: [point.sigma, point.varsigma] })),
    exact: () => (problem.isRounded || hasFraction(problem) ? null : frozenAt(problem, exactData(problem), ONE)),
    fractions(objective) {
      // At μ* the two problems share their minimiser and their minimum, but not their dual.
      const isAtBest = objective === 'fixed' && solution.mu === whole.solution.mu
      const own = solved[isAtBest ? 'whole' : objective].solution
      if (!own.certified || model.n > MOST_VARIABLES_IN_FRACTIONS || problem.isRounded) return {}
      const fractions = fractionsOf(exactAnswerOfProblem(problem, own, isAtBest ? undefined : muOf(objective)))
      return isAtBest ? { x: fractions.x, value: fractions.value } : fractions
    },
    *checkedBounds(objective) {
      return model.n > CHECKED_SIZE ? NO_BOUNDS : yield* checkedBounds(problem, { mu: muOf(objective) })
    },
    dualDepth: () => depthOf(model, solution),
    multiplierRange: () => [0, (solution.dual.sigma ?? 0) + (sigmaScaleOf(model, solution) || 1)],
  }
}
