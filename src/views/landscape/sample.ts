import { linspace } from '../../linear/vectors.ts'
import { type Band, bandsOf } from '../../plane/bands.ts'
import { type Point, quantile } from '../../plane/frame.ts'
import { rimLevel, sizeOf } from '../../scene/extent.ts'
import type { Detail, Sampler } from '../../scene/sampler.ts'
import type { Scene } from '../../scene/scene.ts'
import { discOf, objectiveIn, planeThrough, type Section, valueOf, wholeSpace } from '../../scene/section.ts'
import type { Objective } from '../../scene/setting.ts'
import { sliceOf } from '../../scene/slice/choice.ts'
import { ballOf } from '../../solver/ball.ts'
import type { Model } from '../../solver/model.ts'
import { findLocalMinima, type LocalMinimum } from '../../solver/roll.ts'

export interface Landscape {
  section: Section
  /** The μ of P_μ, or undefined for P₀. */
  mu?: number
  /** Where the objective is at most each level, highest level first. Empty for n = 1. */
  bands: Band[]
  /** Lowest first. */
  minima: LocalMinimum[]
}

/** The shares of the area below each level. Levels by area show the dips however high the rim soars. */
const AREAS = [0.004, 0.02, 0.06, 0.13, 0.23, 0.36, 0.52, 0.69, 0.86]

/** For each dip of the grid, a level that draws a closed curve round it. */
function levelsRoundDips(values: number[], size: number): [bottom: number, level: number][] {
  const reach = Math.round(size / 14)
  const dips: [number, number][] = []
  const lowestAround = (i: number, j: number, radius: number): number => {
    let lowest = Infinity
    for (let row = Math.max(0, j - radius); row <= Math.min(size - 1, j + radius); row++) {
      const stride = Math.abs(row - j) === radius ? 1 : 2 * radius
      for (let column = i - radius; column <= i + radius; column += stride) {
        if (column >= 0 && column < size) lowest = Math.min(lowest, values[row * size + column])
      }
    }
    return lowest
  }
  values.forEach((value, index) => {
    const [i, j] = [index % size, Math.floor(index / size)]
    let lip = value
    for (let radius = 1; radius <= reach; radius++) {
      const lowest = lowestAround(i, j, radius)
      if (lowest <= value) return
      lip = Math.max(lip, lowest)
    }
    dips.push([value, value + 0.9 * (lip - value)])
  })
  return dips.sort((a, b) => a[0] - b[0]).slice(0, 4)
}

function levelsFor(values: number[], size: number): number[] {
  const sorted = Float64Array.from(values.filter((_, i) => i % 3 === 0)).sort()
  let levels = AREAS.map((share) => quantile(sorted, share))
  for (const [bottom, level] of levelsRoundDips(values, size)) {
    const isCircled = levels.some((other) => other > (bottom + level) / 2 && other <= level)
    if (!isCircled && bottom > levels[0]) levels = [...levels, level]
  }
  const descending = (list: number[]): number[] => [...new Set(list)].sort((a, b) => b - a)
  // Each level is rounded as far as its neighbours allow, so that the key can state it exactly and briefly.
  const rounded = descending(levels).map((level, i, all) => {
    const [above, below] = [(all[i - 1] ?? level) - level, level - (all[i + 1] ?? sorted[0])]
    const place =
      10 ** Math.floor(Math.log10(Math.max(Math.min(above || below, below), Math.max(above, below) / 50) / 3))
    return place > 0 ? Number((Math.round(level / place) * place).toPrecision(14)) : level
  })
  return descending(rounded)
}

function contoursOf(model: Model, section: Section, mu: number | undefined, detail: Detail): Band[] {
  const size = detail ? 128 : 44
  const level = rimLevel(model)
  const disc = discOf(section, level)
  // The square grid is bent onto the disc, so that contours end on the ellipse and not on a staircase.
  const place = (a: number, b: number): Point => disc(a * Math.sqrt(1 - (b * b) / 2), b * Math.sqrt(1 - (a * a) / 2))
  const steps = linspace(-1, 1, size)
  const values: number[] = []
  for (const b of steps) {
    for (const a of steps) {
      const [s, t] = place(a, b)
      values.push(objectiveIn(section, mu ?? 1 / Math.max(level, valueOf(section.h, s, t)), s, t))
    }
  }
  const negate = (value: number): number => -value
  const bands = bandsOf(values.map(negate), size, levelsFor(values, size).map(negate), place)
  return bands.map((band) => ({ ...band, level: -band.level }))
}

function planeOf(scene: Scene, objective: Objective): Section {
  const { model } = scene
  if (model.n <= 2) return wholeSpace(model.problem)
  const toHold = [scene[objective].solution.x, scene.fixed.solution.x, model.centre]
  return planeThrough(model.problem, sliceOf(scene), toHold, sizeOf(model))
}

const sampler: Sampler<Landscape, Objective> = {
  doing: 'Drawing the landscape',
  inputs: (scene, objective) => [scene.model.n > 2 ? scene : scene[objective]],
  *sample(scene, objective, detail, coarser) {
    const { model } = scene
    const mu = objective === 'fixed' ? scene.fixed.solution.mu : undefined
    const ball = ballOf(model, mu)
    const minima = coarser?.minima ?? (ball ? findLocalMinima(ball) : [])
    yield
    const section = planeOf(scene, objective)
    return { section, mu, minima, bands: model.n === 1 ? [] : contoursOf(model, section, mu, detail) }
  },
}

export default sampler
