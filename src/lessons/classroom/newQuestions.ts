// A question that is added in the writer gets a tight tolerance. One that came with the text keeps its own, since
// students may have been marked by it.
import type { Insertion } from '../format/ids.ts'
import { type Lesson, type Question, questionsOf } from '../format/lesson.ts'

const TIGHT_TOLERANCE = '0.1%'

/** For each editor: how many questions its text last had, and every id that it has had. */
const known = new WeakMap<object, { count: number; ids: Set<string> }>()

/** For when the whole text is replaced, as by pasting another lesson. */
export const forgetQuestions = (editor: object): void => void known.delete(editor)

function isInBlock({ line }: Question, source: string, cursor: number): boolean {
  const lines = source.split('\n').slice(line - 1, cursor - 1)
  return cursor >= line - 1 && !lines.some((text) => /^\s*(?:```|~~~)/.test(text))
}

/** What to write into the new questions. It waits while the `cursor` is in one, whose author may be about to give a tolerance. */
export function tolerancesFor(editor: object, lesson: Lesson, cursor: number | null): Insertion[] {
  const questions = questionsOf(lesson).map(({ question }) => question)
  const before = known.get(editor)
  const unseen = questions.filter(({ id }) => !before?.ids.has(id))
  // An id that was only reworded is unseen too, but leaves the count as it was.
  const added = before && unseen.length === questions.length - before.count ? unseen : []
  if (cursor !== null && added.some((question) => isInBlock(question, lesson.source, cursor))) return []
  known.set(editor, { count: questions.length, ids: new Set([...(before?.ids ?? []), ...unseen.map(({ id }) => id)]) })
  return added
    .filter(({ kind, within }) => kind === 'number' && !within)
    .map(({ line }) => ({ line: line - 1, text: `\nwithin: ${TIGHT_TOLERANCE}` }))
}
