import type { JSX } from 'react'
import { type Terms, termsAt } from '../../sampling/probe.ts'
import type { Moment } from '../../state/moment.ts'
import { useMoment } from '../../state/useMoment.ts'
import { formatNumber } from '../../words/numbers.ts'
import { describeProbe, describeWell } from '../../words/descriptions.ts'
import { Formula, Symbols } from '../Text.tsx'
import { Tile } from './Tile.tsx'

const tex = String.raw

const PARTS = [
  { key: 'well', words: 'well mismatch', formula: tex`\tfrac12\mu(\xi-\varsigma)^2` },
  { key: 'constraint', words: 'constraint slack', formula: tex`\sigma(h-1/\mu)` },
  { key: 'bowl', words: 'height in bowl', formula: tex`\tfrac12(x-\hat x)^{\mathsf T}G(x-\hat x)` },
] as const

function remarkOn(moment: Moment, terms: Terms, noise: number): string {
  const { setting, scene } = moment
  if (terms.constraint < -noise) {
    return 'x is outside the ellipse h ≥ 1/μ, so the second term is negative and the bound does not cover x.'
  }
  if (terms.total <= noise) {
    return 'All three vanish, so x is a global minimiser. Move either circled point to part them.'
  }
  if (!setting.dualProbe && !setting.primalProbe && scene.fixed.solution.hasGap) {
    return 'Even the best x and the best (ς,σ) leave this much: the duality gap.'
  }
  return 'No term is negative, so P_μ(x) ≥ P_μᵈ: weak duality.'
}

function Split({ moment, terms }: { moment: Moment; terms: Terms }): JSX.Element {
  const { fixed, surface } = moment.scene
  const noise = 20 * fixed.solution.tolerance
  const shown = (value: number): string => formatNumber(value, 4, noise)
  // The bar is as long as the drawn surface is deep, so that it visibly shrinks as the probes close in.
  const depth = surface ? surface.summit[2] - surface.rings[surface.rings.length - 1].level : 0
  const owed = Math.max(0, -terms.constraint)
  const full = Math.max(depth, terms.total + 2 * owed) || 1
  const width = (value: number): string => `${(100 * Math.abs(value)) / full}%`
  return (
    <>
      <p className="total">
        <Formula tex={tex`\htmlClass{primal}{P_\mu(x)}-\htmlClass{dual}{P_\mu^d(\varsigma,\sigma)}=`} />{' '}
        <b>{shown(terms.total)}</b>
      </p>
      <div className="stack" aria-hidden>
        {owed > noise && <span className="constraint owed" style={{ width: width(owed) }} />}
        {PARTS.map(
          ({ key }) => terms[key] > noise && <span key={key} className={key} style={{ width: width(terms[key]) }} />,
        )}
      </div>
      <table>
        <tbody>
          {PARTS.map(({ key, words, formula }) => (
            <tr key={key} data-part={key}>
              <th scope="row">
                <span className={`swatch ${key}`} /> <Symbols>{words}</Symbols>
              </th>
              <td>
                <Formula tex={formula} />
              </td>
              <td className="number">{shown(terms[key])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="remark">
        <Symbols>{describeWell(moment) ?? remarkOn(moment, terms, noise)}</Symbols>
      </p>
    </>
  )
}

function Identity(): JSX.Element | null {
  const moment = useMoment()
  if (!moment) return null
  const { scene, mu, x, probe } = moment
  return (
    <div className="terms" tabIndex={0} role="group" aria-label="The identity">
      {probe && probe.value !== null ? (
        <Split moment={moment} terms={termsAt(scene.model, mu, x, probe, probe.value)} />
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

export function TermsTile(): JSX.Element {
  return (
    <Tile id="terms">
      <Identity />
    </Tile>
  )
}
