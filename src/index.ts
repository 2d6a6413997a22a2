export { dualAt, kktPoints, parseProgram, solveProgram } from './core/library.ts'
export { parseFormula } from './core/program/parseFormula.ts'
export type { ProgramJson as Program } from './core/program/json.ts'
export type { ProgramSolution } from './core/solvers/quadratic/solve.ts'
