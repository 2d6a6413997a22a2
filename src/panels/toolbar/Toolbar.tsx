import type { JSX } from 'react'
import { useStore } from 'zustand'
import { EXAMPLES } from '../../gallery/examples.ts'
import { draftOf } from '../../state/draft.ts'
import { setPresenting, setTheme, useRoom } from '../../state/room.ts'
import { VIEW_IDS, VIEW_TITLES, type ViewId } from '../../state/session.ts'
import { change, openDraft, redo, undo, useSession } from '../../state/store.ts'
import { IconButton } from '../Icon.tsx'
import { Menu, MenuItem } from '../Menu.tsx'
import { Symbols } from '../Text.tsx'
import { ProblemsMenu } from './ProblemsMenu.tsx'
import { ShareMenu } from './ShareMenu.tsx'

function ViewList(): JSX.Element[] {
  const views = useSession((session) => session.views)
  const toggle = (id: ViewId): void =>
    change({ views: VIEW_IDS.filter((other) => views.includes(other) !== (other === id)), maximised: null })
  return VIEW_IDS.map((id) => (
    <label key={id}>
      <input type="checkbox" checked={views.includes(id)} onChange={() => toggle(id)} /> {VIEW_TITLES[id]}
    </label>
  ))
}

export function Toolbar(): JSX.Element {
  const canUndo = useStore(useSession.temporal, (history) => history.pastStates.length > 0)
  const canRedo = useStore(useSession.temporal, (history) => history.futureStates.length > 0)
  const { theme, isPresenting, panel } = useRoom()
  return (
    <header className="toolbar">
      <h1>Dualscope</h1>
      <p className="tagline">Change a nonconvex problem, and watch its dual respond.</p>
      <Menu label="Examples">
        {EXAMPLES.map(({ id, problem, lookAt }) => (
          <MenuItem key={id} onClick={() => openDraft(draftOf(problem))} detail={<Symbols>{lookAt}</Symbols>}>
            {problem.name}
          </MenuItem>
        ))}
      </Menu>
      {!isPresenting && <ProblemsMenu />}
      <Menu label="Views">
        <ViewList />
      </Menu>
      {!isPresenting && <ShareMenu />}
      {isPresenting && (
        <button aria-pressed={!!panel} onClick={() => useRoom.setState({ panel: panel ? null : 'problem' })}>
          Editor
        </button>
      )}
      <span className="tools">
        <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
        <IconButton
          icon="theme"
          label="Dark theme"
          aria-pressed={theme === 'dark'}
          onClick={() => setTheme(theme === 'dark' ? 'light' : 'dark')}
        />
        <button className="present" aria-pressed={isPresenting} onClick={() => setPresenting(!isPresenting)}>
          Present
        </button>
      </span>
    </header>
  )
}
