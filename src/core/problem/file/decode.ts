import { textOfCodes } from '../characters.ts'
import { LIMITS } from '../limits.ts'
import { ProblemError, refuse } from '../problem.ts'

/** With more, a file is no slightly damaged UTF-8. */
const MOST_INVALID_BYTES = 1000

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new ProblemError(`The file is past the limit of ${LIMITS.bytes / 1e6} MB.`)
}

/** A problem file starts with ASCII, so even without a byte-order mark its zero bytes give UTF-16 away. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0x50 && second === 0x4b && third < 8) {
    throw new ProblemError('The file is a zip or an office document, and not text. A zip of hand-ins must end in .zip.')
  }
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new ProblemError('The file is UTF-32 or not text at all. Save it as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

/** What Windows-1252 has where Latin-1 has control codes. Node.js 20 decodes the one as the other. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const fromWindows1252 = (byte: number): number =>
  byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte

/** The length of the UTF-8 sequence that starts here, or 0 at a stray byte. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  const length = lead < 0x80 ? 1 : lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0
  return length
}

/** Where the bytes are that are not UTF-8, unless they outnumber the characters past ASCII that are. */
function fewInvalidBytes(bytes: Uint8Array): number[] | null {
  const invalidBytes: number[] = []
  let accents = 0
  for (let at = 0; at < bytes.length && invalidBytes.length <= MOST_INVALID_BYTES;) {
    const length = sequenceAt(bytes, at)
    if (!length) invalidBytes.push(at)
    if (length > 1) accents++
    at += length || 1
  }
  return invalidBytes.length <= Math.min(accents, MOST_INVALID_BYTES) ? invalidBytes : null
}

export function decode(bytes: Uint8Array, warnings: string[]): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    if (encoding !== 'utf-8') refuse('The file is UTF-16, but damaged or cut short.')
  }
  const invalidBytes = fewInvalidBytes(bytes)
  if (!invalidBytes) {
    warnings.push('The file is not UTF-8 and was read as Windows-1252: check its accents.')
    return textOfCodes(bytes.length, (at) => fromWindows1252(bytes[at]))
  }
  warnings.push(
    `The file is UTF-8 but for ${invalidBytes.length === 1 ? 'one byte' : `${invalidBytes.length} bytes`}, read as Windows-1252: check its accents.`,
  )
  const stretch = (i: number): string =>
    new TextDecoder().decode(bytes.subarray((invalidBytes[i - 1] ?? -1) + 1, invalidBytes[i]))
  return (
    invalidBytes.map((at, i) => stretch(i) + String.fromCharCode(fromWindows1252(bytes[at]))).join('') +
    stretch(invalidBytes.length)
  )
}
