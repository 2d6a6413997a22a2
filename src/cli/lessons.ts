// The commands that read a lesson.
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { checkLesson } from '../lessons/check.ts'
import type { Lesson } from '../lessons/lesson.ts'
import { markAll, marksCsv, questionsOf, type Submission } from '../lessons/marking.ts'
import { decode } from '../problem/file/decode.ts'
import { oneLine } from '../words/numbers.ts'
import { withFile } from './complain.ts'
import { readInput } from './input.ts'

function lessonAt(path: string): Promise<Lesson> {
  return withFile(path, (bytes, warn) => {
    const warnings: string[] = []
    const lesson = checkLesson(decode(bytes, warnings))
    warnings.forEach(warn)
    return lesson
  })
}

export async function checkCommand(paths: string[]): Promise<void> {
  for (const path of paths) {
    const lesson = await lessonAt(path)
    const counted = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`
    console.log(
      `“${oneLine(lesson.title)}” is valid: ${counted(lesson.steps.length, 'step')}, ${counted(questionsOf(lesson).length, 'question')}.`,
    )
  }
}

/** A folder stands for the files in it and beneath it, as a course system's download has them. */
function filesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path]
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? filesAt(join(path, entry.name)) : join(path, entry.name)))
}

export async function markCommand(lessonPath: string, paths: string[]): Promise<void> {
  const lesson = await lessonAt(lessonPath)
  const submissions: Submission[] = []
  for (const name of paths.flatMap(filesAt)) {
    submissions.push({ name, content: await readInput(name).catch((error: Error) => error) })
  }
  const marking = markAll(lesson, submissions)
  for (let step = marking.next(); ; step = marking.next()) {
    if (process.stderr.isTTY) {
      process.stderr.write(step.done ? '\r\x1b[K' : `\rMarked ${step.value} of ${submissions.length}`)
    }
    // Only a spreadsheet needs the byte-order mark, and a program that reads this output would trip on it.
    if (step.done) return void process.stdout.write(marksCsv(lesson, step.value).slice(1))
  }
}
