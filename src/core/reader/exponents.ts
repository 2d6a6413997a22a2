// 5E+4 is a number, but 5E+4F is a sum where E is a variable elsewhere. So is 2e1 twice a variable, beside e1.
import { type Choice, inserted, type Remarks, replaced } from '../expression/remarks.ts'
import type { Token } from '../expression/tokens.ts'

function parted(token: Token, next: Token, variables: Set<string>, remarks: Remarks): Token[] {
  const [, digits, letter, sign, power] = /^([\d.,]+)([eE])([-+]?)(\d+)$/.exec(token.text) ?? []
  if (!letter) return [token]
  const at = token.to - power.length - sign.length - 1
  const choices: Choice[] = [
    { label: `${letter} is a variable`, edits: [inserted(at, '*')] },
    { label: 'It is a power of ten', edits: [replaced(token, `(${digits}*10^(${sign}${power}))`)] },
  ]
  const hasFactor = (next.kind === 'name' || next.text === ',') && !next.gap
  if (!variables.has(sign ? letter : letter + power)) {
    if (
      hasFactor &&
      next.kind === 'name' &&
      sign &&
      power.length === 1 &&
      (letter === 'E' || sign === '+' || next.text === 'f')
    ) {
      remarks.warn(`${remarks.quote(token)} was read as a number with a power of ten.`, choices.reverse())
    }
    return [token]
  }
  if (sign && !hasFactor) remarks.warn(`In ${remarks.quote(token)}, ${letter} was read as the variable.`, choices)
  const piece = (kind: Token['kind'], text: string, from: number): Token => ({
    kind,
    text,
    from,
    to: from + text.length,
    gap: 0,
  })
  const rest = sign ? [piece('sign', sign, at + 1), piece('number', power, at + 2)] : [piece('index', power, at + 1)]
  return [{ ...token, text: digits, to: at }, piece('name', letter, at), ...rest]
}

export function withExponentsParted(tokens: Token[], remarks: Remarks): Token[] {
  const variables = new Set(
    tokens.flatMap(({ kind, text }, at) => {
      const next = tokens[at + 1]
      if (kind !== 'name' || !/^[eE]$/.test(text) || (text === 'e' && next.text === '^')) return []
      return next.kind === 'index' ? text + next.text : text
    }),
  )
  return tokens.flatMap((token, at) =>
    token.kind === 'number' ? parted(token, tokens[at + 1], variables, remarks) : token,
  )
}
