import { clamp } from '../../core/linear/vectors.ts'
import { spreadAlong } from '../../core/plane/clip.ts'
import { type Range, widthOf } from '../../core/plane/frame.ts'
import type { Surface, Vertex } from '../../scene/samples/mesh/surface.ts'
import { iteratesOnShow, type Moment } from '../../scene/moment/moment.ts'
import { shows } from '../../scene/setup/secrets.ts'
import { dualFunctionName, dualOptimumLabel, heightText, priceTitle, probeLabel } from '../../scene/moment/sentences.ts'
import { labelAlong, type Marks, type Spot } from '../../ui/plots/figure.ts'
import { ticksIn } from '../../ui/plots/geometry.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import type { Camera } from './camera.ts'
import { type Cube, heightsOf, inCube } from './figure.ts'

/** Ticks and titles along the floor's two nearest edges, and up the upright that is leftmost. */
function axisMarks(cube: Cube, { azimuth }: Camera, [across, up, title]: string[], palette: Palette): Marks<Vertex> {
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)]
  const [nearX, nearY] = [cos > 0 ? 1 : 0, sin > 0 ? 1 : 0]
  const [leftX, leftY] = [sin > 0 ? 1 : 0, cos > 0 ? 0 : 1]
  const out = (side: number, by: number): number => side + (side ? by : -by)
  const places: [Range, (share: number, by: number) => Vertex][] = [
    [cube.x, (share, by) => [share, out(nearY, by), -by / 3]],
    [cube.y, (share, by) => [out(nearX, by), share, -by / 3]],
    [heightsOf(cube), (share, by) => [leftX + by * sin, leftY - by * cos, share]],
  ]
  const text = (at: Vertex, label: string, isMinor: boolean): Spot<Vertex> => ({
    at,
    label,
    shape: 'none',
    colour: isMinor ? palette.muted : palette.ink,
    isMinor,
    side: [0, 0],
  })
  const titles = [
    ...[across, up].map((own, k) => text(places[k][1](0.5, 0.32), own, false)),
    text(places[2][1](1.2, 0.04), title, false),
  ]
  // Where two axes meet only one keeps its tick, or the two numbers would be read as one.
  const corners = [leftY === nearY ? [leftX] : [], leftX === nearX ? [nearY, leftY] : [nearY], []]
  const ticks = places.flatMap(([range, place], k) => {
    const { values, labels } = ticksIn(range, 3)
    return values.flatMap((value, i) => {
      const share = (value - range[0]) / widthOf(range)
      return corners[k].some((corner) => Math.abs(share - corner) < 0.12)
        ? []
        : text(place(share, 0.09), labels[i], true)
    })
  })
  return {
    strokes: [{ paths: places.map(([, place]) => [place(0, 0), place(1, 0)]), colour: palette.muted, width: 1 }],
    spots: [...titles, ...ticks],
  }
}

export function surfaceMarks(
  moment: Moment,
  surface: Surface,
  cube: Cube,
  camera: Camera,
  palette: Palette,
): Marks<Vertex> {
  const { answer, probe, setting, names, traits } = moment
  const titles = [...surface.pair.map((at) => priceTitle(moment, at)), names.dual]
  const { strokes, spots: axisSpots } = axisMarks(cube, camera, titles, palette)
  const within = (vertex: Vertex): Vertex => inCube(cube, vertex).map((entry) => clamp(entry, 0, 1)) as Vertex
  const isInside = (vertex: Vertex): boolean => inCube(cube, vertex).every((entry) => entry > -1e-3 && entry < 1.001)
  const { value, prices } = answer.dual
  const spots: Spot<Vertex>[] = []
  if (probe && probe.value !== null && setting.dualProbe) {
    const vertex: Vertex = [probe.prices[surface.pair[0]], probe.prices[surface.pair[1]], probe.value]
    const at = within(vertex)
    const label = `${probeLabel(moment)}${isInside(vertex) ? '' : ', off the chart'}`
    strokes.push({ paths: [[at, [at[0], at[1], 0]]], colour: palette.ink, width: 1.2, dash: 'dot' })
    spots.push({ at, shape: isInside(vertex) ? 'dot' : 'ring', colour: palette.ink, label })
  }
  if (isInside(surface.maximum) && shows(moment, 'maximiser')) {
    const label = prices ? dualOptimumLabel(moment, heightText(moment, value)) : `tends to ${heightText(moment, value)}`
    spots.push({
      at: within(surface.maximum),
      shape: prices ? 'star' : 'none',
      colour: palette.ink,
      label,
      side: [1, -1],
    })
  }
  const iterates = iteratesOnShow(moment)
    .map(({ varsigma, sigma: y, value: z }): Vertex => [varsigma, y, z])
    .filter(isInside)
    .map(within)
  strokes.push({ paths: [iterates], colour: palette.ink, width: 1.5 })
  spots.push(...iterates.map((at): Spot<Vertex> => ({ at, shape: 'ring', colour: palette.ink })))
  const ridge = moment.topics.includes('ridge') ? surface.ridge.filter(isInside).map(within) : []
  strokes.push({ paths: [ridge], colour: palette.ink, width: 1.4, dash: 'dot' })
  spots.push(...labelAlong(ridge, dualFunctionName(moment), palette.dual, [0.75, 0.9, 0.6], [1, -1]))

  const boundary = spreadAlong(surface.boundary, cube)
  const [foot, crest] = [0, 1].map((z) => boundary.map(([x, y]) => within([x, y, 0]).with(2, z) as Vertex))
  // Where the hill hides the boundary, this shows through.
  strokes.push({ paths: [foot], colour: palette.boundary, width: 1.5, dash: 'dot' })
  spots.push(...labelAlong(crest, traits.hasWell ? names.edge : 'edge', palette.boundary, [0.02, 0.98, 0.2], [1, 1]))
  const note = probe?.value === null ? 'there is no surface over the probe' : undefined
  return { strokes, spots: [...spots, ...axisSpots], note }
}
