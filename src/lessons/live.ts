import { hAt, objectiveAt } from '../problem/problem.ts'
import type { Moment } from '../scene/moment.ts'
import { provedAfter, splitCount } from '../scene/slabs.ts'
import { ballOf } from '../solver/ball.ts'
import { findLocalMinima } from '../solver/roll.ts'
import { formatNumber } from '../words/numbers.ts'
import { figuresOf } from '../words/verdict.ts'

const orNone = (value: number | null | undefined, digits?: number): string =>
  typeof value === 'number' ? formatNumber(value, digits) : 'none'

/** The numbers that a lesson may quote. They follow the controls. */
export const LIVE: Record<string, (moment: Moment) => string> = {
  minimum: ({ scene }) => figuresOf(scene.whole.solution).value,
  minimiser: ({ scene }) => figuresOf(scene.whole.solution, 'fraction', 5).x,
  bestMu: ({ scene }) => figuresOf(scene.whole.solution).mu,
  wholeDual: ({ scene }) => figuresOf(scene.whole.solution).dualValue,
  wholeGap: ({ scene }) => figuresOf(scene.whole.solution).gap,
  secondWell: ({ scene }) => {
    const ball = ballOf(scene.model)
    return orNone(ball && findLocalMinima(ball)[1]?.value)
  },
  mu: ({ mu }) => formatNumber(mu, 4),
  level: ({ mu }) => formatNumber(1 / mu, 4),
  V: ({ scene }) => figuresOf(scene.fixed.solution).value,
  D: ({ scene }) => figuresOf(scene.fixed.solution).dualValue,
  gap: ({ scene }) => figuresOf(scene.fixed.solution).gap,
  maximiser: ({ scene }) => figuresOf(scene.fixed.solution).dualPoint,
  sigma: ({ scene }) => orNone(scene.fixed.solution.dual.sigma, 4),
  hAtBest: ({ scene }) => formatNumber(hAt(scene.model.problem, scene.fixed.solution.x), 4),
  bound: ({ probe }) => orNone(probe?.value),
  height: ({ scene, x, mu }) => formatNumber(objectiveAt(scene.model.problem, x, mu)),
  splits: ({ scene }) => String(splitCount(scene.whole.pieces)),
  splitBound: ({ scene: { whole }, setting }) => formatNumber(provedAfter(whole, setting.splits ?? 0)),
}

export function withLiveNumbers(text: string, moment: Moment | null): string {
  return text.replace(/\[\[(\w+)\]\]/g, (_, name: string) => `**${moment ? LIVE[name](moment) : '…'}**`)
}
