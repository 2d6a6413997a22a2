// The part of an address after #. docs/formats.md describes it.
import * as v from 'valibot'
import { sessionAt } from '../lessons/course.ts'
import { quoted } from '../problem/number.ts'
import { ProblemError } from '../problem/problem.ts'
import { type Draft, isSameDraft } from './draft.ts'
import { damaged, pack, unpack } from './packing.ts'
import { DraftSchema, SettingSchema } from './schema.ts'
import { DEFAULT_SETTING, exampleDraft, exampleOf, type Session, type Setting } from './session.ts'

const LINK_VERSION = 1
/** Every browser's address bar holds this much. */
const MAX_LINK_LENGTH = 32_000
/** Text this long never packs into a link, and trying would stall the editor. */
const HOPELESS_LENGTH = 1_000_000

const PayloadSchema = v.object({
  ...SettingSchema.entries,
  draft: v.union([DraftSchema, v.object({ stored: v.string() })]),
})

/** The setting's parts that differ from the default. */
function departures(session: Setting): Partial<Setting> {
  const keys = Object.keys(DEFAULT_SETTING) as (keyof Setting)[]
  const differs = (key: keyof Setting): boolean => JSON.stringify(session[key]) !== JSON.stringify(DEFAULT_SETTING[key])
  return Object.fromEntries(keys.filter(differs).map((key) => [key, session[key]]))
}

function isSameSession(one: Session, other: Session): boolean {
  return isSameDraft(one.draft, other.draft) && JSON.stringify(departures(one)) === JSON.stringify(departures(other))
}

const packed = (json: string): string => `v=${LINK_VERSION}&s=${pack(json)}`

/** Null when the problem is too large for a link. */
export function formatLink(session: Session): string | null {
  const { draft, lesson } = session
  const step = lesson && sessionAt(lesson)
  if (step && isSameSession(step, session)) return `v=${LINK_VERSION}&lesson=${lesson.id}.${lesson.step}`
  const example = exampleOf(draft)
  if (example && isSameSession({ ...DEFAULT_SETTING, draft }, session)) return `v=${LINK_VERSION}&example=${example}`
  const json = JSON.stringify({ draft, ...departures(session) })
  const link = json.length > HOPELESS_LENGTH ? null : packed(json)
  return link && link.length <= MAX_LINK_LENGTH ? link : null
}

/** An address that names the problem's place in this browser's storage. */
export function formatLocalLink(session: Session, stored: string): string {
  return packed(JSON.stringify({ draft: { stored }, ...departures(session) }))
}

function missing(what: string): never {
  throw new ProblemError(`${what} The link may be cut short.`)
}

export function parseLink(link: string, storedDraft: (key: string) => Draft | undefined): Session {
  const { v: version, example, lesson, s } = Object.fromEntries(new URLSearchParams(link))
  if (Number(version) > LINK_VERSION) {
    throw new ProblemError(
      `It is version ${Number(version)}, from a newer Dualscope. This one reads version ${LINK_VERSION}.`,
    )
  }
  if (version !== undefined && version !== String(LINK_VERSION)) throw damaged()
  if (example) {
    return { ...DEFAULT_SETTING, draft: exampleDraft(example) ?? missing(`There is no example ${quoted(example)}.`) }
  }
  if (lesson) {
    const [id, step] = lesson.split('.')
    return sessionAt({ id, step: Number(step) }) ?? missing(`There is no lesson step ${quoted(lesson)}.`)
  }
  const result = v.safeParse(PayloadSchema, unpack(s ?? ''))
  if (!result.success) throw damaged()
  const { draft: source, ...setting } = result.output
  const draft = 'stored' in source ? storedDraft(source.stored) : source
  if (!draft) {
    throw new ProblemError(
      'Its problem is too large for a link, and is not stored in this browser. Open it from a file.',
    )
  }
  return { ...setting, draft, lesson: setting.lesson && sessionAt(setting.lesson) ? setting.lesson : null }
}
