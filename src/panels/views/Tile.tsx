import { type JSX, memo, type ReactNode, useId } from 'react'
import { saveCsv, saveImage } from '../../export/save.ts'
import { useResults } from '../../state/results.ts'
import { isShown, VIEW_TITLES, type ViewId } from '../../state/session.ts'
import { change, useSession } from '../../state/store.ts'
import { Fallback } from '../Fallback.tsx'
import { IconButton } from '../Icon.tsx'
import { Menu, MenuItem } from '../Menu.tsx'
import { Symbols } from '../Text.tsx'

export type Format = 'png' | 'svg' | 'csv'

const Tools = memo(function Tools({ id, formats }: { id: ViewId; formats: string }): JSX.Element {
  const isMaximised = useSession((session) => session.maximised === id)
  const title = VIEW_TITLES[id]
  return (
    <>
      {formats && (
        <Menu label={`Export ${title}`} icon="download">
          {(formats.split(' ') as Format[]).map((format) => (
            <MenuItem key={format} onClick={() => (format === 'csv' ? saveCsv(id) : saveImage(id, format))}>
              Save as {format.toUpperCase()}
            </MenuItem>
          ))}
        </Menu>
      )}
      <IconButton
        icon={isMaximised ? 'restore' : 'maximise'}
        label={`${isMaximised ? 'Restore' : 'Maximise'} ${title}`}
        onClick={() => change({ maximised: isMaximised ? null : id })}
      />
    </>
  )
})

export function useIsHidden(id: ViewId): boolean {
  return useSession((session) => !isShown(session, id))
}

interface Props {
  id: ViewId
  formats?: Format[]
  /** Whether the view lags the scene, which may itself lag the data. */
  lags?: boolean
  description?: string | null
  controls?: ReactNode
  footer?: ReactNode
  children: ReactNode
}

export function Tile({ id, formats = [], lags, description, controls, footer, children }: Props): JSX.Element {
  const isCurrent = useResults((results) => results.isCurrent)
  const isHidden = useIsHidden(id)
  const descriptionId = useId()
  return (
    <section
      className="tile"
      data-view={id}
      hidden={isHidden}
      aria-label={VIEW_TITLES[id]}
      aria-describedby={descriptionId}
      aria-busy={!isCurrent || !!lags}
    >
      <header>
        <h2>{VIEW_TITLES[id]}</h2>
        {controls}
        <Tools id={id} formats={formats.join(' ')} />
      </header>
      <Fallback what="This view">{children}</Fallback>
      {footer && <footer>{footer}</footer>}
      <p className="description" id={descriptionId}>
        <Symbols>{description ?? ''}</Symbols>
      </p>
    </section>
  )
}

export function Hint({ children }: { children: string }): JSX.Element {
  return (
    <span className="hint">
      <Symbols>{children}</Symbols>
    </span>
  )
}
