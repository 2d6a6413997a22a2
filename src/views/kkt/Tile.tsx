import { type JSX, useMemo } from 'react'
import { distance } from '../../core/linear/vectors.ts'
import { formatVector } from '../../core/words/numbers.ts'
import type { Moment } from '../../scene/moment/moment.ts'
import type { NumberedPoint } from '../../scene/samples/kkt/points.ts'
import { change } from '../../session/state/session.ts'
import { useMoment } from '../../session/state/useMoment.ts'
import { Symbols } from '../../ui/controls/Text.tsx'
import { usePaced } from '../../ui/gestures/usePaced.ts'
import { useViewSample } from '../tile/context.ts'
import { TileFrame } from '../tile/TileFrame.tsx'
import { isProvedBy, kindText, kktRemark, numbersText, showsSigns, signsText } from './words.ts'
import type kktSampler from '../../scene/samples/kkt/sample.ts'

function Row({ moment, point }: { moment: Moment; point: NumberedPoint }): JSX.Element {
  const { answer, oracle, names, x } = moment
  const { value, tolerance, dual } = answer
  const isProved = isProvedBy(moment, point) && !!dual.prices
  const { place, height, prices } = numbersText(moment, point)
  const show = (): void => change({ primalProbe: point.x, dualProbe: isProved ? null : point.prices })
  return (
    <tr
      aria-current={distance(x, point.x) <= 1e-6 * oracle.size || undefined}
      onClick={show}
      title={`${names.x} = ${formatVector(point.x, 4, 5)}`}
    >
      <th scope="row">
        <button aria-label={`Show KKT point ${point.tag.slice(1)}`}>{point.tag}</button>
      </th>
      <td className="optional" translate="no">
        {place}
      </td>
      <td translate="no">{height}</td>
      <td className="words">
        {kindText(moment, point, point.value <= value + 10 * tolerance)}
        <small className="stacked" translate="no">
          {`at ${place}`}
        </small>
      </td>
      <td translate="no">{prices}</td>
      {showsSigns(moment) && <td translate="no">{signsText(moment, point)}</td>}
    </tr>
  )
}

export default function KktTile(): JSX.Element {
  const [newest, listed] = [useMoment(), useViewSample<typeof kktSampler>('scene/samples/kkt', undefined).value]
  const [moment, points] = usePaced(useMemo(() => [newest, listed] as const, [newest, listed]))
  return (
    <TileFrame>
      {moment && points && (
        <div className="listing" tabIndex={0} role="group" aria-label="The list of KKT points">
          <table hidden={!points.length}>
            <thead>
              <tr>
                {[
                  'point',
                  moment.names.x,
                  moment.names.P,
                  'kind',
                  moment.names.point,
                  ...(showsSigns(moment) ? [moment.names.hessian] : []),
                ].map((column, i) => (
                  <th key={i} scope="col" className={i === 1 ? 'optional' : i === 3 ? 'words' : undefined}>
                    {i ? <Symbols>{column}</Symbols> : <span className="unseen">{column}</span>}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {points.map((point) => (
                <Row key={point.tag} moment={moment} point={point} />
              ))}
            </tbody>
          </table>
          <p className="tip">
            <Symbols>{kktRemark(moment, points)}</Symbols>
          </p>
        </div>
      )}
    </TileFrame>
  )
}
