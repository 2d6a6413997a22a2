// The part of an address after #. docs/formats.md describes it.
import * as v from 'valibot'
import { type Draft, isSameDraft } from '../draft/draft.ts'
import { exampleDraft, exampleOf, type Setup } from '../draft/setup.ts'
import { quoted } from '../problem/characters.ts'
import { ProblemError, refuse } from '../problem/problem.ts'
import { migrated } from './migrate.ts'
import { MIGRATIONS, STORED_VERSION } from './migrations.ts'
import { pack, unpack } from './packing.ts'
import { DraftSchema, parsed } from './schema.ts'
import { type Course, departures, readSetting } from './setting.ts'

/** Every browser's address bar holds this much. */
const MAX_LINK_LENGTH = 32_000
/** No browser passes on more than this, though a script may have written it. */
const LONGEST_READ = 2_100_000
/** Text this long never packs into a link, and trying would stall the editor. */
const HOPELESS_LENGTH = 1_000_000

const SourceSchema = v.object({ draft: v.union([DraftSchema, v.object({ stored: v.string() })]) })

function isSameSetup(one: Setup, other: Setup): boolean {
  return isSameDraft(one.draft, other.draft) && JSON.stringify(departures(one)) === JSON.stringify(departures(other))
}

const packed = (json: string): string => `v=${STORED_VERSION}&s=${pack(json)}`

/** Null when the problem is too large for a link. */
export function formatLink(setup: Setup, setupAt: Course): string | null {
  const { draft, lesson } = setup
  const step = lesson && setupAt(lesson)
  if (step && isSameSetup(step, setup)) return `v=${STORED_VERSION}&lesson=${lesson.id}.${lesson.step}`
  const example = exampleOf(draft)
  // An old version's short link serves for as long as it opens this very setup.
  const short =
    example &&
    [STORED_VERSION, 1]
      .map((version) => `v=${version}&example=${example}`)
      .find((link) =>
        isSameSetup(
          parseLink(link, () => undefined, setupAt),
          setup,
        ),
      )
  if (short) return short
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

/** Undoes what mail and course systems do to a link: they escape its signs, and take in the punctuation that follows it. */
function asWritten(link: string): string {
  return link
    .replace(/%(?:25)*(26|3D|3B|2[0-2789CE]|3[AEF]|5D)/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
    .replace(/&(?:amp;|#0*38;|#x26;)+/gi, '&')
    .replace(/\s|%0[AD]/gi, '')
    .replace(/(?:[.,;:!?)\]>'"*]|%[89A-F][\dA-F]|&(?:gt|quot);|[^\0-~]){1,40}$/i, '')
}

export function parseLink(link: string, storedDraft: (key: string) => Draft | undefined, setupAt: Course): Setup {
  if (link.length > LONGEST_READ) refuse(`It is past the limit of ${LONGEST_READ.toLocaleString('en')} characters.`)
  const { v: given = '1', example, lesson, s } = Object.fromEntries(new URLSearchParams(asWritten(link)))
  const version = /^\d+$/.test(given) ? Number(given) : NaN
  // A short link holds nothing but what its version implies.
  const implied = readSetting({}, version, setupAt)
  if (example) return { ...implied, draft: exampleDraft(example) ?? missing(`There is no example ${quoted(example)}.`) }
  if (lesson) {
    const [id, step] = lesson.split('.')
    return setupAt({ id, step: Number(step) }) ?? missing(`There is no lesson step ${quoted(lesson)}.`)
  }
  const payload = unpack(s ?? '')
  const source = parsed(SourceSchema, migrated(payload, version, MIGRATIONS)).draft
  const draft = 'stored' in source ? storedDraft(source.stored) : source
  if (!draft) refuse('Its problem is too large for a link, and is not stored in this browser. Open it from a file.')
  return { ...readSetting(payload, version, setupAt), draft }
}
