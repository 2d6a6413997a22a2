// Where a function of one variable changes sign or turns. Outside its domain it is NaN, which counts as positive.
import { clamp } from '../linear/vectors.ts'

export type Curve = (s: number) => number

export const isNegative = (value: number): boolean => value <= 0

/**
 * Where f changes sign between two places, by the Illinois method, and whether it is zero there. If it is not, the change is
 * a pole or the edge of its domain. `precision` is a share of the distance between the places.
 */
export function signChangeOf(f: Curve, from: number, to: number, precision = 1e-12): [at: number, isZero: boolean] {
  let [low, high, atLow, atHigh] = [from, to, f(from), f(to)]
  if (!isNegative(atLow)) [low, high, atLow, atHigh] = [to, from, atHigh, atLow]
  const [least, most] = [Math.min(-atLow, atHigh || Infinity), Math.max(-atLow, atHigh || 0)]
  // An end that stays where it is counts for less and less, so that both ends close in.
  let [pullLow, pullHigh, wasLow] = [atLow, atHigh, null as boolean | null]
  for (let round = 0; round < 70 && Math.abs(high - low) > precision * Math.abs(to - from); round++) {
    const share = pullLow / (pullLow - pullHigh)
    const middle = low + (high - low) * (round % 4 < 3 && share >= 0 && atHigh < Infinity ? share : 0.5)
    const value = f(middle)
    if (Math.abs(value) <= precision * least && !Number.isNaN(atHigh)) return [middle, true]
    const isLow = isNegative(value)
    const damping = isLow === wasLow ? 0.5 : 1
    if (isLow) [low, atLow, pullLow, pullHigh] = [middle, value, value, damping * pullHigh]
    else [high, atHigh, pullHigh, pullLow] = [middle, value, value, damping * pullLow]
    wasLow = isLow
  }
  return [low, Math.min(-atLow, atHigh) <= least && Math.max(-atLow, atHigh) <= most]
}

/** The zeros at which f changes sign, as far as its values at some rising places show them. */
export function zerosOf(f: Curve, places: number[]): number[] {
  const signs = places.map((s) => isNegative(f(s)))
  return places.flatMap((s, i) => {
    const [at, isZero] = i && signs[i] !== signs[i - 1] ? signChangeOf(f, places[i - 1], s) : []
    return isZero ? (at as number) : []
  })
}

/** Its local minima and maxima, kinks among them, as far as its values at some rising places show them. */
export function turnsOf(f: Curve, places: number[]): number[] {
  const values = places.map((s) => f(s))
  return places.flatMap((start, i) => {
    const [before, after] = [values[i - 1] - values[i], values[i + 1] - values[i]]
    const sign = Math.sign(before)
    if (!(sign * after >= 0 && sign * (before + after) > 1e-12 * Math.abs(values[i]))) return []
    const [from, to] = [places[i - 1], places[i + 1]]
    let [at, best] = [start, sign * values[i]]
    for (let step = (to - from) / 2; step > 1e-11 * (to - from); step /= 2) {
      for (const s of [clamp(at - step, from, to), clamp(at + step, from, to)]) {
        const value = sign * f(s)
        if (value < best) [at, best] = [s, value]
      }
    }
    return at
  })
}
