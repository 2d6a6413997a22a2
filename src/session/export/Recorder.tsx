import { type JSX, type RefObject, useId, useState } from 'react'
import type { Range } from '../../core/plane/frame.ts'
import { parseNumber } from '../../core/problem/number.ts'
import { refuse } from '../../core/problem/problem.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { titleOf } from '../../scene/setup/draft/draft.ts'
import type { Solved } from '../../scene/oracle/solved.ts'
import type { View } from '../../scene/setup/views.ts'
import { endGesture } from '../../ui/gestures/gesture.ts'
import type { Picture } from '../../ui/plots/host.ts'
import { useSession } from '../state/session.ts'
import { download } from './download.ts'
import { FRAMES, record } from './recording.ts'
import { type Sweep, sweepsOf } from './sweeps.ts'

interface Props {
  view: View
  picture: RefObject<Picture | null>
  solved: Solved
  onClose: () => void
}

const textsOfRange = ({ range }: Sweep): string[] => range.map((end) => formatNumber(end, 3))

export default function Recorder({ view, picture, solved, onClose }: Props): JSX.Element {
  const heading = useId()
  const [{ draft }] = useState(useSession.getState)
  const [sweeps] = useState(() => sweepsOf(useSession.getState(), solved))
  const [sweep, setSweep] = useState(sweeps[0])
  const [ends, setEnds] = useState(textsOfRange(sweep))
  const [progress, setProgress] = useState<number | null>(null)
  const [fault, setFault] = useState('')

  async function start(): Promise<void> {
    setFault('')
    setProgress(0)
    try {
      const range = ends.map(parseNumber) as Range
      if (range[0] === range[1]) refuse('The two ends must differ.')
      const title = `${titleOf(draft)}: ${view.title}`
      const gif = await record({ picture, title, sweep, range, onProgress: setProgress })
      if (gif) download(draft.name, `-${view.id}.gif`, gif)
      onClose()
    } catch (error) {
      setFault((error as Error).message)
      setProgress(null)
    }
  }

  function close(): void {
    endGesture()
    onClose()
  }

  return (
    <dialog ref={(dialog) => void (dialog?.open || dialog?.showModal())} aria-labelledby={heading} onClose={close}>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          void start()
        }}
      >
        <h3 id={heading}>{`Record a sweep in ${view.title}`}</h3>
        <fieldset className="actions" disabled={progress !== null}>
          <select
            aria-label="Number to sweep"
            translate="no"
            value={sweeps.indexOf(sweep)}
            onChange={({ target }) => {
              setSweep(sweeps[Number(target.value)])
              setEnds(textsOfRange(sweeps[Number(target.value)]))
            }}
          >
            {sweeps.map(({ label }, i) => (
              <option key={i} value={i}>
                {label}
              </option>
            ))}
          </select>
          {['from', 'to'].map((name, i) => (
            <label key={name}>
              {name}{' '}
              <input
                value={ends[i]}
                size={6}
                data-own-keys
                onChange={({ target }) => setEnds(ends.with(i, target.value))}
              />
            </label>
          ))}
        </fieldset>
        <p className={fault ? 'fault' : 'tip'} role="status">
          {fault || `An animated GIF of ${FRAMES} frames, for a slide. Your problem is put back afterwards.`}
        </p>
        <div className="actions">
          {progress === null ? (
            <button className="main">Record</button>
          ) : (
            <progress aria-label="Recording" value={progress} />
          )}
          <button type="button" onClick={close}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  )
}
