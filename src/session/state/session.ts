import { temporal } from 'zundo'
import { create } from 'zustand'
import { shallow } from 'zustand/shallow'
import { tidy } from '../../core/expression/evaluate.ts'
import { FIELDS, type Problem } from '../../core/problem/problem.ts'
import { type Cells, cellsOf, readCells } from '../../scene/setup/draft/cells.ts'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { cellsOfDraft, traitsOfDraft, withFormula } from '../../scene/setup/draft/formula.ts'
import { exampleOf, FIRST_SETUP, type Setup } from '../../scene/setup/draft/setup.ts'
import { kindOf } from '../../scene/setup/traits.ts'
import { endGesture, useGestureState } from '../../ui/gestures/gesture.ts'

export interface Session extends Setup {
  /** Changes when another problem is opened, so that edits to it are saved apart from the last one's. */
  workId: number
  /** The setup that the lesson's step began with. */
  start: Setup | null
}

export const useSession = create<Session>()(
  temporal(() => ({ ...FIRST_SETUP, workId: 0, start: null as Setup | null }), { equality: shallow, limit: 500 }),
)

let lastGroup: string | null = null
let lastWorkId = 0

/** Applies a change. Changes of one gesture, or of one `group` in a row, are one step of undo. */
export function change(patch: Partial<Session>, group: string | null = null): void {
  const state = useSession.getState()
  if (shallow(state, { ...state, ...patch })) return
  const { pause, resume } = useSession.temporal.getState()
  const { isLive, count } = useGestureState.getState()
  const thisGroup = isLive ? `gesture ${count}` : group
  const continues = thisGroup !== null && thisGroup === lastGroup
  if (continues) pause()
  useSession.setState(patch)
  if (continues) resume()
  lastGroup = thisGroup
}

export function endGroup(): void {
  lastGroup = null
}

export function undo(): void {
  endGesture()
  endGroup()
  useSession.temporal.getState().undo()
}

export function redo(): void {
  endGesture()
  endGroup()
  useSession.temporal.getState().redo()
}

const isOfOneKind = (one: Draft, other: Draft): boolean => kindOf(traitsOfDraft(one)) === kindOf(traitsOfDraft(other))

function edit(next: Draft, group: string | null): void {
  const { draft, lesson } = useSession.getState()
  // The example's name describes the example, and may not be true of what it has become.
  const edited = exampleOf(draft) ? `${draft.name}, edited` : draft.name
  const [before, after] = [draft, next].map(traitsOfDraft)
  const isNewKind = kindOf(before) !== kindOf(after)
  // An exercise that is typed over one of the paper's examples is another problem altogether, as a curved one is over an LP.
  const isReplaced = (before.hasMu && after.isExercise) || (before.isLinear && !after.isLinear)
  const name = isReplaced && edited.endsWith(', edited') ? '' : edited
  change(
    {
      draft: { ...next, name },
      splits: null,
      ...(isNewKind && { mu: null, dualProbe: null, picked: null, pair: null }),
      ...(isNewKind && !lesson && { views: null }),
    },
    group,
  )
}

/** The matrices on screen. Only the editor of matrices asks, and it is shown only while there are some. */
export const cellsNow = (): Cells => cellsOfDraft(useSession.getState().draft) as Cells

export function editCells(cells: Cells, group: string | null = null): void {
  edit({ name: '', cells }, group)
}

/** Changes some fields of the problem that the views show, which may be a plainer form of the one in the cells. */
export function editNumbers(shown: Problem, numbers: Partial<Problem>): void {
  const cells = cellsOfDraft(useSession.getState().draft)
  const data = cells && readCells(cells).problem
  if (!cells || data?.f.length !== shown.f.length) return
  const c = numbers.c === undefined ? undefined : tidy(numbers.c + data.delta - shown.delta)
  const fields = FIELDS.filter((field) => field in numbers).map((field) => [field, cellsOf({ ...numbers, c }[field])])
  editCells({ ...cells, ...Object.fromEntries(fields) })
}

export function editFormula(formula: string): void {
  const { draft, start } = useSession.getState()
  // A lesson that reads its formula in the paper's form goes on doing so, or its tasks would be about another problem.
  edit(withFormula(draft, formula, start?.draft.isRecast), 'formula')
}

export function openSetup(setup: Setup, start: Setup | null = null): void {
  endGesture()
  change({ ...setup, start, workId: ++lastWorkId })
}

/** Opens another problem in the views that are on screen, or in the usual ones if a lesson or another kind of problem chose those. */
export function openDraft(draft: Draft): void {
  const { views, maximised, lesson, muAxis, letters, layout, draft: old } = useSession.getState()
  openSetup({
    ...FIRST_SETUP,
    ...(lesson || !isOfOneKind(old, draft) ? {} : { views, layout, maximised, muAxis }),
    ...(!lesson && { letters }),
    draft,
  })
}
