import { type JSX, type KeyboardEvent, useState } from 'react'
import { clamp } from '../linear/vectors.ts'
import { arrowStep } from '../plots/drag.ts'
import { tryNumber } from '../problem/number.ts'
import { isWideRange, muAtShare } from '../sampling/muScale.ts'
import { muRange } from '../solver/model.ts'
import { sweepMu, useMotion } from '../state/motion.ts'
import { useResults } from '../state/results.ts'
import { beginGesture, change, endGesture, endGroup, useSession } from '../state/store.ts'
import { formatNumber } from '../words/numbers.ts'
import { IconButton } from './Icon.tsx'
import { Symbols } from './Text.tsx'

export function MuSlider(): JSX.Element {
  const model = useResults(({ scene }) => scene?.model)
  const best = useResults(({ scene }) => scene?.whole.solution.mu) ?? 1
  const chosen = useSession((session) => session.mu)
  const isSweeping = useMotion((motion) => motion.playing === 'sweep')
  const [typed, setTyped] = useState<string | null>(null)
  const range: [number, number] = model ? muRange(model) : [1, 1]
  const [least, greatest] = range
  const mu = clamp(chosen ?? best, least, greatest)
  const isFixed = greatest - least <= 1e-14 * least
  // The slider's own value is μ itself, or its logarithm when the range is wide.
  const isLog = isWideRange(range)
  const position = (value: number): number => (isLog ? Math.log(value) : value)
  const shareOf = (at: number): number =>
    isFixed ? 0 : (at - position(least)) / (position(greatest) - position(least))
  const moveTo = (share: number): void =>
    change({ mu: muAtShare(range, share < 1e-12 ? 0 : share > 1 - 1e-12 ? 1 : share) })

  function onKeyDown(event: KeyboardEvent): void {
    const step = arrowStep(event)
    if (!step) return
    event.preventDefault()
    if (!event.repeat) beginGesture()
    moveTo(shareOf(position(mu)) + (step[0] - step[1]) / 100)
  }

  function onPointerDown(): void {
    const stop = new AbortController()
    beginGesture(() => stop.abort())
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, endGesture, { signal: stop.signal })
  }

  function onType(text: string): void {
    setTyped(text)
    const value = tryNumber(text)
    if (value !== null) change({ mu: clamp(value, least, greatest) }, 'mu')
  }

  return (
    <div className="mu-bar" style={model ? undefined : { visibility: 'hidden' }}>
      <IconButton
        icon={isSweeping ? 'pause' : 'play'}
        label={isSweeping ? 'Stop the sweep' : 'Play a sweep of μ'}
        disabled={isFixed}
        onClick={() => (isSweeping ? endGesture() : model && sweepMu(model))}
      />
      <span className="mu-name explained" tabIndex={0}>
        <Symbols>μ =</Symbols>
      </span>
      <input
        className="mu-value"
        aria-label="Value of μ"
        value={typed ?? formatNumber(mu, 4)}
        disabled={isFixed}
        onChange={(event) => onType(event.target.value)}
        onFocus={(event) => event.target.select()}
        onKeyDown={(event) => event.key === 'Enter' && setTyped(null)}
        onBlur={() => {
          setTyped(null)
          endGroup()
        }}
      />
      <span className="end">
        <Symbols>{`μ₀ = ${formatNumber(least, 3)}`}</Symbols>
      </span>
      <span className="track">
        <input
          type="range"
          aria-label="μ"
          aria-valuetext={`${formatNumber(mu, 4)}${chosen === null ? ', the best' : ''}`}
          min={position(least)}
          max={position(greatest)}
          step="any"
          value={position(mu)}
          disabled={isFixed}
          onChange={(event) => moveTo(shareOf(event.target.valueAsNumber))}
          onPointerDown={onPointerDown}
          onKeyDown={onKeyDown}
          onKeyUp={(event) => arrowStep(event) && endGesture()}
        />
        <span className="best" style={{ left: `${100 * shareOf(position(best))}%` }} aria-hidden />
      </span>
      <span className="end">
        <Symbols>{`1/δ = ${formatNumber(greatest, 3)}`}</Symbols>
      </span>
      <button
        className="follow"
        aria-disabled={chosen === null}
        onClick={() => {
          endGesture()
          change({ mu: null })
        }}
      >
        {chosen === null ? 'Following μ*' : 'Return to μ*'}
      </button>
    </div>
  )
}
