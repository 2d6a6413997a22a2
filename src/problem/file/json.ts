import JSON5 from 'json5'
import { LIMITS } from '../limits.ts'
import { quoted, withPlainMinus } from '../number.ts'
import { ProblemError } from '../problem.ts'

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[“”„][^“”„\n]*[“”]|[‘’][^‘’\n]*[‘’]`
const COMMENT = String.raw`\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)`
const NUMBER = String.raw`[\d.]+(?:[eE][-+]?\d+)?`
const TOKEN = new RegExp(
  String.raw`(${STRING}|(?<![\p{L}_])[\p{L}_]+(?=\s*:))(\s*:)?|(${COMMENT})|[[\]{}]|[−–]|(?<![\d.])${NUMBER} ?\/ ?${NUMBER}`,
  'gu',
)

/** Turns what people type into JSON5, and refuses what a parser would pass in silence or choke on. */
function prepared(text: string): string {
  const keys = new Set<string>()
  let depth = 0
  return text
    .replace(TOKEN, (token: string, word?: string, colon?: string, comment?: string): string => {
      if (comment) return token.startsWith('#') ? '' : token
      if (word) {
        const key = word.replace(/^\P{L}|\P{L}$/gu, '')
        if (colon && depth === 1 && keys.has(key)) {
          throw new ProblemError(
            `The key ${quoted(key)} appears twice.${/^b$/i.test(key) ? ' B (a matrix) and b (a vector) differ.' : ''}`,
          )
        }
        if (colon && depth === 1) keys.add(key)
        return /^[“”„‘’]/.test(word) ? JSON.stringify(word.slice(1, -1)) + (colon ?? '') : token
      }
      if (token.includes('/')) return `\0${token}\0`
      if (token === ']' || token === '}') depth--
      if ((token === '[' || token === '{') && ++depth > LIMITS.nesting) {
        throw new ProblemError(`The file is nested past the limit of ${LIMITS.nesting} levels.`)
      }
      return withPlainMinus(token)
    })
    .replace(/([+-]?)\0([^\0]*)\0/g, '"$1$2"')
}

export function parseLooseJson(source: string): unknown {
  if (source.includes('\0')) throw new ProblemError('The file is not text, or is UTF-16 that was read as UTF-8.')
  const text = prepared(
    source
      .replace(/\r\n?/g, '\n')
      .replace(/^[\ufeff\u200b]+/, '')
      .replace(/\p{Cc}$/u, '')
      .replace(/^ *```.*$/gm, ''),
  )
  if (!text.trim()) throw new ProblemError('The file is empty.')
  try {
    // The built-in parser is much faster on a large clean file.
    return JSON.parse(text)
  } catch {
    try {
      return JSON5.parse(text)
    } catch (error) {
      const cause = (error as Error).message.replace('JSON5: ', '').replace(/at (\d+):(\d+)/, 'at line $1, column $2')
      throw new ProblemError(
        `The file is not valid JSON: ${cause}.${/:\s*-?\d+,\d/.test(text) ? ' Write a decimal comma as a point.' : ''}`,
      )
    }
  }
}
