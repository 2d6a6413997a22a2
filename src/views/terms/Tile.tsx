import type { JSX } from 'react'
import { formatNumber } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import { type Terms, termsAt } from '../../scene/moment/probe.ts'
import { describeProbe, describeRest } from '../../scene/moment/sentences.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { Symbols } from '../../ui/controls/Text.tsx'
import { useViewSample } from '../tile/context.ts'
import { TileFrame } from '../tile/TileFrame.tsx'
import type sampler from './sample.ts'
import { identityOf, remarkOn } from './words.ts'

function Split({ moment, terms, depth }: { moment: Moment; terms: Terms; depth: number }): JSX.Element {
  const { left, parts } = identityOf(moment, terms)
  const noise = 20 * moment.answer.tolerance
  const shown = (value: number): string => formatNumber(value, 4, noise)
  const owed = terms.constraints.reduce((sum, term) => sum + Math.max(0, -term), 0)
  const full = Math.max(depth, terms.total + 2 * owed) || 1
  const width = (value: number): string => `${(100 * Math.abs(value)) / full}%`
  return (
    <>
      <p className="total">
        <Formula tex={left} /> <b translate="no">{shown(terms.total)}</b>
      </p>
      <div className="stack" aria-hidden>
        {owed > noise && <span className="constraint owed" style={{ width: width(owed) }} />}
        {parts.map(
          ({ key, value }, i) => value > noise && <span key={i} className={key} style={{ width: width(value) }} />,
        )}
      </div>
      <table>
        <tbody>
          {parts.map(({ key, words, formula, value }) => (
            <tr key={words} data-part={key}>
              <th scope="row">
                <span className={`swatch ${key}`} /> <Symbols>{words}</Symbols>
              </th>
              <td>
                <Formula tex={formula} />
              </td>
              <td className="number" translate="no">
                {shown(value)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="remark">
        <Symbols>{describeRest(moment) ?? remarkOn(moment, terms, noise)}</Symbols>
      </p>
    </>
  )
}

function Identity(): JSX.Element | null {
  const moment = useMoment()
  const depth = useViewSample<typeof sampler>('views/terms', undefined).value ?? 0
  if (!moment) return null
  const { oracle, x, probe } = moment
  return (
    <div className="terms" tabIndex={0} role="group" aria-label="The identity">
      {probe && probe.value !== null ? (
        <Split moment={moment} depth={depth} terms={termsAt(oracle, x, probe.prices, probe.value)} />
      ) : (
        <p className="placeholder">
          <span>
            <Symbols>{describeProbe(moment)}</Symbols>
          </span>
        </p>
      )}
    </div>
  )
}

export default function TermsTile(): JSX.Element {
  return (
    <TileFrame>
      <Identity />
    </TileFrame>
  )
}
