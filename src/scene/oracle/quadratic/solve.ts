import { cached } from '../../../core/cached.ts'
import { optimumCount, programKktPoints } from '../../../core/kkt/ofProgram.ts'
import { distance, norm, senseOf } from '../../../core/linear/vectors.ts'
import { type QuadraticProgram, signOf } from '../../../core/program/coefficients.ts'
import type { Subject } from '../../../core/program/subject.ts'
import { balanceWithin } from '../../../core/solvers/quadratic/balance.ts'
import { bodyOf, pricesOn } from '../../../core/solvers/quadratic/dual/body.ts'
import { framedProgram, intoFrame, pricesOutOfFrame } from '../../../core/solvers/quadratic/frame.ts'
import type { ProgramSolution } from '../../../core/solvers/quadratic/solve.ts'
import type { Answer, PartialMultipliers, Prices } from '../oracle.ts'
import type { SolvedProgram } from '../solved.ts'
import { pricesOutside, priceUnitOf, programTouches, readProgramDual } from './probe.ts'

/** It tells whether the minimisers are a whole edge or ring. Past a few variables that would slow a drag. */
export const kktOfProgram = cached(programKktPoints)

function placeOf(solved: SolvedProgram, prices: Prices | null): Answer['dual']['place'] {
  const { value } = solved.answer.dual
  if (!Number.isFinite(value)) return value < 0 ? 'nowhere' : 'endless'
  if (!prices) return 'unattained'
  if (readProgramDual(solved, prices).status !== 'inside') return 'singular'
  return prices.length > 1 && prices.slice(0, -1).every((price) => !price) ? 'slack' : 'interior'
}

/** Inside the dual's domain. Without one, they are Lagrange's multipliers, which then bound nothing. */
function plainPrices(program: QuadraticProgram, { x, ray, dual }: ProgramSolution): PartialMultipliers {
  const framed = framedProgram(program)
  const { forms } = framed
  const body = bodyOf(framed)
  if (body) {
    const inside = pricesOutside(framed, pricesOn(body))
    const lift = ray ? 2 * Math.max(...ray.map((_, at) => priceUnitOf(framed, at))) : 0
    // The point that is found inside a domain may happen to be its maximiser.
    const isMaximum = dual.multipliers?.every(
      (price, at) => Math.abs(price - inside[at]) < 0.1 * priceUnitOf(framed, at),
    )
    return inside.map((price, at) => (isMaximum ? 2 : 1) * price + lift * (ray?.[at] ?? 0))
  }
  const z = x && intoFrame(framed, x)
  const own = z && balanceWithin(forms, z, 1e-8).sigma
  return [...pricesOutOfFrame(framed, own ?? forms.constraints.map(() => 1)), null]
}

export function solvedQuadratic(subject: Subject, solution: ProgramSolution): SolvedProgram {
  const program = subject.quadratic as QuadraticProgram
  const { dual, hasGap, escape } = solution
  const sign = signOf(program)
  const prices = dual.multipliers && [...dual.multipliers, dual.varsigma ?? 0]
  const points = program.variables.length <= 4 && solution.x ? kktOfProgram(program) : []
  const count = optimumCount(solution, points)
  const minimisers = solution.minimisers.toSorted((a, b) => senseOf(b) - senseOf(a))
  const answer: Answer = {
    ...solution,
    value: sign * solution.value,
    tolerance: solution.tolerance || 1e-12 * framedProgram(program).unit,
    ...(count < Infinity && { minimisers, x: minimisers[0] ?? null }),
    multiplicity: count === Infinity ? 'infinite' : count > 1 ? 'several' : 'unique',
    dual: { value: sign * dual.value, prices, place: 'interior' },
    lagrange: points.find(({ x }) => !prices && distance(x, minimisers[0]) <= 1e-6 * (1 + norm(x)))?.multipliers,
    touches: hasGap && prices && program.well ? programTouches(program, prices) : [],
    plain: { x: escape?.points[0] ?? framedProgram(program).origin, prices: plainPrices(program, solution) },
  }
  const solved = { subject, program, solution, answer }
  return { ...solved, answer: { ...answer, dual: { ...answer.dual, place: placeOf(solved, prices) } } }
}
