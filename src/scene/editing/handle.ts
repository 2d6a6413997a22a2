import type { Point } from '../../core/plane/frame.ts'

/** A handle by which the problem itself is changed. It may hang from a point, by an arrow if it has a label. */
export interface ShapeHandle {
  name: string
  at: Point
  from?: Point
  label?: string
}

/** To about three digits of the largest, so that what is written stays readable. */
export function shortened(values: number[], size = Math.max(...values.map(Math.abs)), digits = 3): number[] {
  const place = 10 ** (Math.floor(Math.log10(size || 1)) + 1 - digits)
  return values.map((value) => Number((Math.round(value / place) * place).toPrecision(12)) + 0)
}
