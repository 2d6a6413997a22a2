/** Could be a decimal comma or a thousands separator. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/

export const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i

/** The value of text that matches DECIMAL. `fail` is given the rest of a sentence about it. */
export function decimalOf(text: string, fail: (cause: string) => never): number {
  if (AMBIGUOUS_COMMA.test(text)) fail(`is ambiguous: write ${text.replace(',', '.')} or ${text.replace(',', '')}.`)
  const value = Number(text.replace(',', '.'))
  if (value === 0 && /^[^e]*[1-9]/i.test(text)) fail('is too small to represent.')
  return Number.isFinite(value) ? value : fail('is too large to represent.')
}
