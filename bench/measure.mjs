export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)]

export const median = (values) => percentile(values, 0.5)

export const figure = (value) => String(Number(value.toPrecision(3)))

export const ms = (value) => `${figure(value)} ms`

/** One line of a benchmark's table. `target` reads like "≤ 30". */
export function printRow(name, detail, value, target) {
  const [sign, limit] = target?.split(' ') ?? []
  const verdict = target
    ? `target ${target}: ${(sign === '≤' ? value <= limit : value >= limit) ? 'met' : 'MISSED'}`
    : ''
  console.log(`${name.padEnd(56)}${detail.padEnd(28)}${figure(value).padEnd(8)}${verdict}`)
}
