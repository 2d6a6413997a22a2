import type { Point } from '../../sampling/frame.ts'
import type { GapMap } from '../../sampling/gapMap.ts'
import { readCells } from '../../state/draft.ts'
import type { Moment } from '../../state/moment.ts'
import { editCells, useSession } from '../../state/store.ts'
import { figuresOf } from '../../words/verdict.ts'
import type { FlatView } from '../figure.ts'
import { mix, type Palette } from '../palette.ts'

const forceOf = ({ scene }: Moment): Point => scene.model.problem.f as Point

export function gapMapView(map: GapMap | null): FlatView {
  const { bands = [], frame = { x: [-1, 1], y: [-1, 1] } } = map ?? {}
  const shade = (palette: Palette, rank: number): string => mix(palette.gapRamp, rank / Math.max(1, bands.length - 1))
  const digits = Math.max(0, 4 - Math.ceil(Math.log10(frame.x[1] - frame.x[0])))
  return {
    inputs: ({ scene }) => [scene.model.n === 2 ? map : null],
    layers: (_, palette) =>
      bands.map(({ rings }, i) => ({ paths: rings, colour: palette.gap, width: i ? 0.6 : 2, fill: shade(palette, i) })),
    axes: (_, palette) => ({
      frame,
      xTitle: 'f₁',
      yTitle: 'f₂',
      key: {
        title: 'gap',
        levels: bands.map((band) => band.level),
        colours: [palette.paper, ...bands.map((_, i) => shade(palette, i))],
      },
    }),
    marks(moment, palette) {
      const { solution } = moment.scene.whole
      const label = solution.hasGap ? `gap ${figuresOf(solution).gap}` : 'no gap'
      const spots = [
        { at: forceOf(moment), shape: 'dot' as const, colour: palette.ink, label, isHeld: true, isPinned: true },
      ]
      return { strokes: [], spots, note: bands.length || !map?.isFinal ? undefined : 'no gap at any f sampled here' }
    },
    handle: (moment) => ({
      name: 'The problem’s f',
      at: forceOf(moment),
      moveTo(point) {
        const { cells } = useSession.getState().draft
        const f = point.map((entry) => [String(Number(entry.toFixed(digits)))])
        if (readCells(cells).problem?.f.length === 2) editCells({ ...cells, f })
      },
    }),
  }
}
