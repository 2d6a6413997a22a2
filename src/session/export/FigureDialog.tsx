import { type JSX, type RefObject, useId, useState } from 'react'
import { parseNumber } from '../../core/problem/number.ts'
import type { View } from '../../scene/setup/views.ts'
import type { Picture } from '../../ui/plots/host.ts'
import { type ImageFormat, saveFigure } from './save.ts'
import { figureSheet } from './sheet.ts'

interface Props {
  view: View
  picture: RefObject<Picture | null>
  onClose: () => void
}

const FIELDS = ['Width in mm', 'Height in mm', 'Text in points']

/** The figures of one paper should match, so each starts from the last one's sizes. The first fits one column of two. */
let lastSizes = ['84', '63', '8']

function remember(sizes: string[]): void {
  lastSizes = sizes
}

export default function FigureDialog({ view, picture, onClose }: Props): JSX.Element {
  const heading = useId()
  const [sizes, setSizes] = useState(lastSizes)
  const [fault, setFault] = useState('')

  async function save(format: ImageFormat): Promise<void> {
    try {
      const [width, height, points] = sizes.map((text) => parseNumber(text))
      await saveFigure(view, picture.current, format, figureSheet({ width, height }, points))
      remember(sizes)
      onClose()
    } catch (error) {
      setFault((error as Error).message)
    }
  }

  return (
    <dialog ref={(dialog) => void (dialog?.open || dialog?.showModal())} aria-labelledby={heading} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          void save('svg')
        }}
      >
        <h3 id={heading}>{`${view.title} as a figure for a paper`}</h3>
        <div className="actions">
          {FIELDS.map((name, i) => (
            <label key={name}>
              {name}{' '}
              <input
                value={sizes[i]}
                size={4}
                inputMode="decimal"
                data-own-keys
                onChange={({ target }) => setSizes(sizes.with(i, target.value))}
              />
            </label>
          ))}
        </div>
        <p className={fault ? 'fault' : 'tip'} role="status">
          {fault ||
            'The figure has no title and no drag handles. The SVG is all vectors, and the PNG has 600 dots to the inch.'}
        </p>
        <div className="actions">
          <button className="main">Save SVG</button>
          <button type="button" onClick={() => void save('png')}>
            Save PNG
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  )
}
