import { type JSX, type KeyboardEvent, useRef } from 'react'
import { type Range, widthOf } from '../../core/plane/frame.ts'
import { beginGesture, endGesture, useGestureState } from '../gestures/gesture.ts'
import { arrowStep, holdKey, releaseKey } from '../gestures/keys.ts'
import { usePointers } from '../gestures/usePointers.ts'

interface Props {
  label: string
  valueText: string
  range: Range
  value: number
  disabled?: boolean
  /** Is given the share of the range, which a key can take past 0 or 1. */
  onMove: (share: number) => void
}

/** A slider on which a drag, or a held arrow key, is one gesture. */
export function Slider({ label, valueText, range, value, disabled, onMove }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  const shareOf = (at: number): number => (at - range[0]) / (widthOf(range) || 1)

  function onKeyDown(event: KeyboardEvent): void {
    const step = arrowStep(event)
    if (!step) return
    holdKey(event)
    onMove(shareOf(value) + (step[0] - step[1]) / 100)
  }

  // The browser moves the thumb, and goes on doing so after Escape or undo has ended the drag.
  const isPressed = useRef(false)
  usePointers(input, {
    onPress() {
      isPressed.current = true
      beginGesture()
      return {
        onEnd() {
          isPressed.current = false
          endGesture()
        },
      }
    },
  })

  function onSlide(at: number): void {
    if (!isPressed.current || useGestureState.getState().isLive) onMove(shareOf(at))
  }

  return (
    <input
      ref={input}
      type="range"
      aria-label={label}
      aria-valuetext={valueText}
      min={range[0]}
      max={range[1]}
      step="any"
      value={value}
      disabled={disabled}
      onChange={(event) => onSlide(event.target.valueAsNumber)}
      onKeyDown={onKeyDown}
      onKeyUp={releaseKey}
    />
  )
}
