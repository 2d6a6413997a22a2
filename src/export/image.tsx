import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { Picture } from '../plots/host.ts'
import { textWidth } from '../plots/labels.ts'
import { FONT, type Palette } from '../plots/palette.ts'
import { drawingAsSvg } from '../plots/plotly.ts'
import { oneLine } from '../words/numbers.ts'

const SLIDE = { width: 1280, height: 720 }
const TITLE_HEIGHT = 64
const MARGIN = 20
const TYPE_SCALE = 2
/** Makes the PNG 1920×1080. */
const PIXELS_PER_UNIT = 1.5

/** Plotly's drawing under the view's overlay and a title, laid out afresh as a 16:9 slide. */
export async function slideSvg(picture: Picture, title: string, palette: Palette): Promise<string> {
  const size = { width: SLIDE.width - 2 * MARGIN, height: SLIDE.height - TITLE_HEIGHT - MARGIN }
  const { drawing, overlay } = picture(size, TYPE_SCALE)
  const plot = new DOMParser().parseFromString(await drawingAsSvg(drawing), 'image/svg+xml').documentElement
  const text = oneLine(title)
  const holder = document.createElement('div')
  const root = createRoot(holder)
  flushSync(() =>
    root.render(
      <svg {...SLIDE} viewBox={`0 0 ${SLIDE.width} ${SLIDE.height}`} fontFamily={FONT}>
        <rect {...SLIDE} fill={palette.paper} />
        <text
          x={SLIDE.width / 2}
          y={44}
          textAnchor="middle"
          fontSize={Math.min(30, size.width / textWidth(text, 1))}
          fill={palette.ink}
        >
          {text}
        </text>
        <g transform={`translate(${MARGIN} ${TITLE_HEIGHT})`}>{overlay}</g>
      </svg>,
    ),
  )
  const slide = holder.cloneNode(true).firstChild as SVGElement
  root.unmount()
  slide.lastElementChild?.prepend(plot)
  return new XMLSerializer().serializeToString(slide)
}

export async function svgAsPng(svg: string): Promise<Blob> {
  const image = new Image()
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`
  await image.decode()
  const canvas = new OffscreenCanvas(SLIDE.width * PIXELS_PER_UNIT, SLIDE.height * PIXELS_PER_UNIT)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.convertToBlob()
}
