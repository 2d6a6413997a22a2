import { LIMITS } from '../limits.ts'
import { ProblemError } from '../problem.ts'

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new ProblemError(`The file is past the limit of ${LIMITS.bytes / 1e6} MB.`)
}

/** A problem file starts with ASCII, so even without a byte-order mark its zero bytes give UTF-16 away. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new ProblemError('The file is UTF-32 or not text at all. Save it as UTF-8.')
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

export function decode(bytes: Uint8Array, warnings: string[]): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    if (encoding !== 'utf-8') throw new ProblemError('The file is UTF-16, but damaged or cut short.')
    warnings.push('The file is not UTF-8 and was read as Windows-1252: check the problem’s name.')
    return new TextDecoder('windows-1252').decode(bytes)
  }
}
