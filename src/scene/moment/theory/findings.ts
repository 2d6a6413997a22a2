// Whether each theorem's hypothesis holds for the problem on screen.
import { DualFunction } from '../../../core/solvers/ellipsoid/dual.ts'
import { formatNumber, formatVector } from '../../../core/words/numbers.ts'
import { figuresOf } from '../../../core/words/verdict.ts'
import { isFeasibleFor } from '../../oracle/oracle.ts'
import type { BoundarySearch } from '../../samples/boundary/sample.ts'
import type { Moment, PaperMoment } from '../moment.ts'
import { heightText, noBound } from '../sentences.ts'

export interface Finding {
  /** Whether the hypothesis holds here; null while that is being worked out. */
  holds: boolean | null
  reason: string
  numbers: string
}

export interface Theorem {
  name: string
  statement: string
  proof: string
  check: () => Finding
}

function reduction({ solved: { model, whole, fixed } }: PaperMoment): Finding {
  const [best, here] = [figuresOf(whole.solution), figuresOf(fixed.solution)]
  return {
    holds: true,
    reason: `δ = ${formatNumber(model.problem.delta)} lies in (0, 1/μ₀] = (0, ${formatNumber(model.peak)}].`,
    numbers: `min P₀ = V(${best.mu}) = ${best.value}. At the current μ, V(${here.mu}) = ${here.value}.`,
  }
}

function concavity({ solved, mu, probe, names, traits }: PaperMoment): Finding {
  const derivatives =
    probe?.status === 'inside'
      ? new DualFunction(solved.model, mu).derivativesAt(probe.prices[1], probe.prices[0])
      : null
  const reason = `The feasible set is an ellipsoid, so a large σ makes G ≻ 0, and ${names.domain} is not empty.`
  if (!derivatives) return { holds: true, reason, numbers: `Drag the probe into ${names.domain} to see the curvature.` }
  const [a, b, c] = derivatives.hessian
  if (!traits.hasWell) {
    return { holds: true, reason, numbers: `The second derivative at the probe is ${formatNumber(c, 4, 1e-14)}.` }
  }
  const radius = Math.hypot((a - c) / 2, b)
  const eigenvalues = [-radius, radius].map((offset) => formatNumber((a + c) / 2 + offset, 4, 1e-12 * radius))
  return { holds: true, reason, numbers: `The Hessian at the probe has eigenvalues ${eigenvalues.join(' and ')}.` }
}

export function weakDuality(moment: Moment): Finding {
  const { oracle, probe, x, names, traits } = moment
  const bound = probe?.value ?? null
  const numbers = `${names.P} = ${heightText(moment, oracle.objectiveAt(x))}${bound === null ? '' : `, and ${names.dual} = ${heightText(moment, bound)}`}.`
  if (!probe) return { holds: null, reason: 'No dual point is chosen yet. Drag the probe.', numbers }
  if (bound === null) return { holds: false, reason: noBound(probe.status, names)?.reason ?? '', numbers }
  if (!isFeasibleFor(oracle, x)) {
    return {
      holds: false,
      reason: `${names.x} is ${traits.hasMu ? `outside the ellipse ${names.constraint}` : 'not feasible'}.`,
      numbers,
    }
  }
  const where =
    probe.status === 'singular' && traits.hasWell
      ? 'on the singular boundary, where the bound holds as a limit'
      : `in ${names.domain}`
  return { holds: true, reason: `${names.x} is feasible, and ${names.point} is ${where}.`, numbers }
}

function strongDuality({ solved: { fixed }, figures }: PaperMoment): Finding {
  const { dual, hasGap, certified } = fixed.solution
  const numbers = `D = ${figures.dualValue} and V = ${figures.value}.`
  if (dual.place === 'unattained') {
    return {
      holds: false,
      reason: 'Only one point is feasible, so the dual usually only approaches its supremum, as σ → ∞.',
      numbers,
    }
  }
  if (dual.place !== 'singular') {
    return { holds: true, reason: `G’s least eigenvalue at the maximiser is ${figures.leastEigenvalue}.`, numbers }
  }
  const outcome = hasGap ? `, and there is a gap of ${figures.gap}` : certified ? ', but there is still no gap' : ''
  return { holds: false, reason: `G is singular at the maximiser ${figures.dualPoint}${outcome}.`, numbers }
}

function existence({ solved: { fixed }, figures, names }: PaperMoment, search: BoundarySearch | null): Finding {
  const { place } = fixed.solution.dual
  if (place === 'unattained') {
    return {
      holds: false,
      reason: 'Only one point is feasible, so the dual does not fall as σ → ∞.',
      numbers: 'A maximiser need not exist.',
    }
  }
  const numbers = `The maximiser, ${figures.dualPoint}, is ${place === 'singular' ? 'on the singular boundary' : `in ${names.domain}`}.`
  if (!search) return { holds: null, reason: 'The boundary is being searched.', numbers }
  if (search.pinch) {
    const aside = place === 'singular' ? '' : ' A maximiser can exist even when the hypothesis fails.'
    return {
      holds: false,
      reason: `${names.dual} stays finite at ${formatVector(search.pinch, 3)} on ${names.edge}, where f − σb is orthogonal to G’s null space.${aside}`,
      numbers,
    }
  }
  const edge = search.hasBoundary
    ? `A search along ${names.edge} finds no point where the dual stays finite`
    : 'There is no singular boundary'
  return {
    holds: true,
    reason: `Some point is strictly feasible, so the dual falls to −∞ at infinity. ${edge}.`,
    numbers,
  }
}

function sLemma({ solved: { fixed }, figures }: PaperMoment): Finding {
  const holds = fixed.solution.dual.place !== 'unattained'
  return {
    holds,
    reason: holds ? 'Some point is strictly feasible.' : 'Only one point is feasible.',
    numbers: `D = ${figures.dualValue} and V = ${figures.value}.`,
  }
}

export const CHECKS = { reduction, concavity, strongDuality, existence, sLemma }
