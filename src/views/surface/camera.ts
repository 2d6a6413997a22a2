// The 3-D scene lives in the unit cube. This is Plotly's own perspective, so that labels and the probe can be
// drawn over the scene without redrawing it.
import { along, clamp, difference, dot, scaled, unit } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { type Frame, type Pixel, type Point, widthOf } from '../../core/plane/frame.ts'
import type { Vertex } from '../../scene/samples/mesh/surface.ts'
import type { Size } from '../../ui/plots/geometry.ts'

export interface Camera {
  azimuth: number
  elevation: number
  zoom: number
}

export const ASPECT = { x: 0.95, y: 1.2, z: 0.66 }

const FIELD_OF_VIEW = Math.PI / 4
/** A little below the cube's centre, which leaves space for the labels of the floor. */
const TARGET = [0, 0, -0.15]

/** The camera looks this far round from along the boundary, toward its inner side. */
const ASKEW = 0.3

/**
 * Nearly along the singular boundary, so that the hill is seen in profile with its cliff against the wall.
 * Of the two ways to look along it, this is the one from the side of high ς and low σ.
 */
export function homeCamera(boundary: Point[][], cube: Frame): Camera {
  const piece = spreadAlong(boundary, cube)
  if (!piece.length) return { azimuth: 0.42, elevation: 0.42, zoom: 1 }
  const [dx, dy] = difference(piece[piece.length - 1], piece[0])
  const azimuth = Math.atan2((ASPECT.y * dy) / widthOf(cube.y), (ASPECT.x * dx) / widthOf(cube.x)) + ASKEW
  return { azimuth, elevation: 0.38, zoom: 1 }
}

export function turned({ azimuth, elevation, zoom }: Camera, [dx, dy]: Pixel, factor = 1): Camera {
  return {
    azimuth: azimuth - dx / 120,
    elevation: clamp(elevation + dy / 120, 0.03, 1.5),
    zoom: clamp(zoom * factor, 0.5, 2),
  }
}

function eyeOf({ azimuth, elevation, zoom }: Camera, { width, height }: Size): number[] {
  const distance = Math.max(1.95, (2.6 * height) / width) / zoom
  return along(TARGET, distance, [
    Math.cos(elevation) * Math.cos(azimuth),
    Math.cos(elevation) * Math.sin(azimuth),
    Math.sin(elevation),
  ])
}

/** Where the eye is, in the unit cube's own coordinates. */
export const eyeInCube = (camera: Camera, size: Size): number[] =>
  eyeOf(camera, size).map((entry, k) => 0.5 + entry / [ASPECT.x, ASPECT.y, ASPECT.z][k])

export function plotlyCamera(camera: Camera, size: Size): object {
  const named = ([x, y, z]: number[]): object => ({ x, y, z })
  return { eye: named(eyeOf(camera, size)), center: named(TARGET), up: named([0, 0, 1]) }
}

export function projector(camera: Camera, size: Size): (vertex: Vertex) => Pixel {
  const eye = eyeOf(camera, size)
  const forward = unit(along(TARGET, -1, eye))
  const right = unit([forward[1], -forward[0], 0])
  const up = unit(along([0, 0, 1], -forward[2], forward))
  const focal = size.height / 2 / Math.tan(FIELD_OF_VIEW / 2)
  return ([x, y, z]) => {
    const ray = along([(x - 0.5) * ASPECT.x, (y - 0.5) * ASPECT.y, (z - 0.5) * ASPECT.z], -1, eye)
    const onScreen = scaled(focal / dot(ray, forward), ray)
    return [size.width / 2 + dot(onScreen, right), size.height / 2 - dot(onScreen, up)]
  }
}
