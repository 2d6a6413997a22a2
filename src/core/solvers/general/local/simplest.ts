/** A small fraction or a short decimal within `slack` of the value, if there is one; otherwise the value. */
export function simplest(value: number, slack: number): number {
  const size = Math.abs(value)
  if (size <= slack) return 0
  if (!(size < Infinity)) return value
  // The convergents of its continued fraction.
  let [top, bottom, lastTop, lastBottom, rest] = [Math.floor(size), 1, 1, 0, size % 1]
  while (top * bottom <= 1e4 && bottom <= 1e4) {
    if (Math.abs(top / bottom - size) <= slack) return (Math.sign(value) * top) / bottom
    const whole = Math.floor(1 / rest)
    rest = 1 / rest - whole
    ;[top, bottom, lastTop, lastBottom] = [whole * top + lastTop, whole * bottom + lastBottom, top, bottom]
  }
  const grain = 10 ** (Math.floor(Math.log10(size)) - 3)
  const short = Math.round(value / grain) * grain
  return Math.abs(short - value) <= slack ? Number(short.toPrecision(4)) : value
}
