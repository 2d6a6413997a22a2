import { EXAMPLES } from '../gallery/examples.ts'
import { buildScene } from '../sampling/scene.ts'
import { finish } from '../solver/solve.ts'

export const example = (id) => EXAMPLES.find((entry) => entry.id === id).problem

/** What the worker would send, without the worker. */
export const sceneOf = (problem, { mu = null, objective = 'whole', detail = 1 } = {}) =>
  finish(buildScene({ problem, mu, objective }, null, [detail]))
