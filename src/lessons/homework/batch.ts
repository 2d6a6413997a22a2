// Sorting a class's files, from a zip or a folder, so that every student gets a row and few files are kept in memory.
import { ProblemError } from '../../core/problem/problem.ts'
import { looksLikeHandIn } from '../format/recognise.ts'
import type { TextFile } from './files.ts'

const MOST_CHARACTERS = 40_000_000

/** Only exact names count, since a course system writes a student with no first name as “. Name”. */
const SYSTEM_FILE =
  /(?:^|[/\\])(?:(?:__MACOSX|\.(?:git|svn|idea|vscode|venv|ipynb_checkpoints|Trashes))(?:[/\\]|$)|(?:\.DS_Store|Thumbs\.db|desktop\.ini)$)/i

/** Whether an operating system or a tool put it there. */
export const isSystemFile = (path: string): boolean => SYSTEM_FILE.test(path)

/** macOS puts a file named ._NAME beside each file that it copies to another kind of disk. */
const isMacMetadata = ({ name, text }: TextFile): boolean =>
  /(?:^|[/\\])\._[^/\\]*$/.test(name) && !(typeof text === 'string' && looksLikeHandIn(text))

/** White space, and the bytes of a byte-order mark or of UTF-16 padding. */
const BLANK_BYTES = new Set([0, 9, 10, 13, 32, 0xef, 0xbb, 0xbf, 0xfe, 0xff])

/** Judges a file by its first bytes, whatever its name: a hand-in starts with { and a lesson with ---. */
export function couldBeHandInOrLesson(start: Uint8Array): boolean {
  const first = start.find((byte) => !BLANK_BYTES.has(byte))
  return first === undefined || '{-'.includes(String.fromCharCode(first))
}

export const notAHandIn = (name: string): ProblemError =>
  new ProblemError(
    /\.(?:7z|rar|tar|t?gz|bz2|xz)$/i.test(name)
      ? 'It is an archive of a kind that cannot be opened here. Unpack it, and mark its files.'
      : 'It is not a hand-in.',
  )

export const emptyFolder = (name: string): TextFile => ({ name, text: new ProblemError('The folder is empty.') })

const lengthOf = ({ text }: TextFile): number => (typeof text === 'string' ? text.length : 0)

/** Past the limit on memory the largest files give way, so that one student's files cannot crowd out another's hand-in. */
export class Batch {
  readonly files: TextFile[] = []
  private characters = 0

  add(file: TextFile): void {
    if (isMacMetadata(file)) return
    this.files.push(file)
    this.characters += lengthOf(file)
    while (this.characters > MOST_CHARACTERS) {
      const largest = this.files.reduce((one, other) => (lengthOf(other) > lengthOf(one) ? other : one))
      this.characters -= lengthOf(largest)
      largest.text = new ProblemError(
        `It is among the largest files, which together pass the limit of ${MOST_CHARACTERS / 1e6} MB. Mark it separately.`,
      )
    }
  }
}
