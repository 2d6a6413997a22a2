import type { JSX } from 'react'
import { VIEW_TITLES, type ViewId } from '../../state/session.ts'
import { useSession } from '../../state/store.ts'
import { Fallback } from '../Fallback.tsx'
import { BoundTile, DomainTile, GapMapTile, LandscapeTile, ProfileTile, SurfaceTile } from './PlotTiles.tsx'
import { StepsTile } from './StepsTile.tsx'
import { TermsTile } from './TermsTile.tsx'

const TILES: Record<ViewId, () => JSX.Element> = {
  landscape: LandscapeTile,
  domain: DomainTile,
  surface: SurfaceTile,
  bound: BoundTile,
  profile: ProfileTile,
  terms: TermsTile,
  steps: StepsTile,
  gapMap: GapMapTile,
}

export function Views(): JSX.Element {
  const views = useSession((session) => session.views)
  const maximised = useSession((session) => session.maximised)
  const count = maximised ? 1 : views.length
  // A chosen view stays behind a maximised one, and keeps its zoom. The surface always stays, and keeps its WebGL context.
  const mounted = new Set<ViewId>([...views, maximised ?? 'surface', 'surface'])
  return (
    <div className="views" data-count={count}>
      {[...mounted].map((id) => {
        const Tile = TILES[id]
        return (
          <Fallback key={id} what={VIEW_TITLES[id]}>
            <Tile />
          </Fallback>
        )
      })}
      {!count && <p className="placeholder">No view is chosen. Pick some under Views.</p>}
    </div>
  )
}
