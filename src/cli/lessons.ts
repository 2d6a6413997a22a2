// The commands that read a lesson.
import { openAsBlob, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { quoted } from '../core/problem/characters.ts'
import { decode } from '../core/problem/file/decode.ts'
import { refuse } from '../core/problem/problem.ts'
import { finish } from '../core/solvers/ellipsoid/solve.ts'
import { counted, oneLine } from '../core/words/numbers.ts'
import { reviewLesson, withFindings } from '../lessons/check.ts'
import { type Lesson, questionsOf } from '../lessons/format/lesson.ts'
import { withBraces } from '../lessons/format/placeholders.ts'
import { Batch, couldBeHandInOrLesson, emptyFolder, isSystemFile, notAHandIn } from '../lessons/homework/batch.ts'
import { isZipName, type TextFile, textFileOf } from '../lessons/homework/files.ts'
import { revisionOf } from '../lessons/homework/handIn.ts'
import { unmatchedIn, markAll, type Marked, unreadCount, type Rulings } from '../lessons/homework/marking.ts'
import { marksCsv } from '../lessons/homework/marksCsv.ts'
import { filesInZip } from '../lessons/homework/zip.ts'
import { toleranceWarnings } from '../lessons/tolerance.ts'
import '../scene/oracle/general/install.ts'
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
    return review.lesson ? withFindings(review, finish(toleranceWarnings(review.lesson))) : review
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

const isFolder = (path: string): boolean => !!statSync(path, { throwIfNoEntry: false })?.isDirectory()

const isZip = (path: string): boolean => isZipName(path) && !!statSync(path, { throwIfNoEntry: false })?.isFile()

/** Adds the files in a folder and beneath it, as a course system's download has them. Nothing in it stops the command. */
async function addFolder(folder: string, batch: Batch): Promise<void> {
  const countBefore = batch.files.length
  for (const entry of readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSystemFile(name))) {
    const name = join(folder, entry.name)
    try {
      if (entry.isDirectory()) await addFolder(name, batch)
      else if (isZip(name)) for (const file of await filesInZip(name, await openAsBlob(name))) batch.add(file)
      else {
        const bytes = await readInput(name)
        batch.add(
          couldBeHandInOrLesson(bytes) ? await textFileOf(name, async () => bytes) : { name, text: notAHandIn(name) },
        )
      }
    } catch (error) {
      batch.add({ name, text: error as Error })
    }
  }
  if (batch.files.length === countBefore) batch.add(emptyFolder(folder))
}

/** A zip that is named on the command line and cannot be opened stops the command. */
async function filesAt(paths: string[]): Promise<TextFile[]> {
  const batch = new Batch()
  for (const name of paths) {
    if (isFolder(name)) await addFolder(name, batch)
    else if (!isZip(name)) batch.add(await textFileOf(name, () => readInput(name)))
    else {
      const files = await filesInZip(name, await openAsBlob(name)).catch(({ message }) => refuse(`${name}: ${message}`))
      for (const file of files) batch.add(file)
    }
  }
  return batch.files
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
  const unread = unreadCount(rows)
  if (unread) complain(`To mark by hand: ${counted(unread, 'answer')}. See the remarks, or decide them in the page.`)
}

export async function markCommand(lessonPath: string, paths: string[], options: MarkOptions): Promise<void> {
  const { out } = options
  if (out !== undefined && !/\.csv$/i.test(out)) refuse(`--out needs a name that ends in .csv, not ${quoted(out)}.`)
  const lesson = await lessonAt(lessonPath)
  if (!lesson) return
  const rulings = rulingsOf(lesson, options)
  const files = await filesAt(paths)
  complain(`The key is ${lessonPath}: “${lesson.title}”, revision ${revisionOf(lesson)}.`)
  const marking = markAll(lesson, files, rulings)
  let step = marking.next()
  for (; !step.done; step = marking.next()) {
    if (process.stderr.isTTY) process.stderr.write(`\rMarked ${step.value} of ${files.length}`)
  }
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K')
  const csv = marksCsv(lesson, step.value, { isForSpreadsheet: !!out })
  if (out) writeFileSync(out, csv)
  else process.stdout.write(csv)
  advise(lesson, step.value)
}
