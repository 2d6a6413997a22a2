import { partsOfName } from '../expression/tree.ts'
import type { Program } from '../program/program.ts'
import type { Letters } from './names.ts'

/** What each symbol on screen means. `_μ` marks a subscript. */
const PAPER: Record<string, string> = {
  x: 'The unknown: a point with n coordinates.',
  'x*': 'The global minimiser: the feasible point with the least objective.',
  x_μ: 'The minimiser of P_μ at this μ. At the best μ it is x*.',
  x̂: 'The point at which Ξ is least, for the chosen (ς,σ). It need not be feasible.',
  'P₀': 'The objective to minimise: a quadratic plus the fraction g/h.',
  P_μ: 'The objective with the fraction g/h replaced by μ·g, minimised over h ≥ 1/μ.',
  P_μᵈ: 'The dual function: the least value of Ξ. It is a lower bound on P_μ.',
  P: 'The objective. P₀ contains the fraction g/h, P_μ replaces 1/h by μ, and P_μᵈ is the dual of P_μ.',
  Q: 'The symmetric matrix of the quadratic term. It may be indefinite.',
  f: 'The vector of the objective’s linear term. Changing it tilts the landscape.',
  g: 'The double well ½ξ², which is zero on the ring ξ = 0.',
  r: 'A constant added to the objective. It changes the values, but not the minimiser.',
  c: 'A constant in h. Raising it widens the ellipse.',
  u: 'The violation of the constraint: x is feasible where u ≤ 0.',
  L: 'The Lagrangian: the objective plus σ times the violation.',
  d: 'The Lagrangian dual function d(σ): the least value of L over all x, feasible or not.',
  KKT: 'Karush–Kuhn–Tucker: the four conditions that a local minimum meets, if some point is strictly feasible.',
  '∇': 'The gradient: the direction of steepest ascent.',
  '⪰': 'G ⪰ 0 says that G is positive semidefinite: none of its eigenvalues is below 0.',
  B: 'The m×n matrix that shapes the ring of the well.',
  λ: 'Lambda: the size of the ring of the well. λ ≥ 0.',
  h: 'The denominator: a concave quadratic that must stay at or above δ.',
  H: 'The negative definite matrix that shapes h.',
  b: 'The vector of the linear term of h. The ellipse’s centre is H⁻¹b.',
  δ: 'Delta: the least value allowed for h. It sets the size of the feasible ellipse.',
  n: 'The number of variables.',
  m: 'The number of rows of B.',
  ξ: 'Xi is ½|Bx|² − λ. It is negative inside the ring of the well, and positive outside.',
  μ: 'Mu: a fixed number that replaces 1/h. A larger μ gives a larger ellipse, and more weight to the well.',
  'μ*': 'The best μ: 1/h at the global minimiser.',
  'μ₀': 'The least μ: 1 over the greatest value of h. Only the centre is feasible there.',
  ς: 'Varsigma, the multiplier of the well. The well is replaced by its tangent at ξ = ς.',
  σ: 'Sigma, the multiplier of the constraint h ≥ 1/μ: the price of leaving the ellipse.',
  Ξ: 'The total complementary function: a quadratic in x that lies under P_μ at every feasible point.',
  G: 'The Hessian of Ξ, which is Q + μςBᵀB − σH. When G ≻ 0, Ξ is convex and has one minimiser.',
  '≻': 'G ≻ 0 says that G is positive definite: all its eigenvalues are above 0.',
  'S_μ⁺': 'The dual domain: the (ς,σ) with ς ≥ −λ, σ ≥ 0 and G ≻ 0.',
  S: 'The dual domain S_μ⁺: the (ς,σ) with ς ≥ −λ, σ ≥ 0 and G ≻ 0.',
  '∂S_μ⁺': 'The singular boundary. There G has a zero eigenvalue, so Ξ has no curvature in one direction.',
  D: 'D(μ): the best lower bound that the dual gives at μ.',
  V: 'V(μ): the true minimum of P_μ.',
}

/** Without a fraction there is no μ to speak of. */
const WITH_WELL: Record<string, string> = {
  ...Object.fromEntries(Object.entries(PAPER).filter(([term]) => !/[μδ₀]/.test(term))),
  P: 'The objective to minimise.',
  Pᵈ: 'The dual function: the least value of Ξ. It is a lower bound on P.',
  k: 'The constraint function: x is feasible where k ≤ 0.',
  h: 'The negative of the constraint function: x is feasible where h = −k ≥ 0.',
  σ: 'Sigma, the Lagrange multiplier of the constraint k ≤ 0: the price of leaving the ellipse.',
  Ξ: 'The Lagrangian with the well replaced by a tangent: a quadratic in x that lies under P at every feasible point.',
  G: 'The Hessian of Ξ, which is Q + ςBᵀB − σH. When G ≻ 0, Ξ is convex and has one minimiser.',
  'S⁺': PAPER['S_μ⁺'],
  S: PAPER['S_μ⁺'],
  '∂S⁺': PAPER['∂S_μ⁺'],
  D: 'The best lower bound that the dual gives.',
  V: 'The true minimum.',
}

/** Without a well there is no ς either. */
const QUADRATIC: Record<string, string> = {
  ...Object.fromEntries(Object.entries(WITH_WELL).filter(([term]) => !/[ςξΞλgBmSᵈ]/.test(term))),
  x̂: 'The point at which L is least, for the chosen σ. It need not be feasible.',
  G: 'The Hessian of L, which is its curvature. When G ≻ 0, L is convex and has one minimiser.',
}

const OF_DUAL = 'It is the least value of L over all x that meet the kept constraints, or the greatest when maximising.'

/** A program's constraints need not be an ellipse, and its optimum may be a maximum. */
const OF_PROGRAM: Record<string, string> = {
  'x*': 'The best feasible point.',
  P: 'The objective, as it was typed.',
  k: 'A constraint as a function: a ≤ b and a = b give k = a − b, and a ≥ b gives k = b − a.',
  σ: 'A Lagrange multiplier: the price of one constraint. It cannot be negative for an inequality, but can have either sign for an equation.',
  L: 'The Lagrangian: the objective plus each multiplier times its constraint function. When maximising, those terms are subtracted.',
  d: `The dual function d(σ). ${OF_DUAL}`,
  KKT: 'Karush–Kuhn–Tucker: the conditions that a local optimum meets, if the gradients of its active constraints are independent.',
  D: 'The best bound that the dual gives.',
  V: 'The true optimal value.',
}
const OF_SQUARE: Record<string, string> = {
  g: 'The squared term of the objective.',
  ξ: 'Xi: the quadratic that is squared.',
  ς: 'Varsigma, the multiplier of the square: the slope of the tangent that replaces the square.',
  G: 'The Hessian of Ξ, which is its curvature.',
  'S⁺': 'The dual domain: the multipliers for which Ξ gives a bound.',
}

const TEXTBOOK: Record<string, string> = {
  'x*': OF_PROGRAM['x*'],
  x̂: 'The point that optimises the Lagrangian for the chosen multipliers. It need not be feasible.',
  f: OF_PROGRAM.P,
  g: 'An inequality as a function that must not be positive: a ≤ b gives g = a − b, and a ≥ b gives g = b − a.',
  h: 'An equation as a function that must be 0: a = b gives h = a − b.',
  u: 'The amount by which a constraint is relaxed: g ≤ 0 becomes g ≤ u.',
  λ: OF_PROGRAM.σ,
  L: OF_PROGRAM.L,
  q: `The dual function q(λ). ${OF_DUAL}`,
  'p*': 'The optimal value of the problem.',
  'd*': 'The optimal value of the dual: the best bound that it gives.',
  KKT: OF_PROGRAM.KKT,
  '∇': PAPER['∇'],
  '⪰': 'A matrix is ⪰ 0, or positive semidefinite, if none of its eigenvalues is below 0.',
}
const TEXTBOOK_SQUARE: Record<string, string> = {
  ν: 'Nu, the multiplier of the objective’s square: the slope of the tangent that replaces the square.',
  L̃: 'The Lagrangian with a tangent in place of the objective’s square. It is a quadratic in x.',
}

/** The variables and parameters, without their indices. */
export const typedNames = (program?: Program | null): string[] =>
  program
    ? [...program.variables, ...program.parameters.map(({ name }) => name)].map((name) => partsOfName(name)[0])
    : []

/** A letter that was `typed`, such as the height h of a can, does not have a textbook's meaning. */
export function glossaryOf(
  has: Record<'hasMu' | 'hasWell' | 'hasMatrices', boolean>,
  letters: Letters = 'paper',
  typed: string[] = [],
): Record<string, string> {
  if (letters === 'textbook') {
    const usual = Object.entries({ ...TEXTBOOK, ...(has.hasWell && TEXTBOOK_SQUARE) })
    return Object.fromEntries(usual.filter(([term]) => !typed.includes(term)))
  }
  const paper = has.hasMu ? PAPER : has.hasWell ? WITH_WELL : QUADRATIC
  const kept = Object.entries(paper).filter(([term]) => has.hasMatrices || !/^[QfrcBλhHbmS]$/.test(term))
  return { ...Object.fromEntries(kept), ...(!has.hasMatrices && { ...OF_PROGRAM, ...(has.hasWell && OF_SQUARE) }) }
}

/** A stretch of text, which is a symbol of the glossary when `term` is set. */
export interface TextRun {
  text: string
  term?: string
  isSubscript?: boolean
}

const escaped = (symbol: string): string => symbol.replace('*', '\\*')
/** A letter of a word, in any alphabet that has cases. The Greek symbols may stand side by side, as in σk. */
const LETTER = String.raw`(?![λδξμνςσΞ])[\p{Ll}\p{Lu}\p{M}]`
const SYMBOL = new RegExp(
  `((?<!${LETTER}|[’'])(?:${Object.keys({ ...PAPER, ...WITH_WELL, ...TEXTBOOK, ...TEXTBOOK_SQUARE })
    .sort((a, b) => b.length - a.length)
    .map(escaped)
    .join('|')})(?!${LETTER}|-lemma|[’'](?!s\\b)\\p{L}))`,
  'u',
)

/** Splits text at its symbols and subscripts. */
export function runsOf(text: string): TextRun[] {
  return text.split(SYMBOL).flatMap((part, i): TextRun[] => {
    if (i % 2 === 0) return part ? [{ text: part }] : []
    return part
      .split(/_(μ)/)
      .map((piece, j) => ({ text: piece, term: part, isSubscript: j === 1 }))
      .filter((run) => run.text)
  })
}
