import { along, clamp, difference, linspace } from '../../linear/vectors.ts'
import { ballOf, toValue } from './ball.ts'
import { branchAndBound } from './branch.ts'
import { descend } from './descent.ts'
import { type Model, muRange } from './model.ts'
import { defaultMaxNodes, finish, run } from './solve.ts'
import { maximiseDual, proveGlobal } from './supremum.ts'
import { toleranceAt } from './tolerance.ts'

/** D(μ) and V(μ) along a list of μ. V is NaN where it was not asked for, or not proved. */
export interface Profile {
  mu: number[]
  dual: number[]
  minimum: number[]
}

/** Dense near μ₀, where the profile falls like a square root, and through the two μ that matter. */
export function profileGrid(model: Model, count: number, through: number[] = []): number[] {
  const [least, greatest] = muRange(model)
  const grid = linspace(0, 1, count).map((share) => least * (greatest / least) ** (share * share))
  return [...new Set([...grid, ...through].map((mu) => clamp(mu, least, greatest)))].sort((a, b) => a - b)
}

/** The next minimiser, guessed from the last two. */
function extrapolated([before, last]: number[][]): number[] {
  return last ? last.map((entry, i) => 2 * entry - before[i]) : before
}

/** Each μ first tries its neighbour's minimiser, which usually proves itself in a step or two. */
export function* profileAlong(
  model: Model,
  mus: number[],
  withMinimum = true,
  roughness = 0,
): Generator<unknown, Profile> {
  const profile: Profile = { mu: mus, dual: [], minimum: [] }
  let recent: number[][] = []
  for (const mu of mus) {
    const ball = ballOf(model, mu)
    if (!ball) {
      const { value } = finish(run(model, { mu })).solution
      profile.dual.push(value)
      profile.minimum.push(value)
      continue
    }
    const warm = recent.length ? proveGlobal(ball, descend(ball, along(ball.hub, 1, extrapolated(recent)))) : null
    const supremum = warm ?? maximiseDual(ball)
    const fromHub = difference(supremum.best.u, ball.hub)
    recent = supremum.path ? [] : warm ? [recent[recent.length - 1], fromHub] : [fromHub]
    const { best, lowerBound } = supremum.path
      ? yield* branchAndBound(ball, supremum, withMinimum ? defaultMaxNodes(model.n) : 1, roughness)
      : { best: supremum.best, lowerBound: supremum.value }
    const tolerance = toleranceAt(ball, best.u)
    // A difference within the tolerance is no gap, and must not be drawn as one.
    profile.dual.push(toValue(ball, best.value - supremum.value > tolerance ? supremum.value : best.value))
    const isProved = best.value - lowerBound <= Math.max(tolerance, roughness * (best.value - supremum.value))
    profile.minimum.push(isProved ? toValue(ball, best.value) : NaN)
    yield
  }
  return profile
}
