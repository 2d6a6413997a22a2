import { transposed } from '../../linear/vectors.ts'
import { parseNumber, quoted } from '../number.ts'
import { refuse } from '../problem.ts'
import { rectangular } from './rows.ts'

const SPACING = /\\(?:[,;:! ]|q?quad\b|displaystyle\b|hline\b|h?phantom\{[^{}]*\})|~/g
const ENVIRONMENT = /\\begin\{([pbB]?(?:small)?matrix\*?|array)\}(?:\[[lcr]\]|\{[lcr| ]+\})?([^]*?)\\end\{\1\}/
const OPENING = /^(?:\$+|\\[[(]|\\begin\{(?:equation|align|displaymath)\*?\})?(?:[^=]{1,30}=)?(?:(?:\\left)?[[(])?$/
const CLOSING =
  /^(?:(?:\\right)?[\])])?(\^\{?(?:T|\\top|\\intercal|\\math(?:sf|rm)\{?T\}?)\}?)?[.,]?(?:\$+|\\[\])]|\\end\{\w+\*?\})?$/

function parseCell(cell: string): number {
  if (/(?<!\{),/.test(cell)) {
    refuse(`${quoted(cell.trim())} is ambiguous: separate entries with &, and write a decimal comma as {,}.`)
  }
  if (!cell.trim()) refuse('An entry is empty. Write 0 where you mean zero.')
  const plain = cell
    .replaceAll('{,}', ',')
    .replace(/\s*\\(?:times|cdot)\s*10\^(?:\{\s*([+-]?\d+)\s*\}|(\d))/, 'e$1$2')
    .replace(/^\s*([+-]?)\s*10\^(?:\{([+-]?\d+)\}|(\d))/, (_, sign, long, short) => `${sign}1e${long ?? short}`)
    .trim()
  const fraction = /^([+-]?)\s*\\(?:[dtcs]|nice)?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))$/.exec(plain)
  if (!fraction) return parseNumber(plain.replace(/^\{(.*)\}$/, '$1'))
  const [, sign, top, topDigit, bottom, bottomDigit] = fraction
  const value = parseNumber(`${top ?? topDigit}/${bottom ?? bottomDigit}`)
  return sign === '-' ? 0 - value : value
}

export function parseLatex(source: string): number[][] {
  // Row breaks go first, or the second backslash would pair with what follows it.
  const text = source
    .replaceAll('@{}', '')
    .replace(/\\\\(?:\[-?[\d.]+[a-z]{2}\])?|\\cr\b/g, '\0')
    .replace(SPACING, ' ')
  if (text.split('\\begin').length > 3) refuse('The text holds more than one matrix.')
  const match = ENVIRONMENT.exec(text)
  if (!match && /\\(?:begin|end)\b/.test(text)) {
    refuse('The LaTeX holds no whole matrix environment, from \\begin to \\end.')
  }
  const before = match ? text.slice(0, match.index).replace(/[\s&]/g, '') : ''
  const after = match ? text.slice(match.index + match[0].length).replace(/\s/g, '') : ''
  const closing = CLOSING.exec(after)
  if (!OPENING.test(before) || !closing) {
    refuse(`Cannot apply ${quoted(closing ? before : after)}: paste the matrix alone.`)
  }
  const rows = (match?.[2] ?? text).replace(/\0\s*$/, '').split('\0')
  const matrix = rectangular(rows.map((row) => row.split('&').map(parseCell)))
  return closing[1] ? transposed(matrix) : matrix
}
