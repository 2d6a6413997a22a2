import { refuse } from '../../../core/problem/problem.ts'
import { damaged } from './damaged.ts'

/** Turns data of one version into the next. It is given whatever was stored, so it must assume nothing. */
export type Migration = (data: Record<string, unknown>) => Record<string, unknown>

/** `migrations[0]` leads from version 1 to 2, and so on. */
export const newestVersion = (migrations: Migration[]): number => migrations.length + 1

/** Stored data in its newest version. Throws a ProblemError for data that no release up to this one wrote. */
export function migrated(data: unknown, version: unknown, migrations: Migration[]): unknown {
  const newest = newestVersion(migrations)
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw damaged()
  if (version > newest) {
    refuse(`It is version ${version}, from a newer Dualscope. This one reads up to version ${newest}.`)
  }
  if (typeof data !== 'object' || !data) throw damaged()
  return migrations.slice(version - 1).reduce((old, migration) => migration(old), data as Record<string, unknown>)
}
