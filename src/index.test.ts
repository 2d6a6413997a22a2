import { expect, test } from 'vitest'
import * as library from './index.ts'

test('everything that has been exported still is', () =>
  expect(Object.keys(library).sort()).toEqual(
    'ProblemError certify dualAt formatProblem kktPoints parseFormula parseMatrix parseProblem parseProgram sensitivity solve solveProgram verify'.split(
      ' ',
    ),
  ))
