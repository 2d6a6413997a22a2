import {
  type JSX,
  type KeyboardEvent,
  memo,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  useState,
} from 'react'
import { shallow } from 'zustand/shallow'
import type { Surface, Vertex } from '../../scene/samples/mesh/surface.ts'
import { type Moment, momentOf } from '../../scene/moment/moment.ts'
import { useIsSettling } from '../../session/state/results.ts'
import { useGestureState } from '../../ui/gestures/gesture.ts'
import { arrowStep, zoomStep } from '../../ui/gestures/keys.ts'
import { usePointers } from '../../ui/gestures/usePointers.ts'
import type { Drawing } from '../../ui/plots/drawing.ts'
import type { Stroke } from '../../ui/plots/figure.ts'
import { scaleFor, type Size } from '../../ui/plots/geometry.ts'
import { useFailure, useHeldFrame, useStable } from '../../ui/plots/hooks.ts'
import { Overlay } from '../../ui/plots/Overlay.tsx'
import { FONT, type Palette } from '../../ui/plots/palette.ts'
import { loadPlotly } from '../../ui/plots/usePlotly.ts'
import { useHost, usePlacement } from '../tile/context.ts'
import { type Camera, eyeInCube, homeCamera, plotlyCamera, projector, turned } from './camera.ts'
import { type Cube, cubeOf, surfaceDrawing } from './figure.ts'
import { surfaceMarks } from './marks.ts'

/** A redraw that is done within this, two frames included, follows the hand. A dearer one gets a share of the time. */
const CHEAP_MS = 80
const REST_PER_COST = 8

/** What is in the WebGL scene. The overlay is drawn to match it, even while it lags. */
interface Shot {
  moment: Moment
  surface: Surface
  cube: Cube
  camera: Camera
  size: Size
  scale: number
  palette: Palette
}

const contentOf = ({ surface, cube, size, scale, palette }: Shot): unknown[] => [surface, cube, size, scale, palette]
const drawingOf = ({ surface, cube, camera, size, scale, palette }: Shot): Drawing =>
  surfaceDrawing(surface, cube, camera, size, scale, palette)
const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame)

/** `under` is drawn first, in place of the WebGL scene. */
const SolidOverlay = memo(function SolidOverlay({
  moment,
  surface,
  cube,
  camera,
  size,
  scale,
  palette,
  under = [],
}: Shot & { under?: Stroke<Vertex>[] }): JSX.Element {
  const marks = surfaceMarks(moment, surface, cube, camera, palette)
  const box = { left: 0, top: 0, right: size.width, bottom: size.height }
  return (
    <Overlay
      marks={{ ...marks, strokes: [...under, ...marks.strokes] }}
      toPixel={projector(camera, size)}
      box={box}
      scale={scale}
      palette={palette}
    />
  )
})

interface Props {
  moment: Moment
  surface: Surface
  size: Size
  onLag: (lags: boolean) => void
}

export function SolidPlot({ moment, surface, size, onLag }: Props): JSX.Element {
  const area = useRef<HTMLDivElement>(null)
  const canvas = useRef<HTMLDivElement>(null)
  const fail = useFailure()
  const host = useHost()
  const { palette } = host
  const { isHidden } = usePlacement()
  const isLive = useGestureState((gesture) => gesture.isLive)
  const scale = scaleFor(size, host.isPresenting)
  const cube = useHeldFrame(cubeOf(surface, moment.oracle), `${host.subject} ${surface.pair}`, host.isHeld)
  const home = useHeldFrame(homeCamera(surface.boundary, cube), String(host.subject), host.isHeld)
  const [own, setCamera] = useState<Camera | null>(null)
  const camera = own ?? home
  const [shot, setShot] = useState<Shot | null>(null)
  const [pace, setPace] = useState({ isDrawing: false, restUntil: 0 })
  const wanted: Shot = { moment, surface, cube, camera, size, scale, palette }
  const isSameContent = !!shot && shallow(contentOf(shot), contentOf(wanted))
  const isTurning = camera !== shot?.camera
  // After a release, drawing the last sketch would only delay the final surface.
  const awaitsFinal = useIsSettling() && !isLive
  const isDue = !isHidden && !pace.isDrawing && (isTurning || (!isSameContent && !awaitsFinal))

  const draw = useEffectEvent(async () => {
    const element = canvas.current
    if (!element) return
    setPace({ isDrawing: true, restUntil: 0 })
    const { loadSolidTraces, moveCamera, drawSolid } = await loadPlotly()
    await loadSolidTraces()
    const start = performance.now()
    if (isSameContent) await moveCamera(element, plotlyCamera(camera, size))
    else await drawSolid(element, drawingOf(wanted))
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
      if (element?.firstChild) void loadPlotly().then(({ purge }) => purge(element))
    }
  }, [fail])
  useImperativeHandle(host.picture, () => (slide, slideScale, framing) => {
    const fitted = cubeOf(surface, moment.oracle)
    const [x, y, z] = framing?.([fitted.x, fitted.y, fitted.z], 'cube') ?? [cube.x, cube.y, cube.z]
    const still = { ...wanted, cube: { ...cube, x, y, z }, size: slide, scale: slideScale }
    async function inVectors(): Promise<JSX.Element> {
      const { surfaceStrokes } = await import('./vector.ts')
      return <SolidOverlay {...still} under={surfaceStrokes(surface, still.cube, eyeInCube(camera, slide), palette)} />
    }
    return { drawing: drawingOf(still), overlay: <SolidOverlay {...still} />, inVectors }
  })

  usePointers(area, {
    onPress: ({ target }) =>
      target.matches('.reset')
        ? null
        : { threshold: 1, yieldsToScroll: true, onMove: (offset) => setCamera(turned(camera, offset)) },
    onZoom: (factor, _, slide) => setCamera((last) => turned(last ?? home, slide, factor)),
  })

  function onKeyDown(event: KeyboardEvent): void {
    const [dx, dy] = arrowStep(event) ?? [0, 0]
    const factor = 1.2 ** zoomStep(event)
    if (!dx && !dy && factor === 1) return
    event.preventDefault()
    setCamera(turned(camera, [12 * dx, 12 * dy], factor))
  }

  // The probe is read against the surface that is drawn, so that it never floats off a lagging one.
  const isBehind = !!shot && shot.moment.solved !== moment.solved
  const behind = useStable(isBehind ? [shot, moment.hidden, ...Object.values(moment.setting)] : [], () =>
    isBehind ? momentOf(shot.moment.solved, moment.setting, moment) : null,
  )
  return (
    <div
      ref={area}
      className="plot-surface turnable"
      role="group"
      aria-label="3-D scene: the arrow keys turn it, + and − zoom"
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div
        ref={canvas}
        className="plot-canvas"
        aria-hidden
        data-lagging={(isLive && !isSameContent && pace.restUntil > 0) || undefined}
      />
      <svg className="plot-overlay" {...size} fontFamily={FONT} aria-hidden>
        {shot && <SolidOverlay {...shot} moment={behind ?? moment} />}
      </svg>
      {own && (
        <button className="reset" onClick={() => setCamera(null)}>
          Reset view
        </button>
      )}
    </div>
  )
}
