import { type JSX, type KeyboardEvent, type PointerEvent, useEffect, useEffectEvent, useRef, useState } from 'react'
import { shallow } from 'zustand/shallow'
import type { Surface } from '../sampling/surface.ts'
import { type Moment, momentOf } from '../state/moment.ts'
import { useRoom } from '../state/room.ts'
import { useGesture } from '../state/store.ts'
import { type Camera, HOME, plotlyCamera, projector, turned } from './camera.ts'
import { arrowStep, followPointer } from './drag.ts'
import { useExportable } from './exportable.ts'
import { type Cube, cubeOf, surfaceDrawing } from './figures/surface.ts'
import { surfaceMarks } from './figures/surfaceMarks.ts'
import { scaleFor, type Size } from './geometry.ts'
import { useFailure, useHeldFrame, useIsSettling, usePalette, useWheelZoom } from './hooks.ts'
import { Overlay } from './Overlay.tsx'
import { FONT, type Palette } from './palette.ts'
import { drawSolid, loadSolidTraces, moveCamera, purge } from './plotly.ts'

/** A redraw that is done within this, two frames included, follows the hand. A dearer one gets a share of the time. */
const CHEAP_MS = 80
const REST_PER_COST = 8

/** What is in the WebGL scene. The overlay is drawn to match it, even while it lags. */
interface Shot {
  moment: Moment
  cube: Cube
  camera: Camera
  size: Size
  scale: number
  palette: Palette
}

const contentOf = ({ moment, cube, size, scale, palette }: Shot): unknown[] => [
  moment.scene.surface,
  cube,
  size,
  scale,
  palette,
]
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame)

function SolidOverlay({ moment, cube, camera, size, scale, palette }: Shot): JSX.Element {
  const box = { left: 0, top: 0, right: size.width, bottom: size.height }
  return (
    <Overlay
      marks={surfaceMarks(moment, cube, camera, palette)}
      toPixel={projector(camera, size)}
      box={box}
      scale={scale}
      palette={palette}
    />
  )
}

interface Props {
  moment: Moment
  size: Size
  isHidden: boolean
  onLag: (lags: boolean) => void
}

export function SolidPlot({ moment, size, isHidden, onLag }: Props): JSX.Element {
  const surface = useRef<HTMLDivElement>(null)
  const canvas = useRef<HTMLDivElement>(null)
  const fail = useFailure()
  const palette = usePalette()
  const isLive = useGesture((gesture) => gesture.isLive)
  const scale = scaleFor(
    size,
    useRoom((room) => room.isPresenting),
  )
  const cube = useHeldFrame(cubeOf(moment.scene.surface as Surface), 'surface')
  const [camera, setCamera] = useState(HOME)
  const [shot, setShot] = useState<Shot | null>(null)
  const [pace, setPace] = useState({ isDrawing: false, restUntil: 0 })
  const wanted: Shot = { moment, cube, camera, size, scale, palette }
  const isSameContent = !!shot && shallow(contentOf(shot), contentOf(wanted))
  const isTurning = camera !== shot?.camera
  // After a release, drawing the last sketch would only delay the final surface.
  const awaitsFinal = useIsSettling() && !isLive
  const isDue = !isHidden && !pace.isDrawing && (isTurning || (!isSameContent && !awaitsFinal))

  const draw = useEffectEvent(async () => {
    const element = canvas.current
    if (!element) return
    setPace({ isDrawing: true, restUntil: 0 })
    await loadSolidTraces()
    const start = performance.now()
    if (isSameContent) await moveCamera(element, plotlyCamera(camera, size))
    else await drawSolid(element, surfaceDrawing(moment, cube, camera, size, scale, palette))
    setShot(wanted)
    // WebGL's cost shows in the frames after the call.
    await nextFrame()
    await nextFrame()
    const cost = performance.now() - start
    setPace({
      isDrawing: false,
      restUntil: cost < CHEAP_MS ? 0 : performance.now() + Math.min(3000, REST_PER_COST * cost),
    })
  })
  useEffect(() => {
    if (!isDue) return
    const timer = setTimeout(() => draw().catch(fail), isLive && !isTurning ? pace.restUntil - performance.now() : 0)
    return () => clearTimeout(timer)
  }, [isDue, isLive, isTurning, pace, fail])
  useEffect(() => onLag(!isSameContent), [isSameContent, onLag])
  useEffect(() => {
    const element = canvas.current
    const onLoss = (): void => fail(new Error('The browser took back its WebGL context.'))
    element?.addEventListener('webglcontextlost', onLoss, true)
    return () => {
      element?.removeEventListener('webglcontextlost', onLoss, true)
      if (element) purge(element)
    }
  }, [fail])
  useExportable('surface', (slide, slideScale) => ({
    drawing: surfaceDrawing(moment, cube, camera, slide, slideScale, palette),
    overlay: <SolidOverlay {...wanted} size={slide} scale={slideScale} />,
  }))
  useWheelZoom(surface, (factor) => setCamera((last) => turned(last, [0, 0], factor)))

  function onPointerDown(event: PointerEvent): void {
    if (event.button === 0 && !(event.target as Element).matches('.reset')) {
      followPointer(event, (offset) => setCamera(turned(camera, offset)))
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [dx, dy] = arrowStep(event) ?? [0, 0]
    const factor = event.ctrlKey || event.metaKey ? 1 : ({ '+': 1.2, '=': 1.2, '-': 1 / 1.2 }[event.key] ?? 1)
    if (!dx && !dy && factor === 1) return
    event.preventDefault()
    setCamera(turned(camera, [12 * dx, 12 * dy], factor))
  }

  // The probe is read against the surface that is drawn, so that it never floats off a lagging one.
  const shown =
    shot && (shot.moment.scene.surface === moment.scene.surface ? moment : momentOf(shot.moment.scene, moment.setting))
  return (
    <div
      ref={surface}
      className="plot-surface turnable"
      role="group"
      aria-label="3-D scene: the arrow keys turn it, + and − zoom"
      tabIndex={0}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    >
      <div
        ref={canvas}
        className="plot-canvas"
        aria-hidden
        data-lagging={(isLive && !isSameContent && pace.restUntil > 0) || undefined}
      />
      <svg className="plot-overlay" {...size} fontFamily={FONT} aria-hidden>
        {shown && <SolidOverlay {...shot} moment={shown} />}
      </svg>
      {camera !== HOME && (
        <button className="reset" onClick={() => setCamera(HOME)}>
          Reset view
        </button>
      )}
    </div>
  )
}
