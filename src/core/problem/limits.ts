/** What Dualscope accepts. program/coefficients.ts has the further limits of a program. */
export const LIMITS = {
  /** Each step of the paper’s solver is cubic in this. */
  variables: 100,
  /** Of B. It keeps a file within its size limit. */
  rows: 1000,
  /** A field's largest entry, unless all are zero, lies between 1/magnitude and magnitude, so that the quartic g cannot overflow. */
  magnitude: 1e30,
  /** The same for the largest coordinate of the ellipsoid's centre. */
  reach: 1e15,
  /** Of H scaled to a unit diagonal. The centre loses that many digits. */
  condition: 1e10,
  /** The ratio of h's peak to δ. Past it, h on the ellipsoid's boundary would be mostly rounding. */
  depth: 1e12,
  bytes: 5_000_000,
  nesting: 16,
  /** In a file or a paste: six signs for each number of the largest problem, and as many lines or brackets as it has numbers. */
  pieces: 750_000,
  groups: 120_000,
  /** Of one expression. */
  cellLength: 1000,
  expressionNesting: 32,
  formulaLength: 100_000,
  /** Products of two terms, in multiplying a formula out. */
  multiplications: 300_000,
  nameLength: 200,
} as const

/** Past this n the terms would fill a page, and the problem is stated by its matrices' names. */
export const SPELLED_OUT = 5
