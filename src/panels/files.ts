import { saveData } from '../export/save.ts'
import { setupAt } from '../lessons/course.ts'
import { checkFileSize } from '../problem/file/decode.ts'
import { notify, notifyError } from '../state/notices.ts'
import { openDraft, openSetup, useSession } from '../state/session.ts'
import { formatSetup, parseSetup } from '../storage/file.ts'

export async function openFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size)
    const { draft, setting, warnings } = parseSetup(new Uint8Array(await file.arrayBuffer()), file.name, setupAt)
    if (setting) openSetup({ ...setting, draft })
    else openDraft(draft)
    if (warnings.length) notify(warnings.join(' '))
  } catch (error) {
    notifyError(`“${file.name}” cannot be opened.`, error)
  }
}

export const saveFile = (): Promise<void> =>
  saveData('.json', (problem) => formatSetup(useSession.getState(), problem), 'application/json')
