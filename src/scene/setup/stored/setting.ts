// A setting as links and files hold it.
import { isSameDraft } from '../draft/draft.ts'
import type { Setup } from '../draft/setup.ts'
import { DEFAULT_SETTING, type Setting, SETTING_KEYS } from '../setting.ts'
import { migrated } from './migrate.ts'
import { MIGRATIONS, STORED_VERSION } from './migrations.ts'
import { DraftSchema, parsed, SettingSchema } from './schema.ts'

/** The setting's parts that differ from the default. */
export function departures(setting: Setting): Partial<Setting> {
  const differs = (key: keyof Setting): boolean => JSON.stringify(setting[key]) !== JSON.stringify(DEFAULT_SETTING[key])
  return Object.fromEntries(SETTING_KEYS.filter(differs).map((key) => [key, setting[key]]))
}

/** Keys that are left out take the defaults of the version that wrote them. */
export function readSetting(data: unknown, version: unknown): Setting {
  return parsed(SettingSchema, migrated(data, version, MIGRATIONS))
}

export const withVersion = <Data extends object>(data: Data): Data & { version: number } => ({
  version: STORED_VERSION,
  ...data,
})

export const storedSetup = (setup: Setup): object => withVersion({ draft: setup.draft, ...departures(setup) })

/** A setting, and the draft that is stored with it, still unread. */
export function readStored(data: unknown, version: unknown): { setting: Setting; draft: unknown } {
  const newest = migrated(data, version, MIGRATIONS)
  return { setting: parsed(SettingSchema, newest), draft: Object(newest).draft }
}

export function readSetup(data: unknown, version: unknown): Setup {
  const { setting, draft } = readStored(data, version)
  return { ...setting, draft: parsed(DraftSchema, draft) }
}

export function isSameSetup(one: Setup, other: Setup): boolean {
  return isSameDraft(one.draft, other.draft) && JSON.stringify(departures(one)) === JSON.stringify(departures(other))
}
