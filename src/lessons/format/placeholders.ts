// {{…}} is a live number, except where notes have doubled their braces for another purpose.
import { quoted } from '../../core/problem/characters.ts'
import { parseExpression } from '../../core/expression/parse.ts'
import { isQuantity, wordsIn } from './conditions.ts'
import type { Findings } from './findings.ts'
import { type Leaf, type Lesson, PLACEHOLDER } from './lesson.ts'
import { isReserved } from './quantities.ts'
import { originalName } from './synonyms.ts'

export const withPlaceholders = (text: string): string =>
  text.replace(/\{\{ *([a-zA-Z\d(-][^{}\\\n]{0,200})\}\}/g, '⟦$1⟧')

export const withBraces = (text: string): string => text.replace(PLACEHOLDER, '{{$1}}')

function isExpression(text: string): boolean {
  try {
    return !!parseExpression(text.trim())
  } catch {
    return false
  }
}

/** Turns each placeholder that is not a live number back into the {{…}} that was written. */
export function settlePlaceholders(leaves: Leaf[], vary: Lesson['vary'], findings: Findings): void {
  const isKnown = (text: string): boolean =>
    wordsIn(text.replace(/\d[\d.]*e[-+]?\d+/g, '1')).every(
      (word) => Object.hasOwn(vary, word) || isReserved(originalName(word)) || isQuantity(word),
    )
  for (const leaf of leaves) {
    const { kind, text, line } = leaf
    const asWritten = (inner: string): string => {
      findings.warn(line, `${quoted(`{{${inner}}}`)} is no live number, and is shown as it is written.`)
      return `{{${inner}}}`
    }
    if (kind === 'tex' || kind === 'display') {
      const [sum] = /⟦[^a-zA-Z⟧]*\d *[-+*/^][^a-zA-Z⟧]*⟧/.exec(text) ?? []
      if (sum) {
        findings.warn(
          line,
          `${quoted(withBraces(sum))} is worked out as a live number. For TeX’s braces, put a space between them.`,
        )
      }
      leaf.text = text.replace(PLACEHOLDER, (found, inner) =>
        isExpression(inner) && isKnown(inner) ? found : asWritten(inner),
      )
    } else if (kind !== 'live') leaf.text = withBraces(text)
    else if (!isExpression(text)) Object.assign(leaf, { kind: 'text', text: asWritten(text) })
  }
}
