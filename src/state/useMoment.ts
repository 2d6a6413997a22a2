import { useSyncExternalStore } from 'react'
import { shallow } from 'zustand/shallow'
import { type Moment, momentOf } from './moment.ts'
import { useMotion } from './motion.ts'
import { useResults } from './results.ts'
import { useSession } from './store.ts'

let last: { inputs: unknown[]; moment: Moment | null } = { inputs: [], moment: null }

/** One reading serves every view. */
export function currentMoment(): Moment | null {
  const { scene } = useResults.getState()
  const { descent } = useMotion.getState()
  const session = useSession.getState()
  // The data, μ and the objective reach the views through the scene, so a change in them alone redraws nothing.
  const inputs = [
    scene,
    descent,
    session.dualProbe,
    session.primalProbe,
    session.muAxis,
    session.splits,
    session.views,
    session.lesson,
  ]
  if (!shallow(inputs, last.inputs)) last = { inputs, moment: scene && momentOf(scene, session, descent) }
  return last.moment
}

function subscribe(listener: () => void): () => void {
  const stops = [useResults.subscribe(listener), useMotion.subscribe(listener), useSession.subscribe(listener)]
  return () => stops.forEach((stop) => stop())
}

export function useMoment(): Moment | null {
  return useSyncExternalStore(subscribe, currentMoment)
}
