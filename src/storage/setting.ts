// A setting as links and files hold it.
import type { Setup } from '../draft/setup.ts'
import { DEFAULT_SETTING, type LessonPlace, type Setting, SETTING_KEYS } from '../scene/setting.ts'
import { migrated } from './migrate.ts'
import { MIGRATIONS } from './migrations.ts'
import { parsed, SettingSchema } from './schema.ts'

/** The setup of a lesson's step, if there is such a step. */
export type Course = (place: LessonPlace) => Setup | undefined

/** The setting's parts that differ from the default. */
export function departures(setting: Setting): Partial<Setting> {
  const differs = (key: keyof Setting): boolean => JSON.stringify(setting[key]) !== JSON.stringify(DEFAULT_SETTING[key])
  return Object.fromEntries(SETTING_KEYS.filter(differs).map((key) => [key, setting[key]]))
}

/** Keys that are left out take the defaults of the version that wrote them. */
export function readSetting(data: unknown, version: unknown, setupAt: Course): Setting {
  const setting = parsed(SettingSchema, migrated(data, version, MIGRATIONS))
  return { ...setting, lesson: setting.lesson && setupAt(setting.lesson) ? setting.lesson : null }
}
