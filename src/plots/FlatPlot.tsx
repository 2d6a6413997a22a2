import { type JSX, type KeyboardEvent, type PointerEvent, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { shallow } from 'zustand/shallow'
import { type Frame, type Point, widthOf } from '../sampling/frame.ts'
import type { Moment } from '../state/moment.ts'
import { useRoom } from '../state/room.ts'
import type { ViewId } from '../state/session.ts'
import { beginGesture, endGesture, useSession } from '../state/store.ts'
import { arrowStep, followPointer, pixelOf } from './drag.ts'
import { useExportable } from './exportable.ts'
import type { FlatView } from './figure.ts'
import { FlatOverlay } from './FlatOverlay.tsx'
import { clampedTo, fromPixel, geometryOf, keyWidth, movedFrame, scaleFor, type Size, toPixel } from './geometry.ts'
import { useFailure, useHeldFrame, usePalette, useStable, useWheelZoom } from './hooks.ts'
import { FONT } from './palette.ts'
import { drawFlat, flatDrawing, purge, redrawLayers } from './plotly.ts'

const KEY_STEP_PX = 4
const ZOOM_KEYS: Record<string, number> = { '+': 1.4, '=': 1.4, '-': 1 / 1.4 }

interface Props {
  id: ViewId
  view: FlatView
  moment: Moment
  size: Size
}

export function FlatPlot({ id, view, moment, size }: Props): JSX.Element {
  const surface = useRef<HTMLDivElement>(null)
  const canvas = useRef<HTMLDivElement>(null)
  const layout = useRef<unknown[]>([])
  const palette = usePalette()
  const fail = useFailure()
  const scale = scaleFor(
    size,
    useRoom((room) => room.isPresenting),
  )
  const own = view.axes(moment, palette)
  const kind = `${useSession((session) => session.workId)} ${own.xTitle} ${own.isLog}`
  const held = useHeldFrame(own.frame, kind)
  const [zoom, setZoom] = useState<{ frame: Frame; kind: string } | null>(null)
  const isZoomed = zoom?.kind === kind
  const axes = { ...own, frame: isZoomed ? zoom.frame : held }
  const geometry = useStable([axes.frame, kind, keyWidth(axes), size, scale], () => geometryOf(axes, size, scale))
  const layers = useStable([...view.inputs(moment), palette], () => view.layers(moment, palette))
  const marks = view.marks(moment, palette, geometry.frame)
  const handle = view.handle?.(moment, geometry.frame)
  const grip = handle && clampedTo(geometry.box, toPixel(geometry, handle.at))

  useLayoutEffect(() => {
    if (!canvas.current) return
    const isLaidOut = shallow(layout.current, [geometry, palette])
    layout.current = [geometry, palette]
    const drawn = isLaidOut
      ? redrawLayers(canvas.current, layers, geometry)
      : drawFlat(canvas.current, flatDrawing(layers, geometry, palette))
    drawn.catch(fail)
  }, [layers, geometry, palette, fail])
  useEffect(() => {
    const element = canvas.current
    return () => void (element && purge(element))
  }, [])
  useExportable(id, (slide, slideScale) => {
    const laidOut = geometryOf(axes, slide, slideScale)
    const overlay = (
      <FlatOverlay
        geometry={laidOut}
        palette={palette}
        axes={axes}
        marks={view.marks(moment, palette, laidOut.frame)}
      />
    )
    return { drawing: flatDrawing(layers, laidOut, palette), overlay }
  })

  function zoomBy(factor: number, about: Point, slide?: Point): void {
    const frame = movedFrame(geometry, about, factor, slide)
    const magnification = widthOf(held.y) / widthOf(frame.y)
    if (magnification > 1 / 8 && magnification < 100) setZoom({ frame, kind })
  }
  useWheelZoom(surface, (factor, event) => surface.current && zoomBy(factor, pixelOf(surface.current, event)))

  const moveTo = (pixel: Point): void => handle?.moveTo(fromPixel(geometry, clampedTo(geometry.box, pixel)))

  function onPointerDown(event: PointerEvent<HTMLDivElement>): void {
    const pressed = pixelOf(event.currentTarget, event)
    const isOnGrip = (event.target as Element).matches('.grip')
    const isInPlot = clampedTo(geometry.box, pressed).every((value, i) => value === pressed[i])
    if (event.button !== 0 || !(isOnGrip || isInPlot) || (event.target as Element).matches('.reset')) return
    if (event.shiftKey || !grip) return followPointer(event, (offset) => zoomBy(1, pressed, offset))
    // A finger elsewhere may mean to scroll the page, so it moves the handle only by a tap or a sideways drag.
    const waits = event.pointerType === 'touch' && !isOnGrip
    const from = isOnGrip ? grip : pressed
    beginGesture()
    if (!isOnGrip && !waits) moveTo(pressed)
    const moveBy = ([dx, dy]: Point): void => moveTo([from[0] + dx, from[1] + dy])
    followPointer(
      event,
      (offset) => (!waits || Math.abs(offset[0]) > 12) && moveBy(offset),
      (lifted) => {
        if (waits && lifted) moveBy(lifted)
        endGesture()
      },
    )
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { box } = geometry
    const centre: Point = grip ?? [(box.left + box.right) / 2, (box.top + box.bottom) / 2]
    const step = arrowStep(event)
    if (ZOOM_KEYS[event.key] && !event.ctrlKey && !event.metaKey) zoomBy(ZOOM_KEYS[event.key], centre)
    if (event.key === '0') setZoom(null)
    if (!step) return
    event.preventDefault()
    const [dx, dy] = step.map((length) => length * KEY_STEP_PX)
    if (!grip) return zoomBy(1, centre, [-4 * dx, -4 * dy])
    if (!event.repeat) beginGesture()
    moveTo(handle.isHorizontal ? [grip[0] + dx - dy, grip[1]] : [grip[0] + dx, grip[1] + dy])
  }

  const keys = { onKeyDown, onKeyUp: (event: KeyboardEvent) => arrowStep(event) && endGesture() }
  return (
    <div
      ref={surface}
      className="plot-surface"
      onPointerDown={onPointerDown}
      {...(!grip && { ...keys, tabIndex: 0, role: 'group', 'aria-label': 'Plot: + and − zoom, the arrow keys pan' })}
    >
      <div ref={canvas} className="plot-canvas" aria-hidden />
      <svg className="plot-overlay" {...size} fontFamily={FONT} aria-hidden>
        <FlatOverlay geometry={geometry} palette={palette} axes={axes} marks={marks} />
      </svg>
      {grip && (
        <button
          className="grip"
          aria-label={handle.name}
          aria-roledescription="draggable point"
          title={`${handle.name}: drag, or use the arrow keys. + and − zoom.`}
          style={{ translate: `${grip[0]}px ${grip[1]}px` }}
          {...keys}
        />
      )}
      {isZoomed && (
        <button className="reset" onClick={() => setZoom(null)}>
          Reset zoom
        </button>
      )}
    </div>
  )
}
