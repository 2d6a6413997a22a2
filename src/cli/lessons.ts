// The commands that read a lesson.
import { openAsBlob, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { quoted } from '../core/problem/characters.ts'
import { decode } from '../core/problem/file/decode.ts'
import { refuse } from '../core/problem/problem.ts'
import { counted, oneLine } from '../core/words/numbers.ts'
import { reviewLesson } from '../lessons/check.ts'
import { type Lesson, questionsOf } from '../lessons/format/lesson.ts'
import { withBraces } from '../lessons/format/placeholders.ts'
import { isZipName, type TextFile, textFileOf } from '../lessons/homework/files.ts'
import { revisionOf } from '../lessons/homework/handIn.ts'
import { unmatchedIn, markAll, type Marked, marksCsv, type Rulings } from '../lessons/homework/marking.ts'
import { filesInZip } from '../lessons/homework/zip.ts'
import { complain, labelOf, withFile } from './complain.ts'
import { readInput } from './input.ts'

export interface MarkOptions {
  out?: string
  accept?: string[]
  move?: string[]
}

/** Prints every finding. Null if one is an error. */
async function lessonAt(path: string): Promise<Lesson | null> {
  const { lesson, findings } = await withFile(path, (bytes, warn) => {
    const warnings: string[] = []
    const review = reviewLesson(decode(bytes, warnings))
    warnings.forEach(warn)
    return review
  })
  for (const { line, message, isError } of findings) {
    complain(`${labelOf(path)}: ${isError ? '' : 'warning: '}Line ${line}: ${message}`)
  }
  if (!lesson) process.exitCode = 1
  return lesson
}

export async function checkCommand(paths: string[]): Promise<void> {
  for (const path of paths) {
    const lesson = await lessonAt(path)
    if (!lesson) continue
    console.log(
      `“${oneLine(withBraces(lesson.title))}” is valid: ${counted(lesson.steps.length, 'step')}, ${counted(questionsOf(lesson).length, 'question')}.`,
    )
  }
}

/** A folder stands for the files in it and beneath it, as a course system's download has them. */
function pathsAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path]
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? pathsAt(join(path, entry.name)) : join(path, entry.name)))
}

/** A zip that cannot be opened stops the command if it was named, and gets a row if it was only found in a folder. */
async function filesAt(name: string, isNamed: boolean): Promise<TextFile[]> {
  if (!isZipName(name) || !statSync(name, { throwIfNoEntry: false })?.isFile()) {
    return [await textFileOf(name, () => readInput(name))]
  }
  return filesInZip(name, await openAsBlob(name)).catch((error: Error) =>
    isNamed ? refuse(`${name}: ${error.message}`) : [{ name, text: error }],
  )
}

function rulingsOf(lesson: Lesson, { accept = [], move = [] }: MarkOptions): Rulings {
  const ids = questionsOf(lesson).map(({ question }) => question.id)
  const moves = move.map((text): [string, string] => {
    const [old, target] = text.split('=')
    if (!ids.includes(target)) refuse(`--move needs OLD=NEW, not ${quoted(text)}. NEW is one of ${ids.join(', ')}.`)
    if (ids.includes(old)) refuse(`--move is for answers that match no question, and ${quoted(old)} is one.`)
    return [old, target]
  })
  return { lessons: accept, questions: new Map(moves) }
}

function advise(lesson: Lesson, rows: Marked[]): void {
  const { lessons, questions } = unmatchedIn(lesson, rows)
  for (const [title, count] of lessons) {
    complain(`“${title}” has ${counted(count, 'hand-in')}. If that is this lesson, add --accept and that title.`)
  }
  for (const [id, count] of questions) {
    complain(`No question has the id “${id}”, which has ${counted(count, 'answer')}. Place them with --move OLD=NEW.`)
  }
  const unread = rows.flatMap(({ marks }) => marks?.filter((mark) => mark === 'unread') ?? []).length
  if (unread) complain(`To mark by hand: ${counted(unread, 'answer')}. See the remarks.`)
}

export async function markCommand(lessonPath: string, paths: string[], options: MarkOptions): Promise<void> {
  const { out } = options
  if (out !== undefined && !/\.csv$/i.test(out)) refuse(`--out needs a name that ends in .csv, not ${quoted(out)}.`)
  const lesson = await lessonAt(lessonPath)
  if (!lesson) return
  const rulings = rulingsOf(lesson, options)
  const files: TextFile[] = []
  for (const name of paths.flatMap(pathsAt)) files.push(...(await filesAt(name, paths.includes(name))))
  complain(`The key is ${lessonPath}: “${lesson.title}”, revision ${revisionOf(lesson)}.`)
  const marking = markAll(lesson, files, rulings)
  let step = marking.next()
  for (; !step.done; step = marking.next()) {
    if (process.stderr.isTTY) process.stderr.write(`\rMarked ${step.value} of ${files.length}`)
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  const csv = marksCsv(lesson, step.value)
  // Only a spreadsheet needs the byte-order mark, and a program that reads standard output would trip on it.
  if (out) writeFileSync(out, csv)
  else process.stdout.write(csv.slice(1))
  advise(lesson, step.value)
}
