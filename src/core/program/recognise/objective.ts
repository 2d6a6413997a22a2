// From the objective as typed to a rung and its data.
import { clamp, zeros } from '../../linear/vectors.ts'
import { tidy } from '../../expression/evaluate.ts'
import { type Expression, operandsOf, type Span } from '../../expression/tree.ts'
import { approximately, exactly } from '../../problem/rational.ts'
import { type ExactSquare, roundedPolynomial } from './exact.ts'
import { type Expander, type Expansion, WHAT_FITS } from './expand.ts'
import {
  addInto,
  coefficientOf,
  constantPolynomial,
  degreeOf,
  isSamePolynomial,
  multipleOf,
  partOfDegree,
  type Polynomial,
  productOf,
  type Square,
} from './polynomial.ts'
import { candidateRoot, wellOfSquare, type WellTerm } from './well.ts'

export interface ObjectiveParts {
  quadratic: Polynomial
  well: WellTerm | null
  /** With a fraction: the least value of its denominator, which is δ − k. */
  delta?: number
}

const SQUARE = 'such as (x² + y² − 4)²'

const roundedSquare = ({ weight, base }: ExactSquare): Square => ({
  weight: approximately(weight),
  base: roundedPolynomial(base),
})

function squared(base: Polynomial, span: Span, expander: Expander): Polynomial {
  expander.spend(base.size ** 2, span)
  return productOf(base, base)
}

/** The first term of the sum, as typed, that has a part of this degree. */
function termOfDegree(node: Expression, degree: number, expander: Expander): Span {
  const terms = node.kind === 'sum' ? operandsOf(node) : [node]
  return (
    terms.find(
      (term) => partOfDegree(expander.polynomialOf({ ...expander.expand(term), fractions: [] }, term), degree).size,
    ) ?? node
  )
}

function withoutFraction(form: Expansion, node: Expression, expander: Expander): ObjectiveParts {
  const n = expander.variables.length
  const typed =
    form.squares.length === 1 && degreeOf(form.polynomial) <= 2 && wellOfSquare(roundedSquare(form.squares[0]), n)
  if (typed) return { quadratic: roundedPolynomial(form.polynomial), well: typed }

  const polynomial = roundedPolynomial(expander.polynomialOf(form, node))
  const quartic = partOfDegree(polynomial, 4)
  if (partOfDegree(polynomial, 3).size) {
    const cause = quartic.size
      ? `has a cubic part. A well must be centred on the origin, ${SQUARE}: shift the variables.`
      : `is cubic. ${WHAT_FITS}`
    expander.refuse(termOfDegree(node, 3, expander), cause)
  }
  if (!quartic.size) return { quadratic: polynomial, well: null }
  const base = candidateRoot(quartic, n)
  const well = isSamePolynomial(quartic, squared(base, node, expander)) && wellOfSquare({ weight: 1, base }, n)
  if (well) return { quadratic: addInto(polynomial, -1, quartic), well }
  const cause = base.size
    ? `leaves terms of degree 4 that are not the square of one positive form. They must be, ${SQUARE}.`
    : `makes the part of degree 4 negative or lopsided. It must be added, as one square ${SQUARE}.`
  return expander.refuse(termOfDegree(node, 4, expander), cause)
}

/** The top of a fraction has no quadratic beside it to take a remainder, so it must be a square exactly. */
function wellOfTop(top: Expansion, span: Span, expander: Expander): WellTerm | null {
  const n = expander.variables.length
  if (top.squares.length === 1 && !top.polynomial.size) return wellOfSquare(roundedSquare(top.squares[0]), n)
  const polynomial = roundedPolynomial(expander.polynomialOf(top, span))
  const base = addInto(
    candidateRoot(partOfDegree(polynomial, 4), n),
    -1,
    constantPolynomial(Math.sqrt(Math.abs(coefficientOf(polynomial)))),
  )
  if (!polynomial.size) return { B: [zeros(n)], lambda: 0 }
  return isSamePolynomial(polynomial, squared(base, span, expander)) ? wellOfSquare({ weight: 1, base }, n) : null
}

function withFraction(form: Expansion, node: Expression, k: Polynomial, expander: Expander): ObjectiveParts {
  const [{ top, span }, second] = form.fractions
  const bottom = roundedPolynomial(form.fractions[0].bottom)
  if (second) expander.refuse(second.span, 'is a second fraction, and there can be only one.')
  const quadratic = roundedPolynomial(expander.polynomialOf({ ...form, fractions: [] }, node))
  if (degreeOf(quadratic) > 2) {
    expander.refuse(
      termOfDegree(node, degreeOf(quadratic), expander),
      'cannot stand beside a fraction: only a quadratic can.',
    )
  }

  // Top and bottom are scaled alike, so that h − δ is −k and σ is the multiplier of the constraint as typed.
  const factor = tidy(-coefficientOf(k, 0, 0) / coefficientOf(bottom, 0, 0))
  const varying = (polynomial: Polynomial): Polynomial => new Map([...polynomial].filter(([key]) => key))
  if (!Number.isFinite(factor) || !isSamePolynomial(varying(k), varying(multipleOf(-factor, bottom)))) {
    expander.refuse(
      span,
      'divides by something that the constraint does not bound. The constraint must say: denominator ≥ a positive number.',
    )
  }
  const [height, offset] = [factor * coefficientOf(bottom), coefficientOf(k)]
  const delta = height
    ? Number(
        (height + offset).toPrecision(Math.round(clamp(15 + Math.log10(Math.abs((height + offset) / height)), 1, 15))),
      )
    : offset
  if (delta <= 0) {
    expander.refuse(
      span,
      'divides by zero at some feasible point. The constraint must keep the denominator above zero.',
    )
  }
  const well =
    wellOfTop(expander.scaled(exactly(factor), top), span, expander) ??
    expander.refuse(span, `must be a square, ${SQUARE}, over a denominator that is positive.`)
  return { quadratic, well, delta }
}

export function objectiveOf(form: Expansion, node: Expression, k: Polynomial, expander: Expander): ObjectiveParts {
  return form.fractions.length ? withFraction(form, node, k, expander) : withoutFraction(form, node, expander)
}
