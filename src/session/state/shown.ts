// What the page as a whole needs to know of the problem. Unlike a moment, it takes no solver.
import { useState } from 'react'
import { create } from 'zustand'
import { useShallow } from 'zustand/shallow'
import { traitsIn } from '../../scene/oracle/solved.ts'
import { traitsOfDraft } from '../../scene/setup/draft/formula.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import type { Setting } from '../../scene/setup/setting.ts'
import type { Traits } from '../../scene/setup/traits.ts'
import { usualViews } from '../../scene/setup/views.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { useResults } from './results.ts'
import { useSession } from './session.ts'

/** What the lesson on screen keeps out of sight. */
export const useHidden = create<{ hidden: Secret[] }>(() => ({ hidden: [] }))

/** Of the problem that the views show, or will once it is solved. */
export function useTraits(): Traits {
  const shown = useResults(useShallow(({ solved }) => solved && traitsIn(solved)))
  const drafted = useSession(useShallow(({ draft }) => (shown ? null : traitsOfDraft(draft))))
  return (shown ?? drafted) as Traits
}

/** A drag can make a problem infeasible and back. The usual views stay as they are until the hand lets go. */
export function useViewChoice(): Pick<Setting, 'views' | 'layout'> {
  const { views, layout } = useSession(useShallow(({ views, layout }) => ({ views, layout })))
  const usual = usualViews(layout, useTraits()).join()
  const isLive = useGestureState((gesture) => gesture.isLive)
  const [held, hold] = useState(usual)
  if (!isLive && held !== usual) hold(usual)
  return { views: views ?? (isLive ? held.split(',') : null), layout }
}
