// What links and browser storage may hold. Both come from outside the program, so nothing in them is trusted.
import * as v from 'valibot'
import { LIMITS } from '../../../core/problem/limits.ts'
import { byField, FIELDS, RUNGS, SHAPES } from '../../../core/problem/problem.ts'
import { VARIABLE_NAME } from '../../../core/problem/validate.ts'
import type { Cells } from '../draft/cells.ts'
import type { Draft } from '../draft/draft.ts'
import { withFormula } from '../draft/formula.ts'
import { DEFAULT_SETTING } from '../setting.ts'
import { VIEW_IDS } from '../views.ts'
import { damaged } from './damaged.ts'

function fitTogether(cells: Cells): boolean {
  const [n, m] = [cells.Q.length, cells.B.length]
  const sizes = { symmetric: [n, n], matrix: [m, n], vector: [n, 1], scalar: [1, 1] }
  const fits = FIELDS.every((field) => {
    const [rows, columns] = sizes[SHAPES[field]]
    return cells[field].length === rows && cells[field].every((row) => row.length === columns)
  })
  const hasNames = !cells.variables || (cells.variables.length === n && new Set(cells.variables).size === n)
  return fits && hasNames && n >= 1 && n <= LIMITS.variables && m >= 1 && m <= LIMITS.rows
}

const grid = v.array(v.array(v.string()))

const StoredCells = v.pipe(
  v.object({
    ...byField(() => grid),
    r: v.optional(grid, [['0']]),
    c: v.optional(grid, [['0']]),
    rung: v.optional(v.picklist(RUNGS), 'fraction'),
    variables: v.nullish(v.array(v.pipe(v.string(), v.regex(VARIABLE_NAME))), null),
  }),
  v.check(fitTogether),
)

const COMMON = { name: v.pipe(v.string(), v.maxLength(2 * LIMITS.nameLength)), unread: v.optional(v.string()) }

/** Text that could not be read when it was stored may be readable now. */
export const DraftSchema = v.pipe(
  v.union([
    v.object({ ...COMMON, cells: StoredCells }),
    v.object({ ...COMMON, formula: v.string(), isRecast: v.optional(v.literal(true)) }),
  ]),
  v.transform((draft): Draft => (draft.unread === undefined ? draft : withFormula(draft, draft.unread))),
)

const finite = v.pipe(v.number(), v.finite())
const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const view = v.picklist(VIEW_IDS)

export const SettingSchema = v.object({
  mu: v.nullish(finite, null),
  dualProbe: v.nullish(v.array(v.nullable(finite)), null),
  picked: v.nullish(count, null),
  pair: v.nullish(v.strictTuple([count, count]), null),
  letters: v.optional(v.picklist(['textbook', 'paper', 'lambda']), DEFAULT_SETTING.letters),
  layout: v.optional(v.picklist(['exercise', 'overview']), DEFAULT_SETTING.layout),
  primalProbe: v.nullish(v.array(finite), null),
  objective: v.optional(v.picklist(['whole', 'fixed']), DEFAULT_SETTING.objective),
  muAxis: v.optional(v.picklist(['mu', 'inverse']), DEFAULT_SETTING.muAxis),
  parameter: v.nullish(v.string(), null),
  isLevelled: v.nullish(v.boolean(), null),
  ascentStep: v.nullish(v.pipe(finite, v.gtValue(0)), null),
  showsGradients: v.optional(v.boolean(), false),
  splits: v.nullish(count, null),
  views: v.nullish(v.array(view), null),
  maximised: v.nullish(view, null),
  lesson: v.nullish(v.object({ id: v.string(), step: v.string(), source: v.optional(v.string()) }), null),
})

export function parsed<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true })
  if (!result.success) throw damaged()
  return result.output
}
