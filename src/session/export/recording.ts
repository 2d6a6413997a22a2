// A sweep as an animated GIF, which every slide program plays. Each frame waits for its final answer, however long that takes.
import * as gifenc from 'gifenc'
import type { RefObject } from 'react'
import { linspace } from '../../core/linear/vectors.ts'
import { extent, type Range, widthOf } from '../../core/plane/frame.ts'
import { ProblemError, refuse } from '../../core/problem/problem.ts'
import { digitsApart, formatNumber } from '../../core/words/numbers.ts'
import type { Setup } from '../../scene/setup/draft/setup.ts'
import { beginGesture, endGesture } from '../../ui/gestures/gesture.ts'
import type { Framing, Picture } from '../../ui/plots/host.ts'
import { PALETTES } from '../../ui/plots/palette.ts'
import { useDisplay } from '../state/display.ts'
import { useResults } from '../state/results.ts'
import { useSession } from '../state/session.ts'
import { painted, slideOf } from './image.tsx'
import { indexed } from './indexed.ts'
import type { Sweep } from './sweeps.ts'

export const FRAMES = 41
/** Every so many frames are first tried, to find axes that suit them all. */
const SCOUT_EVERY = 8
const FRAME_MS = 100
const PAUSE_MS = 1200

export interface Take {
  picture: RefObject<Picture | null>
  title: string
  sweep: Sweep
  range: Range
  onProgress: (share: number) => void
}

/** Throws a ProblemError that names the first value at which the problem is not valid. */
function stopsOf({ sweep, range }: Take): { caption: string; change: Partial<Setup> }[] {
  const digits = digitsApart(...range, 3)
  return linspace(...range, FRAMES).map((exact) => {
    const value = Math.abs(exact) < 1e-9 * Math.abs(widthOf(range)) ? 0 : Number(exact.toPrecision(digits + 1))
    const caption = `${sweep.name} = ${formatNumber(value, digits + 1)}`
    try {
      return { caption, change: sweep.at(value) }
    } catch (error) {
      throw error instanceof ProblemError ? new ProblemError(`At ${caption}: ${error.message}`) : error
    }
  })
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 10))

function setUnrecorded(change: Partial<Setup>): void {
  const { pause, resume } = useSession.temporal.getState()
  pause()
  useSession.setState(change)
  resume()
}

/** Null if it was stopped, as any other gesture and Escape do. The screen is put back either way. */
export async function record(take: Take): Promise<Blob | null> {
  const { picture, title, onProgress } = take
  const stops = stopsOf(take)
  const scouted = stops.filter((_, i) => i % SCOUT_EVERY === 0)
  const before = useSession.getState()
  const palette = PALETTES[useDisplay.getState().theme]
  const widest = new Map<string, Range[]>()
  const gif = gifenc.GIFEncoder()
  let isStopped = false
  beginGesture(() => {
    isStopped = true
    setUnrecorded(before)
  }, true)
  try {
    for (const [i, { caption, change }] of [...scouted, ...stops].entries()) {
      if (isStopped) return null
      setUnrecorded(change)
      do await nextTask()
      while (!isStopped && !useResults.getState().isCurrent && !useResults.getState().failure)
      if (isStopped) return null
      const { failure } = useResults.getState()
      const draw = (!failure && picture.current) || refuse(`At ${caption}: ${failure ?? 'This view has no picture.'}`)
      const isScouting = i < scouted.length
      const framing: Framing = (ranges, kind) => {
        const known = widest.get(kind)
        if (known && !isScouting) return known
        widest.set(
          kind,
          ranges.map((range, axis) => extent([...range, ...(known?.[axis] ?? [])])),
        )
        return ranges
      }
      const framed: Picture = (size, scale) => draw(size, scale, framing)
      if (isScouting) framed({ width: 640, height: 360 }, 1)
      else {
        const canvas = await painted(await slideOf(framed, `${title}, ${caption}`, palette), 1)
        const { data, width, height } = canvas
          .getContext('2d')
          ?.getImageData(0, 0, canvas.width, canvas.height) as ImageData
        const { indices, colours } = indexed(data)
        const isAnEnd = i === scouted.length || i === scouted.length + FRAMES - 1
        gif.writeFrame(indices, width, height, {
          palette: colours,
          delay: isAnEnd ? PAUSE_MS : FRAME_MS,
        })
      }
      onProgress((i + 1) / (scouted.length + FRAMES))
    }
    gif.finish()
    return isStopped ? null : new Blob([gif.bytes()], { type: 'image/gif' })
  } finally {
    if (!isStopped) endGesture()
  }
}
