import { type JSX, useLayoutEffect, useRef, useState } from 'react'
import { shallow } from 'zustand/shallow'
import type { Moment } from '../state/moment.ts'
import type { Size } from './geometry.ts'

interface Props {
  /** Null while the plot's part of the scene is being computed. */
  moment: Moment | null
  children: (moment: Moment, size: Size) => JSX.Element
}

/** Measures the room for a plot. While it waits, the last plot stays mounted but unseen, and with it the user's zoom. */
export function PlotArea({ moment, children }: Props): JSX.Element {
  const ref = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState<Size | null>(null)
  const [last, setLast] = useState(moment)
  if (moment && moment !== last) setLast(moment)
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const next = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }
      if (next.width > 100 && next.height > 80) setSize((old) => (shallow(old, next) ? old : next))
    })
    if (ref.current) observer.observe(ref.current)
    return () => observer.disconnect()
  }, [])
  const shown = moment ?? last
  return (
    <div ref={ref} className="plot" data-waiting={!moment || undefined}>
      {size && shown && children(shown, size)}
    </div>
  )
}
