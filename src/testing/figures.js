import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect } from 'vitest'
import pictures from '../../fixtures/pictures.json'
import { clippedTo } from '../core/plane/clip.ts'
import { holds, middleOf } from '../core/plane/frame.ts'
import { solve } from '../core/solvers/ellipsoid/solve.ts'
import { FlatOverlay } from '../ui/plots/FlatOverlay.tsx'
import { fromPixel, geometryOf, toPixel } from '../ui/plots/geometry.ts'
import { PALETTES } from '../ui/plots/palette.ts'
import { madeUp } from './problems.js'
import { momentAt } from './scenes.js'

export const palette = PALETTES.light
/** A plot on the first screen of a 1366×768 window. */
export const TILE = { width: 340, height: 230 }

export function encloses(ring, [x, y]) {
  const crosses = ([a, b], i) => {
    const [c, d] = ring.at(i - 1)
    return b > y !== d > y && x < a + ((c - a) * (y - b)) / (d - b)
  }
  return ring.filter(crosses).length % 2 === 1
}
export const isInBand = ({ rings }, point) => rings.filter((ring) => encloses(ring, point)).length % 2 === 1

export const numbersWithin = (value) =>
  typeof value === 'number'
    ? [value]
    : value && typeof value === 'object'
      ? Object.values(value).flatMap(numbersWithin)
      : []

/** A figure must have a proper frame, finite things to draw, and both a line and a spot that can be seen. */
export function expectSound(figure) {
  const geometry = geometryOf(figure.axes, TILE, 1)
  const { frame } = geometry
  expect(frame.x[1] > frame.x[0] && frame.y[1] > frame.y[0]).toBe(true)
  expect(
    numbersWithin([geometry, figure.layers(frame), figure.marks(frame), figure.handles?.(frame)]).every(
      Number.isFinite,
    ),
  ).toBe(true)
  const { strokes, spots } = figure.marks(frame)
  const paths = [...figure.layers(frame), ...strokes].flatMap((stroke) => stroke.paths)
  const isSeen = (path) =>
    clippedTo(path, frame).some((piece) => piece.length > 1) || encloses(path, [frame.x, frame.y].map(middleOf))
  expect(paths.some(isSeen), 'a line in the frame').toBe(true)
  expect(
    spots.some(({ at, orAt = [], isPinned }) => isPinned || [at, ...orAt].some((point) => holds(frame, point))),
    'a spot in the frame',
  ).toBe(true)
  expect(toPixel(geometry, fromPixel(geometry, [200, 100]))).toEqual([expect.closeTo(200, 1), expect.closeTo(100, 1)])
}

/** The heights in pixels of the marks that span a gap. */
export const gapHeights = (figure) =>
  [...pictureOf(figure).matchAll(/data-mark="gap"[^>]* height="(\d+)"/g)].map(([, height]) => Number(height))

/** Made-up problems with a gap at μ*, and the ones that are known to be hard to draw. */
export function gapMoments(count) {
  const moments = pictures.map(({ problem, mu = null }) => momentAt(problem, { mu }))
  for (let seed = 0; moments.length < count; seed++) {
    if (solve(madeUp(seed)).hasGap) moments.push(momentAt(madeUp(seed)))
  }
  return moments
}

/** A figure as SVG, to the nearest pixel. Labels are placed by estimated widths, so no font or GPU has a say in it. */
export function pictureOf(figure, scale = 1) {
  const geometry = geometryOf(figure.axes, TILE, scale)
  const marks = figure.marks(geometry.frame)
  const overlay = createElement(FlatOverlay, {
    geometry,
    palette,
    axes: figure.axes,
    marks: { ...marks, strokes: [...figure.layers(geometry.frame), ...marks.strokes] },
  })
  const svg = renderToStaticMarkup(createElement('svg', { xmlns: 'http://www.w3.org/2000/svg', ...TILE }, overlay))
  const rounded = (numbers) => numbers.replace(/-?\d+\.\d+(?:e-\d+)?/g, (number) => Math.round(Number(number) + 1e-3))
  return `${svg.replace(/ (?:d|x|y|transform|width|height)="[^"]*"/g, rounded).replace(/<(?:path|text|g|rect)/g, '\n$&')}\n`
}
