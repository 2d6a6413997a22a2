import { expect, test } from 'vitest'
import { parseProgram, solveProgram } from '../library.ts'
import { programVerdict } from './programVerdict.ts'

test.each(['min x^2 s.t. xy = 1', 'min x s.t. x^2 <= 1, x >= 2'])(
  'on %s, a dual that was only searched is said to be so',
  (text) => {
    const program = parseProgram(text)
    const solution = solveProgram(program)
    const detailWith = (dual) =>
      programVerdict(program, { ...solution, dual: { ...solution.dual, ...dual } }, {}).detail
    expect(detailWith({})).not.toContain('search')
    expect(detailWith({ isProved: false })).toContain('search')
    expect(detailWith({ isProved: false, value: -Infinity })).not.toContain('dual is infeasible')
  },
)
