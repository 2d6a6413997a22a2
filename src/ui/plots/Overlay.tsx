// Everything here is styled by attributes, so that the same SVG serves on screen and in an export.
import { createContext, type JSX, memo, type ReactNode, type SVGProps, useContext, useId } from 'react'
import type { Pixel } from '../../core/plane/frame.ts'
import { runsOf } from '../../core/words/glossary.ts'
import { useRespelled } from '../spelling.ts'
import type { Marks, Shape, Stroke } from './figure.ts'
import { type Box, TYPE_SIZE } from './geometry.ts'
import { hasMarker, type Placed, placeSpots, textWidth } from './labels.ts'
import type { Palette } from './palette.ts'
import { dashesOf, pathOf } from './strokes.ts'

const STAR = 'M0-9.5 2.5-3.4 9-2.9 4 1.3 5.6 7.7 0 4.2-5.6 7.7-4 1.3-9-2.9-2.5-3.4Z'
const DIAMOND = 'M0-7 7 0 0 7-7 0Z'
const CIRCLE = 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0'
const ARROW = 'M7 0-5 6.5-5-6.5Z'
const OUTLINES: Record<Shape, string> = {
  star: STAR,
  square: 'M-5.5-5.5h11v11h-11Z',
  arrow: 'M2 0-9 5-9-5Z',
  dot: CIRCLE,
  ring: CIRCLE,
  diamond: DIAMOND,
  'hollow-diamond': DIAMOND,
  cross: 'M-6-3.5-3.5-6 0-2.5 3.5-6 6-3.5 2.5 0 6 3.5 3.5 6 0 2.5-3.5 6-6 3.5-2.5 0Z',
  none: '',
}

type TextProps = { text: string; size: number; halo?: string } & SVGProps<SVGTextElement>

/** Some editors ignore `paint-order`, so in an export whatever has a halo is drawn twice. On screen that would be slower. */
export const IsExported = createContext(false)

/** A printed figure has nothing to drag. */
export const HasHandles = createContext(true)

const CentredText = memo(function CentredText({ text, size, halo, ...rest }: TextProps): JSX.Element {
  const runs = runsOf(useRespelled(text))
  const drop = (i: number): number => (runs[i]?.isSubscript ? 0.25 * size : 0)
  const written = (style?: SVGProps<SVGTextElement>): JSX.Element => (
    <text y={0.35 * size} fontSize={size} textAnchor="middle" {...rest} {...style}>
      {runs.map(({ text: part, term, isSubscript }, i) => (
        <tspan
          key={i}
          data-term={term}
          dy={drop(i) - drop(i - 1) || undefined}
          fontSize={isSubscript ? 0.75 * size : undefined}
        >
          {part}
        </tspan>
      ))}
    </text>
  )
  const isExported = useContext(IsExported)
  if (!halo) return written()
  const outline = { stroke: halo, strokeWidth: 0.25 * size, strokeLinejoin: 'round' as const }
  if (!isExported) return written({ ...outline, paintOrder: 'stroke' })
  return (
    <>
      {written({ ...outline, fill: halo })}
      {written()}
    </>
  )
})

/** Text centred on a point, with its symbols tagged for the glossary. A browser lays text out again if it moves, but not if its group does. */
export function Label({ at, ...text }: TextProps & { at: Pixel }): JSX.Element {
  return (
    <g transform={`translate(${at[0].toFixed(1)} ${at[1].toFixed(1)})`}>
      <CentredText {...text} />
    </g>
  )
}

/** Strokes, cut off at a box. */
export function Strokes({
  strokes,
  box,
  scale,
  children,
}: {
  strokes: Stroke<Pixel>[]
  box: Box
  scale: number
  children?: ReactNode
}): JSX.Element {
  const clip = useId()
  return (
    <>
      <clipPath id={clip}>
        <rect x={box.left} y={box.top} width={box.right - box.left} height={box.bottom - box.top} />
      </clipPath>
      <g clipPath={`url(#${clip})`} strokeLinejoin="round">
        {strokes.map((stroke, i) => (
          <path
            key={i}
            d={pathOf(stroke)}
            stroke={stroke.colour}
            strokeWidth={stroke.width * scale}
            strokeDasharray={dashesOf(stroke, scale)}
            fill={stroke.fill ?? 'none'}
            fillOpacity={stroke.opacity}
            fillRule="evenodd"
          />
        ))}
        {children}
      </g>
    </>
  )
}

function Marker({ spot, scale, paper }: { spot: Placed; scale: number; paper: string }): JSX.Element {
  const { at, shape, colour, heading, isHeld, tail } = spot
  const turn = heading ?? (tail ? (Math.atan2(at[1] - tail[1], at[0] - tail[0]) * 180) / Math.PI : 0)
  const outline = heading === undefined ? OUTLINES[shape] : ARROW
  const isHollow = heading === undefined && (shape === 'ring' || shape === 'hollow-diamond')
  return (
    <g transform={`translate(${at[0]} ${at[1]}) scale(${scale}) rotate(${turn})`} data-shape={shape}>
      {isHeld && <circle r={12.5} fill="none" stroke={colour} strokeWidth={2} />}
      <path
        d={outline}
        fill={isHollow ? paper : colour}
        stroke={isHollow ? colour : paper}
        strokeWidth={isHollow ? 2.2 : 2.6}
      />
      {!isHollow && <path d={outline} fill={colour} />}
    </g>
  )
}

interface OverlayProps<At> {
  marks: Marks<At>
  toPixel: (at: At) => Pixel
  box: Box
  scale: number
  palette: Palette
  /** Space that labels must keep out of, and what is drawn over the strokes and under the markers. */
  taken?: Box[]
  children?: ReactNode
}

export function Overlay<At>({
  marks,
  toPixel,
  box,
  scale,
  palette,
  taken = [],
  children,
}: OverlayProps<At>): JSX.Element {
  const em = TYPE_SIZE * scale
  const { note } = marks
  const noteSize = note ? Math.min(em, (em * (box.right - box.left - em)) / textWidth(note, em)) : 0
  const noteBox = {
    ...box,
    left: box.right - textWidth(note ?? '', noteSize) - 0.6 * em,
    bottom: box.top + 1.6 * noteSize,
  }
  const hasHandles = useContext(HasHandles)
  const spots = marks.spots.map((spot) => ({
    ...spot,
    // A held spot that is not pinned marks nothing but its handle.
    ...(spot.isHeld && !hasHandles && { isHeld: false, shape: spot.isPinned ? spot.shape : ('none' as const) }),
    at: toPixel(spot.at),
    orAt: spot.orAt?.map(toPixel),
    tail: spot.tail && toPixel(spot.tail),
    facing: spot.facing && { ...spot.facing, at: toPixel(spot.facing.at) },
  }))
  const inPixels = (paths: At[][]): Pixel[][] => paths.map((path) => path.map(toPixel))
  const strokes = marks.strokes.map((stroke) => ({ ...stroke, paths: inPixels(stroke.paths) }))
  const curves = [...strokes.flatMap(({ paths, width }) => (width ? paths : [])), ...inPixels(marks.avoid ?? [])]
  const placed = placeSpots(spots, box, em, [noteBox, ...taken], curves)
  return (
    <>
      <Strokes strokes={strokes} box={box} scale={scale}>
        {children}
      </Strokes>
      {placed
        .filter(hasMarker)
        .reverse()
        .map((spot, i) => (
          <Marker key={i} spot={spot} scale={scale} paper={palette.paper} />
        ))}
      {placed.map(({ label, labelAt, size, colour, isMinor }, i) =>
        label && labelAt ? (
          <Label
            key={i}
            text={label}
            at={labelAt}
            size={size}
            fill={colour}
            halo={palette.paper}
            fontWeight={isMinor ? 400 : 600}
          />
        ) : null,
      )}
      {note && (
        <Label
          text={note}
          at={[box.right - 0.3 * em, box.top + 0.8 * noteSize]}
          size={noteSize}
          fill={palette.ink}
          halo={palette.paper}
          textAnchor="end"
        />
      )}
    </>
  )
}
