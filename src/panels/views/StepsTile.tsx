import { type JSX, useEffect, useRef } from 'react'
import { coverAfter, provedAfter, splitCount } from '../../sampling/slabs.ts'
import { type Moment, shownStudy } from '../../state/moment.ts'
import { play, useMotion } from '../../state/motion.ts'
import { change, endGesture, useSession } from '../../state/store.ts'
import { useMoment } from '../../state/useMoment.ts'
import { formatNumber } from '../../words/numbers.ts'
import { Choice } from '../Choice.tsx'
import { IconButton } from '../Icon.tsx'
import { Symbols } from '../Text.tsx'
import { Tile } from './Tile.tsx'

const STEP_MS = 700

/** A table of steps, one of which may be on show in the other views. */
interface Sequence {
  kind: 'iterates' | 'splits'
  columns: string[]
  rows: string[][]
  current: number
  show: (index: number) => void
  remark: string
}

function climbOf({ scene, setting: { dualProbe } }: Moment): Sequence {
  const { iterates, solution } = scene.fixed
  const last = iterates.length - 1
  const left = (value: number): string => formatNumber(solution.dual.value - value, 2, solution.tolerance)
  return {
    kind: 'iterates',
    columns: ['ς', 'σ', 'P_μᵈ', 'below D'],
    rows: iterates.map(({ varsigma, sigma, value }) => [
      formatNumber(varsigma, 4),
      formatNumber(sigma, 4),
      formatNumber(value, 6),
      left(value),
    ]),
    current: dualProbe
      ? iterates.findIndex(({ varsigma, sigma }) => varsigma === dualProbe.varsigma && sigma === dualProbe.sigma)
      : last,
    show: (index) =>
      change({
        dualProbe: index === last ? null : { varsigma: iterates[index].varsigma, sigma: iterates[index].sigma },
      }),
    remark: !iterates.length
      ? 'One feasible point needs no steps.'
      : solution.nodes > 1
        ? 'Newton steps, held off ∂S_μ⁺ by a fading barrier.'
        : 'Newton steps, and last a jump to the (ς,σ) of the well next to x̂.',
  }
}

function splitsOf(moment: Moment): Sequence {
  const study = shownStudy(moment)
  const { pieces, solution } = study
  const rows = Array.from({ length: splitCount(pieces) + 1 }, (_, splits) => {
    const { cover } = coverAfter(pieces, splits)
    const proved = provedAfter(study, splits)
    return [String(cover.length), formatNumber(proved, 6), formatNumber(solution.value - proved, 2, solution.tolerance)]
  })
  return {
    kind: 'splits',
    columns: ['pieces', 'proved bound', 'below the minimum'],
    rows,
    current: Math.min(moment.setting.splits ?? -1, rows.length - 1),
    show: (splits) => change({ splits }),
    remark: 'Each step cuts the piece with the lowest bound.',
  }
}

function Stepper({ kind, columns, rows, current, show, remark }: Sequence): JSX.Element {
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
      <div ref={scroller} className="steps">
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
          <tbody>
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

export function StepsTile(): JSX.Element {
  const moment = useMoment()
  const hasSplits = !!moment && splitCount(shownStudy(moment).pieces) > 0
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
    <Tile id="steps" controls={controls}>
      {moment && <Stepper {...(kind === 'splits' ? splitsOf(moment) : climbOf(moment))} />}
    </Tile>
  )
}
