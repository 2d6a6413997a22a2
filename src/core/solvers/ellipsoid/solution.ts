/** Where the dual's supremum lies. */
export type Place = 'interior' | 'slack' | 'singular' | 'unattained'

export interface Solution {
  /** A feasible point, and the objective there. */
  x: number[]
  value: number
  /** As given, or 1/h(x); without a fraction, 1. */
  mu: number
  /** The best proved bound, after branching. */
  lowerBound: number
  /** Whether value − lowerBound is within `tolerance`. */
  certified: boolean
  /** Whether the minimum is proved to lie above `dual.value`. */
  hasGap: boolean
  dual: {
    value: number
    mu: number
    varsigma: number | null
    sigma: number | null
    place: Place
    /** Of G at the maximiser. */
    leastEigenvalue: number | null
  }
  tolerance: number
  multiplicity: 'unique' | 'several' | 'infinite'
  /** The global minimisers, x first; a sample of them when there are infinitely many. */
  minimisers: number[][]
  /** How many bounds were computed: 1 unless the feasible set had to be split. */
  nodes: number
}

export interface SolveOptions {
  /** Solve (P_μ) for this μ, and not (P). */
  mu?: number
  /** The work limit. Past it the answer is a bracket, with `certified: false`. */
  maxNodes?: number
}

export type Outcome = 'single-point' | 'perfect' | 'singular' | 'gap' | 'unproved'

/** Which of the verdicts a solution gets. */
export function outcomeOf({ certified, hasGap, dual }: Solution): Outcome {
  if (!certified) return 'unproved'
  if (hasGap) return 'gap'
  return dual.place === 'unattained' ? 'single-point' : dual.place === 'singular' ? 'singular' : 'perfect'
}
