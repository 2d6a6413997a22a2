// What is printed. A page is laid out too late for the plots to be redrawn, so it holds copies that scale.
import type { JSX } from 'react'
import { createPortal } from 'react-dom'
import { titleOf } from '../scene/setup/draft/draft.ts'
import { shows } from '../scene/setup/secrets.ts'
import { useDisplay } from '../session/state/display.ts'
import { useSession } from '../session/state/session.ts'
import { useHidden } from '../session/state/shown.ts'
import { usePrinted } from '../ui/controls/usePrinted.ts'
import { ShownProblem } from './ProblemLine.tsx'
import { Verdict } from './Verdict.tsx'

const SVG = 'http://www.w3.org/2000/svg'
/** A view with this in it is printed whole, after the pictures, over as many pages as it needs. */
const RUNNING_TEXT = '.worked, .sensitivity'

function svgElement(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, name)
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value))
  return element
}

/** A plot's layers in one picture, or any other view at a size of its own. */
function copyOf(tile: Element): SVGElement {
  const overlay = tile.querySelector('.plot-overlay')
  const [width, height] = overlay ? ['width', 'height'].map((side) => Number(overlay.getAttribute(side))) : [340, 250]
  const picture = svgElement('svg', { viewBox: `0 0 ${width} ${height}` })
  if (!overlay) {
    const holder = Object.assign(document.createElement('div'), { className: 'copy' })
    holder.append(
      ...[...tile.querySelectorAll(':scope > :not(header, footer, .description)')].map((part) => part.cloneNode(true)),
    )
    picture.appendChild(svgElement('foreignObject', { width, height })).append(holder)
    return picture
  }
  const canvas = tile.querySelector('canvas')
  if (canvas) picture.append(svgElement('image', { width, height, href: canvas.toDataURL() }))
  else picture.append(...[...tile.querySelectorAll('.main-svg')].map((layer) => layer.cloneNode(true)))
  picture.append(overlay.cloneNode(true))
  // A clip path that is also in the hidden original would be looked up there, and ignored.
  for (const element of picture.querySelectorAll('[id]')) element.id = `copy-${element.id}`
  for (const element of picture.querySelectorAll('[clip-path], [style*="url("]')) {
    for (const name of ['clip-path', 'style']) {
      element.setAttribute(name, (element.getAttribute(name) ?? '').replace(/url\("?#/g, '$&copy-'))
    }
  }
  return picture
}

function Copy({ tile }: { tile: Element }): JSX.Element {
  const title = tile.getAttribute('aria-label') ?? ''
  const text = tile.querySelector(RUNNING_TEXT)
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div ref={(holder) => holder?.replaceChildren(text?.cloneNode(true) ?? copyOf(tile))} />
    </section>
  )
}

export function Handout(): JSX.Element | null {
  const tiles = usePrinted(() => [...document.querySelectorAll('.tile:not([hidden])')])
  // A lesson is printed as its worksheet.
  if (!tiles || useSession.getState().lesson) return null
  const texts = tiles.filter((tile) => tile.querySelector(RUNNING_TEXT))
  const pictures = tiles.filter((tile) => !texts.includes(tile))
  return createPortal(
    <div className="handout" data-count={pictures.length} data-theme={useDisplay.getState().theme}>
      <div className="first-page">
        <h1>{titleOf(useSession.getState().draft)}</h1>
        <ShownProblem />
        {shows(useHidden.getState(), 'verdict', 'minimum', 'maximiser') && <Verdict />}
        <div className="copies">
          {pictures.map((tile, i) => (
            <Copy key={i} tile={tile} />
          ))}
        </div>
      </div>
      {texts.map((tile, i) => (
        <Copy key={i} tile={tile} />
      ))}
    </div>,
    document.body,
  )
}
