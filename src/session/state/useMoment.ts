import { useSyncExternalStore } from 'react'
import { shallow } from 'zustand/shallow'
import type { Names } from '../../core/words/names.ts'
import { type Moment, momentOf, type PaperMoment, withMatrices } from '../../scene/moment/moment.ts'
import { namesFor } from '../../scene/moment/namesFor.ts'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import { SETTING_KEYS } from '../../scene/setup/setting.ts'
import { topicsOf } from '../../scene/setup/views.ts'
import { useMotion } from './motion.ts'
import { useResults } from './results.ts'
import { useSession } from './session.ts'
import { useHidden } from './shown.ts'

// The data and μ reach the views through the solved problem, so a change in them alone redraws nothing.
const KEYS = SETTING_KEYS.filter((key) => key !== 'mu')

let last: { inputs: unknown[]; moment: Moment | null } = { inputs: [], moment: null }

/** One reading serves every view. */
export function currentMoment(): Moment | null {
  const { solved } = useResults.getState()
  const { descent } = useMotion.getState()
  const { hidden } = useHidden.getState()
  const session = useSession.getState()
  const inputs = [solved, descent, hidden, ...KEYS.map((key) => session[key])]
  if (shallow(inputs, last.inputs)) return last.moment
  const setting = Object.fromEntries(KEYS.map((key) => [key, session[key]])) as Moment['setting']
  last = {
    inputs,
    moment: solved && momentOf(solved, setting, { descent, hidden, topics: topicsOf(session, traitsIn(solved)) }),
  }
  return last.moment
}

function subscribe(listener: () => void): () => void {
  const stops = [useResults, useMotion, useHidden, useSession].map((store) => store.subscribe(listener))
  return () => stops.forEach((stop) => stop())
}

export function useMoment(): Moment | null {
  return useSyncExternalStore(subscribe, currentMoment)
}

/** For a view that only the paper's problems have. It is null for the moment in which a program has taken their place. */
export function usePaperMoment(): PaperMoment | null {
  const moment = useMoment()
  return moment && withMatrices(moment)
}

/** For a view that needs the problem's letters, and no probe. */
export function useNames(solved: Solved | null): Names | null {
  const letters = useSession((session) => session.letters)
  return solved && namesFor(solved, letters)
}
