// The page fetches the general solver only when a lesson first meets a problem that needs it. Solving throws until then,
// so whatever may solve is wrapped in one of these.
import { create } from 'zustand'
import { SolverMissing } from '../../scene/oracle/generalParts.ts'
import { notifyError } from '../../session/state/notices.ts'
import { loader } from '../../ui/loader.ts'

const fetchSolver = loader(() => import('../../scene/oracle/general/install.ts'))

export const useSolver = create(() => ({ isLoaded: false }))

/** Does the work once the solver has come, if its absence caused the error. Any other error is thrown again. */
export function afterLoading<Result>(error: unknown, work: () => Result | Promise<Result>): Promise<Result> {
  if (!(error instanceof SolverMissing)) throw error
  return fetchSolver().then(() => {
    useSolver.setState({ isLoaded: true })
    return work()
  })
}

/** Does the work at once if it can. Otherwise it starts again when the solver has come, so it must be safe to repeat. */
export function withSolver<Result>(work: () => Result): Result | Promise<Result> {
  try {
    return work()
  } catch (error) {
    return afterLoading(error, work)
  }
}

let waiting: Promise<unknown> | null = null

/** For what cannot wait, such as drawing. It is null until `useSolver` says that the solver has come. */
export function ifSolvable<Result>(work: () => Result): Result | null {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof SolverMissing)) throw error
    waiting ??= afterLoading(error, () => null)
      .catch((cause) => notifyError('This step needs a solver that could not be loaded.', cause))
      .finally(() => (waiting = null))
    return null
  }
}
