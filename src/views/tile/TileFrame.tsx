import { type JSX, memo, type ReactNode, useId, useState } from 'react'
import type { Solved } from '../../scene/oracle/solved.ts'
import type { View } from '../../scene/setup/views.ts'
import type { ImageFormat } from '../../session/export/save.ts'
import { saving } from '../../session/export/saving.ts'
import { useResults } from '../../session/state/results.ts'
import { change, useSession } from '../../session/state/session.ts'
import { Fallback } from '../../ui/controls/Fallback.tsx'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { lazily } from '../../ui/controls/lazily.tsx'
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { usePlacement } from './context.ts'

interface Exports {
  images?: ImageFormat[]
  /** The view's numbers as a table, given the problem's name. */
  csv?: (name: string) => string | null
  /** Whether the view is the same at every μ, so that its slide names none. */
  ignoresMu?: boolean
}

const Recorder = lazily(() => import('../../session/export/Recorder.tsx'), null)
const FigureDialog = lazily(() => import('../../session/export/FigureDialog.tsx'), null)

function ExportItems({
  images = [],
  csv,
  ignoresMu,
  onRecord,
  onFigure,
}: Exports & Record<'onRecord' | 'onFigure', () => void>): JSX.Element {
  const { view, picture } = usePlacement()
  return (
    <>
      {images.map((format) => (
        <MenuItem
          key={format}
          onClick={() => saving((save) => save.saveImage(view, picture.current, format, ignoresMu))}
        >
          {`Save as ${format.toUpperCase()}`}
        </MenuItem>
      ))}
      {images.length > 0 && <MenuItem onClick={onFigure}>Figure for a paper…</MenuItem>}
      {images.length > 0 && !view.isLate && <MenuItem onClick={onRecord}>Record a sweep…</MenuItem>}
      {csv && <MenuItem onClick={() => saving((save) => save.saveCsv(view, csv))}>Save as CSV</MenuItem>}
    </>
  )
}

const MaximiseButton = memo(function MaximiseButton({ id, title }: Pick<View, 'id' | 'title'>): JSX.Element {
  const isMaximised = useSession((session) => session.maximised === id)
  return (
    <IconButton
      icon={isMaximised ? 'restore' : 'maximise'}
      label={`${isMaximised ? 'Restore' : 'Maximise'} ${title}`}
      onClick={() => change({ maximised: isMaximised ? null : id })}
    />
  )
})

interface Props extends Exports {
  /** Whether the view lags the solved problem, which may itself lag the data. */
  lags?: boolean
  description?: string | null
  controls?: ReactNode
  footer?: ReactNode
  children: ReactNode
}

/** What every view has round it: a title, its tools, and a description. */
export function TileFrame({ lags, description, controls, footer, children, ...exports }: Props): JSX.Element {
  const { view, isHidden, picture } = usePlacement()
  const [recorded, setRecorded] = useState<Solved | null>(null)
  const [isSizing, setSizing] = useState(false)
  const isCurrent = useResults((results) => results.isCurrent)
  const described = usePaced(description ?? '')
  const descriptionId = useId()
  return (
    <section
      className="tile"
      data-view={view.id}
      data-aside={view.isAside}
      hidden={isHidden}
      aria-label={view.title}
      aria-describedby={descriptionId}
      aria-busy={!isCurrent || !!lags}
    >
      <header>
        <h2>{view.title}</h2>
        {controls}
        {(exports.images || exports.csv) && (
          <Menu label={`Export ${view.title}`} icon="download">
            <ExportItems
              {...exports}
              onFigure={() => setSizing(true)}
              onRecord={() => setRecorded(useResults.getState().solved)}
            />
          </Menu>
        )}
        <MaximiseButton id={view.id} title={view.title} />
      </header>
      <Fallback what="This view">{children}</Fallback>
      {recorded && (
        <Fallback what="The recorder">
          <Recorder view={view} picture={picture} solved={recorded} onClose={() => setRecorded(null)} />
        </Fallback>
      )}
      {isSizing && (
        <Fallback what="The figure’s dialog">
          <FigureDialog view={view} picture={picture} onClose={() => setSizing(false)} />
        </Fallback>
      )}
      {footer && <footer>{footer}</footer>}
      <p className="description" id={descriptionId}>
        <Symbols>{described}</Symbols>
      </p>
    </section>
  )
}

export function Hint({ children }: { children: string }): JSX.Element {
  return (
    <span className="hint">
      <Symbols>{usePaced(children)}</Symbols>
    </span>
  )
}
