import type { JSX } from 'react'
import { useStore } from 'zustand'
import type { Draft } from '../../scene/setup/draft/draft.ts'
import { exampleDraft } from '../../scene/setup/draft/setup.ts'
import { GALLERY } from '../../scene/setup/gallery/examples.ts'
import { chosenViews, toggled, viewsFor, viewTitle } from '../../scene/setup/views.ts'
import { setPresenting, useDisplay } from '../../session/state/display.ts'
import { withReader } from '../../session/state/reader.ts'
import { change, openDraft, redo, undo, useSession } from '../../session/state/session.ts'
import { useTraits, useViewChoice } from '../../session/state/shown.ts'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { Doors } from '../Starters.tsx'
import { ProblemsMenu } from './ProblemsMenu.tsx'
import { ShareMenu } from './ShareMenu.tsx'

function Notation(): JSX.Element | null {
  const letters = useSession((session) => session.letters)
  const { hasMu, hasWell } = useTraits()
  const hasTextbookLetters = useSession(({ draft }) => !draft.cells && !draft.isRecast) && !hasMu
  // The well has a λ of its own.
  const mayRespell = !hasWell && (letters !== 'textbook' || !hasTextbookLetters)
  if (!hasTextbookLetters && !mayRespell) return null
  const option = (label: string, isOn: boolean, on: typeof letters, off: typeof letters): JSX.Element => (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => change({ letters: isOn ? off : on })} /> {label}
    </label>
  )
  return (
    <>
      <h2>Notation</h2>
      {hasTextbookLetters && option('Use the paper’s letters', letters !== 'textbook', 'paper', 'textbook')}
      {mayRespell && option('Write λ for σ', letters === 'lambda', 'lambda', 'paper')}
    </>
  )
}

function ViewList(): JSX.Element {
  const choice = useViewChoice()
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
      <Notation />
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
              onClick={() => withReader(() => openDraft(exampleDraft(id) as Draft))}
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
      <p className="tagline">Change a problem, and watch its dual respond.</p>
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
