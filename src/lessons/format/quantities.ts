// The numbers that a lesson can quote and test. Lessons are stored, so none is ever renamed or removed.
import { FUNCTION_NAMES } from '../../core/expression/tokens.ts'
import { PROGRAM_LIMITS } from '../../core/program/coefficients.ts'
import { type Ball, ballOf } from '../../core/solvers/ellipsoid/ball.ts'
import { findLocalMinima, descentPathFrom } from '../../core/solvers/ellipsoid/localMinima.ts'
import type { Solution } from '../../core/solvers/ellipsoid/solution.ts'
import type { GeneralSolution } from '../../core/solvers/general/solve.ts'
import { provedAfter, splitCount } from '../../scene/geometry/slabs.ts'
import { balanceAt } from '../../scene/moment/balance.ts'
import { type Moment, type PaperMoment, withMatrices } from '../../scene/moment/moment.ts'
import { softestBendOf } from '../../scene/moment/probe.ts'
import { type Answer, isFeasibleFor, type Prices, steepnessOf, varsigmaOf, xiIn } from '../../scene/oracle/oracle.ts'
import { answerTo } from '../../scene/oracle/solved.ts'
import { isPrice, type Secret } from '../../scene/setup/secrets.ts'
import type { LessonMoment } from './solving.ts'

interface Quantity {
  /** NaN where there is none. A yes is 1 and a no is 0. */
  of: (moment: Moment) => number | boolean | null | undefined
  /** What it would give away. */
  tells?: Secret[]
}

const [MINIMUM, MAXIMISER, BOTH, BOUND]: Secret[][] = [['minimum'], ['maximiser'], ['minimum', 'maximiser'], ['bound']]
const typed = ({ oracle }: Moment, height: number): number => oracle.sign * height + 0
const whole = ({ solved }: Moment): Solution | Answer => answerTo(solved, 'whole')
const gapOf = ({ hasGap, value, dual }: Solution | Answer): number => (hasGap ? value - dual.value : 0)
const dualOf = ({ hasGap, value, dual }: Solution | Answer): number => (hasGap ? dual.value : value)

/** A number that only the paper's problems have. */
const ofPaper =
  (of: (moment: PaperMoment) => number | undefined): Quantity['of'] =>
  (moment) => {
    const paper = withMatrices(moment)
    return paper && of(paper)
  }

/** A number that needs the problem's coefficients. */
const ofQuadratic =
  (of: Quantity['of']): Quantity['of'] =>
  (moment) =>
    moment.traits.hasHessian ? of(moment) : null

const ofShownBall = (read: (ball: Ball, moment: Moment) => number | undefined): Quantity['of'] =>
  ofPaper((moment) => {
    const ball = ballOf(moment.solved.model, moment.objective === 'fixed' ? moment.mu : undefined)
    return ball ? read(ball, moment) : undefined
  })

/** Off the singular boundary it follows from ξ at the minimiser, which keeps its digits on a flat minimum. */
function bestVarsigma({ oracle, answer: { dual, x } }: Moment): number | null {
  const isSmooth = dual.place === 'slack' || dual.place === 'interior'
  return isSmooth && x ? steepnessOf(oracle) * xiIn(oracle, x) : dual.prices && varsigmaOf(dual.prices)
}

const sigmasOf = (prices?: Prices | null): number[] => prices?.slice(0, -1) ?? []
/** Where no multipliers give a bound, they are Lagrange's at the optimum. */
const bestSigmas = ({ answer }: Moment): number[] => answer.lagrange ?? sigmasOf(answer.dual.prices)
const bestPoint = ({ answer }: Moment): number[] => answer.x ?? []
const bestViolations = ({ oracle, answer: { x } }: Moment): number[] => (x ? oracle.violationsAt(x) : [])

function numbered(
  name: string,
  of: (moment: Moment) => number[],
  tells?: (index: number) => Secret[],
  count = 3,
): Record<string, Quantity> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      name + (i + 1),
      { of: (moment: Moment) => of(moment)[i], tells: tells?.(i + 1) },
    ]),
  )
}

const AT_PROBES: Record<string, Quantity> = {
  sigma: { of: ({ probe }) => sigmasOf(probe?.prices)[0] },
  varsigma: { of: ({ probe }) => probe && varsigmaOf(probe.prices) },
  bound: {
    of: (moment) => (typeof moment.probe?.value === 'number' ? typed(moment, moment.probe.value) : null),
    tells: BOUND,
  },
  hasBound: { of: ({ probe }) => typeof probe?.value === 'number' },
  eigenvalue: {
    of: ofQuadratic(
      ({ oracle, probe }) => probe && (probe.status === 'singular' ? 0 : softestBendOf(oracle, probe.prices)),
    ),
  },

  ...numbered('x', ({ x }) => x),
  height: { of: (moment) => typed(moment, moment.oracle.objectiveAt(moment.x)) },
  violation: { of: ({ oracle, x }) => oracle.violationsAt(x)[0] },
  xi: { of: ofQuadratic(({ oracle, x }) => xiIn(oracle, x)) },
  isFeasible: { of: ({ oracle, x }) => isFeasibleFor(oracle, x) },
  isKkt: { of: (moment) => balanceAt(moment).conditions.every(({ holds }) => holds) },
  descent: { of: ofShownBall((ball, { x }) => descentPathFrom(ball, x).end.value), tells: MINIMUM },
}

const RESERVED: Record<string, Quantity> = {
  V: { of: (moment) => typed(moment, moment.answer.value), tells: MINIMUM },
  D: { of: (moment) => typed(moment, dualOf(moment.answer)), tells: MAXIMISER },
  gap: { of: ({ answer }) => gapOf(answer), tells: BOTH },
  hasGap: { of: ({ answer }) => answer.hasGap, tells: BOTH },
  bestSigma: { of: (moment) => bestSigmas(moment)[0], tells: ['sigma1'] },
  bestVarsigma: { of: ofQuadratic(bestVarsigma), tells: MAXIMISER },
  isSingular: { of: ({ answer }) => answer.dual.place === 'singular', tells: MAXIMISER },
  bestViolation: { of: (moment) => bestViolations(moment)[0], tells: MINIMUM },
  minimisers: { of: ({ answer }) => answer.minimisers.length, tells: MINIMUM },
  ...numbered('best', bestPoint, () => MINIMUM),
  secondMinimum: { of: ofShownBall((ball) => findLocalMinima(ball)[1]?.value), tells: MINIMUM },

  minimum: { of: (moment) => typed(moment, whole(moment).value), tells: MINIMUM },
  leastD: { of: (moment) => typed(moment, dualOf(whole(moment))), tells: MAXIMISER },
  wholeGap: { of: (moment) => gapOf(whole(moment)), tells: BOTH },
  bestMu: { of: ofPaper(({ solved }) => solved.whole.solution.mu), tells: ['bestMu'] },
  mu: { of: ({ mu }) => mu },

  ...AT_PROBES,

  ...numbered('f', ({ solved }) => solved.model?.problem.f ?? []),
  splits: { of: ofPaper(({ solved, objective }) => splitCount(solved[objective].pieces)), tells: BOTH },
  provedBound: {
    of: ofPaper(({ solved, objective, setting }) => provedAfter(solved[objective], setting.splits ?? 0)),
    tells: BOTH,
  },
}

const MOST = PROGRAM_LIMITS.constraints

/** One for each variable or constraint. A stored lesson may have varied numbers of these names, and those come first. */
const AT_EACH_PROBE = {
  ...numbered('x', ({ x }) => x, undefined, PROGRAM_LIMITS.variables),
  ...numbered('sigma', ({ probe }) => sigmasOf(probe?.prices), undefined, MOST),
  ...numbered('violation', ({ oracle, x }) => oracle.violationsAt(x), undefined, MOST),
}

export const PROBE_QUANTITIES = Object.keys(AT_PROBES)

export const QUANTITIES: Record<string, Quantity> = {
  ...RESERVED,
  ...AT_EACH_PROBE,
  ...numbered('best', bestPoint, () => MINIMUM, PROGRAM_LIMITS.variables),
  ...numbered('bestSigma', bestSigmas, (index) => [`sigma${index}`], MOST),
  ...numbered('bestViolation', bestViolations, () => MINIMUM, MOST),
}

/** Whether the solver has proved a number, or has only found it by a search. */
export function isProved(name: string, { solved, answer, setting, traits, isProbeProved }: LessonMoment): boolean {
  const { tells = [] } = QUANTITIES[name] ?? POINTS[name]
  const isPrimalProved = answer.certified && (solved.whole?.solution.certified ?? true)
  // With no gap the dual's value is the optimum, and where there is no bound the multipliers are those of the optimum.
  const standsAlone = answer.hasGap && !!answer.dual.prices
  const isDualProved =
    (traits.hasHessian || (solved.solution as GeneralSolution).dual.isProved) && (isPrimalProved || standsAlone)
  if (/^(?:bound|hasBound)$/.test(name)) return setting.dualProbe ? isProbeProved !== false : isDualProved
  return tells.every((secret) => (secret === 'maximiser' || isPrice(secret) ? isDualProved : isPrimalProved))
}

/** For a message, with one of each numbered kind. */
export const QUANTITY_NAMES = Object.keys(QUANTITIES)
  .filter((name) => name in RESERVED || /\D1$/.test(name))
  .map((name) => (name in RESERVED ? name : `${name}, ${name.replace('1', '2')}…`))

/** Points, which can be quoted but not computed with. */
export const POINTS: Record<string, { of: (moment: Moment) => string; tells: Secret[] }> = {
  minimiser: { of: ({ figures }) => figures.x, tells: MINIMUM },
  maximiser: { of: ({ figures }) => figures.dualPoint, tells: MAXIMISER },
}

export const isReserved = (name: string): boolean =>
  name in RESERVED || name in POINTS || [...FUNCTION_NAMES, 'answer', 'pi', 'and', 'or', 'not'].includes(name)
