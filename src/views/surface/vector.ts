// The 3-D scene as strokes, for an export in vectors. The surface bounds a convex body, so nothing on its far side can hide
// anything on its near side. Painting the far side first is then all the hiding that it needs.
import { along, clamp, difference, dot } from '../../core/linear/vectors.ts'
import { clippedTo, polygonWhere, sidesOf } from '../../core/plane/clip.ts'
import { type Range, widthOf } from '../../core/plane/frame.ts'
import type { Surface, Vertex } from '../../scene/samples/mesh/surface.ts'
import type { Stroke } from '../../ui/plots/figure.ts'
import { ticksIn } from '../../ui/plots/geometry.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { type Cube, type Cut, cutOf, heightsOf, inCube, shadesOf } from './figure.ts'

/** A run of neighbouring facets between two rows of vertices. */
interface Strip {
  isNear: boolean
  upper: Vertex[]
  lower: Vertex[]
}

const cross = ([a, b, c]: number[], [x, y, z]: number[]): number[] => [b * z - c * y, c * x - a * z, a * y - b * x]

const meanOf = (points: Vertex[]): number[] =>
  points.reduce<number[]>((sum, point) => along(sum, 1 / points.length, point), [0, 0, 0])

/** A facet is near if it lies between the eye and a point inside the body. */
function stripsBetween(upper: Vertex[], lower: Vertex[], eye: number[], inside: number[], isCut?: Cut): Strip[] {
  const strips: Strip[] = []
  for (let i = 1; i < upper.length; i++) {
    const corners = [upper[i - 1], upper[i], lower[i], lower[i - 1]]
    if (isCut?.(...corners)) continue
    const last = strips.at(-1)?.lower.at(-1) === lower[i - 1] ? strips.at(-1) : undefined
    const normal = cross(difference(corners[2], corners[0]), difference(corners[3], corners[1]))
    const [toEye, toInside] = [eye, inside].map((point) => dot(normal, difference(point, meanOf(corners))))
    const isNear = Math.hypot(...normal) < 1e-12 && last ? last.isNear : toEye * toInside < 0
    if (last?.isNear !== isNear) strips.push({ isNear, upper: [upper[i - 1]], lower: [lower[i - 1]] })
    strips[strips.length - 1].upper.push(upper[i])
    strips[strips.length - 1].lower.push(lower[i])
  }
  return strips
}

const outlineOf = ({ upper, lower }: Strip): Vertex[] => [...upper, ...lower.toReversed(), upper[0]]

/** Lines at the ticks, on the floor and on the two walls that are furthest from the eye. */
function gridOf(cube: Cube, eye: number[]): Vertex[][] {
  const [backX, backY] = eye.map((entry) => Number(entry < 0.5))
  const sharesOf = (range: Range): number[] =>
    ticksIn(range, 3).values.map((value) => (value - range[0]) / widthOf(range))
  return [
    ...sharesOf(cube.x).map((x): Vertex[] => [
      [x, 1 - backY, 0],
      [x, backY, 0],
      [x, backY, 1],
    ]),
    ...sharesOf(cube.y).map((y): Vertex[] => [
      [1 - backX, y, 0],
      [backX, y, 0],
      [backX, y, 1],
    ]),
    ...sharesOf(heightsOf(cube)).map((z): Vertex[] => [
      [1 - backX, backY, z],
      [backX, backY, z],
      [backX, 1 - backY, z],
    ]),
  ]
}

/** In the order in which they are painted. `eye` is in the unit cube's coordinates, as they are. */
export function surfaceStrokes(surface: Surface, cube: Cube, eye: number[], palette: Palette): Stroke<Vertex>[] {
  const at = ([x, y]: number[], z = 0): Vertex => inCube(cube, [x, y, 0]).with(2, z) as Vertex
  const top = inCube(cube, surface.maximum)
  const rings = surface.rings.map(({ vertices }) => [...vertices, vertices[0]].map((vertex) => inCube(cube, vertex)))
  const inside = along(top, 0.7, difference(meanOf(rings[rings.length - 1]), top))
  const isCut = cutOf(surface, cube)
  const bands = rings.map((ring, r) => stripsBetween(rings[r - 1] ?? ring.map(() => top), ring, eye, inside, isCut))
  const boundaries = surface.boundary.flatMap((path) => clippedTo(path, cube))
  const walls = boundaries.flatMap((path) =>
    stripsBetween(
      path.map((point) => at(point, 1)),
      path.map((point) => at(point)),
      eye,
      inside,
    ),
  )

  const filled = (paths: Vertex[][], fill: string, width = 0): Stroke<Vertex> => ({ paths, fill, colour: fill, width })
  const wallsOn = (isNear: boolean): Stroke<Vertex>[] =>
    walls.flatMap((wall) =>
      wall.isNear === isNear ? { ...filled([outlineOf(wall)], palette.boundary), opacity: 0.13 } : [],
    )
  function side(isNear: boolean): Stroke<Vertex>[] {
    const own = bands.map((strips) => strips.filter((strip) => strip.isNear === isNear))
    const fills = own.flatMap((strips, r) => {
      const shade = mix(
        shadesOf(palette),
        clamp((surface.rings[r].level - cube.z[0]) / (surface.maximum[2] - cube.z[0]), 0, 1),
      )
      // A hairline of the same colour closes the seams.
      return strips.map((strip) => filled([outlineOf(strip)], isNear ? shade : mix([shade, palette.dual], 0.12), 0.5))
    })
    const levels = own.flatMap((strips, r) => (surface.rings[r].isRound ? strips.map(({ lower }) => lower) : []))
    return [...fills, { paths: levels, colour: mix([palette.dualRamp[1], palette.dual], 0.75), width: 0.9 }]
  }
  return [
    filled(
      [
        [
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0],
          [0, 1, 0],
        ],
      ],
      palette.excluded,
    ),
    { paths: gridOf(cube, eye), colour: palette.rule, width: 0.8 },
    filled([polygonWhere(surface.region, sidesOf(cube)).map((point) => at(point))], palette.dualRamp[0]),
    ...wallsOn(false),
    { paths: boundaries.map((path) => path.map((point) => at(point))), colour: palette.boundary, width: 3 },
    ...side(false),
    ...side(true),
    ...wallsOn(true),
  ]
}
