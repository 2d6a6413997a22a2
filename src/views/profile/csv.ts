import type { Profile } from '../../core/solvers/ellipsoid/profile.ts'
import { csvTable } from '../../core/words/csv.ts'

export function profileCsv(name: string, { mu, dual, minimum }: Profile): string {
  return csvTable(
    name,
    ['mu', 'D', 'V'],
    mu.map((value, i) => [value, dual[i], minimum[i]]),
  )
}
