// Whatever is opened, from an address or a file, comes through here. Each reader is fetched when first needed.
import { refuse } from '../core/problem/problem.ts'
import { looksLikeHandIn, looksLikeLesson } from '../lessons/format/recognise.ts'
import { isZipName, type TextFile, textFileOf } from '../lessons/homework/files.ts'
import type { LessonPlace } from '../scene/setup/setting.ts'
import { notify, notifyError } from '../session/state/notices.ts'
import { openDraft, openSetup } from '../session/state/session.ts'
import type { Opening } from '../session/storage/link.ts'
import { loader } from '../ui/loader.ts'

export const loadPlayer = loader(() => import('../lessons/classroom/player.ts'))
const loadLessonFiles = loader(() => import('../lessons/classroom/files.ts'))
const loadProblemFiles = loader(() => import('../session/storage/file.ts'))
const loadMarking = loader(() => import('../lessons/classroom/marks.ts'))
const loadZips = loader(() => import('../lessons/homework/zip.ts'))

export async function openAny({ setup, step }: Opening): Promise<void> {
  const place = step ?? setup.lesson
  if (setup && !place) return openSetup(setup)
  try {
    await (await loadPlayer()).openFromOutside(place as LessonPlace, setup)
  } catch (error) {
    // If the lesson fails to load, the problem and its views must still open.
    if (!setup) throw error
    openSetup({ ...setup, lesson: null })
    notifyError('The scene was opened without its lesson.', error)
  }
}

async function read(file: File): Promise<TextFile[]> {
  if (isZipName(file.name)) return (await loadZips()).filesInZip(file.name, file)
  return [await textFileOf(file.name, async () => new Uint8Array(await file.arrayBuffer()), file.size)]
}

async function openOne({ name, text, warnings: decoding = [] }: TextFile): Promise<void> {
  if (text instanceof Error) throw text
  const isLesson = looksLikeLesson(text) || (/\.md$/i.test(name) && /^## /m.test(text))
  const warnings = [...decoding]
  if (isLesson) await (await loadLessonFiles()).openLessonText(text)
  else {
    const { draft, setting, warnings: reading } = (await loadProblemFiles()).parseSetup(text, name)
    if (setting) await openAny({ setup: { ...setting, draft } })
    else openDraft(draft)
    warnings.push(...reading)
  }
  if (warnings.length) notify(warnings.join(' '))
}

export async function openFiles(given: File[]): Promise<void> {
  const isBatch = given.length > 1 || isZipName(given[0].name)
  try {
    const files: TextFile[] = []
    for (const file of given) {
      // Among other files, a zip that cannot be opened only gets a row.
      const asRow = (error: Error): TextFile[] => [{ name: file.name, text: error }]
      files.push(...(await (given.length > 1 ? read(file).catch(asRow) : read(file))))
    }
    if (files.some(({ text }) => typeof text === 'string' && looksLikeHandIn(text))) {
      return await (await loadMarking()).markInPage(files)
    }
    const [cause] = files.flatMap(({ text }) => (text instanceof Error ? ` ${text.message}` : []))
    if (isBatch) refuse(`Problems and lessons open one at a time, and none of these is a hand-in.${cause ?? ''}`)
    await openOne(files[0])
  } catch (error) {
    notifyError(isBatch ? 'These files cannot be marked.' : `“${given[0].name}” cannot be opened.`, error)
  }
}
