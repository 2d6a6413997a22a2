import type { JSX } from 'react'
import { VIEW_IDS, VIEW_TITLES, type ViewId } from '../../state/session.ts'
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
  return (
    <div className="views" data-count={count}>
      {VIEW_IDS.map((id) => {
        const Tile = TILES[id]
        // A chosen view keeps its zoom behind a maximised one. The surface always stays, and keeps its WebGL context.
        const isMounted = id === maximised || views.includes(id) || id === 'surface'
        return (
          isMounted && (
            <Fallback key={id} what={VIEW_TITLES[id]}>
              <Tile />
            </Fallback>
          )
        )
      })}
      {!count && <p className="placeholder">No view is chosen. Pick some under Views.</p>}
    </div>
  )
}
