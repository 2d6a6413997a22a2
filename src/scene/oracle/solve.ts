// The one place where a solver is chosen, and the slow part of its oracle, which only the worker asks.
import type { Frame, Range } from '../../core/plane/frame.ts'
import type { ExactProgram } from '../../core/program/coefficients.ts'
import type { Subject } from '../../core/program/subject.ts'
import type { Bounds } from '../../core/proof/checker/check.ts'
import type { Fractions } from '../../core/words/fractions.ts'
import type { LandscapeFrame } from '../geometry/landscape.ts'
import type { DualCurve, Falls } from '../samples/curve/curve.ts'
import type { NumberedPoint } from '../samples/kkt/points.ts'
import type { Patch, Surface } from '../samples/mesh/surface.ts'
import type { Detail } from '../samples/sampler.ts'
import type { Slice } from '../samples/slice/slice.ts'
import type { ValueSet } from '../samples/values/set.ts'
import type { Objective } from '../setup/setting.ts'
import { paperAnalysis } from './paper/analysis.ts'
import { solvePaper } from './paper/solve.ts'
import { quadraticAnalysis } from './quadratic/analysis.ts'
import { solveQuadratic } from './quadratic/solve.ts'
import { isPaper, type Solved, type SolvedPaper, type SolvedProgram } from './solved.ts'

type Steps<Result> = Generator<unknown, Result>

/** What the samplers ask of a solver. Where a picture needs it, a null says that a multiplier is left over from another problem. */
export interface Analysis {
  /** The dual over one multiplier, and over two, with the rest at their best. */
  dualCurve: (at: number, zoom: Frame | null, detail: Detail) => Steps<DualCurve | Falls | null>
  dualSurface: (pair: [number, number], detail: Detail) => Steps<Surface | null>
  dualPatch: (pair: [number, number], zoom: Frame, detail: Detail) => Steps<Patch | null>
  /** The optimum with one constraint moved by u, for many u. */
  valueSet: (at: number, zoom: Frame | null, detail: Detail) => Steps<ValueSet | null>
  slice: () => Slice
  /** `minima` saves finding them again. */
  landscape: (isWhole: boolean, minima?: LandscapeFrame['minima']) => LandscapeFrame
  kktPoints: () => Omit<NumberedPoint, 'tag' | 'fractions'>[]
  /** The program in fractions, if its data is rational and it has no μ. */
  exact: () => ExactProgram | null
  /** The parts of an answer that are exactly small fractions. */
  fractions: (objective: Objective) => Fractions
  /** What the exact checker proves of the minimum. */
  checkedBounds: (objective: Objective) => Steps<Bounds>
  /** How far the bound falls while the probe stays in the dual's picture. */
  dualDepth: () => number
  /** The values of a multiplier that are worth sweeping. */
  multiplierRange: (at: number) => Range
}

/** A null μ follows μ*. `previous`, the same problem solved before, lends what still holds. */
export function* solveAt(subject: Subject, mu: number | null, previous?: Solved): Steps<Solved> {
  if (subject.paper) return yield* solvePaper(subject, mu, previous as SolvedPaper | undefined)
  return previous ?? solveQuadratic(subject)
}

export const analysisOf = (solved: Solved): Analysis =>
  isPaper(solved) ? paperAnalysis(solved) : quadraticAnalysis(solved as SolvedProgram)
