import { type RefObject, useEffect, useEffectEvent, useState } from 'react'
import { shallow } from 'zustand/shallow'
import { clamp } from '../linear/vectors.ts'
import { useResults } from '../state/results.ts'
import { useRoom } from '../state/room.ts'
import { useGesture } from '../state/store.ts'
import { type Palette, PALETTES } from './palette.ts'

export function usePalette(): Palette {
  return PALETTES[useRoom((room) => room.theme)]
}

/** The value from when `inputs` last changed. */
export function useStable<Value>(inputs: unknown[], compute: () => Value): Value {
  const [kept, setKept] = useState(() => ({ inputs, value: compute() }))
  if (shallow(kept.inputs, inputs)) return kept.value
  const next = { inputs, value: compute() }
  setKept(next)
  return next.value
}

/** Whether a better scene is only a moment away. */
export function useIsSettling(): boolean {
  return useResults(({ isCurrent, progress, outdated }) => !isCurrent && !progress && !outdated)
}

/** Holds a frame still from the start of a gesture until its final answer, unless `kind` changes. */
export function useHeldFrame<Frame>(frame: Frame, kind: string): Frame {
  const isLive = useGesture((gesture) => gesture.isLive)
  const isSettling = useIsSettling()
  const [held, setHeld] = useState({ frame, kind })
  const isFree = held.kind !== kind || !(isLive || isSettling)
  if (!isFree || (held.kind === kind && JSON.stringify(held.frame) === JSON.stringify(frame))) return held.frame
  setHeld({ frame, kind })
  return frame
}

/** Zooms on the wheel where the page has nothing to scroll, and on a pinch or Ctrl+wheel everywhere. */
export function useWheelZoom(
  ref: RefObject<HTMLElement | null>,
  onZoom: (factor: number, event: WheelEvent) => void,
): void {
  const zoom = useEffectEvent(onZoom)
  useEffect(() => {
    const element = ref.current
    const listen = (event: WheelEvent): void => {
      const canScroll = document.documentElement.scrollHeight > innerHeight + 1 || window.top !== window
      if (canScroll && !event.ctrlKey) return
      event.preventDefault()
      zoom(Math.exp(-clamp(event.deltaY * (event.deltaMode ? 30 : 1), -100, 100) / 400), event)
    }
    element?.addEventListener('wheel', listen, { passive: false })
    return () => element?.removeEventListener('wheel', listen)
  }, [ref])
}

/** Hands a failure outside rendering to the nearest error boundary. */
export function useFailure(): (error: unknown) => void {
  const [failure, setFailure] = useState<{ error: unknown } | null>(null)
  const [fail] = useState(
    () =>
      (error: unknown): void =>
        setFailure({ error }),
  )
  if (failure) throw failure.error
  return fail
}
