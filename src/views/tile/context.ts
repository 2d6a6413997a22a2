import { createContext, type RefObject, useContext, useState } from 'react'
import type { Frame } from '../../core/plane/frame.ts'
import type { Sampled } from '../../scene/samples/sampler.ts'
import type { View } from '../../scene/setup/views.ts'
import { useDisplay } from '../../session/state/display.ts'
import { useIsSettling } from '../../session/state/results.ts'
import { useSession } from '../../session/state/session.ts'
import { type AnySampler, type OptionsOf, type SampleOf, useSample } from '../../session/state/useSample.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import type { Host, Picture } from '../../ui/plots/host.ts'
import { PALETTES } from '../../ui/plots/palette.ts'
import { turnedFrame } from '../../ui/plots/turned.ts'

export interface Placement {
  view: View
  /** Whether the tile is mounted but out of sight, as behind a maximised one. */
  isHidden: boolean
  picture: RefObject<Picture | null>
}

export const PlacementContext = createContext<Placement | null>(null)

export function usePlacement(): Placement {
  const placement = useContext(PlacementContext)
  if (!placement) throw new Error('A tile must be inside the grid of views.')
  return placement
}

/** `useSample`, resting while the tile is out of sight. */
export function useViewSample<S extends AnySampler>(
  name: string,
  options: OptionsOf<S>,
  isWanted = true,
): Sampled<SampleOf<S>> {
  const { isHidden } = usePlacement()
  return useSample<S>(name, options, isWanted && !isHidden)
}

export function useHost(): Host {
  const isLive = useGestureState((gesture) => gesture.isLive)
  const isSettling = useIsSettling()
  return {
    palette: PALETTES[useDisplay((display) => display.theme)],
    isPresenting: useDisplay((display) => display.isPresenting),
    isHeld: isLive || isSettling,
    subject: useSession((session) => session.workId),
    picture: usePlacement().picture,
  }
}

/** The frame of a zoomed plot, for its sampler, and the function that the plot tells. `sign` is −1 for a plot that is turned over. */
export function useZoom(sign = 1): [Frame | null, (frame: Frame | null) => void] {
  const [zoom, onZoom] = useState<Frame | null>(null)
  return [zoom && sign < 0 ? turnedFrame(zoom) : zoom, onZoom]
}
