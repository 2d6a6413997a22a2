// A setup as a problem file, whose `setting` only the app reads.
import { type Draft, draftOf } from '../draft/draft.ts'
import type { Setup } from '../draft/setup.ts'
import { readProblem } from '../problem/file/read.ts'
import { formatFile } from '../problem/file/write.ts'
import { LIMITS } from '../problem/limits.ts'
import type { Problem } from '../problem/problem.ts'
import type { Setting } from '../scene/setting.ts'
import { STORED_VERSION } from './migrations.ts'
import { type Course, departures, readSetting } from './setting.ts'

export function formatSetup(setup: Setup, problem: Problem): string {
  const setting = departures(setup)
  return formatFile(problem, {
    setting: Object.keys(setting).length ? { version: STORED_VERSION, ...setting } : undefined,
  })
}

/** A setting that cannot be read must not keep the problem from opening. */
export function parseSetup(
  bytes: Uint8Array,
  fileName: string,
  setupAt: Course,
): { draft: Draft; setting?: Setting; warnings: string[] } {
  const { problem, warnings, setting } = readProblem(bytes)
  const draft = draftOf({ name: fileName.replace(/\.\w+$/, '').slice(0, LIMITS.nameLength), ...problem })
  try {
    const version = (setting as { version?: unknown } | null)?.version
    return { draft, warnings, setting: setting ? readSetting(setting, version ?? STORED_VERSION, setupAt) : undefined }
  } catch {
    return {
      draft,
      warnings: [
        ...warnings,
        'The file’s μ, probes and views are damaged or from a newer Dualscope, so only its problem was opened.',
      ],
    }
  }
}
