// The part of an address after #. docs/formats.md describes it.
import * as v from 'valibot'
import { type Draft, isSameDraft } from '../draft/draft.ts'
import { exampleDraft, exampleOf, type Setup } from '../draft/setup.ts'
import { quoted } from '../problem/number.ts'
import { ProblemError } from '../problem/problem.ts'
import { DEFAULT_SETTING, type LessonPlace, type Setting, SETTING_KEYS } from '../scene/setting.ts'
import { migrated, type Migration, newestVersion } from './migrate.ts'
import { damaged, pack, unpack } from './packing.ts'
import { DraftSchema, SettingSchema } from './schema.ts'

const MIGRATIONS: Migration[] = []
const LINK_VERSION = newestVersion(MIGRATIONS)
/** Every browser's address bar holds this much. */
const MAX_LINK_LENGTH = 32_000
/** Text this long never packs into a link, and trying would stall the editor. */
const HOPELESS_LENGTH = 1_000_000

/** The setup of a lesson's step, if there is such a step. */
export type Course = (place: LessonPlace) => Setup | undefined

const PayloadSchema = v.object({
  ...SettingSchema.entries,
  draft: v.union([DraftSchema, v.object({ stored: v.string() })]),
})

/** The setting's parts that differ from the default. */
function departures(setup: Setting): Partial<Setting> {
  const differs = (key: keyof Setting): boolean => JSON.stringify(setup[key]) !== JSON.stringify(DEFAULT_SETTING[key])
  return Object.fromEntries(SETTING_KEYS.filter(differs).map((key) => [key, setup[key]]))
}

function isSameSetup(one: Setup, other: Setup): boolean {
  return isSameDraft(one.draft, other.draft) && JSON.stringify(departures(one)) === JSON.stringify(departures(other))
}

const packed = (json: string): string => `v=${LINK_VERSION}&s=${pack(json)}`

/** Null when the problem is too large for a link. */
export function formatLink(setup: Setup, setupAt: Course): string | null {
  const { draft, lesson } = setup
  const step = lesson && setupAt(lesson)
  if (step && isSameSetup(step, setup)) return `v=${LINK_VERSION}&lesson=${lesson.id}.${lesson.step}`
  const example = exampleOf(draft)
  if (example && isSameSetup({ ...DEFAULT_SETTING, draft }, setup)) return `v=${LINK_VERSION}&example=${example}`
  const json = JSON.stringify({ draft, ...departures(setup) })
  const link = json.length > HOPELESS_LENGTH ? null : packed(json)
  return link && link.length <= MAX_LINK_LENGTH ? link : null
}

/** An address that names the problem's place in this browser's storage. */
export function formatLocalLink(setup: Setup, stored: string): string {
  return packed(JSON.stringify({ draft: { stored }, ...departures(setup) }))
}

function missing(what: string): never {
  throw new ProblemError(`${what} The link may be cut short.`)
}

export function parseLink(link: string, storedDraft: (key: string) => Draft | undefined, setupAt: Course): Setup {
  const { v: given = '1', example, lesson, s } = Object.fromEntries(new URLSearchParams(link))
  const version = /^\d+$/.test(given) ? Number(given) : NaN
  // A short link holds nothing but what its version implies.
  const implied = v.parse(SettingSchema, migrated({}, version, MIGRATIONS))
  if (example) {
    return { ...implied, draft: exampleDraft(example) ?? missing(`There is no example ${quoted(example)}.`) }
  }
  if (lesson) {
    const [id, step] = lesson.split('.')
    return setupAt({ id, step: Number(step) }) ?? missing(`There is no lesson step ${quoted(lesson)}.`)
  }
  const result = v.safeParse(PayloadSchema, migrated(unpack(s ?? ''), version, MIGRATIONS))
  if (!result.success) throw damaged()
  const { draft: source, ...setting } = result.output
  const draft = 'stored' in source ? storedDraft(source.stored) : source
  if (!draft) {
    throw new ProblemError(
      'Its problem is too large for a link, and is not stored in this browser. Open it from a file.',
    )
  }
  return { ...setting, draft, lesson: setting.lesson && setupAt(setting.lesson) ? setting.lesson : null }
}
