import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { refuse } from '../../core/problem/problem.ts'
import { oneLine } from '../../core/words/numbers.ts'
import type { Size } from '../../ui/plots/geometry.ts'
import type { Picture } from '../../ui/plots/host.ts'
import { textWidth } from '../../ui/plots/labels.ts'
import { HasHandles, IsExported } from '../../ui/plots/Overlay.tsx'
import { FONT, type Palette } from '../../ui/plots/palette.ts'
import { loadPlotly } from '../../ui/plots/usePlotly.ts'
import { type Sheet, SLIDE } from './sheet.ts'

export interface Slide {
  svg: string
  /** A 3-D scene, which goes under the SVG. WebKit may leave out a bitmap that is nested in one. */
  bitmap?: string
  paper: string
  sheet: Sheet
}

const plotOn = ({ width, height, margin, top }: Sheet): Size => ({
  width: width - 2 * margin,
  height: height - top - margin,
})

/** Plotly's drawing under the view's overlay, laid out afresh on a sheet. With `isVector`, no part of it is a bitmap. */
export async function slideOf(
  picture: Picture,
  title: string,
  palette: Palette,
  sheet = SLIDE,
  isVector = false,
): Promise<Slide> {
  const { width, height, millimetres } = sheet
  const { drawing, overlay, inVectors } = picture(plotOn(sheet), sheet.typeScale)
  const whole = isVector ? await inVectors?.() : undefined
  const source = whole ? null : await (await loadPlotly()).drawingAsSvg(drawing)
  const plot = source === null ? null : new DOMParser().parseFromString(source, 'image/svg+xml').documentElement
  const bitmap = plot?.querySelector('image')?.href.baseVal
  const text = oneLine(title)
  const printed = millimetres && { width: `${millimetres.width}mm`, height: `${millimetres.height}mm` }
  const holder = document.createElement('div')
  const root = createRoot(holder)
  flushSync(() =>
    root.render(
      <svg {...(printed ?? { width, height })} viewBox={`0 0 ${width} ${height}`} fontFamily={FONT}>
        {!bitmap && <rect width={width} height={height} fill={palette.paper} />}
        {text && (
          <text
            x={width / 2}
            y={44}
            textAnchor="middle"
            fontSize={Math.min(30, plotOn(sheet).width / textWidth(text, 1))}
            fill={palette.ink}
          >
            {text}
          </text>
        )}
        <g transform={`translate(${sheet.margin} ${sheet.top})`}>
          <IsExported value>
            <HasHandles value={!printed}>{whole ?? overlay}</HasHandles>
          </IsExported>
        </g>
      </svg>,
    ),
  )
  const slide = holder.cloneNode(true).firstChild as SVGElement
  root.unmount()
  if (plot && !bitmap) slide.lastElementChild?.prepend(plot)
  return { svg: new XMLSerializer().serializeToString(slide), bitmap, paper: palette.paper, sheet }
}

async function imageAt(url: string): Promise<HTMLImageElement> {
  const image = new Image()
  image.src = url
  await image.decode()
  return image
}

/** `zoom` is the canvas's pixels to one of the slide's. */
export async function painted({ svg, bitmap, paper, sheet }: Slide, zoom = sheet.zoom): Promise<OffscreenCanvas> {
  const [{ width, height }, plot] = [sheet, plotOn(sheet)]
  const canvas = new OffscreenCanvas(Math.round(width * zoom), Math.round(height * zoom))
  const context = canvas.getContext('2d') ?? refuse('This browser cannot paint a picture.')
  context.fillStyle = paper
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.scale(zoom, zoom)
  if (bitmap) context.drawImage(await imageAt(bitmap), sheet.margin, sheet.top, plot.width, plot.height)
  context.drawImage(await imageAt(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`), 0, 0, width, height)
  return canvas
}
