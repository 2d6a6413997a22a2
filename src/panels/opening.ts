// Whatever is opened, from an address or a file, comes through here. Each reader is fetched when first needed.
import type { Submission } from '../lessons/marking.ts'
import { looksLikeHandIn, looksLikeLesson } from '../lessons/recognise.ts'
import { loader } from '../loading/loader.ts'
import { checkFileSize, decode } from '../problem/file/decode.ts'
import { refuse } from '../problem/problem.ts'
import type { LessonPlace } from '../scene/setting.ts'
import { notify, notifyError } from '../state/notices.ts'
import { openDraft, openSetup } from '../state/session.ts'
import type { Opening } from '../storage/link.ts'

export const loadPlayer = loader(() => import('../classroom/player.ts'))
const loadLessonFiles = loader(() => import('../classroom/files.ts'))
const loadProblemFiles = loader(() => import('../storage/file.ts'))
const loadMarking = loader(() => import('../classroom/marks.ts'))

export async function openAny({ setup, step }: Opening): Promise<void> {
  const place = step ?? setup.lesson
  if (setup && !place) return openSetup(setup)
  try {
    ;(await loadPlayer()).openStep(place as LessonPlace, setup)
  } catch (error) {
    // The scene stands by itself, so a lesson that cannot be had must not take it along.
    if (!setup) throw error
    openSetup({ ...setup, lesson: null })
    notifyError('The scene was opened without its lesson.', error)
  }
}

async function read(file: File): Promise<Submission & { text: string }> {
  try {
    checkFileSize(file.size)
    const content = new Uint8Array(await file.arrayBuffer())
    return { name: file.name, content, text: decode(content, []) }
  } catch (error) {
    return { name: file.name, content: error as Error, text: '' }
  }
}

export async function openFiles(given: File[]): Promise<void> {
  const files = await Promise.all(given.map(read))
  const lesson = files.find(({ name, text }) => looksLikeLesson(text) || (/\.md$/i.test(name) && /^## /m.test(text)))
  const [{ name, content }] = files
  try {
    if (files.length > 1 || looksLikeHandIn(files[0].text)) {
      if (!lesson && !files.some(({ text }) => looksLikeHandIn(text))) {
        refuse('Problems open one at a time, and none of these is a hand-in.')
      }
      return await (
        await loadMarking()
      ).markInPage(
        files.filter((file) => file !== lesson),
        lesson?.text,
      )
    }
    if (lesson) return (await loadLessonFiles()).openLessonFile(lesson.text)
    if (content instanceof Error) throw content
    const { draft, setting, warnings } = (await loadProblemFiles()).parseSetup(content, name)
    if (setting) await openAny({ setup: { ...setting, draft } })
    else openDraft(draft)
    if (warnings.length) notify(warnings.join(' '))
  } catch (error) {
    notifyError(files.length > 1 ? 'These files cannot be marked.' : `“${name}” cannot be opened.`, error)
  }
}
