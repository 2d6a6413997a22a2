// The part of an address after #. docs/formats.md describes it.
import { quoted } from '../../core/problem/characters.ts'
import { ProblemError, refuse } from '../../core/problem/problem.ts'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { exampleDraft, exampleOf, type Setup } from '../../scene/setup/draft/setup.ts'
import { CLASSICS } from '../../scene/setup/gallery/classics.ts'
import { GENERAL } from '../../scene/setup/gallery/general.ts'
import { type LessonPlace, type Setting, withoutPictures } from '../../scene/setup/setting.ts'
import { STORED_VERSION } from '../../scene/setup/stored/migrations.ts'
import { DraftSchema, parsed } from '../../scene/setup/stored/schema.ts'
import { departures, isSameSetup, readSetting, readStored } from '../../scene/setup/stored/setting.ts'
import { pack, unpack } from './packing.ts'

/** Every browser's address bar holds this much. */
const MAX_LINK_LENGTH = 32_000
/** No browser passes on more than this, though a script may have written it. */
const LONGEST_READ = 2_100_000
/** Text this long never packs into a link, nor do large pictures, and trying would stall the editor. */
const HOPELESS_LENGTH = 1_000_000

/** What a link holds: a setup, which may be in a lesson, or a lesson's step alone, which sets its own. */
export type Opening = { setup: Setup; step?: undefined } | { step: LessonPlace; setup?: undefined }

/** A link to a step of the course has not changed since this version. */
const SHORT_VERSION = 2

type Payload = Partial<Setting> & { draft?: object }

function packed(payload: Payload, isHopeless?: (json: string) => boolean): string | null {
  const json = JSON.stringify(payload)
  return isHopeless?.(json) ? null : `v=${STORED_VERSION}&s=${pack(json)}`
}

function packedIfShort(payload: Payload): string | null {
  const link = packed(
    payload,
    (json) => json.length > HOPELESS_LENGTH || json.length - withoutPictures(json).length > 2 * MAX_LINK_LENGTH,
  )
  return link && link.length <= MAX_LINK_LENGTH ? link : null
}

export function formatStepLink(lesson: LessonPlace): string | null {
  return lesson.source === undefined
    ? `v=${SHORT_VERSION}&lesson=${lesson.id}.${lesson.step}`
    : packedIfShort({ lesson })
}

/** Null when it is too large for a link. `start` is the setup that the lesson's step began with. */
export function formatLink(setup: Setup, start: Setup | null = null): string | null {
  const { draft, lesson } = setup
  if (lesson && start && isSameSetup({ ...start, lesson }, setup)) return formatStepLink(lesson)
  const example = exampleOf(draft)
  // An old version's short link serves for as long as it opens this very setup.
  const version =
    example && [STORED_VERSION, SHORT_VERSION, 1].find((one) => isSameSetup({ ...readSetting({}, one), draft }, setup))
  return version ? `v=${version}&example=${example}` : packedIfShort({ draft, ...departures(setup) })
}

/** An address that names the problem's place in this browser's storage. */
export function formatLocalLink(setup: Setup, stored: string | null): string {
  const { lesson } = setup
  // With a long lesson and a short problem, there is nothing in storage to name.
  return packed({
    draft: stored || !lesson?.source ? { stored: stored ?? '' } : setup.draft,
    ...departures(setup),
    ...(lesson?.source && { lesson: { ...lesson, source: withoutPictures(lesson.source) } }),
  }) as string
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

export function parseLink(link: string, storedDraft: (key: string) => Draft | undefined): Opening {
  if (link.length > LONGEST_READ) refuse(`It is past the limit of ${LONGEST_READ.toLocaleString('en')} characters.`)
  const { v, example, lesson, s } = Object.fromEntries(new URLSearchParams(asWritten(link)))
  const isAmong = (examples: { id: string }[]): boolean => examples.some(({ id }) => id === example)
  // A link that names no version is of the first that could have written it.
  const given = v ?? (isAmong(GENERAL) ? '4' : isAmong(CLASSICS) ? '2' : '1')
  const version = /^\d+$/.test(given) ? Number(given) : NaN
  // A short link holds nothing but what its version implies.
  const implied = readSetting({}, version)
  if (example) {
    return { setup: { ...implied, draft: exampleDraft(example) ?? missing(`There is no example ${quoted(example)}.`) } }
  }
  if (lesson) {
    const [id, step = ''] = lesson.split('.')
    return { step: { id, step } }
  }
  const { setting, draft } = readStored(unpack(s ?? ''), version)
  if (!draft && setting.lesson) return { step: setting.lesson }
  const { stored } = Object(draft)
  if (typeof stored !== 'string') return { setup: { ...setting, draft: parsed(DraftSchema, draft) } }
  const kept =
    storedDraft(stored) ??
    refuse('Its problem is too large for a link, and is not stored in this browser. Open it from a file.')
  return { setup: { ...setting, draft: kept } }
}
