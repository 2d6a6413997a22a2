import { type ChangeEvent, type JSX, useRef } from 'react'
import { IconButton } from '../../controls/Icon.tsx'
import { Menu, MenuItem } from '../../controls/Menu.tsx'
import { titleOf } from '../../draft/draft.ts'
import { saveFile } from '../../export/save.ts'
import { notify } from '../../state/notices.ts'
import { openFile } from '../../state/opening.ts'
import { openDraft, useSession } from '../../state/session.ts'
import { discard, keep, restore, type Stored, useShelf } from '../../storage/shelf.ts'

function keepCurrent(): void {
  const { draft } = useSession.getState()
  if (keep(draft)) {
    notify(`“${titleOf(draft)}” is kept in this browser. Later edits will not change that copy.`)
  } else notify('Dualscope cannot save in this browser. Save a file instead.', { isError: true })
}

function Entry({ entry }: { entry: Stored }): JSX.Element {
  const name = titleOf(entry.draft)
  const when = new Date(entry.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  function remove(): void {
    discard(entry)
    notify(`“${name}” was deleted.`, { action: { label: 'Bring it back', run: () => restore(entry) } })
  }
  return (
    <div className="stored">
      <MenuItem
        onClick={() => openDraft(entry.draft)}
        detail={`${entry.isKept ? 'Kept' : 'Draft'}, n = ${entry.draft.cells.Q.length}, ${when}`}
      >
        {name}
      </MenuItem>
      <IconButton icon="close" label={`Delete ${name}`} onClick={remove} />
    </div>
  )
}

function Shelf(): JSX.Element {
  const entries = useShelf((shelf) => shelf.entries)
  return (
    <>
      <h2>In this browser</h2>
      {entries
        .toSorted((a, b) => Number(b.isKept) - Number(a.isKept))
        .map((entry) => (
          <Entry key={entry.key} entry={entry} />
        ))}
      {!entries.length && <p className="tip">Whatever you edit or open will be listed here.</p>}
    </>
  )
}

export function ProblemsMenu(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null)
  async function onChoose({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    if (target.files?.[0]) await openFile(target.files[0])
    target.value = ''
  }
  return (
    <>
      <Menu label="My problems">
        <MenuItem onClick={() => chooser.current?.click()} detail="or drop one anywhere on the page">
          Open a file
        </MenuItem>
        <MenuItem onClick={saveFile}>Save as a file</MenuItem>
        <MenuItem onClick={keepCurrent} detail="a copy under its present name">
          Keep in this browser
        </MenuItem>
        <Shelf />
      </Menu>
      <input ref={chooser} type="file" hidden onChange={onChoose} />
    </>
  )
}
