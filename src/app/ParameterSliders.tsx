import type { JSX } from 'react'
import { atShare } from '../core/plane/frame.ts'
import { shownName } from '../core/words/names.ts'
import { formatNumber } from '../core/words/numbers.ts'
import { slideParameter, useSliders } from '../session/state/parameters.ts'
import { Slider } from '../ui/controls/Slider.tsx'

/** One slider for each named number, as in `where a = 2`. */
export default function ParameterSliders(): JSX.Element {
  return (
    <div className="mu-bar parameters" role="group" aria-label="Parameters">
      {useSliders().map((slider) => {
        const [name, text] = [shownName(slider.name), formatNumber(slider.value, 4)]
        return (
          <div key={name} className="parameter" translate="no">
            <span className="mu-name">{`${name} = ${text}`}</span>
            <span className="track">
              <Slider
                label={name}
                valueText={text}
                range={slider.range}
                value={slider.value}
                onMove={(share) => slideParameter(slider, atShare(slider.range, share))}
              />
            </span>
          </div>
        )
      })}
    </div>
  )
}
