import { type JSX, useState } from 'react'
import { formatNumber, formatVector, tupleText } from '../../core/words/numbers.ts'
import { violationsFor } from '../../scene/moment/ascent.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { noBound } from '../../scene/moment/sentences.ts'
import { restartAscent, runAscent, stepAscent } from '../../session/state/ascending.ts'
import { useAscentPath } from '../../session/state/ascent.ts'
import { useMotion } from '../../session/state/motion.ts'
import { change } from '../../session/state/session.ts'
import { endGesture } from '../../ui/gestures/gesture.ts'
import { Hint } from './TileFrame.tsx'

function stateOf({ oracle, probe, names, setting }: Moment, places: number[], steps: number): string {
  if (!probe || !setting.dualProbe) return 'Press Step to go to the start'
  if (probe.value === null) {
    return steps > 0 ? `Step ${steps} left ${names.domain}` : (noBound(probe.status, names)?.shortened ?? '')
  }
  const tuple = (entries: number[]): string =>
    places.length > 1 ? formatVector(entries, 3) : formatNumber(entries[0], 3)
  const violations = violationsFor(oracle, probe, places).map((u, k) =>
    Math.abs(u) <= oracle.slacks[places[k]] ? 0 : u,
  )
  const name = tupleText(places.map((at) => names.prices[at]))
  return `Step ${steps}: at ${name} = ${tuple(places.map((at) => probe.prices[at]))} the violation is ${tuple(violations)}`
}

function StepSize({ size }: { size: number }): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null)
  const isValid = (text: string): boolean => Number(text) > 0 && Number(text) < Infinity
  const isFaulty = typed !== null && !isValid(typed)
  return (
    <label>
      Step size
      <input
        inputMode="decimal"
        value={typed ?? size}
        aria-invalid={isFaulty}
        title={isFaulty ? 'The step size must be a positive number, such as 0.5.' : undefined}
        onBlur={() => setTyped(null)}
        onChange={({ target: { value } }) => {
          setTyped(value)
          if (isValid(value)) change({ ascentStep: Number(value) }, 'step size')
        }}
      />
    </label>
  )
}

/** `places` are those of the multipliers that the view draws. */
export default function AscentControls({ moment, places }: { moment: Moment; places: number[] }): JSX.Element {
  const steps = Math.max(0, useAscentPath(moment).length - 1)
  const isRunning = useMotion(({ playing }) => playing === 'ascent')
  const isStuck = moment.probe?.value === null
  return (
    <div className="ascent" role="group" aria-label="Dual ascent">
      <StepSize size={moment.setting.ascentStep ?? 1} />
      <button disabled={isStuck} onClick={() => stepAscent(places)}>
        Step
      </button>
      <button disabled={isStuck && !isRunning} onClick={() => (isRunning ? endGesture() : runAscent(places))}>
        {isRunning ? 'Stop' : 'Run'}
      </button>
      <button onClick={() => restartAscent(moment, places)}>Restart</button>
      <Hint>{stateOf(moment, places, steps)}</Hint>
    </div>
  )
}
