/** What each symbol on screen means. `_μ` marks a subscript. */
export const GLOSSARY: Record<string, string> = {
  x: 'The unknown: a point with n coordinates.',
  'x*': 'The global minimiser: the lowest feasible point.',
  x̂: 'The bottom of the bowl Ξ for the chosen (ς,σ). It need not be feasible.',
  'P₀': 'The objective to minimise: a quadratic plus the fraction g/h.',
  P_μ: 'The objective with the fraction g/h replaced by μ·g, minimised over h ≥ 1/μ.',
  P_μᵈ: 'The dual function: the height of the bottom of the bowl Ξ. It is a lower bound on P_μ.',
  P: 'The objective. P₀ has the fraction, P_μ has it frozen, and P_μᵈ is the dual of P_μ.',
  Q: 'The symmetric matrix of the quadratic term. It may be indefinite.',
  f: 'The linear term: a force that tilts the landscape.',
  g: 'The double well ½ξ², which is zero on the ring ξ = 0.',
  B: 'The m×n matrix that shapes the ring of the well.',
  λ: 'Lambda: the size of the ring of the well. λ ≥ 0.',
  h: 'The denominator: a dome that must stay at or above δ.',
  H: 'The negative definite matrix that shapes the dome h.',
  b: 'The vector that places the dome: h peaks at H⁻¹b.',
  δ: 'Delta: the least value allowed for h. It sets the size of the feasible ellipse.',
  n: 'The number of variables.',
  m: 'The number of rows of B.',
  ξ: 'Xi: ½|Bx|² − λ, how far x is from the ring of the well.',
  μ: 'Mu: a frozen value of 1/h. A larger μ allows a larger ellipse, and weighs the well more.',
  'μ*': 'The best μ: 1/h at the global minimiser.',
  'μ₀': 'The least μ: 1 over the peak of h. Only the centre is feasible there.',
  ς: 'Varsigma, the multiplier of the well: a guess at the value of ξ.',
  σ: 'Sigma, the multiplier of the constraint h ≥ 1/μ: the price of leaving the ellipse.',
  Ξ: 'The total complementary function: a quadratic in x that lies under P_μ at every feasible point.',
  G: 'Q + μςBᵀB − σH, the curvature of Ξ. When G ≻ 0, Ξ is a bowl.',
  '≻': 'G ≻ 0 says that G is positive definite: all its eigenvalues are above 0.',
  'S_μ⁺': 'The dual domain: the (ς,σ) with ς ≥ −λ, σ ≥ 0 and G ≻ 0.',
  S: 'The dual domain S_μ⁺: the (ς,σ) with ς ≥ −λ, σ ≥ 0 and G ≻ 0.',
  '∂S_μ⁺': 'The singular boundary: where G stops being positive definite, and Ξ goes flat in one direction.',
  D: 'D(μ): the best lower bound that the dual gives at μ.',
  V: 'V(μ): the true minimum of P_μ.',
}

/** A stretch of text, which is a symbol of the glossary when `term` is set. */
export interface Run {
  text: string
  term?: string
  isSubscript?: boolean
}

const escaped = (symbol: string): string => symbol.replace('*', '\\*')
const SYMBOL = new RegExp(
  `((?<![a-zA-Z’])(?:${Object.keys(GLOSSARY)
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|')})(?![a-zA-Z]))`,
)

/** Splits the app's own text at its symbols and subscripts. A user's text never comes this way. */
export function runsOf(text: string): Run[] {
  return text.split(SYMBOL).flatMap((part, i): Run[] => {
    if (i % 2 === 0) return part ? [{ text: part }] : []
    return part
      .split(/_(μ)/)
      .map((piece, j) => ({ text: piece, term: part, isSubscript: j === 1 }))
      .filter((run) => run.text)
  })
}
