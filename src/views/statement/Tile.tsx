import { type JSX, useLayoutEffect, useMemo, useRef } from 'react'
import { useResults } from '../../session/state/results.ts'
import { useSession } from '../../session/state/session.ts'
import { useHidden } from '../../session/state/shown.ts'
import { useNames } from '../../session/state/useMoment.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { TileFrame } from '../tile/TileFrame.tsx'
import { type StatementLine, statementLines, statementPairs } from './words.ts'

const TYPE_PX = { least: 12, whole: 15, most: 34 }

/** Sets the largest type at which nothing overflows, and breaks a formula only if it would be small whole. */
function fit(box: HTMLElement): void {
  const overflowsAt = (size: number): boolean => {
    box.style.fontSize = `${size}px`
    return box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth
  }
  box.style.whiteSpace = 'nowrap'
  if (overflowsAt(TYPE_PX.whole)) box.style.whiteSpace = 'normal'
  let [low, high] = [TYPE_PX.least, TYPE_PX.most]
  for (let round = 0; round < 5; round++) {
    if (overflowsAt((low + high) / 2)) high = (low + high) / 2
    else low = (low + high) / 2
  }
  box.style.fontSize = `${low}px`
}

function Lines({ lines }: { lines: StatementLine[] }): JSX.Element {
  return (
    <dl>
      {lines.map(({ title, tex }, i) => (
        <div key={i}>
          <dt>
            <Symbols>{title}</Symbols>
          </dt>
          <dd>
            <Formula tex={tex} />
          </dd>
        </div>
      ))}
    </dl>
  )
}

function Pairs({ pairs }: { pairs: string[][] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">Primal</th>
          <th scope="col">Dual</th>
        </tr>
      </thead>
      <tbody>
        {pairs.map((pair, i) => (
          <tr key={i}>
            {pair.map((tex, j) => (
              <td key={j}>
                <Formula tex={tex} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export default function StatementTile(): JSX.Element {
  const box = useRef<HTMLDivElement>(null)
  const solved = usePaced(useResults((results) => results.solved))
  const hidden = useHidden((state) => state.hidden)
  const names = useNames(solved)
  const isPaired = useSession((session) => session.layout === 'exercise')
  const content = useMemo(() => {
    const stated = solved && names && { solved, hidden, names }
    const pairs = stated && isPaired && statementPairs(stated)
    return stated && (pairs ? <Pairs pairs={pairs} /> : <Lines lines={statementLines(stated)} />)
  }, [solved, hidden, names, isPaired])
  const isLive = useGestureState((gesture) => gesture.isLive)

  useLayoutEffect(() => {
    const element = box.current
    if (!element || isLive) return
    const refit = (): void => fit(element)
    const observer = new ResizeObserver(refit)
    observer.observe(element, { box: 'border-box' })
    document.fonts.addEventListener('loadingdone', refit)
    return () => {
      observer.disconnect()
      document.fonts.removeEventListener('loadingdone', refit)
    }
  }, [content, isLive])

  return (
    <TileFrame>
      <div ref={box} className="statement" tabIndex={0} role="group" aria-label="The problem and its dual">
        {content}
      </div>
    </TileFrame>
  )
}
