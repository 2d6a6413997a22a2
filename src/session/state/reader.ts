import { hasReader } from '../../scene/setup/draft/reader.ts'
import { loader } from '../../ui/loader.ts'
import { notifyError } from './notices.ts'

export const loadReader = loader(() => import('../../scene/setup/draft/installReader.ts'))

/** For an action that may bring a formula on screen. It waits only in the first moments of a first visit. */
export function withReader(act: () => void): void {
  if (hasReader()) act()
  else loadReader().then(act, (error) => notifyError('Formulas cannot be read yet.', error))
}
