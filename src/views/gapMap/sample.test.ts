import { expect, test } from 'vitest'
import { SAMPLERS } from '../../app/worker/samplers.ts'
import { finish, solve } from '../../core/solvers/ellipsoid/solve.ts'
import { isInBand } from '../../testing/figures.js'
import { list, randomSource } from '../../testing/problems.js'
import { example, solvedOf } from '../../testing/scenes.js'
import { gapFrame } from './frame.ts'

test('the gap map agrees with the solver away from the region’s edge', () => {
  const problem = example('duality-gap')
  const solved = solvedOf(problem)
  const frame = gapFrame(solved.model)
  const { bands } = [2, 3, 4].reduce(
    (coarser, detail) => finish(SAMPLERS['views/gapMap'].sample(solved, frame, detail, coarser)),
    undefined,
  )
  const random = randomSource(2)
  const gapAt = (f) => ((answer) => answer.value - answer.dual.value)(solve({ ...problem, f }))
  for (const f of list(200, () => [frame.x, frame.y].map(([low, high]) => low + (high - low) * random.next()))) {
    const gap = gapAt(f)
    for (const band of bands) if (Math.abs(gap - band.level) > 0.1) expect(isInBand(band, f)).toBe(gap > band.level)
    if ([-0.2, 0.2].every((dx) => [-0.2, 0.2].every((dy) => gapAt([f[0] + dx, f[1] + dy]) < 1e-7))) {
      expect(isInBand(bands[0], f)).toBe(false)
    }
  }
})
