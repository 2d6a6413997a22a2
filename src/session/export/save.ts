// What each export command does with the state on screen.
import { type Problem, ProblemError, refuse, SYMBOLS } from '../../core/problem/problem.ts'
import type { QuadraticProgram } from '../../core/program/coefficients.ts'
import type { Subject } from '../../core/program/subject.ts'
import { dataOf, subjectOfMatrices } from '../../core/program/subjectData.ts'
import { certify, CHECKED_SIZE, NO_CERTIFICATE } from '../../core/proof/certify.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { namesFor } from '../../scene/moment/namesFor.ts'
import { muIn, type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import { readCells } from '../../scene/setup/draft/cells.ts'
import { titleOf } from '../../scene/setup/draft/draft.ts'
import { formulaFault, subjectOfDraft } from '../../scene/setup/draft/formula.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { traitsOf } from '../../scene/setup/traits.ts'
import type { View } from '../../scene/setup/views.ts'
import type { Picture } from '../../ui/plots/host.ts'
import { PALETTES } from '../../ui/plots/palette.ts'
import { respelled } from '../../ui/spelling.ts'
import { useDisplay } from '../state/display.ts'
import { useResults } from '../state/results.ts'
import { useSession } from '../state/session.ts'
import { useHidden } from '../state/shown.ts'
import { formatSetup } from '../storage/file.ts'
import { download } from './download.ts'
import { painted, slideOf } from './image.tsx'
import { latexDocument } from './latex.ts'
import { type Sheet, SLIDE } from './sheet.ts'
import { matlabSource, numpySource } from './source.ts'

const nameNow = (): string => useSession.getState().draft.name

function subjectNow(): Subject {
  const { draft } = useSession.getState()
  const fault = formulaFault(draft)
  if (fault) refuse(`In the formula: ${fault.message}`)
  const { numbers, faults = [] } = draft.cells ? readCells(draft.cells) : {}
  const subject = subjectOfDraft(draft) ?? (numbers && subjectOfMatrices(numbers))
  if (!subject) refuse(`In ${SYMBOLS[faults[0].field]}: ${faults[0].message}`)
  return subject
}

/** An old answer must not go out under the new problem's name. */
function solvedNow(): Solved {
  const { solved, isCurrent, outdated } = useResults.getState()
  if (solved && isCurrent) return solved
  throw new ProblemError(
    outdated === 'invalid'
      ? 'The problem is invalid, so the plots are out of date.'
      : 'The solver has not finished yet.',
  )
}

/** Saves the problem's numbers, valid or not, in some notation. */
function saveData(ending: string, format: (subject: Subject, name: string) => string, type?: string): void {
  download(nameNow(), ending, format(subjectNow(), nameNow()), type)
}

export const saveNumpy = (): void => saveData('.py', numpySource)
export const saveMatlab = (): void => saveData('.m', matlabSource)

/** What states the answer waits for a lesson to reveal it. */
function checkUnhidden(): void {
  if (!shows(useHidden.getState(), 'minimum', 'maximiser', 'bound')) {
    refuse('It would give away what the lesson hides for now.')
  }
}

export function saveLatex(): void {
  checkUnhidden()
  download(
    nameNow(),
    '.tex',
    latexDocument(nameNow(), solvedNow(), respelled, namesFor(solvedNow(), useSession.getState().letters).letters),
  )
}

export function saveCertificate(): void {
  checkUnhidden()
  const mu = muIn(solvedNow())
  const subject = subjectNow()
  const { variables, hasHessian, hasMatrices } = traitsOf(subject)
  if (variables > CHECKED_SIZE) {
    refuse(`Past ${CHECKED_SIZE} variables a certificate takes too long here. The library’s certify has no such limit.`)
  }
  if (!hasHessian) refuse(NO_CERTIFICATE)
  const certificate = certify(dataOf(subject) as Problem | QuadraticProgram, {
    mu: useSession.getState().mu === null || !hasMatrices ? undefined : mu,
  })
  download(nameNow(), '-certificate.json', JSON.stringify(certificate), 'application/json')
}

export function saveCsv({ id }: View, csv: (name: string) => string | null): void {
  solvedNow()
  checkUnhidden()
  download(nameNow(), `-${id}.csv`, csv(nameNow()) ?? refuse('This view has no numbers at the moment.'), 'text/csv')
}

export type ImageFormat = 'png' | 'svg'

/** `ending` is the file's, without its format. */
async function savePicture(
  picture: Picture | null,
  title: string,
  sheet: Sheet,
  ending: string,
  format: ImageFormat,
): Promise<void> {
  if (!picture) refuse('This view has no picture at the moment.')
  // A bitmap of the 3-D scene would be too coarse for print.
  const isVector = format === 'svg' || sheet !== SLIDE
  const slide = await slideOf(picture, title, PALETTES[useDisplay.getState().theme], sheet, isVector)
  const content = format === 'png' ? await (await painted(slide)).convertToBlob() : slide.svg
  download(nameNow(), `${ending}.${format}`, content, 'image/svg+xml')
}

export function saveImage(view: View, picture: Picture | null, format: ImageFormat, ignoresMu = false): Promise<void> {
  const solved = solvedNow()
  const title = `${titleOf(useSession.getState().draft)}: ${view.title}${ignoresMu || !traitsIn(solved).hasMu ? '' : `, μ = ${formatNumber(muIn(solved), 4)}`}`
  return savePicture(picture, title, SLIDE, `-${view.id}`, format)
}

export function saveFigure(view: View, picture: Picture | null, format: ImageFormat, sheet: Sheet): Promise<void> {
  solvedNow()
  return savePicture(picture, '', sheet, `-${view.id}-figure`, format)
}

export const saveFile = (): void =>
  saveData('.json', (problem) => formatSetup(useSession.getState(), problem), 'application/json')
