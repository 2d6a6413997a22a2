// The solvers work on the program moved to its middle and scaled to about 1. That is done in fractions, so that nothing
// is lost however far out the program lies, and whatever its units.
import { moved, powerOfTwo } from '../../linear/exact.ts'
import { leastSquares } from '../../linear/spectrum.ts'
import { difference, dot, norm, scaled, tabulate, zeros } from '../../linear/vectors.ts'
import { approximately, exactly, type Quadric, type Row, ZERO } from '../../problem/rational.ts'
import { exactProgram, type ExactProgram, type QuadraticProgram } from '../../program/coefficients.ts'
import { enclosureOf } from './enclosure.ts'
import { absolute, type Form, formOf, type Forms, formsOf } from './forms.ts'

/** x = origin + scales·z. The objective is offset + unit·(the framed one), and each kᵢ is units[i] times the framed one. */
export interface Framed {
  given: ExactProgram
  exact: ExactProgram
  forms: Forms
  origin: number[]
  scales: number[]
  offset: number
  unit: number
  /** One for each constraint, and then one for ξ. */
  units: number[]
}

const hasCurvature = (form: Form): boolean => form.slice(0, -1).some((row) => row.slice(0, -1).some(Boolean))

/** The terms of highest degree, which no shift changes. */
function leadingPart(form: Form): Form {
  const [n, isCurved] = [form.length - 1, hasCurvature(form)]
  return form.map((row, i) => row.map((entry, j) => ((isCurved ? Math.max(i, j) < n : Math.min(i, j) < n) ? entry : 0)))
}

/** Powers of two for the variables that bring each form's coefficients nearest to each other, in the mean of their logarithms. */
function balancingPowers(forms: Form[], start: number[]): number[] {
  const n = start.length
  const terms = forms.map((form) =>
    form.flatMap((row, i) =>
      row.flatMap((entry, j) => (entry && j >= i ? { i, j, size: Math.log2(Math.abs(entry)) } : [])),
    ),
  )
  const rows = terms.flatMap((own) => {
    const lines = own.map(({ i, j, size }) => {
      const powers = tabulate(n, (k) => Number(i === k) + Number(j === k))
      return [...powers, size + dot(powers, start)]
    })
    const mean = tabulate(n + 1, (k) => lines.reduce((sum, line) => sum + line[k], 0) / lines.length)
    return lines.map((line) => difference(line, mean))
  })
  return leastSquares(rows, n).map((power, i) => Math.round(start[i] + power))
}

const stretched = (form: Form, scales: number[]): Form =>
  form.map((row, i) => row.map((entry, j) => entry * (scales[i] ?? 1) * (scales[j] ?? 1)))

/** Nearest to each line, and to the centre of each quadratic. */
function middleOf(forms: Form[], n: number): number[] {
  const rows = forms.flatMap((form) => {
    const size = norm(leadingPart(form).flat())
    const lines = hasCurvature(form) ? form.slice(0, n) : [form[n].with(n, form[n][n] / 2)]
    return size ? lines.map((row) => scaled(1 / size, row)) : []
  })
  return leastSquares(rows, n)
}

/** Without the terms that are there only because the origin is known to so many digits. */
function withoutDust(form: Form, origin: number[]): Form {
  const n = origin.length
  const doubt = origin.map((entry) => 1e-11 * Math.abs(entry))
  const slopes = absolute(form).map((row) => dot(doubt, row))
  const dust = [...slopes.slice(0, n), 2 * slopes[n] + dot(doubt, slopes)]
  return form.map((row, i) =>
    row.map((entry, j) => (Math.max(i, j) === n && Math.abs(entry) <= dust[Math.min(i, j)] ? 0 : entry)),
  )
}

/** Where the objective's constant would be. It is no part of any shape. */
const withoutConstant = (form: Form): Form => form.with(-1, form[form.length - 1].with(-1, 0))

function balancedPlace({ n, q, well, constraints }: ExactProgram): { origin: Row; powers: number[] } {
  const all = [q, ...(well ? [well.xi] : []), ...constraints.map(({ k }) => k)]
  const shapesAt = (origin: Row): Form[] =>
    all.map((form) => formOf(moved(form, origin))).map((form, i) => (i ? form : withoutConstant(form)))
  const start = all[0].slice(1).map(() => ZERO)
  const here = shapesAt(start)
  const first = balancingPowers(here.map(leadingPart), zeros(n))
  const scales = first.map((power) => 2 ** power)
  const placed = here.filter((form, i) => i || hasCurvature(form)).map((form) => stretched(form, scales))
  const found = middleOf(placed, n)
  const middle = found.map((entry, i) => (Math.abs(entry) > 1e-13 * norm(found) ? entry * scales[i] : 0))
  const reach = middle.map((_, i) => norm(found) * scales[i])
  const there = here.map((form, i) => {
    const pull = form.map((row) => dot([...middle, 1], row))
    const corner = i ? dot([...middle, 1], pull) : 0
    return withoutDust([...form.slice(0, n).map((row, j) => row.with(n, pull[j])), pull.with(n, corner)], reach)
  })
  const powers = balancingPowers(there, first)
  // Rounded to the size of things, a middle that is near the origin is the origin, and small numbers stay small.
  const origin = middle.map((entry, i) =>
    exactly(Math.round(entry / 2 ** (powers[i] + 2))).mul(powerOfTwo(powers[i] + 2)),
  )
  return { origin, powers: balancingPowers(origin.some((entry) => entry.n) ? shapesAt(origin) : here, powers) }
}

/** A feasible set that is this much smaller than the balanced frame gets a frame of its own, and far constraints stay far. */
const SMALL_SHARE = 1 / 64

function placeOf(given: ExactProgram): { origin: Row; powers: number[] } {
  const place = balancedPlace(given)
  const around = (form: Quadric): Quadric => moved(form, place.origin)
  const box = enclosureOf(
    formsOf({ ...given, constraints: given.constraints.map((one) => ({ ...one, k: around(one.k) })) }),
  )
  const shares = box.map(([low, high], i) => (high - low) / 2 ** place.powers[i])
  const largest = Math.max(...shares)
  if (!(largest < SMALL_SHARE && largest > 1e-12 && Math.min(...shares) >= 0)) return place
  const powers = place.powers.map((power, i) => power + Math.round(Math.log2(Math.max(shares[i], largest / 1e3) / 2)))
  const offsets = box.map(([low, high], i) =>
    exactly(Math.round((low + high) / 2 ** (powers[i] + 1))).mul(powerOfTwo(powers[i])),
  )
  return { origin: place.origin.map((entry, i) => entry.add(offsets[i])), powers }
}

const powerOfSize = (form: Form): number => Math.round(Math.log2(Math.max(...form.flat().map(Math.abs)) || 1))

function framedOf(given: ExactProgram): Framed {
  const { n } = given
  const { origin, powers } = placeOf(given)
  const scales = powers.map((power) => 2 ** power)
  const inZ = (form: Quadric, power: number): Quadric =>
    form.map((row, i) =>
      row.map((entry, j) => (entry.n ? entry.mul(powerOfTwo((powers[i] ?? 0) + (powers[j] ?? 0) - power)) : entry)),
    )
  const sizeOf = (form: Quadric): number => powerOfSize(stretched(formOf(form), scales))
  const sides = [...given.constraints.map(({ k }) => k), ...(given.well ? [given.well.xi] : [])].map((form) => {
    const here = moved(form, origin)
    const power = sizeOf(here)
    return { power, form: inZ(here, power) }
  })
  const here = moved(given.q, origin)
  const q = here.with(n, here[n].with(n, ZERO))
  const weight = given.well?.weight.mul(powerOfTwo(2 * sides[sides.length - 1].power))
  const isLevel = q.flat().every((entry) => !entry.n)
  const power = Math.max(
    isLevel && weight ? -Infinity : sizeOf(q),
    weight ? powerOfSize([[approximately(weight)]]) : -Infinity,
  )
  const exact = {
    n,
    q: inZ(q, power),
    well: weight ? { weight: weight.mul(powerOfTwo(-power)), xi: sides[sides.length - 1].form } : null,
    constraints: given.constraints.map(({ isEquation }, i) => ({ k: sides[i].form, isEquation })),
  }
  return {
    given,
    exact,
    forms: formsOf(exact),
    origin: origin.map(approximately),
    scales,
    offset: approximately(here[n][n]) / 2,
    unit: 2 ** power,
    units: sides.map((side) => 2 ** side.power),
  }
}

const frames = new WeakMap<QuadraticProgram, { text: string; framed: Framed }>()

/** Throws a ProblemError if it is no program. A caller may have changed it since it was last framed. */
export function framedProgram(program: QuadraticProgram): Framed {
  const [text, known] = [JSON.stringify(program), frames.get(program)]
  if (known && known.text === text) return known.framed
  const framed = framedOf(exactProgram(program))
  frames.set(program, { text, framed })
  return framed
}

export const outOfFrame = ({ origin, scales }: Pick<Framed, 'origin' | 'scales'>, z: number[]): number[] =>
  z.map((entry, i) => origin[i] + scales[i] * entry + 0)
export const intoFrame = ({ origin, scales }: Pick<Framed, 'origin' | 'scales'>, x: number[]): number[] =>
  x.map((entry, i) => (entry - origin[i]) / scales[i])

export const heightOutOfFrame = ({ offset, unit }: Pick<Framed, 'offset' | 'unit'>, value: number): number =>
  offset + unit * value

/** σ, and then ς if it is given. */
export const pricesOutOfFrame = ({ unit, units }: Pick<Framed, 'unit' | 'units'>, prices: number[]): number[] =>
  prices.map((price, i) => (price * unit) / units[i] + 0)
export const pricesIntoFrame = ({ unit, units }: Pick<Framed, 'unit' | 'units'>, prices: number[]): number[] =>
  prices.map((price, i) => (price * units[i]) / unit)
