// Telling students apart by what they typed.
import { INVISIBLE } from '../../core/problem/characters.ts'

/** Invisible characters, except the two joiners: some scripts spell with those, and `studentKey` ignores them. */
const UNSEEN = /(?![\s\u200c\u200d])[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\u2800]|\ufeff/gu

/** Letter case and spacing do not make another student. Students' numbers come from this, so it must never change. */
export const studentKey = (identifier: string): string =>
  identifier.normalize('NFKC').replace(INVISIBLE, '').trim().replace(/\s+/g, ' ').toLowerCase()

export const visibleIdentifier = (identifier: string): string => identifier.replace(UNSEEN, '').trim()

/** The same for any two identifiers that differ only in what cannot be seen. */
export const visibleKey = (identifier: string): string => studentKey(visibleIdentifier(identifier))

/** Why an identifier may have other numbers than the one that it looks like. */
export function lookalikeWarning(identifier: string): string | null {
  if (visibleKey(identifier) !== studentKey(identifier)) return 'has invisible characters in it'
  const mixes = (word: string): boolean => /\p{sc=Latin}/u.test(word) && /[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(word)
  return identifier.split(/[^\p{L}\p{M}]+/u).some(mixes) ? 'mixes two alphabets in one word' : null
}
