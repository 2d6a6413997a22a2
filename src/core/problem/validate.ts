import { invert } from '../linear/cholesky.ts'
import { spectrum } from '../linear/spectrum.ts'
import { scaled, tabulate, zeros } from '../linear/vectors.ts'
import { type Ellipsoid, ellipsoidOf, reaches } from './ellipsoid.ts'
import { LIMITS } from './limits.ts'
import { roundedDown } from './number.ts'
import {
  asGrid,
  type Field,
  FIELDS,
  hasFraction,
  type Problem,
  ProblemError,
  rungOf,
  RUNGS,
  SHAPES,
  SYMBOLS,
  symmetricPart,
} from './problem.ts'

export interface Fault {
  field: Field
  message: string
  /** A value for the field that removes the fault. */
  repair?: { label: string; value: Problem[Field] }
}

const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits))
const brief = (value: number): string => String(rounded(value)).replace(/^-/, '−')
const power = (value: number): string => value.toExponential(0).replace('+', '')

export function sizeFault(n: number, m: number): Fault | undefined {
  if (n > LIMITS.variables) {
    return { field: 'Q', message: `n = ${n} is past the limit of ${LIMITS.variables} variables.` }
  }
  if (m > LIMITS.rows) return { field: 'B', message: `B has ${m} rows, past the limit of ${LIMITS.rows}.` }
}

function entryFault(field: Field, problem: Problem): Fault | undefined {
  const symbol = SYMBOLS[field]
  const value = field === 'r' || field === 'c' ? (problem[field] ?? 0) : problem[field]
  const shape = SHAPES[field]
  const n = problem.Q?.length
  if (shape === 'scalar' ? typeof value !== 'number' : !Array.isArray(value) || value.length === 0) {
    return { field, message: `${symbol} must be a ${shape === 'scalar' ? 'number' : 'list of numbers'}.` }
  }
  const grid = asGrid(value)
  const rows = shape === 'scalar' ? 1 : shape === 'matrix' ? grid.length : n
  const columns = shape === 'scalar' || shape === 'vector' ? 1 : n
  let largest = 0
  for (const row of grid) {
    if (grid.length !== rows || row?.length !== columns) {
      if (field === 'Q') {
        return { field, message: `Q must be square, as a list of rows, but it is ${n}×${row?.length}.` }
      }
      const wanted = shape === 'vector' ? `have ${n} entries` : `be ${rows}×${columns}`
      const found = shape === 'vector' ? `has ${grid.length}` : `is ${grid.length}×${row?.length}`
      return {
        field,
        message: `${symbol} must ${wanted}, since Q has ${n} ${n === 1 ? 'row' : 'rows'}, but it ${found}.`,
      }
    }
    for (const entry of row) {
      if (!Number.isFinite(entry)) return { field, message: `${symbol} holds ${entry}, which is not a finite number.` }
      largest = Math.max(largest, Math.abs(entry))
    }
  }
  if (largest > LIMITS.magnitude || (largest > 0 && largest * LIMITS.magnitude < 1)) {
    const range = `${power(1 / LIMITS.magnitude)} to ${power(LIMITS.magnitude)}`
    return { field, message: `${symbol} has size ${brief(largest)}, past the limit of ${range}. Change the units.` }
  }
}

function indefiniteFault(H: number[][]): Fault {
  const symmetric = symmetricPart(H)
  const { values } = spectrum(H.length, (i, j) => symmetric[i][j])
  const greatest = values[values.length - 1]
  const shift = rounded(greatest + (Math.max(-values[0], greatest) / 2 || 1), 2)
  return {
    field: 'H',
    message: `H must be negative definite, or the feasible set is no ellipsoid. Its largest eigenvalue is ${brief(greatest)}; all must be below 0.`,
    repair: {
      label: `Subtract ${shift} from the diagonal`,
      value: symmetric.map((row, i) => row.map((entry, j) => (i === j ? rounded(entry - shift, 12) : entry))),
    },
  }
}

/** Within a factor n of the condition number of H scaled to a unit diagonal, and so blind to the units of x. */
function conditionOf(H: number[][], { factor }: Ellipsoid): number {
  const n = H.length
  const inverse = zeros(n * n)
  invert(factor, n, inverse)
  return H.reduce((sum, row, i) => sum - row[i] * inverse[i * n + i], 0)
}

function domainFault(problem: Problem, ellipsoid: Ellipsoid | null): Fault | undefined {
  const { H, b, c = 0, delta } = problem
  const isAsInPaper = hasFraction(problem) && c === 0
  if (!ellipsoid) return indefiniteFault(H)
  const condition = conditionOf(H, ellipsoid)
  if (!(condition <= LIMITS.condition)) {
    const message = `H is too near singular: its condition number, about ${power(condition)}, is past the limit of ${power(LIMITS.condition)}.`
    return { field: 'H', message, repair: indefiniteFault(H).repair }
  }
  if (isAsInPaper && b.every((entry) => entry === 0)) {
    // This b puts h's peak at 4δ.
    const first = rounded(-Math.sqrt(-8 * H[0][0] * (delta > 0 ? delta : 0.5)), 2) / H[0][0]
    const value = scaled(first, H[0]).map((entry) => rounded(entry, 12))
    const message = 'b must not be zero: h would never be positive, so no point is feasible. Any other b will do.'
    return { field: 'b', message, repair: { label: 'Use a b that works', value } }
  }
  const { centre, peak } = ellipsoid
  const reach = Math.max(...tabulate(b.length, (i) => Math.abs(centre[i])))
  if (!(reach <= LIMITS.reach && (!isAsInPaper || reach * LIMITS.reach >= 1))) {
    const range = `${power(1 / LIMITS.reach)} to ${power(LIMITS.reach)}`
    return {
      field: 'b',
      message: `The centre H⁻¹b has size ${brief(reach)}, past the limit of ${range}. Change the units.`,
    }
  }
  const radius = Math.max(...H.map((row, i) => Math.sqrt((2 * Math.max(0, peak - delta)) / -row[i])))
  if (!isAsInPaper && radius > LIMITS.reach) {
    return {
      field: 'c',
      message: `The feasible set has size ${brief(radius)}, past the limit of ${power(LIMITS.reach)}. Change the units.`,
    }
  }
  if (hasFraction(problem) ? peak <= 0 : !reaches(ellipsoid, delta)) {
    const value = rounded(c + (2 * (Math.max(0, delta) - peak) || 1), 12)
    const message = `No point is feasible, because h never exceeds ${brief(peak)}. A larger c raises it.`
    return { field: 'c', message, repair: { label: `Set c to ${brief(value)}`, value } }
  }
  return hasFraction(problem) ? deltaFault(delta, ellipsoid) : undefined
}

function deltaFault(delta: number, ellipsoid: Ellipsoid): Fault | undefined {
  const { peak } = ellipsoid
  if (delta * LIMITS.depth >= peak && reaches(ellipsoid, delta)) return undefined
  const value = rounded(peak / 4, 2)
  // The bound is rounded down, so that typing it as shown is valid.
  const most = brief(reaches(ellipsoid, rounded(peak)) ? peak : roundedDown(peak, 6))
  const message =
    delta <= 0
      ? `The denominator h must stay positive: δ must lie in (0, ${most}].`
      : delta > peak
        ? `No point is feasible, because h never exceeds 1/μ₀: δ must lie in (0, ${most}].`
        : `δ is past the limit of ${power(1 / LIMITS.depth)} times h’s peak, which is ${most}.`
  return {
    field: 'delta',
    message,
    repair: { label: `Set δ to ${value}`, value },
  }
}

export const VARIABLE_NAME = /^\p{L}{1,40}(?:\d{1,4}|(?:_[\p{L}\d]{1,20}){1,4})?$/u

export function labelFault({ rung, variables, Q }: Problem): Fault | undefined {
  if (!RUNGS.includes(rungOf({ rung }))) return { field: 'Q', message: `The rung must be one of ${RUNGS.join(', ')}.` }
  if (variables === undefined) return undefined
  const areNames =
    Array.isArray(variables) && variables.every((name) => typeof name === 'string' && VARIABLE_NAME.test(name))
  if (areNames && new Set(variables).size === variables.length && variables.length === Q?.length) return undefined
  return { field: 'Q', message: `The variables must be ${Q?.length} different names such as "x", "y" or "x1".` }
}

/** Faults of size, shape and magnitude, which leave nothing else to check. */
export function shapeFaults(problem: Problem): Fault[] {
  const oversize = sizeFault(problem.Q?.length, problem.B?.length)
  const faults = oversize ? [oversize] : [...FIELDS.map((field) => entryFault(field, problem)), labelFault(problem)]
  return faults.filter((fault) => !!fault)
}

function inspect(problem: Problem): { faults: Fault[]; ellipsoid: Ellipsoid | null } {
  const faults = shapeFaults(problem)
  if (faults.length) return { faults, ellipsoid: null }
  if (problem.lambda < 0) {
    const value = -problem.lambda
    const message = 'λ sets the size of the well’s ring, and cannot be negative: λ ≥ 0.'
    faults.push({ field: 'lambda', message, repair: { label: `Set λ to ${brief(value)}`, value } })
  }
  const ellipsoid = ellipsoidOf(problem)
  const fault = domainFault(problem, ellipsoid)
  return { faults: fault ? [...faults, fault] : faults, ellipsoid }
}

export function findFaults(problem: Problem): Fault[] {
  return inspect(problem).faults
}

/** Throws the problem's first fault, or returns its feasible set. */
export function validate(problem: Problem): Ellipsoid {
  const { faults, ellipsoid } = inspect(problem)
  if (faults.length || !ellipsoid) throw new ProblemError(faults[0].message)
  return ellipsoid
}
