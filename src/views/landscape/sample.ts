import { linspace } from '../../core/linear/vectors.ts'
import { type Band, bandsOf } from '../../core/plane/bands.ts'
import { isAllowed } from '../../core/plane/conic.ts'
import { atShare, extent, type Frame, type Point, widthOf } from '../../core/plane/frame.ts'
import type { LandscapeFrame } from '../../scene/geometry/landscape.ts'
import { objectiveIn, type Section } from '../../scene/geometry/section.ts'
import { analysisOf } from '../../scene/oracle/solve.ts'
import { traitsIn } from '../../scene/oracle/solved.ts'
import type { Detail, Sampler } from '../../scene/samples/sampler.ts'
import type { Objective } from '../../scene/setup/setting.ts'
import { levelsFor } from './levels.ts'

export interface Landscape extends LandscapeFrame {
  /** Whether it is of P₀, which has no values outside its rim. */
  isWhole: boolean
  /** Where the objective is at most each level, highest level first. Empty for n = 1. */
  bands: Band[]
}

export interface LandscapeOptions {
  objective: Objective
  zoom: Frame | null
}

/** Three quarters of the grid lie in the frame, and the rest spreads far out, for a plot that is wider than it is tall. */
function warped(share: number): number {
  const beyond = Math.max(0, (Math.abs(share) - 0.75) / 0.25)
  return share / 0.75 + (2.5 * beyond ** 2 + 20 * beyond ** 8) * Math.sign(share)
}

function contoursOf(section: Section, { x, y }: Frame, detail: Detail): Band[] {
  const size = detail ? 150 : 42
  const place = (a: number, b: number): Point => [atShare(x, (1 + warped(a)) / 2), atShare(y, (1 + warped(b)) / 2)]
  const steps = linspace(-1, 1, size)
  const inequalities = section.constraints.filter(({ isEquation }) => !isEquation)
  const [values, inner, middle]: number[][] = [[], [], []]
  for (const b of steps) {
    for (const a of steps) {
      const point = place(a, b)
      const value = objectiveIn(section, point[0], point[1])
      values.push(value)
      if (Math.max(Math.abs(a), Math.abs(b)) <= 0.75) {
        ;(inequalities.every((wall) => isAllowed(wall, point)) ? inner : middle).push(value)
      }
    }
  }
  if (!widthOf(extent(values))) return []
  const negate = (value: number): number => -value
  const levels = levelsFor(values, size, inner.length > size ? inner : [...inner, ...middle], !section.over)
  return bandsOf(values.map(negate), size, levels.map(negate), place).map((band) => ({ ...band, level: -band.level }))
}

const sampler: Sampler<Landscape, LandscapeOptions> = {
  doing: 'Drawing the landscape',
  inputs: (solved, { objective }) => [(traitsIn(solved).variables <= 2 && solved[objective]) || solved.answer],
  *sample(solved, { objective, zoom }, detail, coarser) {
    const isWhole = objective === 'whole' && traitsIn(solved).hasMu
    const framing = analysisOf(solved).landscape(isWhole, coarser?.minima)
    yield
    const { section, window } = framing
    return { ...framing, isWhole, bands: section.axes.length > 1 ? contoursOf(section, zoom ?? window, detail) : [] }
  },
}

export default sampler
