import { clamp } from '../linear/vectors.ts'
import type { Problem } from '../problem/problem.ts'
import type { Piece } from '../solver/branch.ts'
import { type Model, modelOf, muRange } from '../solver/model.ts'
import { type Profile, profileAlong, profileGrid } from '../solver/profile.ts'
import { findLocalMinima, type LocalMinimum } from '../solver/roll.ts'
import type { Solution } from '../solver/solution.ts'
import { type Iterate, run } from '../solver/solve.ts'
import type { Detail } from './frame.ts'
import { type Landscape, sampleLandscape } from './landscape.ts'
import { lineOf, senseOf, sizeOf } from './line.ts'
import { planeThrough, type Section, wholeSpace } from './section.ts'
import { piecesInX } from './slabs.ts'
import { sampleSurface, type Surface } from './surface.ts'

export type Objective = 'whole' | 'fixed'

export interface SceneRequest {
  problem: Problem
  /** Null follows μ*. */
  mu: number | null
  /** Whether the landscape shows P₀ or P_μ. */
  objective: Objective
}

/** A solved problem, with what the solver saw on the way. */
export interface Study {
  solution: Solution
  iterates: Iterate[]
  pieces: Piece[]
  wells: LocalMinimum[]
}

/** All that the views show. A part is null until it has been computed for this problem and μ. */
export interface Scene {
  model: Model
  whole: Study
  fixed: Study
  line: Section
  surface: Surface | null
  landscape: Landscape | null
  profile: (Profile & { detail: Detail }) | null
}

export type Stage = 'solving' | 'surface' | 'profile'

/** What a scene's computation yields: what it turns to next, a newer scene, or that a whole sketch is ready. */
export type SceneStep = { stage: Stage; share: number } | { scene: Scene } | 'sketched'

function* study(model: Model, mu?: number): Generator<unknown, Study> {
  const result = yield* run(model, { mu }, true)
  yield
  const { iterates, ball } = result
  // Twins keep their order as the data moves, or every picture drawn through the first would flicker.
  const minimisers = result.solution.minimisers.toSorted((a, b) => senseOf(b) - senseOf(a))
  const solution = mu === undefined ? result.solution : { ...result.solution, minimisers, x: minimisers[0] }
  return { solution, iterates, pieces: piecesInX(result), wells: ball ? findLocalMinima(ball) : [] }
}

function landscapeOf({ model, whole, fixed, line }: Scene, objective: Objective, detail: Detail): Landscape {
  const toHold = [...(objective === 'whole' ? [whole.solution.x] : []), fixed.solution.x, model.centre]
  const section = model.n > 2 ? planeThrough(model.problem, line, toHold, sizeOf(model)) : wholeSpace(model.problem)
  return sampleLandscape(model, section, objective === 'fixed' ? fixed.solution.mu : undefined, detail)
}

function* during<Result>(stage: Stage, share: number, steps: Generator<unknown, Result>): Generator<SceneStep, Result> {
  for (;;) {
    yield { stage, share }
    const step = steps.next()
    if (step.done) return step.value
  }
}

/** Builds the scene for a request, coarse to fine. `previous`, a scene of the same problem, lends what still holds. */
export function* buildScene(
  request: SceneRequest,
  previous: Scene | null,
  details: Detail[],
): Generator<SceneStep, Scene> {
  const { problem, objective } = request
  const model = previous?.model ?? modelOf(problem)
  const whole = previous?.whole ?? (yield* during('solving', 0, study(model)))
  const mu = clamp(request.mu ?? whole.solution.mu, ...muRange(model))

  let scene: Scene
  if (previous?.fixed.solution.mu === mu) scene = previous
  else {
    const fixed = yield* during('solving', 0.1, study(model, mu))
    const line = lineOf(model, fixed.solution, fixed.wells)
    const landscape = model.n > 2 ? null : (previous?.landscape ?? null)
    scene = { model, whole, fixed, line, landscape, surface: null, profile: previous?.profile ?? null }
  }
  if (scene.landscape?.mu !== (objective === 'fixed' ? mu : undefined)) scene = { ...scene, landscape: null }
  yield { scene }

  for (const detail of details) {
    const lacks = (part: { detail: Detail } | null): boolean => !part || part.detail < detail
    if (lacks(scene.landscape)) {
      yield { scene: (scene = { ...scene, landscape: landscapeOf(scene, objective, detail) }) }
    }
    if (lacks(scene.surface)) {
      const surface = yield* during('surface', 0.2 + 0.3 * detail, sampleSurface(model, scene.fixed.solution, detail))
      yield { scene: (scene = { ...scene, surface }) }
    }
    if (lacks(scene.profile)) {
      const count = (detail ? 128 : 32) / (model.n > 30 ? 4 : 1)
      const grid = profileGrid(model, count, [whole.solution.mu, whole.solution.dual.mu])
      const profile = yield* during('profile', 0.35 + 0.4 * detail, profileAlong(model, grid))
      yield { scene: (scene = { ...scene, profile: { ...profile, detail } }) }
    }
    if (detail === 0) yield 'sketched'
  }
  return scene
}
