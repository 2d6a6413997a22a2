// The theorems about the paper's problem, each with its proof in a few lines.
import type { BoundarySearch } from '../../samples/boundary/sample.ts'
import type { Traits } from '../../setup/traits.ts'
import { type Moment, type PaperMoment, withMatrices } from '../moment.ts'
import { CHECKS, type Theorem, weakDuality } from './findings.ts'
import { programTheory } from './programs.ts'

const tex = String.raw

function definitionsFor({ hasMu, hasWell }: Traits): string[] {
  const mu = hasMu ? tex`\mu` : ''
  const hat = tex`\htmlClass{dual}{\hat x}=G^{-1}(f-\sigma b)`
  if (!hasWell) {
    return [
      tex`\htmlClass{dual}{L}=P+\sigma k,\quad G=Q-\sigma H`,
      hat,
      tex`\htmlClass{dual}{d(\sigma)}=\min_xL=L(\hat x,\sigma)`,
    ]
  }
  return [
    tex`G=Q+${mu}\varsigma B^{\mathsf T}B-\sigma H`,
    hat,
    tex`\htmlClass{dual}{P${mu && tex`_\mu`}^d(\varsigma,\sigma)}=\min_x\Xi=\Xi(\hat x)`,
  ]
}

function theoremsFor(moment: PaperMoment, search: BoundarySearch | null): Theorem[] {
  const { hasMu, hasWell } = moment.traits
  const { P, dual, point, relaxed, domain, edge } = moment.names
  const price = hasMu ? 'σ(h − 1/μ)' : '−σk'
  const mismatch = `½${hasMu ? 'μ' : ''}(ξ − ς)²`
  const reduction: Theorem = {
    name: 'Reduction',
    statement: tex`If $0<\delta\le1/\mu_0$, then $\min P_0=\min_\mu V(\mu)$, reached at $\mu^*=1/h(x^*)$.`,
    proof:
      'Where h ≥ 1/μ we have μg ≥ g/h, because g ≥ 0. So P_μ ≥ P₀ there, and no V(μ) is below min P₀. At μ* = 1/h(x*) the point x* is feasible for P_μ, and the two objectives agree at it.',
    check: () => CHECKS.reduction(moment),
  }
  const existence: Theorem = {
    name: 'Existence',
    statement: `If ${dual} → −∞ all along ${edge} and at infinity, then it has a maximiser in ${domain}.`,
    proof: `Choose any point of ${domain}, and take all the points at which the dual is at least as high. By the hypothesis they stay away from ${edge} and from infinity, so they form a closed and bounded set. A continuous function has a maximiser on such a set.`,
    check: () => CHECKS.existence(moment, search),
  }
  const sLemma: Theorem = {
    name: 'No gap (the S-lemma)',
    statement:
      'If some point has k < 0 (Slater’s condition), then the dual has a maximiser and D = V, whether or not P is convex.',
    proof:
      'At that point L → −∞ as σ → ∞, so d has a maximiser. If G ≻ 0 there, strong duality applies. If not, L is least along a whole line. Raising σ does not raise d, so some point of the line has k ≤ 0. Far along the line k > 0, so some point between has k = 0. There P = L = D.',
    check: () => CHECKS.sLemma(moment),
  }
  return [
    ...(hasMu ? [reduction] : []),
    {
      name: 'Concavity',
      statement: `${dual} is concave on ${domain}, which is a convex set.`,
      proof: `For each fixed x, ${relaxed} is ${hasWell ? 'linear in σ and a concave quadratic in ς' : 'linear in σ'}. The dual is the least of these functions, one for each x, and a minimum of concave functions is concave.`,
      check: () => CHECKS.concavity(moment),
    },
    {
      name: 'Weak duality',
      statement: `If x is feasible and ${point} is in ${domain}, then ${P}(x) ≥ ${dual}.`,
      proof: `${P} − ${relaxed} = ${hasWell ? `${mismatch}${hasMu ? ' + σ(h − 1/μ)' : ' − σk'}` : price}, which is not negative at a feasible x when σ ≥ 0. Also ${relaxed} ≥ ${dual} at every x, because ${dual} is the least value of ${relaxed}.`,
      check: () => weakDuality(moment),
    },
    {
      name: 'Strong duality',
      statement: 'If the dual has a maximiser with G ≻ 0, then x̂ is the global minimiser and D = V.',
      proof: `The dual’s slope in σ is the violation at x̂. At the maximiser that slope is 0, or else σ = 0 and the slope is negative. Either way x̂ is feasible and ${price} = 0.${hasWell ? ` The dual’s slope in ς is a multiple of ξ − ς, so ${mismatch} = 0 too.` : ''} So ${P} = ${relaxed} = D at x̂, and by weak duality no feasible point is lower.`,
      check: () => CHECKS.strongDuality(moment),
    },
    hasWell ? existence : sLemma,
  ]
}

export function theoryOf(
  moment: Moment,
  search: BoundarySearch | null,
): { definitions: string[]; theorems: Theorem[] } {
  const paper = withMatrices(moment)
  return paper && moment.names.letters === 'paper'
    ? { definitions: definitionsFor(moment.traits), theorems: theoremsFor(paper, search) }
    : programTheory(moment)
}
