import { type JSX, memo, useState } from 'react'
import { sizeFault } from '../../core/problem/validate.ts'
import { resized } from '../../scene/setup/draft/cells.ts'
import { notify } from '../../session/state/notices.ts'
import { cellsNow, editCells } from '../../session/state/session.ts'
import { Formula } from '../../ui/controls/Formula.tsx'
import { IconButton } from '../../ui/controls/Icon.tsx'

function resize(n: number, m: number): void {
  const isCount = (size: number): boolean => Number.isInteger(size) && size >= 1
  const refusal = isCount(n) && isCount(m) ? sizeFault(n, m)?.message : 'n and m must be whole numbers, 1 or more.'
  if (refusal) notify(refusal, { isError: true })
  else editCells(resized(cellsNow(), n, m))
}

/** A typed size takes effect on Enter or on leaving, since the 1 on the way to 10 would cut the data. */
function Stepper({
  symbol,
  what,
  value,
  onChange,
}: {
  symbol: string
  what: string
  value: number
  onChange: (value: number) => void
}): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null)
  function commit(): void {
    if (typed !== null && Number(typed) !== value) onChange(Number(typed))
    setTyped(null)
  }
  return (
    <span className="stepper">
      <Formula tex={`${symbol}=`} />
      <IconButton icon="less" label={`Fewer ${what}`} disabled={value <= 1} onClick={() => onChange(value - 1)} />
      <input
        aria-label={`${symbol}, number of ${what}`}
        inputMode="numeric"
        value={typed ?? value}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      <IconButton icon="more" label={`More ${what}`} onClick={() => onChange(value + 1)} />
    </span>
  )
}

export const Sizes = memo(function Sizes({ n, m }: { n: number; m: number | null }): JSX.Element {
  return (
    <div className="sizes">
      <Stepper symbol="n" what="variables" value={n} onChange={(next) => resize(next, m ?? cellsNow().B.length)} />
      {m && <Stepper symbol="m" what="rows" value={m} onChange={(next) => resize(n, next)} />}
    </div>
  )
})
