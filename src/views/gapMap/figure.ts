import type { Point } from '../../core/plane/frame.ts'
import { figuresOf } from '../../core/words/verdict.ts'
import type { PaperMoment } from '../../scene/moment/moment.ts'
import type { Figure } from '../../ui/plots/figure.ts'
import { mix, type Palette } from '../../ui/plots/palette.ts'
import type { GapMap } from './sample.ts'

export function gapMapFigure(
  { solved }: PaperMoment,
  { bands, frame }: GapMap,
  isFinal: boolean,
  palette: Palette,
): Figure {
  const shade = (rank: number): string => mix(palette.gapRamp, rank / Math.max(1, bands.length - 1))
  const key = {
    title: 'gap',
    levels: bands.map((band) => band.level),
    colours: [palette.paper, ...bands.map((_, i) => shade(i))],
  }
  const { solution } = solved.whole
  const at = solved.model.problem.f as Point
  const label = solution.hasGap ? `gap ${figuresOf(solution).gap}` : 'no gap'
  return {
    axes: { frame, xTitle: 'f₁', yTitle: 'f₂', key },
    inputs: [bands],
    layers: () =>
      bands.map(({ rings }, i) => ({ paths: rings, colour: palette.gap, width: i ? 0.6 : 2, fill: shade(i) })),
    marks: () => ({
      strokes: [],
      spots: [{ at, shape: 'dot', colour: palette.ink, label, isHeld: true, isPinned: true }],
      note: bands.length || !isFinal ? undefined : 'no gap at any f sampled here',
    }),
    handles: () => [{ name: 'The problem’s f', at }],
  }
}
