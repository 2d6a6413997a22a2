// What each export command does with the state on screen.
import { pictures } from '../plots/exportable.ts'
import { PALETTES } from '../plots/palette.ts'
import { formatProblem } from '../problem/file/write.ts'
import { type Problem, ProblemError, SYMBOLS } from '../problem/problem.ts'
import type { Scene } from '../sampling/scene.ts'
import { readCells, titleOf } from '../state/draft.ts'
import { notifyError } from '../state/notices.ts'
import { useResults } from '../state/results.ts'
import { useRoom } from '../state/room.ts'
import { VIEW_TITLES, type ViewId } from '../state/session.ts'
import { useSession } from '../state/store.ts'
import { formatNumber } from '../words/numbers.ts'
import { profileCsv, surfaceCsv } from './csv.ts'
import { download } from './download.ts'
import { slideSvg, svgAsPng } from './image.tsx'
import { latexDocument } from './latex.ts'
import { matlabSource, numpySource } from './source.ts'

const nameNow = (): string => useSession.getState().draft.name

function dataNow(): Problem {
  const { numbers, faults } = readCells(useSession.getState().draft.cells)
  if (!numbers) throw new ProblemError(`In ${SYMBOLS[faults[0].field]}: ${faults[0].message}`)
  return { name: nameNow() || undefined, ...numbers }
}

/** An old answer must not go out under the new problem's name. */
function sceneNow(): Scene {
  const { scene, isCurrent, outdated } = useResults.getState()
  if (scene && isCurrent) return scene
  throw new ProblemError(
    outdated === 'invalid'
      ? 'The problem is invalid, so the plots are out of date.'
      : 'The solver has not finished yet.',
  )
}

async function attempt(save: () => void | Promise<void>): Promise<void> {
  try {
    await save()
  } catch (error) {
    notifyError('Nothing was saved.', error)
  }
}

export const saveFile = (): Promise<void> =>
  attempt(() => download(nameNow(), '.json', formatProblem(dataNow()), 'application/json'))
export const saveNumpy = (): Promise<void> => attempt(() => download(nameNow(), '.py', numpySource(dataNow())))
export const saveMatlab = (): Promise<void> => attempt(() => download(nameNow(), '.m', matlabSource(dataNow())))

export function saveLatex(): Promise<void> {
  return attempt(() => {
    const { whole, fixed } = sceneNow()
    download(nameNow(), '.tex', latexDocument(dataNow(), whole.solution, fixed.solution))
  })
}

export function saveCsv(view: ViewId): Promise<void> {
  return attempt(() => {
    const { model, profile, surface } = sceneNow()
    if (view === 'profile' && profile) download(nameNow(), '-profile.csv', profileCsv(nameNow(), profile), 'text/csv')
    else if (surface) download(nameNow(), '-surface.csv', surfaceCsv(nameNow(), model, surface), 'text/csv')
  })
}

export function saveImage(view: ViewId, format: 'png' | 'svg'): Promise<void> {
  return attempt(async () => {
    const { mu } = sceneNow().fixed.solution
    const picture = pictures.get(view)
    if (!picture) throw new ProblemError('This view has no picture at the moment.')
    const title = `${titleOf(useSession.getState().draft)}: ${VIEW_TITLES[view]}${view === 'gapMap' ? '' : `, μ = ${formatNumber(mu, 4)}`}`
    const svg = await slideSvg(picture, title, PALETTES[useRoom.getState().theme])
    download(nameNow(), `-${view}.${format}`, format === 'png' ? await svgAsPng(svg) : svg, 'image/svg+xml')
  })
}
