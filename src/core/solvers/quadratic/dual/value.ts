// The dual function at given multipliers.
import { smallSpectrum } from '../../../linear/spectrum.ts'
import { along, dot, norm, scaled, zeros } from '../../../linear/vectors.ts'
import { absolute, lagrangianForm, type Form, type Forms, sumOfForms, valueOf } from '../forms.ts'

/** A quadratic in x, and how low it goes. */
export interface LeastLagrangian {
  /** −∞ if it falls without limit, and then `fall` is a direction in which it does. */
  value: number
  fall: number[] | null
  /** Its stationary point, in the directions in which it curves. */
  x: number[]
  /** The directions in which it is constant. */
  flat: number[][]
  leastEigenvalue: number
}

/** Beside the terms that add up to them, a curvature and a slope this small are rounding. */
const [FLAT, LEVEL] = [1e-9, 1e-7]

/** Entry by entry, the size of the terms that add up to Ξ. */
function termsOf({ q, well, constraints }: Forms, sigma: number[], varsigma: number): Form {
  const terms = constraints.map(({ k }, i): [number, Form] => [Math.abs(sigma[i]), absolute(k)])
  if (well) terms.push([Math.max(Math.abs(varsigma), 1e-6 * well.weight), absolute(well.xi)])
  return sumOfForms(absolute(q), terms)
}

const bendOf = (form: Form, v: number[]): number => v.reduce((sum, entry, i) => sum + entry * dot(v, form[i]), 0)

/** No eigenvalue is known better than this. */
const noiseIn = (terms: Form, n: number): number =>
  2e-14 * Math.max(...terms.slice(0, n).map((row) => Math.max(...row.slice(0, n))))

/** Of Ξ. It allows for rounding at the domain's edge, and does not look at the signs of σ. */
export function leastLagrangianAt(forms: Forms, sigma: number[], varsigma: number): LeastLagrangian {
  const { n } = forms
  const lagrangian = lagrangianForm(forms, sigma, varsigma)
  const terms = termsOf(forms, sigma, varsigma)
  const [noise, tilt] = [noiseIn(terms, n), norm(lagrangian[n].slice(0, n))]
  const { values, vectors } = smallSpectrum(n, lagrangian)
  const least: LeastLagrangian = {
    value: lagrangian[n][n] / 2,
    fall: null,
    x: zeros(n),
    flat: [],
    leastEigenvalue: values[0],
  }
  values.forEach((bend, i) => {
    const slope = dot(vectors[i], lagrangian[n])
    const sizes = vectors[i].map(Math.abs)
    const isFlat = Math.abs(bend) <= FLAT * bendOf(terms, sizes) + noise
    if (isFlat && !i) least.leastEigenvalue = 0
    if (isFlat && Math.abs(slope) <= LEVEL * (dot(sizes, terms[n]) + bendOf(terms, sizes) + tilt)) {
      least.flat.push(vectors[i])
    } else if (bend <= noise || slope ** 2 > 1e12 * bend * (1 + Math.max(...terms.flat()))) {
      least.fall ??= scaled(slope > 0 ? -1 : 1, vectors[i])
    } else {
      least.x = along(least.x, -slope / bend, vectors[i])
      least.value -= slope ** 2 / (2 * bend)
    }
  })
  return least.fall ? { ...least, value: -Infinity } : least
}

/** The ς that gives the best bound with this σ, by bisection on which way is up. */
export function bestTangency(forms: Forms, sigma: number[]): number {
  const { n, well } = forms
  if (!well) return 0
  const terms = termsOf(forms, sigma, 0)
  function isUphill(varsigma: number): boolean {
    const { weight, xi } = well as NonNullable<Forms['well']>
    const lagrangian = lagrangianForm(forms, sigma, varsigma)
    const { values, vectors } = smallSpectrum(n, lagrangian)
    // A trace of curvature makes a slope along a flat direction show as a steep fall.
    const trace = noiseIn(terms, n) / 4 + 1e-15 * Math.abs(varsigma)
    if (values[0] <= -trace) return bendOf(xi, vectors[0]) > 0
    const x = vectors.reduce((sum, v, i) => along(sum, -dot(v, lagrangian[n]) / (values[i] + trace), v), zeros(n))
    return valueOf(xi, x) > varsigma / (2 * weight)
  }
  const way = isUphill(0) ? 1 : -1
  let [from, to] = [0, way * well.weight]
  while (isUphill(to) === way > 0 && Math.abs(to) < 1e4 * Math.max(1, norm(sigma))) [from, to] = [to, 16 * to]
  while (Math.abs(to - from) > 1e-15 * Math.max(Math.abs(to), 1e-3 * well.weight)) {
    const middle = (from + to) / 2
    if (isUphill(middle) === way > 0) from = middle
    else to = middle
  }
  return leastLagrangianAt(forms, sigma, from).value >= leastLagrangianAt(forms, sigma, to).value ? from : to
}

export function hasRightSigns({ constraints }: Forms, sigma: number[]): boolean {
  const size = Math.max(1, ...sigma.map(Math.abs))
  return constraints.every(({ isEquation }, i) => isEquation || sigma[i] >= -1e-12 * size)
}

/** d(σ). It is −∞ where an inequality's multiplier is negative, since L is no bound there. */
export const dualValue = (forms: Forms, sigma: number[]): number =>
  hasRightSigns(forms, sigma) ? leastLagrangianAt(forms, sigma, bestTangency(forms, sigma)).value : -Infinity
