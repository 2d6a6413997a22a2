import { csvTable } from '../../core/words/csv.ts'
import type { Surface } from '../../scene/mesh/surface.ts'
import type { Moment } from '../../scene/moment.ts'
import { readDual, multipliersWith } from '../../scene/probe.ts'

/** The summit, and then the mesh's points with the dual evaluated afresh at each. */
export function surfaceCsv(
  name: string,
  { solved, posed, traits, mu }: Moment,
  { pair, maximum, rings }: Surface,
): string {
  const points = new Map(rings.flatMap((ring) => ring.vertices).map(([x, y]) => [`${x} ${y}`, [x, y]]))
  const rows = [...points.values()].flatMap(([x, y]) => {
    const { value } = readDual(solved, multipliersWith(posed, { [pair[0]]: x, [pair[1]]: y }))
    return value === null ? [] : [[x, y, value]]
  })
  const columns = pair.map((at) =>
    at === traits.constraints ? 'varsigma' : `sigma${traits.constraints > 1 ? at + 1 : ''}`,
  )
  const lead = traits.isPaper ? [mu] : []
  return csvTable(
    name,
    [...lead.map(() => 'mu'), ...columns, 'dual'],
    [maximum, ...rows].map(([x, y, z]) => [...lead, x, y, posed.sign * z]),
  )
}
