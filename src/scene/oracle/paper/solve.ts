import { clamp, senseOf } from '../../../core/linear/vectors.ts'
import { niceStep } from '../../../core/plane/frame.ts'
import { hasFraction, type Problem } from '../../../core/problem/problem.ts'
import type { Subject } from '../../../core/program/subject.ts'
import { edgeAt } from '../../../core/solvers/ellipsoid/dual.ts'
import { type Model, modelOf, muRange } from '../../../core/solvers/ellipsoid/model.ts'
import { piecesInX } from '../../../core/solvers/ellipsoid/pieces.ts'
import { touchingPoints } from '../../../core/solvers/ellipsoid/ridge.ts'
import type { Solution } from '../../../core/solvers/ellipsoid/solution.ts'
import { run } from '../../../core/solvers/ellipsoid/solve.ts'
import type { Answer } from '../oracle.ts'
import type { SolvedPaper, Study } from '../solved.ts'

function* study(model: Model, mu?: number): Generator<unknown, Study> {
  const result = yield* run(model, { mu }, true)
  yield
  // Twins keep their order as the data moves, or every picture drawn through the first would flicker.
  const minimisers = result.solution.minimisers.toSorted((a, b) => senseOf(b) - senseOf(a))
  const solution = mu === undefined ? result.solution : { ...result.solution, minimisers, x: minimisers[0] }
  return { solution, iterates: result.iterates, pieces: piecesInX(result) }
}

function answerOf(model: Model, solution: Solution): Answer {
  const { mu, dual, hasGap } = solution
  const varsigma = Math.max(dual.varsigma ?? 0, model.atCentre.xi)
  const sigma = niceStep(3 * Math.max(edgeAt(model, mu, varsigma), dual.sigma ?? 0) || 1)
  return {
    ...solution,
    status: 'optimal',
    isSinglePoint: dual.place === 'unattained',
    escape: null,
    ray: null,
    dual: {
      value: dual.value,
      place: dual.place,
      prices: dual.sigma === null ? null : [dual.sigma, dual.varsigma ?? 0],
    },
    touches: hasGap ? touchingPoints(model, mu, dual.varsigma ?? 0) : [],
    plain: { x: model.centre, prices: [sigma, varsigma] },
  }
}

export function* solvePaper(
  subject: Subject,
  wanted: number | null,
  previous?: SolvedPaper,
): Generator<unknown, SolvedPaper> {
  const model = previous?.model ?? modelOf(subject.paper as Problem)
  const { problem } = model
  const whole = previous?.whole ?? (yield* study(model, hasFraction(problem) ? undefined : 1))
  const mu = hasFraction(problem) ? clamp(wanted ?? whole.solution.mu, ...muRange(model)) : 1
  if (previous?.fixed.solution.mu === mu) return previous
  const fixed = hasFraction(problem) ? yield* study(model, mu) : whole
  return { subject: previous?.subject ?? subject, model, whole, fixed, answer: answerOf(model, fixed.solution) }
}
