import { ballOf } from '../../solvers/ellipsoid/ball.ts'
import { depthOf } from '../../solvers/ellipsoid/depth.ts'
import type { Model } from '../../solvers/ellipsoid/model.ts'
import { touchingPoints } from '../../solvers/ellipsoid/ridge.ts'
import type { Solution } from '../../solvers/ellipsoid/solution.ts'
import { type DualStep, type Pencil, pencilOf, type PrimalStep, roundedDual, roundedPrimal } from './pencil.ts'
import { stripsFor } from './strips.ts'

export interface Working {
  pencil: Pencil
  dual: DualStep | null
  primal: PrimalStep | null
  /** On a gap. */
  touches: number[][]
  strips: DualStep[] | null
}

/** The numbers of a worked solution, apart from its words. Each may be missing, where no small numbers will do. */
export function workingFor(model: Model, solution: Solution, mu: number | undefined): Working {
  const { value, dual, hasGap, x } = solution
  const pencil = pencilOf(model.problem, mu)
  const ball = ballOf(model, mu)
  const slack = hasGap ? (value - dual.value) / 15 : depthOf(model, solution) / 50
  const touches = hasGap ? touchingPoints(model, dual.mu, dual.varsigma ?? 0) : []
  return {
    pencil,
    touches,
    dual: ball && roundedDual(pencil, null, [dual.mu * (dual.varsigma ?? 0), dual.sigma ?? 0], dual.value - slack),
    primal: roundedPrimal(pencil, x, value + slack),
    strips: ball && touches.length ? stripsFor(pencil, ball, solution, touches) : null,
  }
}
