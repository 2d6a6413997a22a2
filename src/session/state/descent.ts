import { ballOf } from '../../core/solvers/ellipsoid/ball.ts'
import { descentPathFrom } from '../../core/solvers/ellipsoid/localMinima.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import { prefersStillness } from './display.ts'
import { play, useMotion } from './motion.ts'
import { change } from './session.ts'

/** Rolls the primal probe down the objective that the landscape shows. */
export function descendFrom({ solved, x, objective, topics }: PaperMoment): void {
  const { model, fixed, whole } = solved
  const isWhole = objective === 'whole'
  const { solution } = isWhole ? whole : fixed
  const ball = ballOf(model, isWhole ? undefined : solution.mu)
  if (!ball) return change({ primalProbe: null })
  const { path, end } = descentPathFrom(ball, x)
  const isGlobal = end.value <= solution.value + 10 * solution.tolerance
  useMotion.setState({ descent: { model, path: [...path, end.x], end, isWhole, isGlobal } })
  // A minimum of P₀ is stationary for P_μ at its own μ = 1/h(x), and only there has it a (ς,σ) to show.
  const mu = Math.abs(end.mu - solution.mu) <= 1e-9 * end.mu ? null : end.mu
  const arrival = { primalProbe: end.x, ...(isWhole && topics.includes('dual') && { mu }) }
  play('descent', prefersStillness() ? 0 : Math.min(1600, 40 * path.length), (share) =>
    change(share < 1 ? { primalProbe: path[Math.floor(share * path.length)] } : arrival),
  )
}
