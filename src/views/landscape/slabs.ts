import { type Frame, frameAround, type Point } from '../../core/plane/frame.ts'
import { roundedDown } from '../../core/problem/number.ts'
import { formatNumber } from '../../core/words/numbers.ts'
import { coverAfter, outlineOfPiece, provedAfter, splitCount } from '../../scene/geometry/slabs.ts'
import { shows } from '../../scene/setup/secrets.ts'
import type { Marks, Spot, Stroke } from '../../ui/plots/figure.ts'
import type { Palette } from '../../ui/plots/palette.ts'
import { ellipseIn } from './ellipses.ts'
import type { LandscapeMoment } from './plane.ts'

export function slabMarks(moment: LandscapeMoment, palette: Palette, frame: Frame): Marks {
  const study = moment.landscape.isWhole ? moment.solved.whole : moment.solved.fixed
  const { splits } = moment.setting
  const { section } = moment.landscape
  if (!study || splits === null || !shows(moment, 'minimum', 'maximiser') || !splitCount(study.pieces)) {
    return { strokes: [], spots: [] }
  }
  const { pieces, solution } = study
  const outline = ellipseIn(moment, moment.landscape.isWhole, frame)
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
