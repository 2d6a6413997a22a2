import { useState } from 'react'
import { type Solved, traitsIn } from '../../scene/oracle/solved.ts'
import type { Traits } from '../../scene/setup/traits.ts'
import { useResults } from '../../session/state/results.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { usePlacement } from './context.ts'

/** For a view that is too slow to follow a drag: the last problem at which the hand rested, unless `isQuick`. */
export function useRested(isQuick?: (traits: Traits) => boolean): { solved: Solved | null; isStale: boolean } {
  const { isHidden } = usePlacement()
  const isLive = useGestureState((gesture) => gesture.isLive)
  const newest = usePaced(useResults((results) => results.solved))
  const [solved, setSolved] = useState(newest)
  if (solved !== newest && !isHidden && (!isLive || (newest && isQuick?.(traitsIn(newest))))) setSolved(newest)
  return { solved, isStale: solved !== newest }
}
