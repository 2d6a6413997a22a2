import type { JSX } from 'react'
import { useStore } from 'zustand'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { exampleDraft } from '../../scene/setup/draft/setup.ts'
import { GALLERY } from '../../scene/setup/gallery/examples.ts'
import { chosenViews, toggled, viewsFor, viewTitle } from '../../scene/setup/views.ts'
import { setPresenting, useDisplay } from '../../session/state/display.ts'
import { change, openDraft, redo, undo, useSession } from '../../session/state/session.ts'
import { useTraits, useViewChoice } from '../../session/state/shown.ts'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { Doors } from '../Starters.tsx'
import { ProblemsMenu } from './ProblemsMenu.tsx'
import { ShareMenu } from './ShareMenu.tsx'

function ViewList(): JSX.Element {
  const choice = useViewChoice()
  const letters = useSession((session) => session.letters)
  const isTyped = useSession(({ draft }) => !draft.cells && !draft.isRecast)
  const traits = useTraits()
  const chosen = chosenViews(choice, traits)
  return (
    <>
      {viewsFor(traits).map((view) => (
        <label key={view.id}>
          <input
            type="checkbox"
            checked={chosen.includes(view)}
            onChange={() => change({ views: toggled(choice, traits, view), maximised: null })}
          />{' '}
          {viewTitle(view, traits)}
        </label>
      ))}
      {isTyped && !traits.hasMu && (
        <>
          <h2>Notation</h2>
          <label>
            <input
              type="checkbox"
              checked={letters !== 'textbook'}
              onChange={() => change({ letters: letters === 'textbook' ? 'paper' : 'textbook' })}
            />{' '}
            Use the paper’s letters
          </label>
        </>
      )}
    </>
  )
}

function Gallery(): JSX.Element {
  return (
    <div className="gallery">
      {GALLERY.map(({ title, examples }) => (
        <section key={title}>
          <h2>{title}</h2>
          {examples.map(({ id, name, lookAt }) => (
            <MenuItem
              key={id}
              onClick={() => openDraft(exampleDraft(id) as Draft)}
              detail={
                <span className="unseen">
                  <Symbols>{lookAt}</Symbols>
                </span>
              }
            >
              {name}
            </MenuItem>
          ))}
        </section>
      ))}
    </div>
  )
}

export function Toolbar(): JSX.Element {
  const canUndo = useStore(useSession.temporal, (history) => history.pastStates.length > 0)
  const canRedo = useStore(useSession.temporal, (history) => history.futureStates.length > 0)
  const isInLesson = useSession((session) => !!session.lesson)
  const { theme, isPresenting, panel } = useDisplay()
  return (
    <header className="toolbar">
      <b className="brand" translate="no" aria-hidden>
        Dualscope
      </b>
      <p className="tagline">Change a nonconvex problem, and watch its dual respond.</p>
      {!isPresenting && !isInLesson && <Doors />}
      <Menu label="Examples" width={54}>
        <Gallery />
      </Menu>
      {!isPresenting && <ProblemsMenu />}
      <Menu label="Views">
        <ViewList />
      </Menu>
      {!isPresenting && <ShareMenu />}
      {isPresenting && (
        <button aria-pressed={!!panel} onClick={() => useDisplay.setState({ panel: panel ? null : 'problem' })}>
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
          onClick={() => useDisplay.setState({ theme: theme === 'dark' ? 'light' : 'dark' })}
        />
        <button className="present" aria-pressed={isPresenting} onClick={() => setPresenting(!isPresenting)}>
          Present
        </button>
      </span>
    </header>
  )
}
