import { csvTable } from '../../export/csv.ts'
import type { Profile } from '../../solver/profile.ts'

export function profileCsv(name: string, { mu, dual, minimum }: Profile): string {
  return csvTable(
    name,
    ['mu', 'D', 'V'],
    mu.map((value, i) => [value, dual[i], minimum[i]]),
  )
}
