import { Fragment, type JSX } from 'react'
import { formatTime } from '../../core/words/numbers.ts'
import { distinctionOf, titleOf } from '../../scene/setup/draft/draft.ts'
import { saveAsFile } from '../../session/export/saving.ts'
import { notify } from '../../session/state/notices.ts'
import { withReader } from '../../session/state/reader.ts'
import { openDraft, useSession } from '../../session/state/session.ts'
import { discard, keep, restore, type Stored, useShelf } from '../../session/storage/shelf.ts'
import { chooseFiles } from '../../ui/controls/FileButton.tsx'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'
import { openFiles } from '../opening.ts'
import { startNewProblem } from '../Starters.tsx'

function keepCurrent(): void {
  const { draft } = useSession.getState()
  if (keep(draft)) {
    notify(`“${titleOf(draft)}” is kept in this browser. Later edits will not change that copy.`)
  } else notify('Dualscope cannot save in this browser. Save a file instead.', { isError: true })
}

function Entry({ entry, namesakes }: { entry: Stored; namesakes: Stored[] }): JSX.Element {
  const name = titleOf(entry.draft)
  function remove(): void {
    discard(entry, useSession.getState().draft)
    notify(`“${name}” was deleted.`, { actions: [{ label: 'Bring it back', run: () => restore(entry) }] })
  }
  return (
    <div className="stored">
      <MenuItem
        onClick={() => withReader(() => openDraft(entry.draft))}
        detail={`${entry.isKept ? 'Kept' : 'Draft'}, ${distinctionOf(
          entry.draft,
          namesakes.map(({ draft }) => draft),
        )}, ${formatTime(entry.savedAt)}`}
      >
        {name}
      </MenuItem>
      <IconButton icon="close" label={`Delete ${name}`} onClick={remove} />
    </div>
  )
}

/** Kept problems come first, one to a group. Drafts follow, grouped by name. */
function groupsOf(entries: Stored[]): Stored[][] {
  const drafts = entries.filter(({ isKept }) => !isKept)
  const names = new Set(drafts.map(({ draft }) => draft.name))
  return [
    ...entries.filter(({ isKept }) => isKept).map((entry) => [entry]),
    ...[...names].map((name) => drafts.filter(({ draft }) => draft.name === name)),
  ]
}

function Shelf(): JSX.Element {
  const entries = useShelf((shelf) => shelf.entries)
  return (
    <>
      <h2>In this browser</h2>
      {groupsOf(entries).map((group) => {
        const [newest, ...older] = group.map((entry) => <Entry key={entry.key} entry={entry} namesakes={group} />)
        return (
          <Fragment key={group[0].key}>
            {newest}
            {older.length > 0 && (
              <details>
                <summary>{`${older.length} earlier of that name`}</summary>
                {older}
              </details>
            )}
          </Fragment>
        )
      })}
      {!entries.length && <p className="tip">Whatever you edit or open will be listed here.</p>}
    </>
  )
}

export function ProblemsMenu(): JSX.Element {
  return (
    <Menu label="My problems">
      <MenuItem onClick={startNewProblem} detail="typed as it is printed">
        New problem
      </MenuItem>
      <MenuItem onClick={() => chooseFiles(openFiles)} detail="or drop one anywhere on the page">
        Open a file
      </MenuItem>
      <MenuItem onClick={saveAsFile} detail="with the probes and the views">
        Save as a file
      </MenuItem>
      <MenuItem onClick={keepCurrent} detail="a copy under its present name">
        Keep in this browser
      </MenuItem>
      <Shelf />
    </Menu>
  )
}
