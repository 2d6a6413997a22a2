// What the page as a whole needs to know of the problem. Unlike a moment, it takes no solver.
import { create } from 'zustand'
import { useShallow } from 'zustand/shallow'
import { traitsOfDraft } from '../../scene/setup/draft/formula.ts'
import type { Secret } from '../../scene/setup/secrets.ts'
import { traitsIn } from '../../scene/oracle/solved.ts'
import type { Traits } from '../../scene/setup/traits.ts'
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
