import { type JSX, useEffect, useRef } from 'react'
import { splitCount } from '../../scene/geometry/slabs.ts'
import { play, useMotion } from '../../session/state/motion.ts'
import { change, useSession } from '../../session/state/session.ts'
import { usePaperMoment } from '../../session/state/useMoment.ts'
import { Choice } from '../../ui/controls/Choice.tsx'
import { IconButton } from '../../ui/controls/Icon.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { endGesture } from '../../ui/gestures/gesture.ts'
import { TileFrame } from '../tile/TileFrame.tsx'
import { climbOf, type Sequence, splitsOf } from './words.ts'

const STEP_MS = 700

function Stepper({ kind, columns, rows, current, settingAt, remark }: Sequence): JSX.Element {
  const show = (index: number): void => change(settingAt(index))
  const isPlaying = useMotion((motion) => motion.playing === kind)
  const scroller = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const row = scroller.current?.querySelector<HTMLElement>('[aria-current="step"]')
    if (row) scroller.current?.scrollTo({ top: row.offsetTop - scroller.current.clientHeight / 2 })
  }, [current])
  function go(index: number): void {
    endGesture()
    show(index)
  }
  const playAll = (): void =>
    play(kind, Math.min(10_000, STEP_MS * rows.length), (share) =>
      show(Math.min(rows.length - 1, Math.floor(share * rows.length))),
    )
  return (
    <>
      <div ref={scroller} className="listing">
        <table>
          <thead>
            <tr>
              {['step', ...columns].map((column) => (
                <th key={column} scope="col">
                  <Symbols>{column}</Symbols>
                </th>
              ))}
            </tr>
          </thead>
          <tbody translate="no">
            {rows.map((row, i) => (
              <tr key={i} aria-current={i === current ? 'step' : undefined} onClick={() => go(i)}>
                <th scope="row">
                  <button aria-label={`Show step ${i}`} tabIndex={i === Math.max(0, current) ? 0 : -1}>
                    {i}
                  </button>
                </th>
                {row.map((text, j) => (
                  <td key={j}>{text}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="tip">
          <Symbols>{remark}</Symbols>
        </p>
      </div>
      <footer>
        <IconButton icon="previous" label="Step back" disabled={current <= 0} onClick={() => go(current - 1)} />
        <IconButton
          icon={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? 'Stop the steps' : 'Play the steps'}
          disabled={!rows.length}
          onClick={isPlaying ? endGesture : playAll}
        />
        <IconButton
          icon="next"
          label="Step forward"
          disabled={!rows.length}
          onClick={() => go((current + 1) % rows.length)}
        />
      </footer>
    </>
  )
}

const KINDS: { value: Sequence['kind']; text: string }[] = [
  { value: 'iterates', text: 'Climb' },
  { value: 'splits', text: 'Splits' },
]

export default function StepsTile(): JSX.Element {
  const moment = usePaperMoment()
  const hasSplits = !!moment && splitCount(moment.solved[moment.objective].pieces) > 0
  const kind = useSession((session) => (session.splits !== null && hasSplits ? 'splits' : 'iterates'))
  const controls = hasSplits && (
    <Choice
      label="Steps"
      options={KINDS}
      value={kind}
      onChoose={(next) => change({ splits: next === 'splits' ? 0 : null })}
    />
  )
  return (
    <TileFrame controls={controls}>
      {moment && <Stepper {...(kind === 'splits' ? splitsOf(moment) : climbOf(moment))} />}
    </TileFrame>
  )
}
