import { type Migration, newestVersion } from './migrate.ts'

/** Links, the shelf and the setting in a file hold a `draft`, the keys of a setting, or both, so they share their versions. */
export const MIGRATIONS: Migration[] = []

export const STORED_VERSION = newestVersion(MIGRATIONS)
