import type { KeyboardEvent, PointerEvent } from 'react'
import type { Point } from '../sampling/frame.ts'

/** Follows one pointer from a press until it is lifted or taken away, passing how far it has come (null if taken). */
export function followPointer(
  press: PointerEvent<Element>,
  onMove: (offset: Point) => void,
  onEnd?: (offset: Point | null) => void,
): void {
  const { clientX, clientY, pointerId } = press
  const stop = new AbortController()
  const listen = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: globalThis.PointerEvent) => void,
  ): void => addEventListener(type, (event) => event.pointerId === pointerId && act(event), { signal: stop.signal })
  const offsetOf = (event: globalThis.PointerEvent): Point => [event.clientX - clientX, event.clientY - clientY]
  const end = (offset: Point | null): void => {
    stop.abort()
    onEnd?.(offset)
  }
  press.currentTarget.setPointerCapture(pointerId)
  listen('pointermove', (event) => onMove(offsetOf(event)))
  listen('pointerup', (event) => end(offsetOf(event)))
  listen('pointercancel', () => end(null))
}

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }

/** An arrow key as a step on screen, ten times as long with Shift and a tenth with Alt. */
export function arrowStep(event: KeyboardEvent): Point | null {
  const direction = ARROWS[event.key]
  const length = event.shiftKey ? 10 : event.altKey ? 0.1 : 1
  return direction && !event.ctrlKey && !event.metaKey ? [direction[0] * length, direction[1] * length] : null
}

export function pixelOf(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const { left, top } = element.getBoundingClientRect()
  return [clientX - left, clientY - top]
}
