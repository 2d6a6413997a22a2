// The way that dual ascent has come.
import { create } from 'zustand'
import type { Moment } from '../../scene/moment/moment.ts'
import type { DualReading, PartialMultipliers } from '../../scene/oracle/oracle.ts'
import type { Solved } from '../../scene/oracle/solved.ts'

export interface Visit {
  given: PartialMultipliers
  reading: DualReading
}

export const useAscent = create<{ solved: Solved | null; visits: Visit[] }>(() => ({ solved: null, visits: [] }))

/** The visits that led to the probe, which is the last of them. Undo shortens the list, and a drag or an edit empties it. */
export function visitsTo({ solved, setting }: Moment, ascent = useAscent.getState()): Visit[] {
  const last = ascent.visits.findLastIndex(({ given }) => given === setting.dualProbe)
  return ascent.solved === solved && setting.ascentStep ? ascent.visits.slice(0, last + 1) : []
}

export function useAscentPath(moment: Moment | null): DualReading[] {
  const ascent = useAscent()
  return moment ? visitsTo(moment, ascent).map(({ reading }) => reading) : []
}
