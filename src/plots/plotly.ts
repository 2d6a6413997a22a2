// The one place that talks to Plotly. It draws; pointers, zoom and the camera are the views' own.
import type { Config, Data, Layout } from 'plotly.js'
import Plotly from 'plotly.js/lib/core'
import type { Stroke } from './figure.ts'
import { type Geometry, type Ticks, TYPE_SIZE } from './geometry.ts'
import { dashesOf } from './Overlay.tsx'
import { FONT, type Palette } from './palette.ts'

export interface Drawing {
  data: Data[]
  layout: Partial<Layout>
}

const CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  typesetMath: false,
  scrollZoom: false,
} as Partial<Config>

function traceOf(stroke: Stroke, scale: number): Data {
  const x: (number | null)[] = []
  const y: (number | null)[] = []
  for (const path of stroke.paths) {
    for (const point of path) {
      x.push(point[0])
      y.push(point[1])
    }
    x.push(null)
    y.push(null)
  }
  return {
    type: 'scatter',
    mode: 'lines',
    x,
    y,
    hoverinfo: 'skip',
    line: { color: stroke.colour, width: stroke.width * scale, dash: dashesOf(stroke, scale), simplify: !!stroke.fill },
    ...(stroke.fill && { fill: 'toself', fillcolor: stroke.fill }),
    ...(stroke.hatch && {
      fillpattern: { shape: '/', size: 8 * scale, solidity: 0.14, fgcolor: stroke.hatch, bgcolor: stroke.fill },
    }),
  } as Data
}

export function flatDrawing(layers: Stroke[], geometry: Geometry, palette: Palette): Drawing {
  const { width, height, box, frame, scale, isLog } = geometry
  const axis = (
    [low, high]: number[],
    { values, labels }: Ticks,
    type: 'log' | 'linear',
  ): Partial<Layout>['xaxis'] => ({
    type,
    range: type === 'log' ? [Math.log10(low), Math.log10(high)] : [low, high],
    tickvals: values,
    ticktext: labels,
    tickangle: 0,
    ticks: 'outside',
    ticklen: 3,
    showline: true,
    linecolor: palette.muted,
    tickcolor: palette.muted,
    showgrid: false,
    zeroline: false,
    automargin: false,
  })
  return {
    data: layers.map((layer) => traceOf(layer, scale)),
    layout: {
      width,
      height,
      margin: { l: box.left, t: box.top, r: width - box.right, b: height - box.bottom, autoexpand: false },
      paper_bgcolor: palette.paper,
      plot_bgcolor: palette.paper,
      font: { family: FONT, size: 0.92 * TYPE_SIZE * scale, color: palette.muted },
      showlegend: false,
      xaxis: axis(frame.x, geometry.xTicks, isLog ? 'log' : 'linear'),
      yaxis: axis(frame.y, geometry.yTicks, 'linear'),
    },
  }
}

export function drawFlat(element: HTMLElement, { data, layout }: Drawing): Promise<unknown> {
  return Plotly.react(element, data, layout, { ...CONFIG, staticPlot: true })
}

let solidTraces: Promise<void> | undefined

/** The 3-D code is fetched on first use, after the flat views are up. */
export function loadSolidTraces(): Promise<void> {
  solidTraces ??= import('./solidTraces.ts').then(({ TRACES }) => TRACES.forEach((trace) => Plotly.register(trace)))
  return solidTraces
}

export function drawSolid(element: HTMLElement, { data, layout }: Drawing, pixelRatio: number): Promise<unknown> {
  return Plotly.react(element, data, layout, { ...CONFIG, plotGlPixelRatio: pixelRatio })
}

export function moveCamera(element: HTMLElement, camera: object): Promise<unknown> {
  return Plotly.relayout(element, { 'scene.camera': camera } as Partial<Layout>)
}

/** Plotly's drawing as SVG text. A 3-D scene is a bitmap inside it. */
export async function drawingAsSvg(drawing: Drawing): Promise<string> {
  const { width = 0, height = 0 } = drawing.layout
  const url = await Plotly.toImage({ ...drawing, config: CONFIG }, { format: 'svg', width, height })
  return decodeURIComponent(url.slice(url.indexOf(',') + 1))
}

export function purge(element: HTMLElement): void {
  Plotly.purge(element)
}
