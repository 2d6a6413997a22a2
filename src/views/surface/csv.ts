import { csvTable } from '../../core/words/csv.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { multipliersWith } from '../../scene/moment/probe.ts'
import type { Surface } from '../../scene/samples/mesh/surface.ts'

/** The maximiser, and then the mesh's points with the dual evaluated afresh at each. */
export function surfaceCsv(name: string, { oracle, traits, mu }: Moment, { pair, maximum, rings }: Surface): string {
  const points = new Map(rings.flatMap((ring) => ring.vertices).map(([x, y]) => [`${x} ${y}`, [x, y]]))
  const rows = [...points.values()].flatMap(([x, y]) => {
    const { value } = oracle.dualAt(multipliersWith(oracle, { [pair[0]]: x, [pair[1]]: y }))
    return value === null ? [] : [[x, y, value]]
  })
  const columns = pair.map((at) =>
    at === traits.constraints ? 'varsigma' : `sigma${traits.constraints > 1 ? at + 1 : ''}`,
  )
  const lead = traits.hasMatrices ? [mu] : []
  return csvTable(
    name,
    [...lead.map(() => 'mu'), ...columns, 'dual'],
    [maximum, ...rows].map(([x, y, z]) => [...lead, x, y, oracle.sign * z]),
  )
}
