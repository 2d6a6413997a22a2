import { type JSX, useMemo } from 'react'
import { useNames } from '../../session/state/useMoment.ts'
import { Symbols } from '../../ui/controls/Text.tsx'
import { TileFrame } from '../tile/TileFrame.tsx'
import { useRested } from '../tile/useRested.ts'
import { sensitivityTables } from './words.ts'

/** Up to this many variables the exact analysis is quick enough to follow a drag. */
const QUICK_SIZE = 3

export default function SensitivityTile(): JSX.Element {
  const { solved, isStale } = useRested(({ variables }) => variables <= QUICK_SIZE)
  const names = useNames(solved)
  const tables = useMemo(() => (solved && names ? sensitivityTables(solved, names) : []), [solved, names])
  return (
    <TileFrame lags={isStale}>
      <div
        className="listing sensitivity"
        tabIndex={0}
        role="group"
        aria-label="The sensitivity tables"
        data-stale={isStale || undefined}
      >
        {tables.map(({ title, columns, rows }) => (
          <table key={title} aria-label={title} hidden={!columns.length}>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column} scope="col">
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody translate="no">
              {rows.map(([name, ...cells], i) => (
                <tr key={i}>
                  <th scope="row">{name}</th>
                  {cells.map((cell, j) => (
                    <td key={j}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
        {tables.toReversed().map(({ title, columns, notes }) => (
          <p key={title} className={columns.length ? 'tip' : undefined}>
            <Symbols>{notes.join(' ')}</Symbols>
          </p>
        ))}
      </div>
    </TileFrame>
  )
}
