// All that the finder knows of a problem.

/** A function near one point. */
export interface Local {
  value: number
  gradient: number[]
  /** Null if the function is linear. Only the leading n×n block is read. */
  hessian: number[][] | null
  /** The sizes of the terms that add up to the value and to the gradient. Tolerances are shares of these. */
  valueSize: number
  gradientSize: number
}

/** Outside its domain, the value is NaN. */
export type SmoothFunction = (x: number[]) => Local

/** Minimise the objective subject to k ≤ 0 or k = 0, in variables that are scaled alike. */
export interface SmoothProgram {
  n: number
  objective: SmoothFunction
  constraints: { k: SmoothFunction; isEquation: boolean }[]
  /** The length against which a distance from x is long or short. */
  lengthAt: (x: number[]) => number
}
