import type { Data } from 'plotly.js'
import { clippedTo, polygonWhere, sidesOf } from '../../core/plane/clip.ts'
import { type Frame, type Range, widthOf } from '../../core/plane/frame.ts'
import type { Surface, Vertex } from '../../scene/samples/mesh/surface.ts'
import type { Oracle } from '../../scene/oracle/oracle.ts'
import type { Drawing } from '../../ui/plots/drawing.ts'
import { type Size, ticksIn } from '../../ui/plots/geometry.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import { ASPECT, type Camera, plotlyCamera } from './camera.ts'

export interface Cube extends Frame {
  z: Range
  /** Under max the dual is a bowl, and its heights are drawn downward. */
  sign: number
}

export function cubeOf({ frame, rings, maximum, pair }: Surface, { sign, least }: Oracle): Cube {
  const floor = rings[rings.length - 1].level
  return {
    x: frame.x,
    y: [Math.max(least[pair[1]], frame.y[0]), frame.y[1]],
    sign,
    z: [floor, maximum[2] + 0.06 * (maximum[2] - floor)],
  }
}

/** From the floor up, as they were typed. */
export const heightsOf = ({ z, sign }: Cube): Range => (sign > 0 ? z : [-z[1], -z[0]])

/** WebGL has single precision, which a narrow range far from zero would not survive unscaled. */
export function inCube({ x, y, z, sign }: Cube, [a, b, c]: Vertex): Vertex {
  return [(a - x[0]) / widthOf(x), (b - y[0]) / widthOf(y), (sign > 0 ? c - z[0] : z[1] - c) / widthOf(z)]
}

function columnsOf(vertices: (Vertex | null)[]): object {
  const [x, y, z] = [0, 1, 2].map((k) => vertices.map((vertex) => vertex && vertex[k]))
  return { x, y, z, hoverinfo: 'skip' }
}

/** Whether points of the cube all lie on one side where the frame cuts the dual off. The mesh is left open there. */
export type Cut = (...points: Vertex[]) => boolean

export function cutOf({ frame }: Surface, cube: Cube): Cut {
  const sides = sidesOf({ x: [0, 1], y: [cube.y[0] > frame.y[0] ? -1 : 0, 1] })
  return (...points) => sides.some((depth) => points.every((point) => depth(point) < 3e-3))
}

/** Triangles between rows of equal length, without the empty ones where rows meet on an edge. */
function meshOf(rows: Vertex[][], isLeftOut?: Cut): { vertices: Vertex[]; i: number[]; j: number[]; k: number[] } {
  const vertices: Vertex[] = []
  const indices = new Map<string, number>()
  const ids = rows.map((row) =>
    row.map((vertex) => {
      const key = vertex.map((entry) => Math.round(entry * 1e5)).join()
      if (!indices.has(key)) indices.set(key, vertices.push(vertex) - 1)
      return indices.get(key) as number
    }),
  )
  const mesh = { vertices, i: [] as number[], j: [] as number[], k: [] as number[] }
  const add = (i: number, j: number, k: number): void => {
    if (i === j || j === k || k === i || isLeftOut?.(vertices[i], vertices[j], vertices[k])) return
    mesh.i.push(i)
    mesh.j.push(j)
    mesh.k.push(k)
  }
  for (let r = 1; r < ids.length; r++) {
    for (let c = 1; c < ids[r].length; c++) {
      add(ids[r - 1][c - 1], ids[r][c - 1], ids[r][c])
      add(ids[r - 1][c - 1], ids[r][c], ids[r - 1][c])
    }
  }
  return mesh
}

function meshTrace(rows: Vertex[][], style: (vertices: Vertex[]) => object, isLeftOut?: Cut): Data[] {
  const { vertices, ...faces } = meshOf(rows, isLeftOut)
  return faces.i.length
    ? [{ type: 'mesh3d', ...columnsOf(vertices), ...faces, showscale: false, ...style(vertices) } as Data]
    : []
}

function lineTrace(paths: Vertex[][], color: string, width: number): Data {
  return {
    type: 'scatter3d',
    mode: 'lines',
    ...columnsOf(paths.flatMap((path) => [...path, null])),
    line: { color, width },
  } as Data
}

/** The surface's colours at its lowest and at its highest. */
export const shadesOf = ({ dualRamp, dual }: Palette): [string, string] => [
  mix(dualRamp, 0.3),
  mix([dualRamp[1], dual], 0.15),
]

const UNLIT = { ambient: 1, diffuse: 0, specular: 0, fresnel: 0 }

function tracesOf(surface: Surface, cube: Cube, palette: Palette, weight: number): Data[] {
  const closed = (vertices: Vertex[]): Vertex[] => [...vertices, vertices[0]].map((vertex) => inCube(cube, vertex))
  const rings = surface.rings.map((ring) => closed(ring.vertices))
  const maximum = inCube(cube, surface.maximum)
  const onFloor = ([x, y]: number[], z = 0.002): Vertex => [...inCube(cube, [x, y, 0]).slice(0, 2), z] as Vertex
  const boundaries = surface.boundary.flatMap((path) => clippedTo(path, cube))
  const samples = polygonWhere(surface.region, sidesOf(cube)).map((point) => onFloor(point, 0.001))
  const isCut = cutOf(surface, cube)
  // Lifted a hair, or the mesh would swallow them.
  const ringLines = rings
    .filter((_, i) => surface.rings[i].isRound)
    .map((ring) => ring.map(([x, y, z]): Vertex => [x, y, z + 0.004 * cube.sign]))
    .flatMap((ring) => {
      const breaks = [...ring.keys()].filter((i) => !i || isCut(ring[i - 1], ring[i]))
      return breaks.map((from, k) => ring.slice(from, breaks[k + 1])).filter((run) => run.length > 1)
    })
  const [low, high] = [inCube(cube, [0, 0, surface.rings[surface.rings.length - 1].level])[2], maximum[2]].map(
    (z) => cube.sign * z,
  )
  return [
    ...meshTrace(
      [rings[0].map(() => maximum), ...rings],
      (vertices) => ({
        intensity: vertices.map(([, , z]) => cube.sign * z),
        colorscale: shadesOf(palette).map((shade, end) => [end, shade]),
        cmin: low,
        cmax: high,
        lighting: {
          ambient: 0.9,
          diffuse: 0.18,
          specular: 0,
          fresnel: 0,
          vertexnormalsepsilon: 0,
          facenormalsepsilon: 0,
        },
      }),
      isCut,
    ),
    ...meshTrace([samples.map(() => samples[0]), samples], () => ({ color: palette.dualRamp[0], lighting: UNLIT })),
    ...boundaries.flatMap((boundary) =>
      meshTrace(
        [0, 1].map((z) => boundary.map((point) => onFloor(point, z))),
        () => ({ color: palette.boundary, opacity: 0.13, lighting: UNLIT }),
      ),
    ),
    lineTrace(ringLines, mix([palette.dualRamp[1], palette.dual], 0.75), 1.5 * weight),
    lineTrace(
      boundaries.map((boundary) => boundary.map((point) => onFloor(point, 0.004))),
      palette.boundary,
      6 * weight,
    ),
  ]
}

export function surfaceDrawing(
  surface: Surface,
  cube: Cube,
  camera: Camera,
  size: Size,
  scale: number,
  palette: Palette,
): Drawing {
  const axis = (range: Range, backgroundcolor?: string): object => ({
    range: [0, 1],
    tickvals: ticksIn(range, 3).values.map((value) => (value - range[0]) / widthOf(range)),
    // The overlay draws the labels.
    ticktext: ticksIn(range, 3).values.map(() => ''),
    title: { text: '' },
    showticklabels: false,
    showspikes: false,
    zeroline: false,
    gridcolor: palette.rule,
    showbackground: !!backgroundcolor,
    backgroundcolor,
  })
  const stage = {
    xaxis: axis(cube.x),
    yaxis: axis(cube.y),
    zaxis: axis(heightsOf(cube), palette.excluded),
    aspectmode: 'manual',
    aspectratio: { ...ASPECT },
    camera: plotlyCamera(camera, size),
    bgcolor: palette.paper,
    dragmode: false,
    hovermode: false,
  }
  return {
    data: tracesOf(surface, cube, palette, scale),
    layout: {
      ...size,
      margin: { l: 0, r: 0, t: 0, b: 0 },
      paper_bgcolor: palette.paper,
      showlegend: false,
      scene: stage,
    } as Drawing['layout'],
  }
}
