import { cached } from '../../core/cached.ts'
import { rungOf } from '../../core/problem/problem.ts'
import { type Constraint, isSignConstraint } from '../../core/program/program.ts'
import type { LocalMinimum } from '../../core/solvers/ellipsoid/localMinima.ts'
import type { Model } from '../../core/solvers/ellipsoid/model.ts'
import type { Iterate } from '../../core/solvers/ellipsoid/solve.ts'
import type { ProgramSolution } from '../../core/solvers/quadratic/solve.ts'
import { formatDualPoint, type Names } from '../../core/words/names.ts'
import { programFigures } from '../../core/words/programVerdict.ts'
import { type Figures, figuresOf } from '../../core/words/verdict.ts'
import type { Answer, DualReading, Oracle, Prices } from '../oracle/oracle.ts'
import { oracleOf } from '../oracle/oracleOf.ts'
import { isPaper, muIn, type Solved, type SolvedPaper, traitsIn } from '../oracle/solved.ts'
import { type Secret, shows } from '../setup/secrets.ts'
import type { Objective, Setting, Topic } from '../setup/setting.ts'
import type { Traits } from '../setup/traits.ts'
import { namesFor } from './namesFor.ts'
import { readMaximiser } from './probe.ts'

export interface Descent {
  model: Model
  path: number[][]
  end: LocalMinimum
  /** Whether it ran down P₀, and not P_μ. */
  isWhole: boolean
  isGlobal: boolean
}

/** What the rest of the screen adds to a setting. */
export interface Surroundings {
  topics: Topic[]
  hidden: Secret[]
  descent: Descent | null
}

/** A solved problem with the probes read against it: what every view draws, and every sentence describes. */
export interface Moment<Kind extends Solved = Solved> extends Omit<Surroundings, 'descent'> {
  solved: Kind
  /** The program at this μ, and its answer. */
  oracle: Oracle
  answer: Answer
  traits: Traits
  /** Without μ, which is the solved problem's own: the one that was asked for may not be solved yet. */
  setting: Omit<Setting, 'mu'>
  mu: number
  /** `best` is the minimiser at this μ, which has a name of its own unless it is x* too. */
  names: Names & { best: string }
  /** The numbers at this μ as text, with a question mark for each that is hidden. */
  figures: Figures
  /** The problem that the landscape and the splits are about. */
  objective: Objective
  /** The multiplier that is drawn by itself, and the two that are drawn together, by their places. */
  picked: number
  pair: [number, number]
  /** Null where the dual has no maximiser, until the user places it. */
  probe: DualReading | null
  /** The primal probe. */
  x: number[]
  /** The path of the descent so far. */
  trail: number[][]
  /** The local minimum at which the descent ended. `own` has its multipliers, while the views are at the μ to which they belong. */
  rest: (Descent & { own: Prices | null }) | null
}

export type PaperMoment = Moment<SolvedPaper>

/** The moment with the paper's matrices and its solver's steps, if the problem has those. */
export const withMatrices = (moment: Moment): PaperMoment | null =>
  isPaper(moment.solved) ? (moment as PaperMoment) : null

export function iteratesOnShow({ solved, topics, hidden }: Moment): Iterate[] {
  return (topics.includes('iterates') && shows({ hidden }, 'maximiser') && solved.fixed?.iterates) || []
}

/** Of the whole problem, or at this μ. */
export function figuresShown(solved: Solved, objective: Objective, hidden: Secret[]): Figures {
  const { x, dual } = solved.answer
  const figures = isPaper(solved)
    ? figuresOf(solved[objective].solution, rungOf(solved.model.problem), 5)
    : {
        ...programFigures({ ...(solved.solution as ProgramSolution), x }, {}, 5),
        lowerBound: '',
        mu: '1',
        leastEigenvalue: '',
        dualPoint: dual.prices ? formatDualPoint(namesFor(solved, 'paper'), dual.prices, 4, 6) : 'none',
      }
  return {
    ...figures,
    ...(!shows({ hidden }, 'minimum') && { value: '?', lowerBound: '?', x: '?', gap: '?' }),
    ...(!shows({ hidden }, 'maximiser') && { dualValue: '?', dualPoint: '?', leastEigenvalue: '?', gap: '?' }),
  }
}

/** A probe that is left to itself sits on the answer. While that is hidden, or if there is none, it starts somewhere plain. */
function withProbes(solved: Solved, setting: Moment['setting'], hidden: Secret[], drawn: number[]): Moment['setting'] {
  const { plain, dual } = solved.answer
  // A probe that is left over from another problem is dropped, and must not then default to a hidden answer.
  const primalProbe = setting.primalProbe?.length === plain.x.length ? setting.primalProbe : null
  const dualProbe = setting.dualProbe?.length === plain.prices.length ? setting.dualProbe : null
  const isPlain = !shows({ hidden }, 'minimum', 'maximiser') || !Number.isFinite(dual.value)
  // Where no multipliers give a bound, the plain ones are Lagrange's, which is an answer too.
  const kept = shows({ hidden }, 'maximiser') ? plain.prices : plain.prices.map((price) => price && 0)
  // The pictures hold the other multipliers at their best, and so must a probe whose number is to agree with them.
  const inPicture = plain.prices.map((price, at) => (drawn.includes(at) ? price : null))
  const prices =
    dual.place === 'nowhere' ? kept : dual.place === 'endless' || plain.prices.length < 3 ? plain.prices : inPicture
  return {
    ...setting,
    primalProbe: primalProbe ?? (hidden.includes('minimum') ? plain.x : null),
    dualProbe: dualProbe ?? (isPlain ? prices : null),
  }
}

const signConstraintsOf = cached((constraints: Constraint[]) => constraints.map(isSignConstraint))

/** Chooses the multipliers to plot. Nonzero ones come first, unless a lesson hides them, and those of bounds such as x ≥ 0 last. */
function picksOf(
  solved: Solved,
  { used }: Names,
  setting: Moment['setting'],
  hidden: Secret[],
): Pick<Moment, 'picked' | 'pair'> {
  const { answer } = solved
  const prices = shows({ hidden }, 'maximiser')
    ? (answer.dual.prices ?? answer.ray ?? (answer.x ? answer.plain.prices : []))
    : []
  const constraints = solved.subject.program?.constraints ?? []
  const signs = signConstraintsOf(constraints)
  const rankOf = (at: number): number => 2 * Number(!!signs[at]) + Number(!prices[at])
  const ranked = constraints.length > 1 ? used.toSorted((a, b) => rankOf(a) - rankOf(b)) : used
  const [first = 0, second = first] = used.filter((at) => ranked.slice(0, 2).includes(at))
  const isPair = setting.pair?.every((at) => used.includes(at)) && setting.pair[0] !== setting.pair[1]
  const count = answer.plain.prices.length - 1
  return {
    picked:
      setting.picked !== null && setting.picked < count ? setting.picked : (ranked.find((at) => at < count) ?? count),
    pair: isPair ? (setting.pair as [number, number]) : [first, second],
  }
}

export function momentOf<Kind extends Solved>(
  solved: Kind,
  given: Moment['setting'],
  around: Partial<Surroundings> = {},
): Moment<Kind> {
  const { topics = [], hidden = [], descent } = around
  const { answer } = solved
  const [mu, traits, named] = [muIn(solved), traitsIn(solved), namesFor(solved, given.letters)]
  const oracle = oracleOf(solved)
  const picks = picksOf(solved, named, given, hidden)
  const setting = withProbes(solved, given, hidden, picks.pair)
  const { dualProbe, primalProbe } = setting
  const trail =
    descent && descent.model === solved.model && primalProbe
      ? descent.path.slice(0, descent.path.indexOf(primalProbe) + 1)
      : []
  const objective = traits.hasMu && !setting.showsGradients ? setting.objective : 'fixed'
  const moment: Moment<Kind> = {
    solved,
    oracle,
    answer,
    traits,
    setting,
    topics,
    hidden,
    mu,
    names: { ...named, best: mu === (solved.whole?.solution.mu ?? 1) ? named.star : 'x_μ' },
    figures: figuresShown(solved, 'fixed', hidden),
    objective,
    ...picks,
    probe: dualProbe ? oracle.dualAt(dualProbe) : readMaximiser(solved),
    x: primalProbe ? (oracle.confined?.(primalProbe) ?? primalProbe) : (answer.x ?? answer.plain.x),
    trail,
    rest: null,
  }
  if (!descent || !trail.length || descent.end.x !== primalProbe) return moment

  const isOwnMu = Math.abs(descent.end.mu - mu) <= 1e-8 * mu
  const own = isOwnMu && topics.includes('dual') ? descent.end.own : null
  return isOwnMu || descent.isWhole
    ? { ...moment, rest: { ...descent, own: own && [own.sigma, own.varsigma] } }
    : moment
}
