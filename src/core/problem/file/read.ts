// How this folder works: decode.ts turns bytes into text, and json.ts reads JSON as people write it, with comments and
// trailing commas. This file matches the keys to a Problem's fields, and warns of any that it does not know. write.ts writes a file.
import { distance } from 'fastest-levenshtein'
import { transposed } from '../../linear/vectors.ts'
import { parseFormula } from '../../program/parseFormula.ts'
import { quoted } from '../characters.ts'
import { LIMITS } from '../limits.ts'
import { parseNumber, tryNumber } from '../number.ts'
import { parseMatrix } from '../paste/matrix.ts'
import { rectangular } from '../paste/rows.ts'
import {
  asGrid,
  compact,
  type Field,
  FIELDS,
  fieldsOf,
  fromGrids,
  hasFraction,
  isSymmetric,
  type Problem,
  ProblemError,
  refuse,
  RUNGS,
  SHAPES,
  SYMBOLS,
  symmetricPart,
} from '../problem.ts'
import { typedData } from '../typed.ts'
import { withTypedFields } from '../typedFields.ts'
import { labelFault, shapeFaults, validate } from '../validate.ts'
import { checkFileSize, decode } from './decode.ts'
import { parseLooseJson } from './json.ts'
import { FILE_VERSION } from './write.ts'

const KEYS = [...FIELDS, 'version', 'name', 'rung', 'variables', 'formula', 'setting', 'exact', 'isRounded'] as const
/** Version 1 ignored these keys, and they would change its problem. */
const SINCE_VERSION_2 = ['rung', 'r', 'c']
type Key = (typeof KEYS)[number]

function keyFor(given: string): Key | undefined {
  const text = given.trim().normalize('NFKC')
  const folded = text.toLowerCase().replace(/^λ$/, 'lambda').replace(/^δ$/, 'delta')
  return KEYS.find((key) => key === text) ?? KEYS.find((key) => key.toLowerCase() === folded)
}

/** The absent key that an unknown one most resembles. */
function intended(given: string, absent: Key[]): Key | undefined {
  const cost = (key: Key): number =>
    given.length > 2 && key.startsWith(given) ? 0 : distance(given.slice(0, 40).toLowerCase(), key.toLowerCase())
  const [nearest] = absent
    .filter((key) => !['r', 'c', 'exact', 'isRounded'].includes(key))
    .toSorted((a, b) => cost(a) - cost(b))
  if (given.toLowerCase() === 'title' && absent.includes('name')) return 'name'
  return nearest && cost(nearest) <= Math.max(1, nearest.length / 2) ? nearest : undefined
}

/** R's jsonlite writes every single value as a list of one. */
const unboxed = (value: unknown): unknown => (Array.isArray(value) && value.length === 1 ? value[0] : value)

function versionOf(version: unknown): number | null {
  const only = unboxed(version) ?? null
  const number = typeof only === 'string' ? parseFloat(only) : only
  if (number === null || number === 1 || number === FILE_VERSION) return number
  if (typeof number !== 'number' || !(number > FILE_VERSION)) {
    refuse(`The version must be 1 or ${FILE_VERSION}, but it is ${quoted(JSON.stringify(version))}.`)
  }
  if (number === FILE_VERSION + 1) refuse('The file holds a program. Read its “formula” with parseProgram.')
  refuse(`The file is version ${number}, from a newer Dualscope. This one reads up to version ${FILE_VERSION + 1}.`)
}

function entryOf(value: unknown): number {
  if (typeof value === 'string') return parseNumber(value)
  return typeof value === 'number' ? value : refuse(`${quoted(JSON.stringify(value))} is not a number.`)
}

function gridOf(value: unknown): number[][] {
  if (typeof value === 'string' && tryNumber(value) === null && /[\s[;]/.test(value.trim())) return parseMatrix(value)
  if (!Array.isArray(value)) return [[entryOf(value)]]
  return rectangular(
    (value.length && value.every(Array.isArray) ? value : [value]).map((row: unknown[]) => row.map(entryOf)),
  )
}

function fieldOf(field: Field, value: unknown): number[][] {
  try {
    const grid = gridOf(value)
    const size = `${grid.length}×${grid[0].length}`
    if (SHAPES[field] === 'scalar' && size !== '1×1') refuse(`it must be one number, but is ${size}.`)
    if (SHAPES[field] === 'vector' && grid.length > 1 && grid[0].length > 1) {
      refuse(`it must be a row or a column, but is ${size}.`)
    }
    return grid
  } catch (error) {
    throw error instanceof ProblemError ? new ProblemError(`In ${SYMBOLS[field]}: ${error.message}`) : error
  }
}

function valuesByKey(data: unknown, warnings: string[]): Partial<Record<Key, unknown>> {
  if (typeof data !== 'object' || !data || Array.isArray(data)) {
    refuse(
      `A problem file is one object with the keys ${FIELDS.filter((field) => !SINCE_VERSION_2.includes(field)).join(', ')}.`,
    )
  }
  const version = versionOf(Object.entries(data).find(([given]) => keyFor(given) === 'version')?.[1])
  const entries = Object.entries(data)
    .map(([given, value]) => {
      const key = keyFor(given)
      const isTooNew = version !== 2 && key && SINCE_VERSION_2.includes(key)
      if (isTooNew) warnings.push(`The key ${quoted(given)} was ignored. It counts only with "version": 2.`)
      return { given, value, key, isTooNew }
    })
    .filter(({ isTooNew }) => !isTooNew)
  const values: Partial<Record<Key, unknown>> = {}
  for (const { key, value, given } of entries) {
    if (key && key in values) refuse(`${key} is given twice, once as ${quoted(given)}.`)
    if (key) values[key] = value
  }
  const absent = KEYS.filter((key) => !(key in values))
  const unknown = entries.filter(({ key }) => !key).map(({ given }) => ({ given, meant: intended(given, absent) }))
  const rung =
    RUNGS.find((one) => one === (unboxed(values.rung) ?? 'fraction')) ??
    refuse(`The rung must be one of ${RUNGS.join(', ')}.`)
  values.rung = rung
  const missing = fieldsOf(rung).find((field) => absent.includes(field) && !SINCE_VERSION_2.includes(field))
  if (missing) {
    const near = unknown.find(({ meant }) => meant === missing)
    const hint = near
      ? ` Did you mean “${missing}” for ${quoted(near.given)}?`
      : /b/i.test(missing[0])
        ? ' B (a matrix) and b (a vector) differ.'
        : ''
    refuse(`The key “${missing}” is missing.${hint}`)
  }
  for (const { given, meant = given.length > 2 ? intended(given, [...KEYS]) : undefined } of unknown.slice(0, 5)) {
    warnings.push(
      `The unknown key ${quoted(given)} was ignored. ${meant ? `Did you mean “${meant}”?` : `The keys are ${KEYS.slice(0, -2).join(', ')}.`}`,
    )
  }
  return values
}

export function symmetryNotice(field: Field): string {
  return `${field} was not symmetric, and was replaced by its symmetric part ½(${field} + ${field}ᵀ), which gives the same problem.`
}

/** What a file says of its fractions: the key that `formatProblem` writes, or entries such as "1/3". */
function typedIn(problem: Problem, values: Partial<Record<Key, unknown>>): Problem {
  const stated = { ...problem, exact: values.exact as Problem['exact'] }
  if (typedData(stated)) return { ...stated, ...(values.isRounded === true && { isRounded: true }) }
  if (values.isRounded === true) return { ...problem, isRounded: true }
  return withTypedFields(problem, (field) => {
    const grid = asGrid(problem[field])
    const given = [values[field]].flat(2)
    const textAt = (entry: number, at: number): unknown =>
      typeof given[at] === 'string' && tryNumber(given[at]) === entry ? given[at] : entry
    return grid.map((row, i) => row.map((entry, j) => String(textAt(entry, i * row.length + j))))
  })
}

export interface FileContents {
  problem: Problem
  warnings: string[]
  /** The problem as it was typed, and how the app showed it. Neither is checked here. */
  formula?: unknown
  setting?: unknown
}

/** A file that starts with a word, and not a bracket or a comment, holds a formula. */
export const isFormula = (text: string): boolean =>
  !/^\s*(?:```.*\n)?\s*(?:[[/]|\{(?!\s*\\)|#(?![^{]*\n\s*(?:min|max)))|^\s*$|"Q"/i.test(text.slice(0, 5000)) &&
  /min|max|inf|sup|[<>≤≥]|\\[lg]e/i.test(text.slice(0, LIMITS.formulaLength))

/** Reads a file whose entries fit together. It may still fail `validate`, so that an editor can offer a repair. */
export function readProblem(source: string | Uint8Array): FileContents {
  checkFileSize(source.length)
  const warnings: string[] = []
  const text = typeof source === 'string' ? source : decode(source, warnings)
  if (isFormula(text)) {
    return { problem: parseFormula(text, (warning) => warnings.push(warning)), warnings, formula: text.trim() }
  }
  const values = valuesByKey(parseLooseJson(text), warnings)
  const { rung, variables, formula, setting } = values as Pick<Problem, 'rung' | 'variables'> & FileContents
  const problem = fromGrids((field) => fieldOf(field, field in values ? values[field] : 0), { rung })
  if (!hasFraction(problem) && 'delta' in values) problem.delta = fieldOf('delta', values.delta)[0][0]
  // Version 1 ignored any such key, so one that holds no names must not keep a file from opening.
  if (variables && !labelFault({ ...problem, variables })) Object.assign(problem, compact({ ...problem, variables }))
  else if (variables) warnings.push('The key “variables” was ignored. It needs one name such as "x" or "x1" for each.')
  // With one variable, a flat list can only be B's single column.
  if (problem.Q.length === 1 && problem.B.length === 1 && values.B && !Array.isArray((values.B as unknown[])[0])) {
    problem.B = transposed(problem.B)
  }
  const [fault] = shapeFaults(problem)
  if (fault) refuse(fault.message)
  for (const field of ['Q', 'H'] as const) {
    if (isSymmetric(problem[field])) continue
    problem[field] = symmetricPart(problem[field])
    warnings.push(symmetryNotice(field))
  }
  Object.assign(problem, typedIn(problem, values))
  const name = unboxed(values.name)
  if (name === undefined || name === null) return { problem, warnings, formula, setting }
  if (typeof name === 'object') refuse('The name must be text.')
  if (String(name).length > LIMITS.nameLength) refuse(`The name is past the limit of ${LIMITS.nameLength} characters.`)
  return { problem: { name: String(name), ...problem }, warnings, formula, setting }
}

/** Reads and checks a problem file. Throws a ProblemError that names the field and the cause. */
export function parseProblem(source: string | Uint8Array, onWarning?: (message: string) => void): Problem {
  const { problem, warnings } = readProblem(source)
  validate(problem)
  for (const warning of warnings) onWarning?.(warning)
  return problem
}
