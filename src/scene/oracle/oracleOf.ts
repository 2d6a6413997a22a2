import { cached } from '../../core/cached.ts'
import { objectiveAt } from '../../core/problem/problem.ts'
import { keptInPicture } from '../../core/solvers/ellipsoid/extent.ts'
import { generalParts } from './generalParts.ts'
import { oracleOnForms } from './onForms.ts'
import { type Oracle, varsigmaOf } from './oracle.ts'
import { formsOfPaper } from './paper/forms.ts'
import { paperTouches, readPaperDual, softestWay } from './paper/probe.ts'
import { formsOfProgram } from './quadratic/forms.ts'
import { programTouches, programWayDown, readProgramDual } from './quadratic/probe.ts'
import { isPaper, muIn, type Solved, type SolvedPaper, type SolvedProgram } from './solved.ts'

function paperOracle(solved: SolvedPaper): Oracle {
  return {
    ...oracleOnForms(formsOfPaper(solved.model, muIn(solved)), formsOfPaper(solved.model)),
    dualAt: (given) => readPaperDual(solved, given),
    minimisersAt: (reading) => paperTouches(solved, reading),
    fallAt: (prices) => softestWay(solved.model, muIn(solved), varsigmaOf(prices)),
    confined: (x) => keptInPicture(solved.model, x),
    wholeObjectiveAt: (x) => objectiveAt(solved.model.problem, x),
  }
}

function quadraticOracle(solved: SolvedProgram): Oracle {
  return {
    ...oracleOnForms(formsOfProgram(solved.program)),
    dualAt: (given) => readProgramDual(solved, given),
    minimisersAt: ({ prices }) => programTouches(solved.program, prices),
    fallAt: (prices) => programWayDown(solved.program, prices),
  }
}

export const oracleOf = cached((solved: Solved): Oracle => {
  if (isPaper(solved)) return paperOracle(solved)
  return solved.program ? quadraticOracle(solved as SolvedProgram) : generalParts().oracleOf(solved)
})
