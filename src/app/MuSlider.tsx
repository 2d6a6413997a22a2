import { type JSX, useState } from 'react'
import { clamp } from '../core/linear/vectors.ts'
import { tryNumber } from '../core/problem/number.ts'
import { muRange } from '../core/solvers/ellipsoid/model.ts'
import { formatNumber } from '../core/words/numbers.ts'
import { isWideRange, muAtShare } from '../scene/geometry/muScale.ts'
import { shows } from '../scene/setup/secrets.ts'
import { sweepMu, useMotion } from '../session/state/motion.ts'
import { useResults } from '../session/state/results.ts'
import { change, endGroup, useSession } from '../session/state/session.ts'
import { useHidden } from '../session/state/shown.ts'
import { IconButton } from '../ui/controls/Icon.tsx'
import { Slider } from '../ui/controls/Slider.tsx'
import { Symbols } from '../ui/controls/Text.tsx'
import { endGesture } from '../ui/gestures/gesture.ts'

export function MuSlider(): JSX.Element {
  const model = useResults(({ solved }) => solved?.model)
  const best = useResults(({ solved }) => solved?.whole?.solution.mu ?? 1)
  const chosen = useSession((session) => session.mu)
  const isSweeping = useMotion((motion) => motion.playing === 'sweep')
  const showsBest = useHidden((state) => shows(state, 'bestMu'))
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
        <Slider
          label="μ"
          valueText={`${formatNumber(mu, 4)}${chosen === null && showsBest ? ', the best' : ''}`}
          range={[position(least), position(greatest)]}
          value={position(mu)}
          disabled={isFixed}
          onMove={moveTo}
        />
        <span hidden={!showsBest} className="best" style={{ left: `${100 * shareOf(position(best))}%` }} aria-hidden />
      </span>
      <span className="end">
        <Symbols>{`1/δ = ${formatNumber(greatest, 3)}`}</Symbols>
      </span>
      <button
        className="follow"
        hidden={!showsBest}
        aria-disabled={chosen === null}
        onClick={() => {
          endGesture()
          change({ mu: null })
        }}
      >
        <Symbols>{chosen === null ? 'Following μ*' : 'Return to μ*'}</Symbols>
      </button>
    </div>
  )
}
