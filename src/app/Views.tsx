import { type ComponentType, type JSX, useMemo, useRef, useState } from 'react'
import { shows } from '../scene/setup/secrets.ts'
import { chosenViews, type View, viewsFor, viewTitle } from '../scene/setup/views.ts'
import { useSession } from '../session/state/session.ts'
import { useHidden, useTraits, useViewChoice } from '../session/state/shown.ts'
import { Fallback } from '../ui/controls/Fallback.tsx'
import { lazily } from '../ui/controls/lazily.tsx'
import { loader } from '../ui/loader.ts'
import type { Picture } from '../ui/plots/host.ts'
import { PlacementContext } from '../views/tile/context.ts'
import { TileFrame } from '../views/tile/TileFrame.tsx'

const LOADING = (
  <TileFrame lags>
    <p className="placeholder">Loading…</p>
  </TileFrame>
)

const LOADERS = Object.entries(import.meta.glob<{ default: ComponentType }>('../views/*/Tile.tsx')).map(
  ([path, load]) => [path.split('/')[2], loader(load)] as const,
)
const TILES = Object.fromEntries(LOADERS.map(([id, load]) => [id, lazily(load, LOADING)]))

/** The views that are not yet shown, so that a class can go on if the connection drops. */
export function fetchOtherTiles(): void {
  for (const [, load] of LOADERS) load().catch(() => {})
}

function Withheld(): JSX.Element {
  return (
    <TileFrame>
      <p className="placeholder">This view would give the answer away, so the lesson hides it for now.</p>
    </TileFrame>
  )
}

function Placed({ view: listed, title, isHidden }: { view: View; title: string; isHidden: boolean }): JSX.Element {
  const picture = useRef<Picture>(null)
  const view = useMemo(() => ({ ...listed, title }), [listed, title])
  const placement = useMemo(() => ({ view, isHidden, picture }), [view, isHidden])
  const isWithheld = useHidden((state) => !shows(state, ...(view.tells ?? [])))
  const Tile = TILES[view.id]
  return (
    <PlacementContext value={placement}>
      <Fallback what={view.title}>{isWithheld ? <Withheld /> : <Tile />}</Fallback>
    </PlacementContext>
  )
}

export function Views(): JSX.Element {
  const traits = useTraits()
  const chosen = chosenViews(useViewChoice(), traits)
  const maximised = useSession((session) => viewsFor(traits).find((view) => view.id === session.maximised))
  const shown = maximised ? [maximised] : chosen
  const [staying, setStaying] = useState<View[]>([])
  const newcomer = shown.find((view) => view.staysMounted && !staying.includes(view))
  if (newcomer) setStaying([...staying, newcomer])
  // A chosen view stays behind a maximised one, and keeps its zoom.
  const mounted = new Set([...chosen, ...shown, ...staying])
  return (
    <div className="views" data-count={shown.length}>
      {[...mounted].map((view) => (
        <Placed key={view.id} view={view} title={viewTitle(view, traits)} isHidden={!shown.includes(view)} />
      ))}
      {!shown.length && <p className="placeholder">No view is chosen. Pick some under Views.</p>}
    </div>
  )
}
