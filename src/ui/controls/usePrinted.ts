import { useEffect, useEffectEvent, useState } from 'react'
import { flushSync } from 'react-dom'

/** Null, except while the page is being printed. Then it is what `take` gave as printing began. */
export function usePrinted<Value>(take: () => Value): Value | null {
  const [taken, setTaken] = useState<Value | null>(null)
  const show = useEffectEvent((isPrinting: boolean) =>
    flushSync(() => setTaken((old) => (isPrinting ? (old ?? take()) : null))),
  )
  useEffect(() => {
    const stop = new AbortController()
    // Chromium leaves the print medium and returns to it in one job, and counts the pages before it tells of the return.
    let isInJob = false
    addEventListener('beforeprint', () => show((isInJob = true)), stop)
    addEventListener('afterprint', () => show((isInJob = false)), stop)
    matchMedia('print').addEventListener('change', ({ matches }) => show(matches || isInJob), stop)
    return () => stop.abort()
  }, [])
  return taken
}
