import type { JSX } from 'react'
import { LIMITS } from '../core/problem/limits.ts'
import { exampleLike, FIRST_SETUP } from '../scene/setup/draft/setup.ts'
import { GALLERY } from '../scene/setup/gallery/examples.ts'
import { change, endGroup, useSession } from '../session/state/session.ts'
import { Symbols } from '../ui/controls/Text.tsx'

/** The problem's name, and for an example what to look at. */
export function Introduction(): JSX.Element {
  const name = useSession((session) => session.draft.name)
  const id = useSession((session) => exampleLike(session.draft))
  const { lookAt, source } = GALLERY.flatMap(({ examples }) => examples).find((example) => example.id === id) ?? {}
  const firstTry = id === exampleLike(FIRST_SETUP.draft) ? ' Try dragging the star in the Dual domain.' : ''
  return (
    <div className="introduction">
      <input
        aria-label="Problem name"
        placeholder="Untitled"
        maxLength={LIMITS.nameLength}
        value={name}
        onChange={(event) => change({ draft: { ...useSession.getState().draft, name: event.target.value } }, 'name')}
        onBlur={endGroup}
      />
      {name && (
        <p>
          <Symbols>{lookAt ? lookAt + firstTry : 'Your edits are saved under My problems.'}</Symbols>
          {source && <cite>{source}</cite>}
        </p>
      )}
    </div>
  )
}
