// The theorems, each held against the problem on screen.
import { objectiveAt } from '../problem/problem.ts'
import type { Moment } from '../scene/moment.ts'
import { isFeasible } from '../scene/probe.ts'
import { NO_BOUND } from '../scene/sentences.ts'
import { DualFunction } from '../solver/dual.ts'
import { formatNumber, formatVector } from '../words/numbers.ts'
import { figuresOf } from '../words/verdict.ts'
import type { BoundarySearch } from './sample.ts'

export interface Finding {
  /** Whether the hypothesis holds here; null while that is being worked out. */
  holds: boolean | null
  reason: string
  numbers: string
}

export interface Theorem {
  name: string
  statement: string
  check: (moment: Moment, search: BoundarySearch | null) => Finding
}

const tex = String.raw

function reduction({ scene: { model, whole, fixed } }: Moment): Finding {
  const [best, here] = [figuresOf(whole.solution), figuresOf(fixed.solution)]
  return {
    holds: true,
    reason: `δ = ${formatNumber(model.problem.delta)} lies in (0, 1/μ₀] = (0, ${formatNumber(model.peak)}].`,
    numbers: `min P₀ = V(${best.mu}) = ${best.value}. At the current μ, V(${here.mu}) = ${here.value}.`,
  }
}

function concavity({ scene, mu, probe }: Moment): Finding {
  const derivatives =
    probe?.standing === 'inside' ? new DualFunction(scene.model, mu).derivativesAt(probe.varsigma, probe.sigma) : null
  const reason = 'H is negative definite, so S_μ⁺ is a convex set that is not empty.'
  if (!derivatives) return { holds: true, reason, numbers: 'Drag the probe inside it to see the Hessian.' }
  const [a, b, c] = derivatives.hessian
  const radius = Math.hypot((a - c) / 2, b)
  const eigenvalues = [-radius, radius].map((offset) => formatNumber((a + c) / 2 + offset, 4, 1e-12 * radius))
  return {
    holds: true,
    reason,
    numbers: `The Hessian at the probe has eigenvalues ${eigenvalues.join(' and ')}.`,
  }
}

function weakDuality({ scene, mu, probe, x }: Moment): Finding {
  const shown = (value: number): string => formatNumber(value, 5, scene.fixed.solution.tolerance)
  const height = shown(objectiveAt(scene.model.problem, x, mu))
  const bound = probe?.value ?? null
  const numbers = `P_μ(x) = ${height}${bound === null ? '' : `, and P_μᵈ = ${shown(bound)}`}.`
  if (!probe) return { holds: null, reason: 'No dual point is chosen yet. Drag the probe.', numbers }
  if (bound === null) return { holds: false, reason: NO_BOUND[probe.standing]?.reason ?? '', numbers }
  if (!isFeasible(scene.model, mu, x)) return { holds: false, reason: 'x is outside the ellipse h ≥ 1/μ.', numbers }
  const where = probe.standing === 'singular' ? 'on ∂S_μ⁺, where the bound holds as a limit' : 'in S_μ⁺'
  return { holds: true, reason: `x is feasible, and (ς,σ) is ${where}.`, numbers }
}

function strongDuality({ scene: { fixed } }: Moment): Finding {
  const { dual, hasGap, certified } = fixed.solution
  const figures = figuresOf(fixed.solution)
  const numbers = `D = ${figures.dualValue} and V = ${figures.value}.`
  if (dual.place === 'unattained') {
    return { holds: false, reason: 'At μ₀ the supremum is, as a rule, only approached as σ → ∞.', numbers }
  }
  if (dual.place !== 'singular') {
    return { holds: true, reason: `G’s least eigenvalue at the maximiser is ${figures.leastEigenvalue}.`, numbers }
  }
  const outcome = hasGap
    ? `, and there is a gap of ${figures.gap}`
    : certified
      ? ', though the values agree all the same'
      : ''
  return { holds: false, reason: `G is singular at the maximiser ${figures.dualPoint}${outcome}.`, numbers }
}

function existence({ scene: { fixed } }: Moment, search: BoundarySearch | null): Finding {
  const { place } = fixed.solution.dual
  const { dualPoint } = figuresOf(fixed.solution)
  if (place === 'unattained') {
    return { holds: false, reason: 'At μ₀ the dual does not fall as σ → ∞.', numbers: 'A maximiser need not exist.' }
  }
  const numbers = `The maximiser, ${dualPoint}, is ${place === 'singular' ? 'on the singular boundary' : 'in S_μ⁺'}.`
  if (!search) return { holds: null, reason: 'The boundary is being searched.', numbers }
  if (search.pinch) {
    const aside = place === 'singular' ? '' : ' The hypothesis is sufficient, not necessary.'
    return {
      holds: false,
      reason: `P_μᵈ stays finite at ${formatVector(search.pinch, 3)} on ∂S_μ⁺, where f − σb is orthogonal to G’s null space.${aside}`,
      numbers,
    }
  }
  const edge = search.hasBoundary
    ? 'a search along ∂S_μ⁺ finds no point where it stays finite'
    : 'there is no singular boundary'
  return { holds: true, reason: `μ > μ₀ makes the dual fall at infinity, and ${edge}.`, numbers }
}

export const THEOREMS: Theorem[] = [
  {
    name: 'Reduction',
    statement: tex`If $0<\delta\le1/\mu_0$, then $\min P_0=\min_\mu V(\mu)$, reached at $\mu^*=1/h(x^*)$.`,
    check: reduction,
  },
  {
    name: 'Concavity',
    statement: tex`If $H$ is negative definite, then $P_\mu^d$ is concave on the convex set $S_\mu^+$: its Hessian has no positive eigenvalue.`,
    check: concavity,
  },
  {
    name: 'Weak duality',
    statement: tex`If x is feasible and $(\varsigma,\sigma)\in S_\mu^+$, then $P_\mu(x)\ge P_\mu^d(\varsigma,\sigma)$.`,
    check: weakDuality,
  },
  {
    name: 'Strong duality',
    statement: tex`If the dual has a maximiser with $G\succ0$, then $\hat x$ is the global minimiser and $D(\mu)=V(\mu)$.`,
    check: strongDuality,
  },
  {
    name: 'Existence',
    statement: tex`If $P_\mu^d\to-\infty$ all along $\partial S_\mu^+$ and at infinity, then it has a maximiser in $S_\mu^+$.`,
    check: existence,
  },
]
