import type { Surface } from '../sampling/surface.ts'
import { DualFunction } from '../solver/dual.ts'
import type { Model } from '../solver/model.ts'
import type { Profile } from '../solver/profile.ts'
import { oneLine } from '../words/numbers.ts'

/** A leading apostrophe stops a spreadsheet from reading the text as a formula. */
function textCell(text: string): string {
  return `"${oneLine(text)
    .replace(/^[=+\-@＝＋－＠]/, "'$&")
    .replaceAll('"', '""')}"`
}

/** The byte-order mark makes Excel read the name as UTF-8. */
function table(name: string, columns: string[], rows: number[][]): string {
  const lines = rows.map((row) => [...row.map((value) => (Number.isFinite(value) ? value : '')), textCell(name)].join())
  return `\ufeff${[[...columns, 'problem'].join(), ...lines].join('\r\n')}\r\n`
}

export function profileCsv(name: string, { mu, dual, minimum }: Profile): string {
  return table(
    name,
    ['mu', 'D', 'V'],
    mu.map((value, i) => [value, dual[i], minimum[i]]),
  )
}

/** The summit, and then the mesh's points with the dual evaluated afresh at each. */
export function surfaceCsv(name: string, model: Model, { mu, summit, rings }: Surface): string {
  const dual = new DualFunction(model, mu)
  const points = new Map(rings.flatMap((ring) => ring.vertices).map(([x, y]) => [`${x} ${y}`, [x, y]]))
  const rows = [...points.values()].map(([x, y]) => [x, y, dual.valueAt(x, y)]).filter((row) => Number.isFinite(row[2]))
  return table(
    name,
    ['mu', 'varsigma', 'sigma', 'dual'],
    [summit, ...rows].map((row) => [mu, ...row]),
  )
}
