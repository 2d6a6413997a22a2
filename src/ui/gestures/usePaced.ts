import { useEffect, useEffectEvent, useState } from 'react'
import { useGestureState } from './gesture.ts'

/** Typesetting takes longer than a frame, and nobody reads numbers that change faster than this. */
const PACE_MS = 250

/** Each returns whether it had fallen behind. The value is when it last caught up. */
const followers = new Map<() => boolean, number>()
let frame = 0

/** Only one text changes in a frame. All of them together would make the plots miss the next one. */
function takeTurn(now: number): void {
  for (const [catchUp, last] of followers) {
    if (now - last < PACE_MS || !catchUp()) continue
    followers.delete(catchUp)
    followers.set(catchUp, now)
    break
  }
  frame = requestAnimationFrame(takeTurn)
}

function follow(catchUp: () => boolean): () => void {
  if (!followers.size) frame = requestAnimationFrame(takeTurn)
  followers.set(catchUp, -Infinity)
  return () => {
    followers.delete(catchUp)
    if (!followers.size) cancelAnimationFrame(frame)
  }
}

/** The value, which during a gesture changes only a few times a second. */
export function usePaced<Value>(value: Value): Value {
  const isLive = useGestureState((gesture) => gesture.isLive)
  const [paced, setPaced] = useState(value)
  const catchUp = useEffectEvent(() => {
    setPaced(value)
    return paced !== value
  })
  if (!isLive && paced !== value) setPaced(value)
  useEffect(() => (isLive ? follow(() => catchUp()) : undefined), [isLive])
  return paced
}
