// What moves by itself: the sweep over μ, a descent, and playback of the solver's steps.
import { create } from 'zustand'
import { type Model, muRange } from '../../core/solvers/ellipsoid/model.ts'
import type { Descent } from '../../scene/moment/moment.ts'
import { muAtShare } from '../../scene/geometry/muScale.ts'
import { beginGesture, endGesture } from '../../ui/gestures/gesture.ts'
import { prefersStillness } from './display.ts'
import { change } from './session.ts'

type Motion = 'sweep' | 'descent' | 'ascent' | 'iterates' | 'splits'

export const useMotion = create<{ playing: Motion | null; descent: Descent | null }>(() => ({
  playing: null,
  descent: null,
}))

/** Calls `show` each frame with the share of the time gone, as one gesture. Any other gesture stops it. */
export function play(playing: Motion, duration: number, show: (share: number) => void): void {
  const start = performance.now()
  let frame = 0
  beginGesture(() => {
    cancelAnimationFrame(frame)
    useMotion.setState({ playing: null })
  })
  useMotion.setState({ playing })
  const tick = (): void => {
    const share = duration ? Math.min(1, (performance.now() - start) / duration) : 1
    show(share)
    if (share < 1) frame = requestAnimationFrame(tick)
    else endGesture()
  }
  tick()
}

export function sweepMu(model: Model): void {
  // Without motion, the sweep is a slide show.
  const paced = (share: number): number => (prefersStillness() ? Math.round(share * 6) / 6 : share)
  play('sweep', 7000, (share) => change({ mu: muAtShare(muRange(model), 0.005 + 0.995 * paced(share)) }))
}
