import { VIEWS } from '../views/list.ts'
import { type Migration, newestVersion } from './migrate.ts'

/** Links, the shelf and the setting in a file hold a `draft`, the keys of a setting, or both, so they share their versions. */
export const MIGRATIONS: Migration[] = [
  // Version 1 had other views on its first screen. Its drafts need nothing: the schema gives their new keys defaults.
  (data) => ({ ...data, views: data.views ?? VIEWS.filter((view) => view.wasUsual).map((view) => view.id) }),
]

export const STORED_VERSION = newestVersion(MIGRATIONS)
