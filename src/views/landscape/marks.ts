import { distance, linspace } from '../../linear/vectors.ts'
import { type Frame, frameAround, padded, type Point } from '../../plane/frame.ts'
import { labelAlong, type Marks, type Spot, type Stroke } from '../../plots/figure.ts'
import type { Palette } from '../../plots/palette.ts'
import { roundedDown } from '../../problem/number.ts'
import { rimLevel, sizeOf } from '../../scene/extent.ts'
import { spanOf } from '../../scene/line.ts'
import { distanceFrom, lift, type Section } from '../../scene/section.ts'
import { coverAfter, outlineOfPiece, provedAfter, splitCount } from '../../scene/slabs.ts'
import { formatNumber } from '../../words/numbers.ts'
import { curveOf, isCurve, outlineOf, placeOf, studyOf, type Terrain } from './plane.ts'

function slabMarks(moment: Terrain, palette: Palette, frame: Frame): Marks {
  const study = studyOf(moment)
  const { pieces, solution } = study
  const { splits } = moment.setting
  const { section, mu } = moment.landscape
  if (splits === null || !splitCount(pieces)) return { strokes: [], spots: [] }
  const outline = outlineOf(moment, mu ? 1 / mu : rimLevel(moment.scene.model), frame)
  const { cover, bound } = coverAfter(pieces, splits)
  const isCleared = (value: number): boolean => value > solution.value + solution.tolerance
  const outlines = cover.map((piece) => outlineOfPiece(piece, section, outline))
  const strokes = cover.map((piece, i): Stroke => ({
    paths: [outlines[i]],
    colour: palette.gap,
    width: piece.bound === bound ? 3 : 1.2,
    ...(isCleared(piece.bound) && { fill: palette.excluded, opacity: 0.78 }),
  }))
  const spots = cover.flatMap((piece, i): Spot[] => {
    const { x, y } = frameAround(outlines[i])
    const at: Point = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2]
    const label = isCleared(piece.bound) ? 'ruled out' : `≥ ${formatNumber(roundedDown(piece.bound, 3), 3)}`
    return outlines[i].length ? [{ at, shape: 'none', colour: palette.gap, label, isMinor: true }] : []
  })
  return { strokes, spots, note: `proved bound ${formatNumber(provedAfter(study, splits), 5)}` }
}

function pointSpots(moment: Terrain, palette: Palette): Spot[] {
  const { scene, probe, setting, x } = moment
  const { section } = moment.landscape
  const { solution } = studyOf(moment)
  const near = 1e-3 * sizeOf(scene.model)
  const isAt = (one: number[], other: number[]): boolean => distance(one, other) <= near
  const isInPlane = (point: number[]): boolean => distanceFrom(section, point) <= near
  const named = (name: string, point: number[]): string => (isInPlane(point) ? name : `${name} (projected)`)
  const spots: Spot[] = []

  const isOnBest = isAt(x, solution.x)
  const hat = moment.topics.includes('dual') ? probe?.minimiser : null
  const isHatOnBest = !!hat && isAt(hat, solution.x)
  const isHatOnX = !!hat && isAt(hat, x)
  if (!isOnBest) {
    const label = named(setting.primalProbe ? 'x' : isHatOnX ? 'x̂, best for μ' : 'best for μ', x)
    spots.push({
      at: placeOf(moment, x),
      shape: isHatOnX ? 'diamond' : 'dot',
      colour: palette.ink,
      label,
      isHeld: true,
    })
  }
  solution.minimisers.filter(isInPlane).forEach((point, i) => {
    const isSample = solution.multiplicity === 'infinite' && i > 0
    const label = isSample ? undefined : hat && isAt(hat, point) ? 'x* = x̂' : 'x*'
    spots.push({
      at: placeOf(moment, point),
      shape: isSample ? 'dot' : 'star',
      colour: palette.ink,
      label,
      isHeld: isOnBest && i === 0,
    })
  })
  if (probe && hat && !isHatOnBest && (!isHatOnX || setting.primalProbe)) {
    const label = named(probe.isFeasible ? 'x̂, feasible' : 'x̂, infeasible', hat)
    spots.push({
      at: placeOf(moment, hat),
      shape: probe.isFeasible ? 'diamond' : 'hollow-diamond',
      colour: palette.dual,
      label,
      isPinned: true,
    })
  }
  for (const minimum of moment.landscape.minima) {
    const isLocal = minimum.value > solution.value + 10 * solution.tolerance && isInPlane(minimum.x)
    if (isLocal) {
      spots.push({ at: placeOf(moment, minimum.x), shape: 'ring', colour: palette.ink, label: 'local', isMinor: true })
    }
  }
  return spots
}

export function landscapeMarks(moment: Terrain, line: Section | null, palette: Palette, frame: Frame): Marks {
  const { scene, trail, mu } = moment
  const { model } = scene
  const inner = outlineOf(moment, 1 / mu, frame)
  const rim = outlineOf(moment, model.problem.delta, frame)
  const slabs = slabMarks(moment, palette, frame)
  const isSinglePoint = model.problem.delta > rimLevel(model)
  const isFixed = moment.landscape.mu !== undefined || isSinglePoint
  const showsMu = !moment.hidden.includes('mu') || isFixed
  const veil: Stroke = {
    paths: [outlineOf(moment, rimLevel(model), frame), inner],
    colour: palette.paper,
    width: 0,
    fill: palette.paper,
    opacity: 0.6,
  }
  const strokes: Stroke[] = [
    ...(isFixed ? [veil] : []),
    ...slabs.strokes,
    { paths: [showsMu ? inner : []], colour: palette.primal, width: 2, dash: 'dash' },
    { paths: [rim], colour: palette.ink, width: 1.5 },
    { paths: [trail.map((x) => placeOf(moment, x))], colour: palette.ink, width: isCurve(moment) ? 5 : 2.5 },
  ]
  const side = (outline: Point[], k: number): Point[] =>
    linspace(frame.y[1], frame.y[0], 41).map((y) => [outline[k][0], y])
  const [innerPath, rimPath] = isCurve(moment) ? [side(inner, 0), side(rim, 1)] : [inner, rim]
  const [rimShares, innerShares] = isCurve(moment)
    ? [
        [0.02, 0.98],
        [0.02, 0.98],
      ]
    : [
        [0.125, 0.875, 0.375],
        [0.33, 0.17, 0.66],
      ]
  const spots = pointSpots(moment, palette)
  if (!isSinglePoint) {
    spots.push(...labelAlong(rimPath, 'h = δ', palette.ink, rimShares, [1, -1]))
    if (showsMu) spots.push(...labelAlong(innerPath, 'h = 1/μ', palette.primal, innerShares, [1, 1]))
  }
  if (!isCurve(moment) && line) {
    const slice = linspace(...padded(spanOf(model, line), 0.04), 21).map((s) => placeOf(moment, lift(line, [s, 0])))
    strokes.push({ paths: [[slice[0], slice[20]]], colour: palette.ink, width: 1.3, dash: 'dot' })
    spots.push(...labelAlong(slice, 'slice', palette.ink, [0.45, 0.3, 0.6]).map((spot) => ({ ...spot, isMinor: true })))
  }
  return {
    strokes,
    spots: [...spots, ...slabs.spots],
    note: isSinglePoint ? 'only x* is feasible' : slabs.note,
    avoid: isCurve(moment) ? [curveOf(moment)] : [],
  }
}
