import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect } from 'vitest'
import { FlatOverlay } from '../plots/FlatOverlay.tsx'
import { fromPixel, geometryOf, toPixel } from '../plots/geometry.ts'
import { PALETTES } from '../plots/palette.ts'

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

/** A figure must have a proper frame, and finite things to draw in it. */
export function expectSound(figure) {
  const geometry = geometryOf(figure.axes, TILE, 1)
  const { frame } = geometry
  expect(frame.x[1] > frame.x[0] && frame.y[1] > frame.y[0]).toBe(true)
  expect(
    numbersWithin([geometry, figure.layers(), figure.marks(frame), figure.handles?.(frame)]).every(Number.isFinite),
  ).toBe(true)
  expect(toPixel(geometry, fromPixel(geometry, [200, 100]))).toEqual([expect.closeTo(200, 1), expect.closeTo(100, 1)])
}

/** A figure as SVG, to the nearest pixel. Labels are placed by estimated widths, so no font or GPU has a say in it. */
export function pictureOf(figure) {
  const geometry = geometryOf(figure.axes, TILE, 1)
  const marks = figure.marks(geometry.frame)
  const overlay = createElement(FlatOverlay, {
    geometry,
    palette,
    axes: figure.axes,
    marks: { ...marks, strokes: [...figure.layers(), ...marks.strokes] },
  })
  const svg = renderToStaticMarkup(createElement('svg', { xmlns: 'http://www.w3.org/2000/svg', ...TILE }, overlay))
  const rounded = (numbers) => numbers.replace(/-?\d+\.\d+(?:e-\d+)?/g, (number) => Math.round(Number(number) + 1e-3))
  return `${svg.replace(/ (?:d|x|y|transform|width|height)="[^"]*"/g, rounded).replace(/<(?:path|text|g|rect)/g, '\n$&')}\n`
}
