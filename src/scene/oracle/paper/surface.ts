// P_μᵈ over S_μ⁺.
import { dot, linspace, tabulate } from '../../../core/linear/vectors.ts'
import { bandsOf } from '../../../core/plane/bands.ts'
import { clippedTo } from '../../../core/plane/clip.ts'
import {
  atShare,
  extent,
  type Frame,
  frameAround,
  niceStep,
  padded,
  type Point,
  quantile,
  type Range,
  widthOf,
} from '../../../core/plane/frame.ts'
import { levelAt } from '../../../core/problem/problem.ts'
import { depthOf } from '../../../core/solvers/ellipsoid/depth.ts'
import { DualFunction, edgeAt } from '../../../core/solvers/ellipsoid/dual.ts'
import { riseOf } from '../../../core/solvers/ellipsoid/extent.ts'
import { type Model, slopeAtCentre } from '../../../core/solvers/ellipsoid/model.ts'
import { ridgeAt } from '../../../core/solvers/ellipsoid/ridge.ts'
import type { Solution } from '../../../core/solvers/ellipsoid/solution.ts'
import { levelsBelow, type Patch, type Surface, type Vertex } from '../../samples/mesh/surface.ts'
import type { Detail } from '../../samples/sampler.ts'
import { domainOver, singularBoundary, traceBoundary } from './boundary.ts'
import { castFan, type FanPlan, fittedScale, outlineOf } from './fan.ts'

/** At μ₀ the dual never turns down as σ grows. Cuts it off where little of the climb is left, and finds the top of the cut. */
function maximumOfCut(dual: DualFunction, depth: number): Vertex {
  const { model, mu } = dual
  const { xi } = model.atCentre
  const gradient = slopeAtCentre(model, mu)
  const sigma = 2 * Math.max(0, edgeAt(model, mu, xi)) + (3 * dot(gradient, gradient)) / depth + depth / riseOf(model)
  const reach = Math.sqrt((2 * depth) / mu)
  let [low, high] = [Math.max(-model.problem.lambda, xi - reach), xi + reach]
  for (let round = 0; round < 45; round++) {
    const [left, right] = [(2 * low + high) / 3, (low + 2 * high) / 3]
    if (dual.valueAt(left, sigma) <= dual.valueAt(right, sigma)) low = left
    else high = right
  }
  return [high, sigma, dual.valueAt(high, sigma)]
}

/** Widens the frame to the domain's edges, where they are near enough not to shrink the surface much. */
function withEdges(tight: Frame, boundary: Point[], lambda: number): Frame {
  const [width, height] = [widthOf(tight.x), widthOf(tight.y)]
  const points: Point[] = [
    [tight.x[0], tight.y[0]],
    [tight.x[1], tight.y[1]],
  ]
  for (const reach of [0, 0.3, 0.6, 1, 1.5, 2.5]) {
    const [piece] = clippedTo(boundary, { x: padded(tight.x, reach), y: padded(tight.y, reach) })
    if (!piece) continue
    // A corner that is only clipped would be a speck, so the next reach takes in more of it.
    const { x, y } = frameAround(piece)
    points.splice(2, Infinity, ...piece)
    if (Math.max(widthOf(x) / width, widthOf(y) / height) > 0.25 * (1 + reach)) break
  }
  const { x, y } = frameAround(points)
  return {
    x: padded(x[0] + lambda <= 0.6 * width ? extent([-lambda, ...x]) : x, 0.1),
    y: padded(y[0] <= 0.8 * height ? extent([0, ...y]) : y, 0.1),
  }
}

export function* paperSurface(model: Model, solution: Solution, detail: Detail): Generator<unknown, Surface> {
  const { mu, dual: maximiser } = solution
  const { varsigma, sigma } = maximiser
  const dual = new DualFunction(model, mu)
  const depth = depthOf(model, solution)
  const attained = varsigma !== null && sigma !== null
  const maximum: Vertex = attained ? [varsigma, sigma, maximiser.value] : maximumOfCut(dual, depth)
  const isLarge = model.n > 30
  const levels = levelsBelow(maximum[2], depth, detail ? (isLarge ? 7 : 14) : isLarge ? 0 : 4)
  const plan: FanPlan = {
    dual,
    maximum,
    levels: levels.map(({ level }) => level),
    scale: [
      Math.sqrt((2 * depth) / mu),
      attained ? maximum[1] + depth / (model.peak - levelAt(model.problem, mu)) : maximum[1],
    ],
    upperLimit: attained ? Infinity : maximum[1],
  }
  plan.scale = yield* fittedScale(plan)
  const rays = yield* castFan(plan, (detail ? 0.025 : 0.07) * (isLarge ? 2 : 1))
  const tight = frameAround(outlineOf(rays))
  const edge = yield* traceBoundary(model, mu, tight, detail ? 3e-4 : 3e-3)
  const boundary = singularBoundary(edge, model.problem.lambda)
  const frame = withEdges(tight, boundary, model.problem.lambda)
  if (!attained) frame.y[1] = maximum[1]
  const rings = levels.map((level, i) => ({ ...level, vertices: rays.map((ray) => ray.vertices[i]) }))
  const ridge: Vertex[] = attained ? [maximum] : []
  for (const height of linspace(tight.y[0], tight.y[1], isLarge ? 7 : detail ? 41 : 13)) {
    const top = ridgeAt(dual, height)
    yield top && ridge.push([top.varsigma, height, top.value])
  }
  ridge.sort((a, b) => a[1] - b[1])
  return { ...domainOver(edge, model.problem.lambda, frame), pair: [1, 0], maximum, rings, ridge, isThin: false, frame }
}

export function* paperPatch(model: Model, solution: Solution, zoom: Frame, detail: Detail): Generator<unknown, Patch> {
  const { lambda } = model.problem
  const size = model.n > 30 ? 30 : detail ? 140 : 50
  const [x, y] = [
    padded(zoom.x, 0.1).map((end) => Math.max(end, -lambda)),
    padded(zoom.y, 0.1).map((end) => Math.max(end, 0)),
  ] as Range[]
  const place = (a: number, b: number): Point => [atShare(x, (1 + a) / 2), atShare(y, (1 + b) / 2)]
  const dual = new DualFunction(model, solution.mu)
  const steps = linspace(-1, 1, size)
  const values: number[] = []
  for (const b of steps) {
    yield values.push(...(steps as [number, number]).map((a) => dual.valueAt(...(place(a, b) as [number, number]))))
  }
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b)
  const [low, top] = [quantile(sorted, 0.15), quantile(sorted, 1)]
  const step = niceStep((top - low) / 6)
  const count = step > 1e-12 * Math.abs(top) ? Math.floor(top / step) - Math.floor(low / step) : 0
  const levels = tabulate(count, (i) => Number(((Math.floor(low / step) + 1 + i) * step).toPrecision(14)))
  const edge = yield* traceBoundary(model, solution.mu, zoom, 3e-4)
  // Past the boundary the dual is −∞, which d3 cannot interpolate.
  const floored = values.map((value) => Math.max(value, low - 20 * step))
  return { bands: bandsOf(floored, size, levels, place), ...domainOver(edge, lambda, zoom) }
}
