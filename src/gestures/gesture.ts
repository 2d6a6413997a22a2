import { create } from 'zustand'

/** Whether a drag, a held key or a sweep is changing the session, and how many have begun. Axes hold still during one. */
export const useGestureState = create(() => ({ isLive: false, count: 0 }))

let interrupt: (() => void) | undefined

/** Starts a gesture, and ends any other. `onEnd` tells it when it must stop, whatever the reason. */
export function beginGesture(onEnd?: () => void): void {
  interrupt?.()
  interrupt = onEnd
  useGestureState.setState(({ count }) => ({ isLive: true, count: count + 1 }))
}

export function endGesture(): void {
  if (!useGestureState.getState().isLive) return
  interrupt?.()
  interrupt = undefined
  useGestureState.setState({ isLive: false })
}
